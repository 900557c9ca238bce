//! The `?` that stands for an answer which a slide withholds. Pressing it shows the answer.

use super::events::on;
use crate::state::{Answer, TalkAction};
use yew::prelude::*;

pub fn unknown(answer: Answer) -> Html {
    let label = match answer {
        Answer::Typing => "? Show the type and b",
        Answer::All => "? Show the answer",
    };
    let onclick = on(TalkAction::Reveal(answer));
    html! { <button type="button" class="unknown" aria-label={label} {onclick}>{ "?" }</button> }
}
