//! Keeps the analysed term in sight, in a text that is taller than the editor.

use web_sys::Element;

/// Scrolls `source` as little as shows the term, or its start if it is too tall. While the user types, the caret
/// decides what is in sight.
pub fn reveal_analysed(source: &Element) -> Option<()> {
    const MARGIN: f64 = 4.0;
    if source.matches(":focus-within").ok()? {
        return None;
    }
    let term = source.query_selector(".analysed").ok()??.get_bounding_client_rect();
    let frame = source.get_bounding_client_rect();
    let down = (term.bottom() + MARGIN - frame.bottom()).max(0.0).min(term.top() - MARGIN - frame.top());
    source.set_scroll_top(source.scroll_top() + down.round() as i32);
    Some(())
}
