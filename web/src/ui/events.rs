//! Handlers that many elements share.

use crate::browser::closest;
use crate::state::{Action, dispatch};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// A handler that dispatches `action`, whatever the event.
pub fn on<E>(action: impl Into<Action>) -> Callback<E> {
    let action = action.into();
    Callback::from(move |_| dispatch(action.clone()))
}

/// Lets the arrow keys move among a group's buttons, so that the group is one stop for Tab.
pub fn rove() -> Callback<KeyboardEvent> {
    Callback::from(|event: KeyboardEvent| {
        let neighbour = match event.key().as_str() {
            "ArrowRight" | "ArrowDown" => Element::next_element_sibling,
            "ArrowLeft" | "ArrowUp" => Element::previous_element_sibling,
            _ => return,
        };
        if let Some(next) = closest(&event, "[tabindex]").and_then(|item| neighbour(&item)) {
            event.prevent_default();
            let _ = next.unchecked_into::<HtmlElement>().focus();
        }
    })
}

/// The `tabindex` of a button in such a group.
pub fn tab_index(is_the_stop: bool) -> &'static str {
    if is_the_stop { "0" } else { "-1" }
}
