//! The names and statements of the rules.

use crate::derivation::{Arrow, Calculus, Rule};
use crate::report::pen::Notation;

/// The name that the paper gives a rule.
pub(crate) fn title(rule: Rule, notation: Notation) -> String {
    let (arrow, tight, name) = match rule {
        Rule::Axiom => return "Axiom".into(),
        Rule::Exchange => return "Exchange".into(),
        Rule::Contraction => return "Contraction".into(),
        Rule::Weakening => return "Weakening".into(),
        Rule::Intro(arrow, tight) => (arrow, tight, "Intro"),
        Rule::Elim(arrow, tight) => (arrow, tight, "Elim"),
    };
    let latex = usize::from(notation == Notation::Latex);
    let arrow = match arrow {
        Arrow::Linear => ["⊸", "$\\multimap$"],
        Arrow::Intersection => ["→", "$\\to$"],
        Arrow::Empty => ["[]", "$[\\,]$"],
    };
    format!("{} {name}{}", arrow[latex], if tight { ["ₜ", "$_t$"][latex] } else { "" })
}

/// The rule in one sentence.
pub(crate) fn statement(rule: Rule, calculus: Calculus) -> &'static str {
    use Arrow::{Empty, Intersection, Linear};
    match (rule, calculus) {
        (Rule::Axiom, Calculus::CoppoDezani) => "`Γ ∪ {x : σ₁ ∩ … ∩ σₙ} ⊢ x : σᵢ`.",
        (Rule::Intro(..), Calculus::CoppoDezani) => {
            "From `Γ ∪ {x : σ₁ ∩ … ∩ σₙ} ⊢ M : σ` infer `Γ ⊢ λx.M : σ₁ ∩ … ∩ σₙ → σ`."
        }
        (Rule::Elim(..), Calculus::CoppoDezani) => {
            "From `Γ ⊢ M₁ : σ₁ ∩ … ∩ σₙ → σ` and each `Γ ⊢ M₂ : σᵢ` infer `Γ ⊢ M₁ M₂ : σ`."
        }
        (Rule::Axiom, Calculus::Linear) => "`[x : τ] ⊢₂ x : τ`.",
        (Rule::Intro(Linear, _), Calculus::Linear) => "From `Γ, x : τ ⊢₂ M : σ` infer `Γ ⊢₂ λx.M : τ ⊸ σ`.",
        (Rule::Intro(..), Calculus::Linear) => {
            "From `Γ, x : τ₁ ∩ … ∩ τₙ ⊢₂ M : σ` with `n ≥ 2` infer `Γ ⊢₂ λx.M : τ₁ ∩ … ∩ τₙ → σ`."
        }
        (Rule::Elim(Linear, _), Calculus::Linear) => {
            "From `Γ₁ ⊢₂ M₁ : τ ⊸ σ` and `Γ₂ ⊢₂ M₂ : τ` infer `Γ₁, Γ₂ ⊢₂ M₁ M₂ : σ`."
        }
        (Rule::Elim(..), Calculus::Linear) => {
            "From `Γ ⊢₂ M₁ : τ₁ ∩ … ∩ τₙ → σ` with `n ≥ 2` and each `Γᵢ ⊢₂ M₂ : τᵢ` infer `Γ, ΣΓᵢ ⊢₂ M₁ M₂ : σ`."
        }
        (Rule::Axiom, _) => "`[x : (τ, t)] ⊢ x : (τ, t)`, with index 0.",
        (Rule::Exchange, _) => "Two neighbouring declarations change places.",
        (Rule::Contraction, _) => {
            "Neighbours `x₁` and `x₂` become one variable `x`, with the intersection of their types."
        }
        (Rule::Weakening, _) => "Not in the paper: a variable that is not used joins `Γ`, with a tight multi-type.",
        (Rule::Intro(Linear, false), _) => {
            "From `Γ, x : (τ, t) ⊢ M : (σ, s)` infer `Γ ⊢ λx.M : (τ ⊸ σ, t ⊸ s)`. This λ will be applied, so the index grows by 1."
        }
        (Rule::Intro(Intersection, false), _) => {
            "From `Γ, x : (τ₁ ∩ … ∩ τₙ, t₁ ∩ … ∩ tₙ) ⊢ M : (σ, s)` with `n ≥ 2` infer `Γ ⊢ λx.M : (τ₁ ∩ … ∩ τₙ → σ, t₁ ∩ … ∩ tₙ → s)`. This λ will be applied, so the index grows by 1."
        }
        (Rule::Intro(Empty, false), _) => {
            "Not in the paper: from `Γ ⊢ M : (σ, s)` with no `x` in `Γ` infer `Γ ⊢ λx.M : ([] → σ, [] → s)`. This λ will be applied, so the index grows by 1."
        }
        (Rule::Intro(Empty, true), _) => {
            "Not in the paper: if `M` is tight and `x` is not in `Γ`, then `λx.M` gets `([] → σ, Abs)`. The index stays."
        }
        (Rule::Intro(_, true), _) => {
            "If `x` and `M` have tight multi-types, `λx.M` gets `Abs`. This λ is part of the normal form, so the index stays."
        }
        (Rule::Elim(Linear, false), _) => {
            "From `Γ₁ ⊢ M₁ : (τ ⊸ σ, t ⊸ s)` and `Γ₂ ⊢ M₂ : (τ, t)` infer `Γ₁, Γ₂ ⊢ M₁ M₂ : (σ, s)`. The indices add up."
        }
        (Rule::Elim(Intersection, false), _) => {
            "From `Γ ⊢ M₁ : (τ₁ ∩ … ∩ τₙ → σ, t₁ ∩ … ∩ tₙ → s)` with `n ≥ 2` and each `Γᵢ ⊢ M₂ : (τᵢ, tᵢ)` infer `Γ, ΣΓᵢ ⊢ M₁ M₂ : (σ, s)`. The indices add up."
        }
        (Rule::Elim(Empty, _), _) => {
            "Not in the paper: from `Γ ⊢ M₁ : ([] → σ, [] → s)` infer `Γ ⊢ M₁ M₂ : (σ, s)`, whatever `M₂` is."
        }
        (Rule::Elim(_, true), _) => {
            "A `Neutral` function applied to a tight argument is `Neutral`: this application is part of the normal form. The indices add up."
        }
    }
}
