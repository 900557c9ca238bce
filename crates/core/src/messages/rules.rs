//! Explains each case of the inference algorithm T, and each rule of a derivation, in a sentence or two.

use crate::derivation::{Arrow, Judgements, Rule};
use crate::infer::{Call, Case, Intersection, Trace, UnusedBinder};
use crate::print::numbers::{abridged_in, label};
use crate::print::pen::{Notation, TIMES};
use crate::print::{Line, counted};

impl Trace {
    /// The sentence to show with the trace of an [expansion](Trace::is_expansion).
    #[doc(hidden)]
    pub const EXPANSION: &str = "Evaluating the term gave the number of copies, so this b is not a prediction.";
    /// The sentence to show with the call that [`Trace::first_beyond_rank_2`] returns.
    #[doc(hidden)]
    pub const BEYOND_RANK_2: &str = "This call is the first that needs more than linear rank 2.";
}

impl Call<'_> {
    /// Says why this call uses its case of the algorithm, and what that case does.
    pub fn explanation(self) -> String {
        let cases = self.trace.cases();
        match self.case() {
            Case::Variable if cases.intersection == Intersection::Absent => "A variable has one type for all its uses.",
            Case::Variable => "Each use of a variable gets a new type variable.",
            Case::UnusedBinder if cases.unused_binder == UnusedBinder::Empty => {
                "The binder is never used, so it gets `[]`. The paper's rule fails here."
            }
            Case::UnusedBinder => {
                "The binder is never used, so it gets a new type variable. The paper's rule fails here."
            }
            Case::LinearBinder if cases.is_balanced() => "The binder has one use, so the arrow is linear.",
            Case::LinearBinder => "The binder's type goes to the left of the arrow.",
            Case::SharedBinder => "The binder has several uses, so its type is their intersection.",
            Case::UnknownFunction if self.premises().len() != 2 => {
                let typings = counted(self.premises().len() as u64 - 1, "typing");
                return format!(
                    "The function's type is a variable, so it becomes an arrow. \
                     Evaluation found that its argument needs {typings}."
                );
            }
            Case::UnknownFunction => "The function's type is a variable, so it becomes an arrow.",
            Case::IntersectionFunction(0) => "The function discards its argument, which is not typed.",
            Case::IntersectionFunction(n) => {
                return format!("The function uses its argument {n} times, so the argument is typed {n} times.");
            }
            Case::LinearFunction => "The argument's type must be the one that the function asks for.",
        }
        .into()
    }

    /// The sum b₁ + Σbᵢ + b₃ + 1, with a label on each summand. `None` if the call adds nothing to b.
    #[doc(hidden)]
    pub fn sum(self) -> Option<String> {
        self.sum_in(Notation::Unicode)
    }

    pub(crate) fn sum_in(self, notation: Notation) -> Option<String> {
        let decompositions = self.units().len().checked_sub(1)?;
        let b = |call: Call<'_>| call.count().map(|b| abridged_in(notation, &b));
        let mut summands = vec![b(*self.premises().first()?)? + &label(notation, "function")];
        if let Some(argument) = self.argument_count() {
            let copies = match self.copies() {
                0 | 1 => String::new(),
                copies => format!("{copies}{}", TIMES.in_(notation)),
            };
            summands.push(copies + &abridged_in(notation, &argument) + &label(notation, "argument"));
        }
        summands.push(format!("{decompositions}{}", label(notation, "decompose")));
        summands.push(format!("1{}", label(notation, "rule")));
        Some(format!("b = {} = {}", summands.join(" + "), b(self)?))
    }
}

impl Line<'_> {
    /// States the rule that this line of a derivation uses.
    pub fn statement(&self) -> &'static str {
        statement(self.rule, self.calculus.rules().judgements)
    }
}

