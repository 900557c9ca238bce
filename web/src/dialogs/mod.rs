//! The dialogs, one at a time.

mod deck;
mod examples;
mod export;
mod help;
mod share;

use crate::state::{Action, Dialog, State, dispatch};
use crate::ui::{Button, Icon};
use linrank_core::page::Input;
use std::rc::Rc;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct Props {
    /// `None` closes it, which gives the focus back to where it was.
    title: Option<&'static str>,
    children: Html,
}

#[component]
fn Modal(props: &Props) -> Html {
    let node = use_node_ref();
    let dialog = node.clone();
    use_effect_with(props.title.is_some(), move |&open| {
        match dialog.cast::<HtmlDialogElement>() {
            Some(dialog) if open => drop(dialog.show_modal()),
            dialog => dialog.iter().for_each(HtmlDialogElement::close),
        };
    });
    let dialog = node.clone();
    // A click on the backdrop has the dialog itself as its target.
    let onclick = Callback::from(move |event: MouseEvent| {
        if event.target() == dialog.get().map(Into::into) {
            dispatch(Action::ShowDialog(None));
        }
    });
    html! {
        <dialog ref={node} aria-label={props.title} oncancel={crate::ui::on(Action::ShowDialog(None))} {onclick}>
            if let Some(title) = props.title {
                <div class="dialog">
                    <div class="title"><h2>{ title }</h2>{ Button::new("Close", Action::ShowDialog(None)).icon(Icon::CLOSE).view() }</div>
                    { props.children.clone() }
                </div>
            }
        </dialog>
    }
}

pub fn view(state: &Rc<State>, input: &Rc<Input>) -> Html {
    let (title, body) = state
        .dialog
        .as_ref()
        .map(|dialog| match dialog {
            Dialog::Examples => ("Examples", html! { <examples::Examples /> }),
            Dialog::Share => ("Share", html! { <share::Share state={state.clone()} /> }),
            Dialog::Deck => ("Deck", deck::view(state)),
            Dialog::Help => ("Help", help::view()),
            Dialog::Export(what) => (
                "Export",
                html! { <export::ExportView input={input.clone()} what={what.clone()} copied={state.copied} /> },
            ),
        })
        .unzip();
    html! { <Modal {title}>{ body.unwrap_or_default() }</Modal> }
}

/// The start of a source text, on one line.
fn excerpt(text: &str) -> String {
    text.chars().take(70).chain(text.chars().nth(70).map(|_| '…')).collect::<String>().replace('\n', "; ")
}

fn copy_button(label: &'static str, text: &Rc<String>) -> Html {
    let text = text.clone();
    Button::with(label, move || crate::browser::copy(&text)).view()
}

fn copy_status(copied: Option<bool>) -> Html {
    let status = copied.map_or("", |copied| {
        if copied { "Copied." } else { "The browser did not allow copying. Select the text and copy it." }
    });
    html! { <span class="aside" role="status">{ status }</span> }
}

/// A text to select and copy. Of a very long one, only the start is shown.
fn text_box(label: &'static str, id: &'static str, rows: &'static str, text: &str) -> Html {
    const SHOWN: usize = 30_000;
    let value: String = text.chars().take(SHOWN).chain(text.chars().nth(SHOWN).map(|_| '…')).collect();
    html! { <textarea class="code" readonly=true aria-label={label} data-testid={id} {rows} {value} /> }
}
