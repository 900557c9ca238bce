//! What the two tables have in common.

use crate::ui::{math, prose};
use linrank_core::Error;
use yew::prelude::*;

/// A long number widens its column. Digits that wrapped would read as a number of their own.
pub fn figure(text: &str) -> Html {
    const LONGEST_NARROW: usize = 22;
    let class = classes!("figure", (text.len() > LONGEST_NARROW).then_some("long-figure"));
    html! { <span {class}>{ math(text) }</span> }
}

/// Why a row has no result. With no error, it is still to come.
pub fn reason(error: Option<&Error>) -> Html {
    match error {
        Some(error) => html! { <span class="aside">{ prose(&error.to_string()) }</span> },
        None => "…".into(),
    }
}

pub fn table(class: &'static str, headings: &[&'static str], rows: Html) -> Html {
    html! {
        <table {class}>
            <thead>
                <tr>{ for headings.iter().map(|&heading| html! { <th scope="col">{ heading }</th> }) }</tr>
            </thead>
            <tbody>{ rows }</tbody>
        </table>
    }
}
