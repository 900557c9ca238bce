//! b as a row of tokens, in the order in which reduction spends them.

use super::analysed::Analysed;
use crate::state::playback::Command;
use crate::state::{Action, Focus};
use crate::ui::{on, rove, tab_index};
use crate::worker::{Lane, use_answer};
use linrank_playground::{StepRow, Steps, grouped};
use yew::prelude::*;

const SHOWN: u32 = 18;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
    /// The step on the stage, unless that follows another reduction than the one that b counts.
    pub step: Option<u32>,
    pub focus: Focus,
}

#[component]
pub fn Tokens(props: &Props) -> Html {
    let Props { shown, step, focus } = props;
    let b: Option<u128> = shown.b().and_then(|b| b.parse().ok());
    let spent = step.unwrap_or(0).min(b.and_then(|b| b.try_into().ok()).unwrap_or(u32::MAX));
    let from = spent.saturating_sub(1) / SHOWN * SHOWN + 1;
    let query = Steps { route: shown.counted_route(), from, count: SHOWN };
    let rows = use_answer(Lane::Quick, Some(&shown.input), Some(query));

    let token = |row: &StepRow| {
        let (is_spent, is_marked) = (row.step <= spent, focus.marks(row.step, row.unit));
        let point = Action::Point(Focus::on_unit(row.pair, Some(row.step), row.unit));
        html! {
            <button
                type="button"
                class={classes!("token", is_spent.then_some("spent"), is_marked.then_some("marked"))}
                tabindex={tab_index(row.step == from)}
                data-testid="token"
                aria-label={format!("Token {}{}", row.step, if is_spent { ", spent" } else { "" })}
                onmouseover={on(point.clone())}
                onfocus={on(point)}
                onclick={step.map(|_| on(Action::Reduction(Command::Seek(row.step - 1))))}
            >
                { row.step % 100 }
            </button>
        }
    };
    let left = match b {
        _ if step.is_none() => "not spent by this reduction".into(),
        Some(b) if b < 1 << 40 => format!("{} left", grouped(&(b - u128::from(spent)))),
        _ => format!("{} spent", grouped(&spent)),
    };
    html! {
        <div
            class="tokens"
            role="group"
            aria-label="One token for each unit of b"
            onkeydown={rove()}
            onmouseleave={on(Action::StopPointing)}
            onfocusout={on(Action::StopPointing)}
        >
            if from > 1 {
                <span>{ "…" }</span>
            }
            { for rows.answer.iter().flat_map(|rows| rows.iter()).map(token) }
            if b.is_none_or(|b| b >= u128::from(from) + u128::from(SHOWN)) {
                <span>{ "…" }</span>
            }
            <span data-testid="tokens-left">{ left }</span>
        </div>
    }
}
