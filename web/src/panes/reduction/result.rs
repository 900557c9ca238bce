//! Where the reduction ends, whichever step is on the stage.

use crate::ui::{math, typeset};
use crate::worker::Reply;
use linrank_core::{Error, ErrorKind};
use linrank_playground::{NormalForm, Taken};
use yew::prelude::*;

/// Its names, and then the term.
pub fn normal_form(end: &NormalForm) -> Html {
    let name = |name: &String| html! { <><span class="name">{ name }</span>{ math(" = ") }</> };
    html! { <>{ for end.names.iter().map(name) }{ typeset(&end.term) }</> }
}

fn absence(error: &Error) -> Html {
    let reason = match error.kind() {
        ErrorKind::Loop => "never reached: this reduction loops",
        _ => "not found within the budget",
    };
    html! { <span class="aside" title={error.to_string()}>{ reason }</span> }
}

pub fn result(length: &Reply<Taken>) -> Html {
    let end = length.current().map(|taken| taken.end.as_ref()).or(length.current_error().map(Err));
    html! {
        <p class="ending">
            <span class="aside">{ "Normal form" }</span>
            if let Some(end) = end {
                <span class="end" data-testid="result" title={end.ok().map(|end| end.term.text.clone())}>
                    { end.map_or_else(absence, normal_form) }
                </span>
            } else {
                <span class="aside">{ "…" }</span>
            }
        </p>
    }
}
