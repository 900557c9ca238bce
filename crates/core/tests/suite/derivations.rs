//! The derivations that we build.

use crate::support::{all_terms, identities, random_terms, tower};
use linrank_core::{Budget, Calculus, Derivation, ErrorKind, Strategy, System, derive, infer, parse, reduce};

/// Whether the term is typable. If it is, its derivation must hold, be tight and count the steps.
fn derives(source: &str, calculus: Calculus, system: System) -> bool {
    let program = parse(source).unwrap();
    if reduce(program.term(), Strategy::Leftmost, Budget::default().max_steps(300)).normal_form().is_err() {
        return false;
    }
    let Ok(typing) = infer(&program, system) else { return false };
    let verdict =
        derive(&program, calculus).unwrap().check().unwrap_or_else(|error| panic!("{calculus} {source}: {error}"));
    assert_eq!(&verdict.term, program.term());
    if !matches!(calculus, Calculus::Linear | Calculus::CoppoDezani) {
        let steps = reduce(program.term(), system.strategy().unwrap(), Budget::default()).steps();
        assert_eq!(
            (verdict.tight, verdict.b, typing.b()),
            (true, Some(steps), Some(steps.to_string())),
            "{calculus} {source}"
        );
    }
    assert_eq!(verdict.certified_steps().is_some(), calculus == Calculus::Quantitative);
    true
}

#[test]
fn every_typable_closed_term_up_to_size_7_is_certified() {
    let terms = (1..=7).flat_map(|size| all_terms(size, 0));
    let certified = terms.filter(|term| derives(&term.to_string(), Calculus::Quantitative, System::Paper)).count();
    assert_eq!(certified, 1 + 1 + 7 + 29 + 201 + 1429 + 12220);
}

#[test]
fn small_and_random_terms_have_derivations_in_every_calculus() {
    let systems = [System::Paper, System::Paper, System::Paper, System::Affine, System::Erasing, System::AnyRank];
    for (&calculus, system) in Calculus::ALL.iter().zip(systems) {
        let terms = (1..=5).flat_map(|size| all_terms(size, 0)).chain(random_terms(11, 2500));
        let derived = terms.filter(|term| derives(&term.to_string(), calculus, system)).count();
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
