//! The library against the literal oracle, on small and random cases.

use crate::oracle::infer as literal;
use crate::oracle::terms::Term;
use crate::oracle::types::{Type, Typing};
use crate::random::{Case, Random, equations, terms};
use crate::support::{infer, json, options, reduce, same_term, text};
use linrank_core::{Census, Form, Reading, Report, Strategy, System, parse, parse_with};
use serde_json::Value;
use std::cell::RefCell;
use std::collections::BTreeSet;

#[test]
fn the_engine_agrees_with_the_literal_algorithm() {
    let typable = Random { seed: 1, cases: 3000 }.count_with_small_terms(|term| {
        let got = infer(&term.to_string(), System::Paper);
        match literal::infer(&term) {
            Err(kind) => {
                assert_eq!(got["error"]["kind"], kind, "{term}");
                Case::Skipped
            }
            Ok((typing, b)) => {
                assert_eq!(got["b"], b.to_string(), "{term}");
                assert!(Typing::from_json(&got).matches(&typing), "{term}");
                Case::Checked
            }
        }
    });
    assert!(typable > 900, "{typable}");
}

#[test]
fn each_b_is_the_count_of_its_strategy() {
    for &system in System::ALL {
        let compared = Random { seed: 2, cases: 2500 }.count_with_small_terms(|term| {
            let strategy = system.strategy();
            let Some(reduction) = term.reduction(strategy.unwrap_or_default().name()) else { return Case::Skipped };
            let got = infer(&term.to_string(), system);
            if got["ok"] == false {
                assert_ne!(system, System::AnyRank, "{term} has a normal form");
                return Case::Skipped;
            }
            let steps = strategy.map(|_| reduction.len().to_string());
            assert_eq!(got["b"].as_str(), steps.as_deref(), "{system} {term}");
            Case::Checked
        });
        assert!(compared > 900, "{system} {compared}");
    }
}

#[test]
fn b_is_the_steps_taken_on_large_random_terms() {
    for &system in System::ALL.iter().filter(|system| system.strategy().is_some()) {
        let tally = Census::random(system, 81, 1500, 3).unwrap().run();
        assert!(tally.counterexamples.is_empty(), "{system}: {}", tally.counterexamples[0].term);
        assert!(tally.typable > 100, "{system} {}", tally.typable);
    }
}

#[test]
fn the_systems_contain_one_another_as_documented() {
    let normalising = Random { seed: 4, cases: 3000 }.count_with_small_terms(|term| {
        if term.reduction("leftmost").is_none() {
            return Case::Skipped;
        }
        let under = |system| infer(&term.to_string(), system);
        let (paper, any_rank) = (under(System::Paper), under(System::AnyRank));
        if paper["ok"] == true {
            assert!(Typing::from_json(&any_rank).matches(&Typing::from_json(&paper)), "{term}");
            assert_eq!(any_rank["b"], paper["b"], "{term}");
        }
        assert_eq!(under(System::Erasing)["ok"], any_rank["rank"].as_u64().unwrap() <= 2, "{term}");
        if paper["ok"] == true || under(System::Simple)["ok"] == true {
            assert_eq!(under(System::Rank2)["ok"], true, "{term}");
        }
        Case::Checked
    });
    assert!(normalising > 3000, "{normalising}");
}

#[test]
fn each_strategy_takes_the_literal_steps() {
    for &strategy in Strategy::ALL {
        let traced = options(|options| (options.strategy, options.trace) = (strategy, true));
        let normalising = Random { seed: 5, cases: 700 }.count(terms(), |term| {
            let Some(expected) = term.reduction(strategy.name()) else { return Case::Skipped };
            let got = json(&Report::reduce(&term.to_string(), traced));
            let normal_form = expected.last().unwrap_or(&term);
            assert_eq!(got["steps"], expected.len().to_string(), "{strategy} {term}");
            assert!(same_term(text(&got["normal_form"]), &normal_form.to_string()), "{strategy} {term}");
            for (at, step) in expected.iter().enumerate() {
                assert!(same_term(text(&got["trace"][at]["term"]), &step.to_string()), "{strategy} {term}");
            }
            Case::Checked
        });
        assert!(normalising > 600, "{strategy} {normalising}");
    }
}

