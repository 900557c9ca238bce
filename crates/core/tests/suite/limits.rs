//! Large inputs, on a thread with a small stack. The command line's tests add a cap on memory.

use crate::support::{identities, infer, json, options, reduce, text, tower};
use linrank_core::{Budget, Calculus, Report, Strategy, System, derive, parse};

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn nothing_recurses_on_depth() {
    on_a_small_stack(|| {
        let n = 20_000;
        for source in [
            format!("{}x{}", "(".repeat(n), ")".repeat(n)),
            format!("{}x{}", "I (".repeat(n), ")".repeat(n)),
            format!("{}y", "λx.x ".repeat(n)),
            format!("{}x", "let x = x in ".repeat(n)),
            format!("{}x{}", "let x = ".repeat(n), " in x".repeat(n)),
            identities(n),
        ] {
            for &system in System::ALL {
                let report = infer(&source, system);
                assert!(
                    report["ok"] == true || ["limit", "not-unifiable"].contains(&text(&report["error"]["kind"])),
                    "{system}"
                );
            }
            for &strategy in Strategy::ALL {
                assert_eq!(reduce(&source, strategy, 1_000_000)["ok"], true, "{strategy}");
            }
        }
        let derivation = derive(&parse(&identities(n)).unwrap(), Calculus::Quantitative).unwrap();
        assert_eq!(Report::check(&derivation.to_json()).error(), None);
        assert!(derivation.to_string().contains("not shown") && derivation.to_latex().contains("\\vdots"));
        let deep = format!("{}a{}", "(".repeat(n), " -o a)".repeat(n));
        assert_eq!((Report::rank(&deep).error(), Report::unify(&format!("b = {deep}")).error()), (None, None));
    });
}

#[test]
fn b_has_any_number_of_digits() {
    let report = infer(&tower(100, "I"), System::Paper);
    assert_eq!([&report["type"], &report["b"]].map(text), ["a1 -o a1", "3802951800684688204490109616125"]);
    // 3·(2ⁿ − 1) twice over, and two more steps.
    let sum = infer(&format!("(λx.x x) ({})", tower(70, "I")), System::Paper);
    assert_eq!(sum["b"], (6 * ((1_u128 << 70) - 1) + 2).to_string());
    let both = infer(&format!("f ({}) ({})", tower(64, "I"), tower(125, "I")), System::Paper);
    assert_eq!(both["b"], (3 * ((1_u128 << 64) - 1) + 3 * ((1_u128 << 125) - 1)).to_string());
    assert_eq!(infer(&identities(40), System::Paper)["b"], "39");
}

#[test]
fn the_machine_counts_through_collections() {
    assert_eq!(reduce(&tower(17, "I"), Strategy::Leftmost, 1_000_000)["steps"], (3 * ((1 << 17) - 1)).to_string());
    let power = parse("pow 2 16").unwrap().term().reduce(Strategy::Leftmost, Budget::default());
    assert_eq!(power.normal_form().unwrap(), parse("65536").unwrap().term());
}

#[test]
fn a_type_that_doubles_is_abbreviated() {
    let source = format!("{}y{}", "(λx.λp.p x x) (".repeat(60), ")".repeat(60));
    let report = infer(&source, System::Simple);
    assert!(report["where"]["T1"].is_string() && report.to_string().len() < 20_000);
}

#[test]
fn json_has_the_whole_text_or_says_that_it_is_cut() {
    let ty = vec!["a"; 1_000].join(" -o ");
    assert_eq!(json(&Report::rank(&ty))["type"], ty);
    for (length, is_cut) in [(300, false), (3_000, true)] {
        let name = format!("a_{}", "b".repeat(length));
        let got = json(&Report::infer(&format!("λ{name}.{name}"), options(|options| options.trace = true)));
        assert_eq!([&got, &got["trace"][1]].map(|object| object["truncated"] == true), [is_cut; 2]);
    }
}

#[test]
fn a_budget_on_size_stops_a_growing_term() {
    for &strategy in Strategy::ALL {
        let reduction =
            parse("(λx.x x x) (λx.x x x)").unwrap().term().reduce(strategy, Budget::default().max_size(5000));
        assert!(reduction.steps() > 0);
        assert!(reduction.normal_form().unwrap_err().to_string().contains("limit of 5,000 nodes"), "{strategy}");
    }
}
