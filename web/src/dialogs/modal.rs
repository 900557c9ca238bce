//! The frame around a dialog.

use crate::state::{Action, dispatch};
use crate::ui::{Button, Icon, on};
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
    let dialog = node.clone();
    // A click on the backdrop has the dialog itself as its target.
    let onclick = Callback::from(move |event: MouseEvent| {
        if event.target() == dialog.get().map(Into::into) {
            dispatch(CLOSE);
        }
    });
    html! {
        <dialog ref={node} aria-label={props.title} oncancel={on(CLOSE)} {onclick}>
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