fn statement(rule: Rule, judgements: Judgements) -> &'static str {
    use Arrow::{Empty, Intersection, Linear};
    match (rule, judgements) {
        (Rule::Goal(_), _) => "This judgement has no rule yet.",
        (Rule::Axiom, Judgements::CoppoDezani) => "`Γ ∪ {x : σ₁ ∩ … ∩ σₙ} ⊢ x : σᵢ`.",
        (Rule::Intro(..), Judgements::CoppoDezani) => {
            "From `Γ ∪ {x : σ₁ ∩ … ∩ σₙ} ⊢ M : σ` infer `Γ ⊢ λx.M : σ₁ ∩ … ∩ σₙ → σ`."
        }
        (Rule::Elim(..), Judgements::CoppoDezani) => {
            "From `Γ ⊢ M₁ : σ₁ ∩ … ∩ σₙ → σ` and each `Γ ⊢ M₂ : σᵢ` infer `Γ ⊢ M₁ M₂ : σ`."
        }
        (Rule::Axiom, Judgements::Linear) => "`[x : τ] ⊢₂ x : τ`.",
        (Rule::Intro(Linear, _), Judgements::Linear) => "From `Γ, x : τ ⊢₂ M : σ` infer `Γ ⊢₂ λx.M : τ ⊸ σ`.",
        (Rule::Intro(..), Judgements::Linear) => {
            "From `Γ, x : τ₁ ∩ … ∩ τₙ ⊢₂ M : σ` with `n ≥ 2` infer `Γ ⊢₂ λx.M : τ₁ ∩ … ∩ τₙ → σ`."
        }
        (Rule::Elim(Linear, _), Judgements::Linear) => {
            "From `Γ₁ ⊢₂ M₁ : τ ⊸ σ` and `Γ₂ ⊢₂ M₂ : τ` infer `Γ₁, Γ₂ ⊢₂ M₁ M₂ : σ`."
        }
        (Rule::Elim(..), Judgements::Linear) => {
            "From `Γ ⊢₂ M₁ : τ₁ ∩ … ∩ τₙ → σ` with `n ≥ 2` and each `Γᵢ ⊢₂ M₂ : τᵢ` infer `Γ, ΣΓᵢ ⊢₂ M₁ M₂ : σ`."
        }
        (Rule::Axiom, _) => "`[x : (τ, t)] ⊢ x : (τ, t)`, with index 0.",
        (Rule::Exchange, _) => "Two neighbouring declarations change places.",
        (Rule::Contraction, _) => {
            "Adjacent `x₁` and `x₂` become one variable `x`, with the intersection of their types."
        }
        (Rule::Weakening, _) => "Not in the paper: an unused variable is added to `Γ`, with a tight multi-type.",
        (Rule::Intro(Linear, false), _) => {
            "From `Γ, x : (τ, t) ⊢ M : (σ, s)` infer `Γ ⊢ λx.M : (τ ⊸ σ, t ⊸ s)`. This λ will be applied, so the \
             index grows by 1."
        }
        (Rule::Intro(Intersection, false), _) => {
            "From `Γ, x : (τ₁ ∩ … ∩ τₙ, t₁ ∩ … ∩ tₙ) ⊢ M : (σ, s)` with `n ≥ 2` infer `Γ ⊢ λx.M : (τ₁ ∩ … ∩ τₙ → \
             σ, t₁ ∩ … ∩ tₙ → s)`. This λ will be applied, so the index grows by 1."
        }
        (Rule::Intro(Empty, false), _) => {
            "Not in the paper: from `Γ ⊢ M : (σ, s)` with no `x` in `Γ` infer `Γ ⊢ λx.M : ([] → σ, [] → s)`. This \
             λ will be applied, so the index grows by 1."
        }
        (Rule::Intro(Empty, true), _) => {
            "Not in the paper: if `M` is tight and `x` is not in `Γ`, then `λx.M` gets `([] → σ, Abs)`. The index \
             is unchanged."
        }
        (Rule::Intro(_, true), _) => {
            "If `x` and `M` have tight multi-types, `λx.M` gets `Abs`. This λ is part of the normal form, so the \
             index is unchanged."
        }
        (Rule::Elim(Linear, false), _) => {
            "From `Γ₁ ⊢ M₁ : (τ ⊸ σ, t ⊸ s)` and `Γ₂ ⊢ M₂ : (τ, t)` infer `Γ₁, Γ₂ ⊢ M₁ M₂ : (σ, s)`. The indices \
             add up."
        }
        (Rule::Elim(Intersection, false), _) => {
            "From `Γ ⊢ M₁ : (τ₁ ∩ … ∩ τₙ → σ, t₁ ∩ … ∩ tₙ → s)` with `n ≥ 2` and each `Γᵢ ⊢ M₂ : (τᵢ, tᵢ)` infer \
             `Γ, ΣΓᵢ ⊢ M₁ M₂ : (σ, s)`. The indices add up."
        }
        (Rule::Elim(Empty, _), _) => {
            "Not in the paper: from `Γ ⊢ M₁ : ([] → σ, [] → s)` infer `Γ ⊢ M₁ M₂ : (σ, s)`, whatever `M₂` is."
        }
        (Rule::Elim(_, true), _) => {
            "A `Neutral` function applied to a tight argument is `Neutral`: this application is part of the \
             normal form. The indices add up."
        }
    }
}
