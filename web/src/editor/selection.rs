//! A text area's selection. Positions are UTF-8 bytes here, and UTF-16 units in the DOM.

use crate::browser::byte_offset;
use crate::state::BoardAction;
use web_sys::HtmlTextAreaElement;

pub struct Selection {
    /// The text before it and after it.
    pub before: String,
    pub after: String,
    /// In UTF-16 units.
    pub start: u32,
}

impl Selection {
    pub fn of(area: &HtmlTextAreaElement) -> Option<Self> {
        let text = area.value();
        let (start, end) = (area.selection_start().ok()??, area.selection_end().ok()??);
        let (before, after) = (&text[..byte_offset(&text, start)], &text[byte_offset(&text, end)..]);
        Some(Self { before: before.into(), after: after.into(), start })
    }
}

/// What the text area holds, as an edit that ended at its caret.
pub fn edit_of(area: &HtmlTextAreaElement) -> BoardAction {
    let text = area.value();
    let caret = area.selection_end().ok().flatten().map_or(text.len(), |units| byte_offset(&text, units));
    BoardAction::Edit { text: text.into(), caret }
}
