//! What the two tables have in common.

use crate::ui::prose;
use linrank_core::Error;
use yew::prelude::*;

/// With no count, the result has that room too.
pub fn row(test_id: Option<&'static str>, heading: Html, result: Html, count: Option<Html>) -> Html {
    html! {
        <tr data-testid={test_id}>
            <th scope="row">{ heading }</th>
            <td colspan={count.is_none().then_some("2")}>{ result }</td>
            if let Some(count) = count {
                <td>{ count }</td>
            }
        </tr>
    }
}

/// Why a row has no result. With no error, it is still to come.
pub fn reason(error: Option<&Error>) -> Html {
    match error {
        Some(error) => html! { <span class="aside">{ prose(&error.to_string()) }</span> },
        None => "…".into(),
    }
}

pub fn table(headings: [&'static str; 3], rows: Html) -> Html {
    html! {
        <table>
            <thead>
                <tr>{ for headings.map(|heading| html! { <th scope="col">{ heading }</th> }) }</tr>
            </thead>
            <tbody>{ rows }</tbody>
        </table>
    }
}
