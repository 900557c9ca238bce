//! Whether a live term and its panes fit on a slide. The preview shows stills, so it cannot measure that.
//! The figures follow `styles/shell/presenter.css`.

use crate::state::{Pane, Slide};
use linrank_playground::has_definitions;

/// The characters on one line of the term's text.
const LINE: usize = 80;

/// Why the slide will need scrolling, or type that is too small for the room.
pub fn crowding(slide: &Slide) -> Option<&'static str> {
    let panes = slide.panes();
    let has_workings = panes.contains(&Pane::Inference) || panes.contains(&Pane::Reduction);
    if has_workings && panes.contains(&Pane::Derivation) {
        return Some("Give the derivation a slide of its own.");
    }
    // The terms of a text that has no definitions stand in the table of the Growth view.
    if panes == [Pane::Growth] && !has_definitions(&slide.live.start.document.text) {
        return None;
    }
    let has_only_answers = panes.iter().all(|pane| matches!(pane, Pane::Type | Pane::Count));
    let lines: usize =
        slide.live.start.document.text.lines().map(|line| line.chars().count().div_ceil(LINE).max(1)).sum();
    let is_cut = lines > if has_only_answers { 5 } else { 3 };
    (is_cut && slide.live.start.options.needs_the_term(panes)).then_some("Write the term in fewer lines.")
}
