//! The tokens between the two rows. Each step has one in each row, and a line joins the two.

use crate::state::playback::Command;
use crate::state::{BoardAction, Focus};
use crate::ui::{on, rove, tab_index, typeset};
use linrank_playground::{BothOrders, Token};
use yew::prelude::*;

/// With more tokens than this, they are too small for their numbers.
const MOST_NUMBERED: usize = 24;

/// `place` counts from 0 along its row, and `taken` is the number of steps that the rows have taken.
fn token(token: &Token, place: u32, taken: u32, row: &str, focus: &Focus) -> Html {
    let point =
        BoardAction::Point(Focus { nodes: token.nodes.into(), ..Focus::on_unit(token.pair, Some(token.step), None) });
    let (is_spent, is_marked) = (place < taken, focus.step == Some(token.step));
    let state = if is_spent { ", spent" } else { "" };
    html! {
        <button
            type="button"
            class={classes!("token", is_spent.then_some("spent"), is_marked.then_some("marked"))}
            tabindex={tab_index(place == 0)}
            data-testid="tie"
            aria-label={format!("Step {} of {row}: token {}{state}", place + 1, token.step)}
            onmouseover={on(point.clone())}
            onfocus={on(point)}
            onclick={on(BoardAction::Why(Command::Seek(place)))}
        >
            { token.step }
        </button>
    }
}

fn row<'a>(tokens: impl Iterator<Item = &'a Token>, name: &'static str, taken: u32, focus: &Focus) -> Html {
    html! {
        <div class="spending" role="group" aria-label={format!("Tokens in the order of {name}")} onkeydown={rove()}>
            { for (0..).zip(tokens).map(|(place, each)| token(each, place, taken, name, focus)) }
        </div>
    }
}

/// The drawing is one unit wide for each token, and is stretched to the width of the rows. A line is drawn if both its
/// tokens are among the first `shown`.
fn lines(tokens: &[Token], shown: usize, focus: &Focus) -> Html {
    let line = |(place, token): (u32, &Token)| {
        let (from, to) = (place, token.step - 1);
        let class = (focus.step == Some(token.step)).then_some("marked");
        html! { <path {class} d={format!("M{from}.5 0C{from}.5 .5 {to}.5 .5 {to}.5 1")} /> }
    };
    html! {
        <svg viewBox={format!("0 0 {} 1", tokens.len())} preserveAspectRatio="none" aria-hidden="true">
            { for (0..).zip(tokens).take(shown).filter(|(_, token)| token.step as usize <= shown).map(line) }
        </svg>
    }
}

/// While the end `is_withheld`, a token appears only when its step has been taken.
pub fn ties(orders: &BothOrders, taken: u32, is_withheld: bool, focus: &Focus) -> Html {
    let mut by_step: Vec<&Token> = orders.tokens.iter().collect();
    by_step.sort_by_key(|token| token.step);
    let count = orders.tokens.len();
    let shown = if is_withheld { taken as usize } else { count };
    let same = if count == 1 { "the same one".into() } else { format!("the same {count}") };
    html! {
        <div class="ties">
            <p class="kinds aside" aria-hidden="true"><span>{ "The +1s of b" }</span><span>{ "The β-steps" }</span></p>
            <div
                class={classes!("threads", (count > MOST_NUMBERED).then_some("many"))}
                style={format!("--tokens:{count}")}
                onmouseleave={on(BoardAction::StopPointing)}
                onfocusout={on(BoardAction::StopPointing)}
            >
                { row(orders.tokens.iter().take(shown), "inference", taken, focus) }
                { lines(&orders.tokens, shown, focus) }
                { row(by_step.into_iter().take(shown), "reduction", taken, focus) }
            </div>
            <p class="moral">
                { "Each token is one λ meeting one application." }
                if !is_withheld {
                    { format!(" Both rows spend {same}, and end in ") }{ typeset(&orders.end) }{ "." }
                }
            </p>
        </div>
    }
}
