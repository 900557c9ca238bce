//! b as a row of tokens, in the order in which reduction spends them.

use super::Props;
use crate::state::{Action, Focus};
use crate::ui::{on, rove};
use crate::worker::{Lane, use_answer};
use linrank_core::page::{StepRow, Steps, grouped};
use yew::prelude::*;

const SHOWN: u32 = 18;

#[component]
pub fn Tokens(props: &Props) -> Html {
    let Props { state, shown, .. } = props;
    let route = shown.counted_route();
    let follows = state.route() == route;
    let b: Option<u128> = shown.b().and_then(|b| b.parse().ok());
    let spent = if follows { state.place.step.min(b.and_then(|b| b.try_into().ok()).unwrap_or(u32::MAX)) } else { 0 };
    let from = spent.saturating_sub(1) / SHOWN * SHOWN + 1;
    let rows = use_answer(Lane::Quick, Some(&shown.input), Some(Steps { route, from, count: SHOWN }));
    let token = |row: &StepRow| {
        let focus = Action::Point(Focus::on_unit(row.pair, Some(row.step), row.unit));
        let class = classes!(
            "token",
            (row.step <= spent).then_some("spent"),
            state.focus.marks(row.step, row.unit).then_some("marked")
        );
        html! {
            <button type="button" {class} tabindex={if row.step == from { "0" } else { "-1" }} data-testid="token"
                aria-label={format!("Token {}{}", row.step, if row.step <= spent { ", spent" } else { "" })}
                onmouseover={on(focus.clone())} onfocus={on(focus)} onclick={follows.then(|| on(Action::Seek(row.step - 1)))}>
                { row.step % 100 }
            </button>
        }
    };
    let left = match b {
        _ if !follows => "not spent by this reduction".into(),
        Some(b) if b < 1 << 40 => format!("{} left", grouped(&(b - u128::from(spent)))),
        _ => format!("{} spent", grouped(&spent)),
    };
    html! {
        <div class="tokens" role="group" aria-label="One token for each unit of b" onkeydown={rove()}
            onmouseleave={on(Action::Point(Focus::default()))} onfocusout={on(Action::Point(Focus::default()))}>
            if from > 1 { <span>{ "…" }</span> }
            { for rows.answer.iter().flat_map(|rows| rows.iter()).map(token) }
            if b.is_none_or(|b| b >= u128::from(from) + u128::from(SHOWN)) { <span>{ "…" }</span> }
            <span data-testid="tokens-left">{ left }</span>
        </div>
    }
}
