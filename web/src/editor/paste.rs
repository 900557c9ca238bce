//! Pasting a text that is too long for the text area.

use super::selection::Selection;
use crate::settled;
use crate::state::{Action, BoardAction, NoticeAction, dispatch};
use linrank_core::check_source_size;
use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, HtmlTextAreaElement};

#[wasm_bindgen]
extern "C" {
    /// A `DataTransfer` whose text stays in JavaScript until it is wanted.
    type Clipboard;
    #[wasm_bindgen(method, js_name = getData)]
    fn text(this: &Clipboard, format: &str) -> js_sys::JsString;

    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &js_sys::JsString) -> Vec<u8>;
}

/// `String::from` copies a character at a time, which takes too long for megabytes.
fn copy_of(text: &js_sys::JsString) -> String {
    String::from_utf8(TextEncoder::new().encode(text)).unwrap_or_default()
}

/// A paste of more than `long` units goes past the text area, and one over the limit is refused.
pub fn paste(area: &HtmlTextAreaElement, event: &ClipboardEvent, long: usize) -> Option<()> {
    let pasted = event.clipboard_data()?.unchecked_into::<Clipboard>().text("text/plain");
    if pasted.length() as usize <= long || area.read_only() {
        return None;
    }
    event.prevent_default();
    let Selection { before, after, .. } = Selection::of(area)?;
    // Fetching the text, copying it in and taking it up each get a task, so that none is long.
    let copy_in = move || {
        // A UTF-16 unit is at least a byte, so most refusals need no copy of the text.
        let text = check_source_size(pasted.length() as usize).map(|()| [&*before, &copy_of(&pasted), &after].concat());
        let action: Action = match text.and_then(|text| check_source_size(text.len()).map(|()| text)) {
            Ok(text) => BoardAction::Edit { caret: text.len() - after.len(), text: text.into() }.into(),
            Err(error) => NoticeAction::Say(Some(format!("{error} Nothing was pasted."))).into(),
        };
        settled::later(0, move || dispatch(action)).forget();
    };
    settled::later(0, copy_in).forget();
    Some(())
}
