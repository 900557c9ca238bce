//! Scrolls what an exercise has just said into sight.

use gloo::utils::{document_element, window};
use linrank_playground::Feedback;
use web_sys::Element;
use yew::prelude::*;

/// For the remark on a wrong answer. On a phone, that may lie under the edge of the screen.
#[hook]
pub fn use_remark_in_sight(wrong: Option<Feedback>) -> NodeRef {
    let node = use_node_ref();
    let remark = node.clone();
    use_effect_with(wrong, move |wrong| {
        let is_in_use =
            |it: &Element| it.closest(".exercise:focus-within, .exercise:hover").is_ok_and(|it| it.is_some());
        if let Some(remark) = remark.cast::<Element>().filter(|it| wrong.is_some() && is_in_use(it)) {
            let hidden = remark.get_bounding_client_rect().bottom() - f64::from(document_element().client_height());
            window().scroll_by_with_x_and_y(0.0, hidden.max(0.0));
        }
    });
    node
}

/// On a slide the exercise has a box of its own. That scrolls until all of the help shows, or its start is at the top.
fn scroll_to(help: &Element) -> Option<()> {
    let exercise = help.closest(".exercise").ok()??;
    let (own, around) = (help.get_bounding_client_rect(), exercise.get_bounding_client_rect());
    exercise.scroll_by_with_x_and_y(0.0, (own.bottom() - around.bottom()).min(own.top() - around.top()).max(0.0));
    Some(())
}

/// For a hint or a solution. One that nobody asked for must not push the question out of sight.
#[hook]
pub fn use_help_in_sight(has_hint: bool, has_solution: bool, is_asked_for: bool) -> NodeRef {
    let node = use_node_ref();
    let help = node.clone();
    use_effect_with((has_hint, has_solution), move |_| {
        if let (Some(help), true) = (help.cast::<Element>(), is_asked_for) {
            scroll_to(&help);
        }
    });
    node
}
