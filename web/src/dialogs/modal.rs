//! The frame around a dialog.

use crate::state::{Action, dispatch};
use crate::ui::{Button, Icon};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

const CLOSE: Action = Action::ShowDialog(None);

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` closes it, which gives the focus back to where it was.
    pub title: Option<&'static str>,
    pub children: Html,
}

#[component]
pub fn Modal(props: &Props) -> Html {
    let node = use_node_ref();
    let dialog = node.clone();
    use_effect_with(props.title.is_some(), move |&open| match dialog.cast::<HtmlDialogElement>() {
        Some(dialog) if open => drop(dialog.show_modal()),
        Some(dialog) => dialog.close(),
        None => {}
    });
    // A press on the backdrop has the dialog itself as its target. So does the click that ends a drag out of it.
    let is_own = {
        let dialog = node.clone();
        move |event: &Event| event.target() == dialog.get().map(Into::into)
    };
    let was_pressed = use_mut_ref(|| false);
    let onpointerdown = {
        let (is_own, was_pressed) = (is_own.clone(), was_pressed.clone());
        move |event: PointerEvent| _ = was_pressed.replace(is_own(&event))
    };
    let onclick = {
        let is_own = is_own.clone();
        move |event: MouseEvent| {
            if was_pressed.take() && is_own(&event) {
                dispatch(CLOSE);
            }
        }
    };
    // A file chooser that is cancelled sends this event too.
    let oncancel = move |event: Event| {
        if is_own(&event) {
            dispatch(CLOSE);
        }
    };
    html! {
        <dialog ref={node} aria-label={props.title} {oncancel} {onpointerdown} {onclick}>
            if let Some(title) = props.title {
                <div class="dialog">
                    <div class="title">
                        <h2>{ title }</h2>
                        { Button::new("Close", CLOSE).icon(Icon::CLOSE).view() }
                    </div>
                    { props.children.clone() }
                </div>
            }
        </dialog>
    }
}
