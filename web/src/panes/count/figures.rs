//! The two figures: the steps that are predicted, and those that are taken.

use crate::panes::analysed::Analysed;
use crate::panes::manner::Manner;
use crate::worker::Reply;
use linrank_core::{Standing, Strategy};
use linrank_playground::{Route, Taken, grouped};
use yew::prelude::*;

/// A longer b is shown up to here.
const DIGITS: usize = 4_000;

/// The steps that are predicted for a route which b does not count.
pub fn own_prediction<'a>(shown: &'a Analysed, route: &Route) -> Option<&'a str> {
    let is_another_strategy = route.picks.is_empty() && shown.input.system.strategy() != Some(route.strategy);
    if is_another_strategy { shown.steps_of(route.strategy) } else { None }
}

/// The first digits of b in threes. The style sheet draws the commas, so that a copy has only digits.
fn digit_groups(b: &str) -> Html {
    let ends = (1..=b.len().min(DIGITS)).filter(|end| (b.len() - end).is_multiple_of(3));
    ends.map(|end| html! { <span>{ &b[end.saturating_sub(3)..end] }</span> }).collect()
}

/// The first figure: the steps that are predicted for the strategy, or else b.
pub fn predicted(steps: Option<&str>, shown: &Analysed, manner: Manner) -> Html {
    let Some(count) = steps.or(shown.b()) else { return Html::default() };
    let (name, test_id) = steps.map_or(("b = ", "count-b"), |_| ("", "count-predicted"));
    let is_evaluated = shown.input.system.standing() == Some(Standing::Evaluated);
    html! {
        <span>
            <span class="math">{ name }</span>
            <strong class="predicted" data-testid={manner.test_id(test_id)}>{ digit_groups(count) }</strong>
            if count.len() > DIGITS {
                { format!("… ({} digits)", grouped(&count.len())) }
            }
            <small>{ if is_evaluated { " evaluated" } else { " predicted" } }</small>
        </span>
    }
}

pub fn steps_taken(length: &Reply<Taken>, strategy: Strategy, manner: Manner) -> Html {
    html! {
        if let Some(taken) = length.current() {
            <span>
                <strong data-testid={manner.test_id("count-taken")}>{ grouped(&taken.steps) }</strong>
                <small>
                    // A still has no menu that names the strategy.
                    if manner == Manner::Still {
                        { " " }{ strategy.adjective() }
                    }
                    { if taken.steps == 1 { " step" } else { " steps" } }
                    { if taken.end.is_ok() { " to " } else { " without reaching a " } }
                    { strategy.form().title() }
                </small>
            </span>
        } else if !length.fresh {
            <span><small>{ "counting steps…" }</small></span>
        }
    }
}
