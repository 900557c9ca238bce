//! T_Q on the expansion that evaluation finds, under `any-rank`.

use crate::oracle::types::Typing;
use crate::random::{Case, Random};
use crate::support::{infer, json, options};
use linrank_core::{Budget, Limit, Redex, Refusal, Report, Strategy, System, Term, Transformation, parse};

const NEEDING_MORE: [&str; 7] = ["plus 2 3", "2 2", "S K K", "mult 2 3", "(λx.x x) 2", "2 2 2", "f (λx.x x) K"];

fn term(source: &str) -> Term {
    parse(source).unwrap().term().clone()
}

fn sorted(redexes: impl Iterator<Item = Redex>) -> Vec<Redex> {
    let mut redexes: Vec<Redex> = redexes.collect();
    redexes.sort();
    redexes
}

/// Runs a property on terms that have a normal form, and returns their number.
fn on_normalising_terms(seed: u64, property: impl Fn(&str)) -> usize {
    NEEDING_MORE.into_iter().for_each(&property);
    Random { seed, cases: 2000 }.count_with_small_terms(|term| {
        if term.reduction("leftmost").is_none() {
            return Case::Skipped;
        }
        property(&term.to_string());
        Case::Checked
    })
}

#[test]
fn the_units_add_up_to_b_and_are_the_contracted_redexes() {
    let checked = on_normalising_terms(51, |source| {
        let (term, typing) = (term(source), term(source).infer(System::AnyRank).unwrap());
        let trace = term.trace(System::AnyRank);
        let units = sorted(trace.calls().flat_map(|call| call.units()));
        assert_eq!(*typing.count().unwrap(), units.len() as u64, "{source}");
        assert_eq!(units, sorted(term.steps(Strategy::Leftmost, Budget::default()).map(Result::unwrap)), "{source}");
        let last = trace.calls().next_back().unwrap();
        assert_eq!(last.count().as_ref(), typing.count(), "{source}");
        assert_eq!(last.judgement().to_string(), typing.to_string(), "{source}");
    });
    assert!(checked > 2000, "{checked}");
}

#[test]
fn each_call_shows_the_decompositions_that_it_counts() {
    let checked = on_normalising_terms(52, |source| {
        for call in term(source).trace(System::AnyRank).calls() {
            let steps = call.unifier().into_iter().flatten().map(|applied| applied.unwrap().transformation);
            let shown: Vec<_> =
                steps.filter(|&step| step != Transformation::Swap && step != Transformation::Eliminate).collect();
            assert_eq!(shown, vec![Transformation::Decompose; call.units().len().saturating_sub(1)], "{source}");
        }
    });
    assert!(checked > 2000, "{checked}");
}

#[test]
fn up_to_rank_2_it_is_erasing_and_beyond_it_one_call_is_marked() {
    let traced = options(|options| (options.system, options.trace) = (System::AnyRank, true));
    let checked = on_normalising_terms(53, |source| {
        let (report, erasing) = (json(&Report::infer(source, traced)), infer(source, System::Erasing));
        let calls = report["trace"].as_array().unwrap();
        let marked = calls.iter().filter(|call| call["first_beyond_rank_2"] == true).count();
        assert_eq!(marked, usize::from(report["rank"].as_u64().unwrap() > 2), "{source}");
        assert_eq!(erasing["ok"], marked == 0, "{source}");
        if marked == 0
            && let Some(last) = calls.last()
        {
            assert!(Typing::from_json(last).matches(&Typing::from_json(&erasing)), "{source}");
            assert_eq!(last["b"], erasing["b"], "{source}");
        }
    });
    assert!(checked > 2000, "{checked}");
}

#[test]
fn the_marked_call_is_the_first_with_an_intersection_inside_a_member() {
    let marked = |source: &str| {
        let trace = term(source).trace(System::AnyRank);
        let call = trace.first_beyond_rank_2().unwrap();
        (call.subterm().to_string(), call.premises().len() - 1)
    };
    assert_eq!(marked("2 2"), ("f x".into(), 2));
    assert_eq!(marked("g (λx.x x)"), ("g (λx.x x)".into(), 1));
}

#[test]
fn text_and_latex_say_where_the_copies_come_from() {
    let report = Report::infer("2 2", options(|options| (options.system, options.trace) = (System::AnyRank, true)));
    let latex = report.to_latex().unwrap().replace("\\text{", "").replace("}\\ ", " ");
    for written in [report.to_string(), latex] {
        assert_eq!(written.matches("gave the number of copies").count(), 1, "{written}");
        assert_eq!(written.matches("This call is the first").count(), 1, "{written}");
    }
}

#[test]
fn an_expansion_that_is_too_large_is_refused_and_the_typing_stays() {
    for source in ["Ω", "2 2 2 2"] {
        let trace = term(source).trace(System::AnyRank);
        assert!(matches!(trace.refusal(), Some(Refusal::Limit(Limit::Expansion))) && trace.call(0).is_none());
    }
    let report = Report::infer("2 2 2 2", options(|options| (options.system, options.trace) = (System::AnyRank, true)));
    assert!(report.error().is_none() && report.to_string().contains("over the limit of 100,000 calls"));
    assert_eq!(json(&report)["truncated"], true);
}
