//! What a system's description says, against what the system does.

use crate::support::{json, options};
use linrank_core::print::DocumentClass;
use linrank_core::{Effort, ErrorKind, Refusal, Report, System, infer, parse};

fn refusal(source: &str, system: System) -> Option<ErrorKind> {
    infer(&parse(source).unwrap(), system).err().map(|error| error.kind())
}

#[test]
fn a_description_says_what_its_system_refuses() {
    for &system in System::ALL {
        assert_eq!(system.refuses_unused_binders(), refusal("K", system).is_some(), "{system}");
        assert_eq!(system.accepting_unused_binders().is_some(), system.refuses_unused_binders(), "{system}");
        let omega = parse("Ω").unwrap().term().infer_with(system, Effort::Quick).unwrap_err();
        assert_eq!(system.evaluates(), matches!(omega, Refusal::Limit(_)), "{system}");
    }
    let (source, lenient) = ("K (λx.x x)", System::Paper.accepting_unused_binders().unwrap());
    assert_eq!(refusal(source, System::Paper), Some(ErrorKind::UnusedBinder));
    assert_eq!((lenient, refusal(source, lenient)), (System::Affine, Some(ErrorKind::ArgumentNotLinear)));
}

#[test]
fn a_message_lists_the_systems_that_have_what_is_missing() {
    let undecided = parse("⊢ λx.x : a ⊸ b").unwrap().judge(System::AnyRank).unwrap_err().to_string();
    assert!(undecided.ends_with("Under `paper`, `affine`, `erasing` and `simple`, every judgement is decided."));
    let report = json(&Report::expand("I", options(|options| options.system = System::Simple)));
    assert!(report.to_string().contains("Use `paper`, `erasing` or `any-rank`."), "{report}");
}

#[test]
fn equations_are_printed_with_the_arrow_of_their_system() {
    for &system in System::ALL {
        let is_linear = system.strategy().is_some();
        let trace = parse("I I").unwrap().term().trace(system);
        let unifier = trace.calls().next_back().unwrap().unifier().unwrap();
        let argument = unifier.equations().next().unwrap().left.to_string();
        assert_eq!((argument.contains('⊸'), argument.contains('→')), (is_linear, !is_linear), "{system} {argument}");

        let report = Report::infer("I I", options(|options| (options.system, options.trace) = (system, true)));
        assert_eq!(report.to_string().contains('⊸'), is_linear, "{system}");
        assert_eq!(trace.to_latex(DocumentClass::Article, &[], None).unwrap().contains(" \\lrLolli "), is_linear);
        assert!(json(&report)["trace"].to_string().contains(" -o "), "{system}");
    }
}
