//! The count that a typing gives for each strategy, against reducers that know nothing of types.

use crate::random::{Case, Random};
use crate::support::{identities, json, options, text, tower};
use linrank_core::{Budget, Census, Report, Standing, Strategy, System, Tally, parse};

fn predict(source: &str, system: System) -> Report {
    Report::infer(source, options(|options| (options.system, options.predict) = (system, true)))
}

fn counted_by(system: System) -> Vec<Strategy> {
    Strategy::ALL.iter().copied().filter(|&strategy| system.standing_of(strategy).is_some()).collect()
}

#[track_caller]
fn check_against_the_reducer(source: &str, system: System, strategies: &[Strategy]) {
    let term = parse(source).unwrap().term().clone();
    let typing = term.predict(system).unwrap();
    for &strategy in strategies {
        let reduction = term.reduce(strategy, Budget::default());
        assert_eq!(reduction.stop(), None, "{strategy}");
        assert_eq!(typing.steps(strategy), Some(&reduction.steps().into()), "{system} {strategy} {source:.200}");
    }
}

#[test]
fn each_strategy_has_a_prediction_or_a_reason() {
    assert_eq!(counted_by(System::Paper), Strategy::ALL);
    assert_eq!(counted_by(System::Affine), [Strategy::Maximal, Strategy::CallByValue]);
    for &system in System::ALL {
        let typing = parse("I I").unwrap().term().predict(system).unwrap();
        let printed = predict("I I", system).to_string();
        for &strategy in Strategy::ALL {
            let (standing, reason) = (system.standing_of(strategy), system.why_no_prediction(strategy));
            assert_eq!(typing.steps(strategy).is_some(), standing.is_some(), "{system} {strategy}");
            assert_eq!(reason.is_some(), matches!(standing, None | Some(Standing::Evaluated)), "{system} {strategy}");
            assert!(standing.is_some() || printed.contains(reason.unwrap()), "{printed}");
        }
        let proved = Strategy::ALL.iter().filter(|&&strategy| system.standing_of(strategy) == Some(Standing::Proved));
        assert_eq!(printed.matches("by a theorem").count(), proved.count(), "{printed}");
    }
}

#[test]
fn plain_inference_has_only_the_counts_that_are_b() {
    let typing = parse("2 I z").unwrap().term().infer(System::Paper).unwrap();
    let known: Vec<_> = Strategy::ALL.iter().copied().filter(|&strategy| typing.steps(strategy).is_some()).collect();
    assert_eq!(known, [Strategy::Leftmost, Strategy::Maximal]);
}

#[test]
fn each_count_is_what_the_literal_reducer_finds_on_closed_and_open_terms() {
    for system in [System::Paper, System::Affine] {
        let compared = Random { seed: 43, cases: 3000 }.count_with_small_terms(|term| {
            let Ok(typing) = parse(&term.to_string()).unwrap().term().predict(system) else { return Case::Skipped };
            for strategy in counted_by(system) {
                let Some(reduction) = term.reduction(strategy.name()) else { return Case::Skipped };
                assert_eq!(
                    typing.steps(strategy),
                    Some(&(reduction.len() as u64).into()),
                    "{system} {strategy} {term}"
                );
            }
            Case::Checked
        });
        assert!(compared > 900, "{system} {compared}");
    }
}

/// Random terms seldom copy an argument that has costs of its own and also calls a variable from outside.
#[test]
fn copies_of_an_argument_keep_their_costs_and_are_evaluated_once() {
    let parts = ["f", "(f I)", "(I f)", "(λx.f (I x))", "(f (λx.f x))", "(2 f)", "(f (2 (f I)))", "(λx.x (f I))"];
    let functions = ["(λg.g (g z))", "(λg.g g)", "(λg.λy.g (g y))", "(λg.h g (g z) (λy.g y))", "3"];
    for function in functions {
        for part in parts {
            for outer in ["I", "(2 I)", "(I (λx.I x))", "w"] {
                let source = format!("(λf.{function} {part} (λx.I x)) {outer} z");
                check_against_the_reducer(&source, System::Affine, &[Strategy::CallByValue]);
                check_against_the_reducer(&source, System::Paper, Strategy::ALL);
            }
        }
    }
}

#[test]
fn a_discarded_argument_is_evaluated_and_a_discarded_body_is_not() {
    for (source, steps) in [("K y (I I)", "3"), ("K y (λx.I x)", "2"), ("(λx.(λy.x) (x x)) I", "3")] {
        let got = json(&predict(source, System::Affine));
        assert_eq!(got["call_by_value_steps"], steps, "{source}");
        assert!(got.get("applicative_steps").is_none() && got.get("head_steps").is_none());
    }
    assert!(json(&predict("I I", System::Erasing)).get("call_by_value_steps").is_none());
}

#[test]
fn a_tower_has_its_three_counts_at_once() {
    let got = json(&predict(&format!("{} z", tower(100, "I")), System::Paper));
    let counts = ["b", "call_by_value_steps", "applicative_steps"].map(|field| text(&got[field]).parse::<u128>());
    assert_eq!(counts, [Ok(3 * (1 << 100) - 2), Ok((1 << 101) + 99), Ok(301)]);
}

#[test]
fn nothing_recurses_on_depth() {
    let nested = format!("{}I{} z", "(λx.".repeat(50_000), " x)".repeat(50_000));
    for source in ["50000 I z".into(), identities(50_000), nested] {
        check_against_the_reducer(&source, System::Paper, &[Strategy::CallByValue]);
    }
}

#[test]
fn a_census_compares_call_by_value_under_affine() {
    for census in [Census::all(System::Affine, 6), Census::random(System::Affine, 61, 1500, 5)] {
        let tally = census.unwrap().run();
        assert!(tally.mispredicted.is_empty(), "{}", tally.mispredicted[0]);
        assert!(tally.predicted > 100 && tally.predicted + tally.undecided >= tally.typable, "{tally:?}");
    }
}

#[test]
fn a_census_names_the_term_with_the_largest_b() {
    for (size, b) in [(3, 1), (4, 2), (5, 3), (6, 4), (7, 6), (8, 9)] {
        let census = Census::all(System::Paper, size).unwrap();
        let tally = census.run();
        let largest = tally.largest().unwrap();
        assert_eq!((largest.b, largest.term.reduce(Strategy::Leftmost, Budget::default()).steps()), (b, b));
        assert_eq!(json(&Report::census(&census, tally))["largest"]["b"], b.to_string());
    }
    assert!(Census::all(System::Simple, 4).unwrap().run().largest().is_none());
}

#[test]
fn the_terms_that_a_census_names_do_not_depend_on_the_order_of_its_parts() {
    let census = Census::random(System::Paper, 9, 5_000, 3).unwrap();
    assert!(census.parts() > 1);
    let mut backwards = Tally::default();
    (0..census.parts()).rev().for_each(|part| backwards.merge(census.run_part(part)));
    let named = |tally: Tally| Vec::from_iter(tally.outcomes().map(|(sample, count)| (sample.term, count)));
    assert_eq!(named(backwards), named(census.run()));
}
