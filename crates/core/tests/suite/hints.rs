//! What to try after a refusal.

use crate::support::{infer, options, random_terms, tower};
use linrank_core::{Report, System};
use std::collections::BTreeSet;

fn hints(source: &str, system: System) -> Vec<String> {
    Report::infer(source, options(|options| options.system = system)).notes()
}

#[test]
fn a_hint_follows_from_the_refusal() {
    let each_use = "Each use of a variable can have a type of its own.";
    assert_eq!(
        hints("λx.x x", System::Simple),
        [
            format!("{each_use} The system `paper` types it."),
            "It also has a type under `erasing`, `affine`, `any-rank`, `rank2`.".into()
        ]
    );
    let first = |source: &str, system| hints(source, system).swap_remove(0);
    assert_eq!(first("λx.λy.x x", System::Simple), format!("{each_use} The system `erasing` types it."));
    assert!(first("K", System::Paper).starts_with("An unused binder can have the type `[]`."));
    for system in [System::Affine, System::Simple, System::Rank2] {
        assert!(first("K I Ω", system).starts_with("An argument that is discarded needs no type."), "{system}");
    }
    assert!(first("2 2", System::Erasing).starts_with("`2 2` needs linear rank 3."));
    assert!(first(&tower(60, "I"), System::AnyRank).contains("without being evaluated. The system `paper`"));
    assert_eq!(hints("Ω", System::Paper), [""; 0]);
}

#[test]
fn typable_in_has_every_system_that_types_the_term() {
    let mut refusals = 0;
    for term in random_terms(71, 600).iter().filter(|term| term.reduction("leftmost").is_some()) {
        let reports: Vec<_> = System::ALL.iter().map(|&system| (system, infer(&term.to_string(), system))).collect();
        let typing = reports.iter().filter(|(_, report)| report["ok"] == true).map(|(system, _)| system.name());
        let typing = BTreeSet::from_iter(typing);
        for (system, report) in reports.iter().filter(|(_, report)| report["ok"] == false) {
            let listed = report["typable_in"].as_array().unwrap().iter().map(|name| name.as_str().unwrap());
            assert_eq!(BTreeSet::from_iter(listed), typing, "{system} {term}");
            let speaks_of_binders = hints(&term.to_string(), *system).concat().contains("unused binder");
            assert!(!speaks_of_binders || report["error"]["kind"] == "unused-binder", "{system} {term}");
            refusals += 1;
        }
    }
    assert!(refusals > 300, "{refusals}");
}
