//! Notes on how the text was read, each with the switch to its other reading.

use crate::browser::type_text;
use crate::state::{Action, dispatch};
use crate::ui::{Button, prose};
use linrank_core::{Edit, Note};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// Types the edit, so that undo takes it back. It cannot where the text area shows anything but `text`.
fn type_in(text: &str, edit: &Edit) -> Option<()> {
    let area = gloo::utils::document().query_selector(".editor textarea").ok()??;
    let area = Some(area.unchecked_into::<HtmlTextAreaElement>()).filter(|area| area.value() == text)?;
    let units = |bytes: usize| Some(text.get(..bytes)?.encode_utf16().count() as u32);
    area.focus().ok()?;
    area.set_selection_range(units(edit.span.range().start)?, units(edit.span.range().end)?).ok()?;
    type_text(&edit.text).then_some(())
}

fn apply(text: &str, edit: &Edit) {
    let bytes = edit.span.range();
    let around = text.get(..bytes.start).zip(text.get(bytes.end..));
    if let (None, Some((before, after))) = (type_in(text, edit), around) {
        dispatch(Action::Edit([before, &edit.text, after].concat().into()));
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