#[test]
fn a_loop_is_reported_only_when_a_term_returns() {
    for &strategy in Strategy::ALL {
        let looping = reduce(if strategy.form() == Form::Normal { "I (λy.Ω)" } else { "I Ω" }, strategy, 1000);
        assert_eq!(looping["error"]["kind"], "loop", "{strategy}");
        for growing in ["(λx.x x x) (λx.x x x)", "Y (λx.x x)", "2 2 2 2 2 I I"] {
            assert_eq!(reduce(growing, strategy, 300)["error"]["kind"], "limit", "{strategy} {growing}");
        }
    }
    assert_eq!(reduce("I I I", Strategy::Leftmost, 2)["ok"], true);
    assert_eq!(reduce("I I I", Strategy::Leftmost, 1)["steps"], "1");
}

#[test]
fn printing_reads_back_and_keeps_names() {
    let normal_forms = Random { seed: 6, cases: 2000 }.count(terms(), |term| {
        let source = term.to_string();
        let program = parse(&source).unwrap();
        assert_eq!(parse(&program.term().to_string()).unwrap().term(), program.term(), "{source}");
        assert_eq!(Term::parse(text(&infer(&source, System::Paper)["term"])), term);
        let reduction = reduce(&source, Strategy::Leftmost, 100);
        let Some(normal_form) = reduction["normal_form"].as_str() else { return Case::Skipped };
        let again = parse_with(normal_form, Reading::Auto).unwrap();
        assert_eq!(parse(&again.term().to_string()).unwrap().term(), again.term(), "{source}");
        Case::Checked
    });
    assert!(normal_forms > 1800, "{normal_forms}");
    assert_eq!(parse("(((λx.((x) (x y))) z) (λw.(λv.w)))").unwrap().term().to_string(), "(λx.x (x y)) z (λw.λv.w)");
    assert_eq!(reduce("(λx.λy.λz.x y) y", Strategy::Leftmost, 9)["normal_form"], r"\y_1.\z.y y_1");
}

#[test]
fn a_trace_counts_the_decompositions_that_it_shows() {
    let with_units = Random { seed: 7, cases: 1000 }.count(terms(), |term| {
        let report = json(&Report::infer(&term.to_string(), options(|options| options.trace = true)));
        let calls = report["trace"].as_array().unwrap();
        let counting: Vec<_> = calls.iter().filter(|call| matches!(text(&call["rule"]), "3b" | "3c")).collect();
        for call in &counting {
            let transformations = call["transformations"].as_array().unwrap();
            let shown = transformations.iter().filter(|step| step["rule"] == "decompose").count();
            assert_eq!(call["units"].as_array().unwrap().len(), shown + 1, "{term}");
        }
        if counting.is_empty() { Case::Skipped } else { Case::Checked }
    });
    assert!(with_units > 400, "{with_units}");
}

#[test]
fn unify_q_makes_the_literal_transformations() {
    fn sides(equation: &Value) -> (Type, Type) {
        let (left, right) = text(equation).split_once(" = ").unwrap();
        (Type::parse(left), Type::parse(right))
    }
    let rules = RefCell::new(BTreeSet::new());
    Random { seed: 8, cases: 1500 }.check(equations(), |mut problem| {
        let source = problem.iter().map(|(left, right)| format!("{left} = {right}")).collect::<Vec<_>>().join(", ");
        let got = json(&Report::unify(&source));
        let b = literal::unify_q(problem.clone()).map(|(_, b)| b.to_string());
        assert_eq!(got["b"].as_str(), b.as_deref(), "{source}");
        for step in got["transformations"].as_array().unwrap() {
            let (rule, next) = literal::transform(&problem).unwrap();
            assert_eq!(step["rule"], rule, "{source}");
            if rule != "fail" {
                assert_eq!(Vec::from_iter(step["equations"].as_array().unwrap().iter().map(sides)), next, "{source}");
            }
            rules.borrow_mut().insert(rule);
            problem = next;
        }
        let last = literal::transform(&problem).map(|(rule, _)| rule);
        assert_eq!(last, b.is_none().then_some("fail"), "{source} stops early");
    });
    assert_eq!(Vec::from_iter(rules.into_inner()), ["decompose", "delete", "eliminate", "fail", "swap"]);
}
