//! Keeps the analysed term in sight, in a text that is taller than the editor.

use gloo::utils::window;
use web_sys::Element;

/// Scrolls `source` by as few whole lines as show the term, or its start if it is too tall. While the user types, the
/// caret decides what is in sight.
pub fn reveal_analysed(source: &Element) -> Option<()> {
    if source.matches(":focus-within").ok()? {
        return None;
    }
    let term = source.query_selector(".analysed").ok()??.get_bounding_client_rect();
    let top = source.get_bounding_client_rect().top() + f64::from(source.client_top());
    let down = (term.bottom() - top - f64::from(source.client_height())).max(0.0).min(term.top() - top);
    let line = window().get_computed_style(source).ok()??.get_property_value("line-height").ok()?;
    let line: f64 = line.strip_suffix("px")?.parse().ok()?;
    let lines = ((f64::from(source.scroll_top()) + down) / line).round();
    source.set_scroll_top((lines * line).round() as i32);
    Some(())
}
