//! Seeded property tests.

use crate::oracle::infer::{self as literal, Problem};
use crate::oracle::terms::Term;
use crate::oracle::types::{Type, Typing, lolli};
use crate::support::{all_terms, infer, json, options, random_terms, reduce, same_term, text};
use fastrand::Rng;
use linrank_core::{Census, Reading, Report, Strategy, System, parse, parse_with};

fn sample(seed: u64) -> impl Iterator<Item = Term> {
    (1..=5).flat_map(|size| all_terms(size, 0)).chain(random_terms(seed, 3000))
}

#[test]
fn the_engine_agrees_with_the_literal_algorithm() {
    let mut typable = 0;
    for term in sample(1) {
        let got = infer(&term.to_string(), System::Paper);
        match literal::infer(&term) {
            Err(kind) => assert_eq!(got["error"]["kind"], kind, "{term}"),
            Ok((typing, b)) => {
                assert_eq!(got["b"], b.to_string(), "{term}");
                assert!(Typing::from_json(&got).matches(&typing), "{term}");
                typable += 1;
            }
        }
    }
    assert!(typable > 900, "{typable}");
}

#[test]
fn each_b_is_the_count_of_its_strategy() {
    for system in [System::Paper, System::Affine, System::Erasing, System::AnyRank] {
        let mut compared = 0;
        for term in sample(2) {
            let Some(reduction) = term.reduction(system.strategy().unwrap().name()) else {
                continue;
            };
            let got = infer(&term.to_string(), system);
            assert!(got["ok"] == true || system != System::AnyRank, "{term}");
            if got["ok"] == true {
                assert_eq!(got["b"], reduction.len().to_string(), "{system} {term}");
                compared += 1;
            }
        }
        assert!(compared > 900, "{system} {compared}");
    }
}

#[test]
fn b_is_the_steps_taken_on_large_random_terms() {
    for &system in &System::ALL[..4] {
        let tally = Census::random(system, 81, 1500, 3).unwrap().run();
        assert!(tally.counterexamples.is_empty(), "{system}: {}", tally.counterexamples[0].term);
        assert!(tally.typable > 100, "{system} {}", tally.typable);
    }
}

#[test]
fn the_systems_contain_one_another_as_documented() {
    for term in sample(4).filter(|term| term.reduction("leftmost").is_some()) {
        let [paper, _, erasing, any_rank, simple, rank2] =
            [0, 1, 2, 3, 4, 5].map(|at| infer(&term.to_string(), System::ALL[at]));
        if paper["ok"] == true {
            assert!(Typing::from_json(&any_rank).matches(&Typing::from_json(&paper)), "{term}");
            assert_eq!(any_rank["b"], paper["b"], "{term}");
        }
        assert_eq!(erasing["ok"], any_rank["rank"].as_u64().unwrap() <= 2, "{term}");
        assert!(rank2["ok"] == true || (paper["ok"] == false && simple["ok"] == false), "{term}");
    }
}

#[test]
fn each_strategy_takes_the_literal_steps() {
    for term in random_terms(5, 700) {
        for &strategy in Strategy::ALL {
            let Some(expected) = term.reduction(strategy.name()) else { continue };
            let got = json(&Report::reduce(
                &term.to_string(),
                options(|options| (options.strategy, options.trace) = (strategy, true)),
            ));
            assert_eq!(got["steps"], expected.len().to_string(), "{strategy} {term}");
            assert!(
                same_term(text(&got["normal_form"]), &expected.last().unwrap_or(&term).to_string()),
                "{strategy} {term}"
            );
            for (at, step) in expected.iter().enumerate() {
                assert!(same_term(text(&got["trace"][at]["term"]), &step.to_string()), "{strategy} {term}");
            }
        }
    }
}

#[test]
fn a_loop_is_reported_only_when_a_term_returns() {
    for &strategy in Strategy::ALL {
        let looping = reduce("I (λy.Ω)", strategy, 1000);
        assert_eq!(looping["error"]["kind"], "loop", "{strategy}");
        for growing in ["(λx.x x x) (λx.x x x)", "Y f", "2 2 2 2 2"] {
            assert_eq!(reduce(growing, strategy, 300)["error"]["kind"], "limit", "{strategy} {growing}");
        }
    }
    assert_eq!(reduce("I I I", Strategy::Leftmost, 2)["ok"], true);
    assert_eq!(reduce("I I I", Strategy::Leftmost, 1)["steps"], "1");
}

#[test]
fn printing_reads_back_and_keeps_names() {
    for term in random_terms(6, 2000) {
        let source = term.to_string();
        let program = parse(&source).unwrap();
        assert_eq!(parse(&program.term().to_string()).unwrap().term(), program.term(), "{source}");
        assert_eq!(Term::parse(text(&infer(&source, System::Paper)["term"])), term);
        if let Some(normal_form) = reduce(&source, Strategy::Leftmost, 100)["normal_form"].as_str() {
            let again = parse_with(normal_form, Reading::Auto).unwrap();
            assert_eq!(parse(&again.term().to_string()).unwrap().term(), again.term(), "{source}");
        }
    }
    assert_eq!(parse("(((λx.((x) (x y))) z) (λw.(λv.w)))").unwrap().term().to_string(), "(λx.x (x y)) z (λw.λv.w)");
    assert_eq!(reduce("(λx.λy.λz.x y) y", Strategy::Leftmost, 9)["normal_form"], r"\y_1.\z.y y_1");
}

#[test]
fn a_trace_counts_the_decompositions_that_it_shows() {
    for term in random_terms(7, 1000) {
        let report = json(&Report::infer(&term.to_string(), options(|options| options.trace = true)));
        for call in report["trace"].as_array().unwrap().iter().filter(|call| matches!(text(&call["rule"]), "3b" | "3c"))
        {
            let shown =
                call["transformations"].as_array().unwrap().iter().filter(|step| step["rule"] == "decompose").count();
            assert_eq!(call["units"].as_array().unwrap().len(), shown + 1, "{term}");
        }
    }
}

#[test]
fn unify_q_makes_the_literal_transformations() {
    fn ty(rng: &mut Rng, depth: u32) -> Type {
        match depth == 0 || rng.u8(..3) == 0 {
            true => Type::Var(format!("v{}", rng.u8(..9))),
            false => lolli(ty(rng, depth - 1), ty(rng, depth - 1)),
        }
    }
    let mut rng = Rng::with_seed(8);
    let mut rules = std::collections::BTreeSet::new();
    for _ in 0..1500 {
        let mut problem: Problem = (0..rng.usize(1..3)).map(|_| (ty(&mut rng, 2), ty(&mut rng, 2))).collect();
        let source = problem.iter().map(|(left, right)| format!("{left} = {right}")).collect::<Vec<_>>().join(", ");
        let got = json(&Report::unify(&source));
        assert_eq!(
            got["b"].as_str(),
            literal::unify_q(problem.clone()).map(|(_, b)| b.to_string()).as_deref(),
            "{source}"
        );
        for step in got["transformations"].as_array().unwrap() {
            let (rule, next) = literal::transform(&problem).unwrap();
            let sides =
                |equation| text(equation).split_once(" = ").map(|(l, r)| (Type::parse(l), Type::parse(r))).unwrap();
            assert_eq!(step["rule"], rule, "{source}");
            assert!(
                rule == "fail" || step["equations"].as_array().unwrap().iter().map(sides).eq(next.clone()),
                "{source}"
            );
            rules.insert(rule);
            problem = next;
        }
    }
    assert_eq!(rules.len(), 5);
}
