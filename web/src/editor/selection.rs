//! A text area's selection. Positions are UTF-8 bytes here, and UTF-16 units in the DOM.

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

pub fn byte_offset(text: &str, units: u32) -> usize {
    let mut passed = 0;
    let is_beyond = |&(_, c): &(usize, char)| {
        passed += c.len_utf16() as u32;
        passed > units
    };
    text.char_indices().find(is_beyond).map_or(text.len(), |(at, _)| at)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn utf16_positions_become_bytes() {
        assert_eq!([0, 1, 3, 4, 9].map(|units| byte_offset("λ𝜆x", units)), [0, 2, 6, 7, 7]);
    }
}
