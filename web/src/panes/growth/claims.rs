//! Each strategy's formula, and what supports it.

use crate::state::Answer;
use crate::ui::{prose, unknown};
use linrank_core::{FormulaStanding, Strategy};
use linrank_playground::{Claim, Findings};
use yew::prelude::*;

pub fn formula(claim: &Claim, strategy: Strategy, test_id: Option<&'static str>) -> Html {
    let before = match claim.standing {
        FormulaStanding::Exact => "",
        FormulaStanding::Bound => "at most ",
        _ => "perhaps ",
    };
    html! {
        <p class="cost" data-strategy={strategy.name()}>
            { before }
            <strong data-testid={test_id} data-standing={claim.standing.name()}>
                { prose(&format!("`{}`", claim.formula)) }
            </strong>
            { format!(" {} steps", strategy.adjective()) }
        </p>
    }
}

pub fn sources(claim: &Claim) -> Html {
    html! {
        if !claim.sources.is_empty() {
            <ul class="sources" aria-label="Where the formula comes from">
                { for claim.sources.iter().map(|source| html! { <li>{ prose(source) }</li> }) }
            </ul>
        }
    }
}

/// Those of the first strategy, which is named if there are several.
pub fn first_sources(findings: &Findings) -> Html {
    let (strategy, Some(claim)) = &findings.claims[0] else { return Html::default() };
    html! {
        <>
            if findings.claims.len() > 1 && !claim.sources.is_empty() {
                <p class="aside">{ format!("The {} steps are:", strategy.adjective()) }</p>
            }
            { sources(claim) }
        </>
    }
}

/// What a slide shows until the room has guessed.
pub fn withheld() -> Html {
    html! { <p class="cost"><strong>{ unknown(Answer::All) }</strong>{ " steps" }</p> }
}

/// The first formula gets the test id. An explanation that the next formula shares is left to that one.
pub fn view(findings: &Findings, test_id: Option<&'static str>) -> Html {
    let claim = |(at, (strategy, claim)): (usize, &(Strategy, Option<Claim>))| {
        let Some(claim) = claim else {
            let words = format!("No formula was found for the {} steps.", strategy.adjective());
            return html! { <p class="aside">{ words }</p> };
        };
        let next = findings.claims.get(at + 1).and_then(|(_, next)| next.as_ref());
        html! {
            <>
                { formula(claim, *strategy, if at == 0 { test_id } else { None }) }
                if next.is_none_or(|next| next.explanation != claim.explanation) {
                    <p class="aside">{ prose(&claim.explanation) }</p>
                }
            </>
        }
    };
    findings.claims.iter().enumerate().map(claim).collect()
}
