//! Typing `\` for `λ`.

use super::selection::Selection;
use crate::browser::type_text;
use web_sys::{HtmlTextAreaElement, InputEvent};

/// A typed `\` becomes `λ`, unless the text is LaTeX or it ends a `/\`. Pasted text is never changed.
pub fn before_input(area: &HtmlTextAreaElement, event: &InputEvent) -> Option<()> {
    if event.input_type() != "insertText" || event.is_composing() {
        return None;
    }
    let typed = event.data()?;
    let Selection { before, after, start } = Selection::of(area)?;
    let is_latex = before.starts_with('$') || before.contains("\\lambda") || after.contains("\\lambda");
    let (taken_back, replacement) = match typed.as_str() {
        "\\" if !is_latex && !before.ends_with('/') => (0, "λ".into()),
        "a" if before.ends_with("λlambd") => (5, String::new()),
        "," | ";" | "!" if before.ends_with('λ') => (1, format!("\\{typed}")),
        _ => return None,
    };
    area.set_selection_start(Some(start - taken_back)).ok()?;
    type_text(&replacement).then(|| event.prevent_default())
}
