//! The derivations that we build.

use crate::random::{Case, Random};
use crate::support::{all_terms, identities, tower};
use linrank_core::print::{Proof, Selection};
use linrank_core::{Budget, Calculus, Derivation, ErrorKind, Strategy, System, derive, infer, parse};
use std::collections::BTreeSet;

/// An extension's rules have the name of its system. The others are the paper's.
fn system_of(calculus: Calculus) -> System {
    calculus.name().parse().unwrap_or(System::Paper)
}

/// If the term is typable, its derivation must hold, be tight and count the steps.
fn derives(source: &str, calculus: Calculus) -> Case {
    let system = system_of(calculus);
    let program = parse(source).unwrap();
    if program.term().reduce(Strategy::Leftmost, Budget::default().max_steps(300)).normal_form().is_err() {
        return Case::Skipped;
    }
    let Ok(typing) = infer(&program, system) else { return Case::Skipped };
    let verdict =
        derive(&program, calculus).unwrap().check().unwrap_or_else(|error| panic!("{calculus} {source}: {error}"));
    assert_eq!(&verdict.term, program.term());
    if !matches!(calculus, Calculus::Linear | Calculus::CoppoDezani) {
        let steps = program.term().reduce(system.strategy().unwrap(), Budget::default()).steps();
        assert_eq!(
            (verdict.tight, verdict.b, typing.b()),
            (true, Some(steps), Some(steps.to_string())),
            "{calculus} {source}"
        );
    }
    assert_eq!(verdict.certified_steps().is_some(), calculus == Calculus::Quantitative);
    Case::Checked
}

#[test]
fn a_derivation_numbers_its_type_variables_as_the_typing_does() {
    for system in [System::Paper, System::Erasing, System::AnyRank] {
        for source in ["(λx.x x) y", "f x (g x)", "λz.(λx.x (x z)) y", "2 f (g y)"] {
            let program = parse(source).unwrap();
            let expected = infer(&program, system).unwrap().judgement().formulas(1_000);
            let derivation = derive(&program, system.calculus().unwrap()).unwrap();
            let mut selection = Selection::default();
            selection.multi_types = false;
            let conclusion = Proof::new(&derivation, selection).lines()[0].judgement.text.clone();
            let (environment, rest) = conclusion.split_once(" ⊢").unwrap();
            let members = |text: &str| {
                BTreeSet::from_iter(text.trim_matches(['[', ']']).split([',', '∩', ':']).map(|it| it.trim().to_owned()))
            };
            assert_eq!(members(environment), members(&expected.env.text), "{system} {source}");
            assert!(rest.ends_with(&format!(" : {}", expected.ty.text)), "{system} {conclusion}");
        }
    }
}

#[test]
fn every_typable_closed_term_up_to_size_7_is_certified() {
    let terms = (1..=7).flat_map(|size| all_terms(size, 0));
    let certified = terms.filter(|term| derives(&term.to_string(), Calculus::Quantitative) == Case::Checked).count();
    assert_eq!(certified, 1 + 1 + 7 + 29 + 201 + 1429 + 12220);
}

#[test]
fn small_and_random_terms_have_derivations_in_every_calculus() {
    for &calculus in Calculus::ALL {
        let random = Random { seed: 11, cases: 2500 };
        let derived = random.count_with_small_terms(|term| derives(&term.to_string(), calculus));
        assert!(derived > 700, "{calculus} {derived}");
    }
}

#[test]
fn the_papers_tight_example_gets_its_multi_types() {
    let text = derive(&parse("(λx₁.(λx₂.x₂ x₁) x₁) I").unwrap(), Calculus::Quantitative).unwrap().to_string();
    let multi_types = [
        ("⊢³", ", Abs)   (→ Elim)"),
        ("⊢²", ", Abs ∩ (Abs ⊸ Abs) → Abs)   (→ Intro)"),
        ("⊢¹", ", Abs)   (Contraction)"),
        ("⊢¹ (λx₂.x₂ x₃) x₄", ", Abs)   (⊸ Elim)"),
        ("⊢¹", ", (Abs ⊸ Abs) ⊸ Abs)   (⊸ Intro)"),
        ("⊢⁰", ", Abs)   (Exchange)"),
        ("⊢⁰", ", Abs)   (⊸ Elim)"),
        ("⊢⁰ x₂", ", Abs ⊸ Abs)   (Axiom)"),
        ("⊢⁰ x₃", ", Abs)   (Axiom)"),
        ("⊢⁰ x₄", ", Abs ⊸ Abs)   (Axiom)"),
        ("⊢⁰", ", Abs)   (⊸ Introₜ)"),
        ("⊢⁰", ", Neutral)   (Axiom)"),
        ("⊢¹", ", Abs ⊸ Abs)   (⊸ Intro)"),
        ("⊢⁰", ", Abs)   (Axiom)"),
    ];
    assert_eq!(text.lines().filter(|line| line.contains('⊢')).count(), multi_types.len());
    for (line, (index, end)) in text.lines().zip(multi_types) {
        assert!(line.contains(index) && line.ends_with(end), "{line}");
    }
}

#[test]
fn forty_identities_are_certified_through_a_small_file() {
    let json = derive(&parse(&identities(40)).unwrap(), Calculus::Quantitative).unwrap().to_json();
    assert!(json.len() < 30_000);
    let derivation = Derivation::from_json(&json).unwrap();
    assert_eq!(derivation.check().unwrap().certified_steps(), Some(39));
    assert!(derivation.to_string().len() < 40_000);
}

#[test]
fn a_derivation_that_is_too_large_is_refused() {
    for source in [tower(100, "I"), "5000 I".into()] {
        let error = derive(&parse(&source).unwrap(), Calculus::Quantitative).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.to_string().contains("too large to build"));
    }
}
