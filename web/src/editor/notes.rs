//! Notes on how the text was read, each with the switch to its other reading.

use crate::browser::{find, type_text};
use crate::state::{BoardAction, dispatch};
use crate::ui::{Button, prose};
use linrank_core::{Edit, Note};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// Selects the bytes that an edit replaces. It cannot where the text area shows anything but `text`.
fn select(text: &str, edit: &Edit) -> Option<()> {
    let area: HtmlTextAreaElement = find(".editor textarea")?.unchecked_into();
    if area.value() != text {
        return None;
    }
    let units = |bytes: usize| Some(text.get(..bytes)?.encode_utf16().count() as u32);
    area.focus().ok()?;
    area.set_selection_range(units(edit.span.range().start)?, units(edit.span.range().end)?).ok()
}

/// The edit is typed if that is possible, so that undo takes it back.
fn apply(text: &str, edit: &Edit) {
    let was_typed = select(text, edit).is_some() && type_text(&edit.text);
    let bytes = edit.span.range();
    if !was_typed && let Some((before, after)) = text.get(..bytes.start).zip(text.get(bytes.end..)) {
        dispatch(BoardAction::Edit {
            text: [before, &edit.text, after].concat().into(),
            caret: bytes.start + edit.text.len(),
        });
    }
}

/// A note that is about an earlier text than `text` is not `fresh`, and its switch is off.
pub fn note(note: &Note, text: &Rc<str>, fresh: bool) -> Html {
    let switch = note.edit.clone().map(|edit| {
        let (label, text) = (edit.label.replace('`', ""), text.clone());
        Button::with(label, move || apply(&text, &edit)).class("other-reading").enabled(fresh).view()
    });
    html! { <><span data-testid="note">{ prose(&note.message) }{ " " }</span>{ switch }</> }
}
