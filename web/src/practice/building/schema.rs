//! Each rule as the paper draws it.

use crate::ui::{lettered, math};
use linrank_core::{Calculus, LogicalRule};
use yew::prelude::*;

struct Schema {
    premises: &'static [&'static str],
    conclusion: &'static str,
}

fn linear(rule: LogicalRule) -> Option<Schema> {
    let (premises, conclusion): (&[&str], _) = match rule {
        LogicalRule::Axiom => (&[], "[x : τ] ⊢₂ x : τ"),
        LogicalRule::LinearIntro => (&["Γ, x : τ ⊢₂ M : σ"], "Γ ⊢₂ λx.M : τ ⊸ σ"),
        LogicalRule::ArrowIntro => (&["Γ, x : τ₁ ∩ … ∩ τₙ ⊢₂ M : σ", "n ≥ 2"], "Γ ⊢₂ λx.M : τ₁ ∩ … ∩ τₙ → σ"),
        LogicalRule::LinearElim => (&["Γ₁ ⊢₂ M : τ ⊸ σ", "Γ₂ ⊢₂ N : τ"], "Γ₁, Γ₂ ⊢₂ M N : σ"),
        LogicalRule::ArrowElim => (&["Γ ⊢₂ M : τ₁ ∩ … ∩ τₙ → σ", "each Γᵢ ⊢₂ N : τᵢ", "n ≥ 2"], "Γ, ΣΓᵢ ⊢₂ M N : σ"),
        _ => return None,
    };
    Some(Schema { premises, conclusion })
}

/// An index stands between `^` and the next space.
fn quantitative(rule: LogicalRule) -> Option<Schema> {
    let (premises, conclusion): (&[&str], _) = match rule {
        LogicalRule::Axiom => (&[], "[x : (τ, t)] ⊢^0 x : (τ, t)"),
        LogicalRule::LinearIntro => (&["Γ, x : (τ, t) ⊢^b M : (σ, s)"], "Γ ⊢^b+1 λx.M : (τ ⊸ σ, t ⊸ s)"),
        LogicalRule::LinearIntroTight => (&["Γ, x : (τ, tight) ⊢^b M : (σ, tight)"], "Γ ⊢^b λx.M : (τ ⊸ σ, Abs)"),
        LogicalRule::ArrowIntro => (
            &["Γ, x : (τ₁ ∩ … ∩ τₙ, t₁ ∩ … ∩ tₙ) ⊢^b M : (σ, s)", "n ≥ 2"],
            "Γ ⊢^b+1 λx.M : (τ₁ ∩ … ∩ τₙ → σ, t₁ ∩ … ∩ tₙ → s)",
        ),
        LogicalRule::ArrowIntroTight => (
            &["Γ, x : (τ₁ ∩ … ∩ τₙ, tight ∩ … ∩ tight) ⊢^b M : (σ, tight)", "n ≥ 2"],
            "Γ ⊢^b λx.M : (τ₁ ∩ … ∩ τₙ → σ, Abs)",
        ),
        LogicalRule::LinearElim => {
            (&["Γ₁ ⊢^b₁ M : (τ ⊸ σ, t ⊸ s)", "Γ₂ ⊢^b₂ N : (τ, t)"], "Γ₁, Γ₂ ⊢^b₁+b₂ M N : (σ, s)")
        }
        LogicalRule::LinearElimTight => {
            (&["Γ₁ ⊢^b₁ M : (τ ⊸ σ, Neutral)", "Γ₂ ⊢^b₂ N : (τ, tight)"], "Γ₁, Γ₂ ⊢^b₁+b₂ M N : (σ, Neutral)")
        }
        LogicalRule::ArrowElim => (
            &["Γ ⊢^b M : (τ₁ ∩ … ∩ τₙ → σ, t₁ ∩ … ∩ tₙ → s)", "each Γᵢ ⊢^bᵢ N : (τᵢ, tᵢ)", "n ≥ 2"],
            "Γ, ΣΓᵢ ⊢^b+Σbᵢ M N : (σ, s)",
        ),
        LogicalRule::ArrowElimTight => (
            &["Γ ⊢^b M : (τ₁ ∩ … ∩ τₙ → σ, Neutral)", "each Γᵢ ⊢^bᵢ N : (τᵢ, tight)", "n ≥ 2"],
            "Γ, ΣΓᵢ ⊢^b+Σbᵢ M N : (σ, Neutral)",
        ),
        _ => return None,
    };
    Some(Schema { premises, conclusion })
}

/// Mathematics whose words are upright.
fn with_words(text: &str) -> Html {
    let is_word = |part: &str| part.len() > 2 && part.bytes().all(|byte| byte.is_ascii_alphabetic());
    let part = |part: &str| {
        let word = part.trim_end_matches(|c: char| !c.is_ascii_alphabetic());
        html! {
            if is_word(word) {
                <span class="constant">{ word }</span>{ &part[word.len()..] }
            } else {
                { lettered(part) }
            }
        }
    };
    text.split_inclusive(' ').map(part).collect()
}

fn judgement(text: &str) -> Html {
    let Some((before, rest)) = text.split_once('^') else {
        return html! { <span class="math">{ with_words(text) }</span> };
    };
    let (index, after) = rest.split_at(rest.find(' ').unwrap_or(rest.len()));
    html! { <span class="math">{ with_words(before) }<sup>{ math(index) }</sup>{ with_words(after) }</span> }
}

/// Nothing, if these rules do not have it.
pub fn schema(rule: LogicalRule, calculus: Calculus) -> Html {
    let schema = if calculus.counts() { quantitative(rule) } else { linear(rule) };
    html! {
        if let Some(Schema { premises, conclusion }) = schema {
            <figure class="schema" data-testid="chosen-rule">
                <figcaption>{ lettered(&rule.title()) }</figcaption>
                <p class="premises">{ for premises.iter().copied().map(judgement) }</p>
                <p class="conclusion"><span class="unseen">{ "gives " }</span>{ judgement(conclusion) }</p>
            </figure>
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_rule_is_drawn_in_just_the_systems_that_have_it() {
        for &rule in LogicalRule::ALL {
            assert!(quantitative(rule).is_some());
            assert_eq!(linear(rule).is_some(), rule.is_in(Calculus::Linear));
        }
    }
}
