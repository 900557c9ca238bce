//! Brings a piece of the proof into sight. Only the proof's window scrolls, never the page.

use linrank_playground::{Drawn, Piece};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// In pixels. It leaves room for the inference line and for the rule's name.
const MARGIN: f64 = 16.0;

fn element(window: &Element, piece: usize) -> Option<Element> {
    window.query_selector(&format!("[data-piece='{piece}']")).ok()?
}

/// The shortest scroll that brings `start..end` inside `0..seen`. If that is too long, its start is shown.
fn shift(start: f64, end: f64, seen: i32) -> f64 {
    (end + MARGIN - f64::from(seen)).max(0.0).min(start - MARGIN)
}

/// Scrolls as little as will show a piece.
pub fn show(window: &Element, piece: usize) {
    let Some(shown) = element(window, piece).map(|element| element.get_bounding_client_rect()) else { return };
    let frame = window.get_bounding_client_rect();
    window.scroll_by_with_x_and_y(
        shift(shown.left() - frame.left(), shown.right() - frame.left(), window.client_width()),
        shift(shown.top() - frame.top(), shown.bottom() - frame.top(), window.client_height()),
    );
}

/// Shows a judgement, and as many of its premises as there is room for.
pub fn show_with_premises(window: &Element, drawn: &Drawn, piece: usize) {
    let line = drawn.placed[piece].line;
    let is_premise = |&at: &usize| at > piece && drawn.piece(at).0.parent == Some(line);
    let first_piece = |&at: &usize| drawn.placed[..at].iter().all(|other| other.line != drawn.placed[at].line);
    for piece in (0..drawn.placed.len()).filter(is_premise).filter(first_piece).chain([piece]) {
        show(window, piece);
    }
}

pub fn focus(window: &Element, piece: usize) {
    if let Some(element) = element(window, piece) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

/// Goes from a Φ to its subderivation, or from there back to where it is used. As much as there is room for of
/// the tree around it comes into sight.
pub fn follow(window: &Element, drawn: &Drawn, from: usize) {
    let pieces = || drawn.placed.iter().enumerate();
    let is_twin = |&at: &usize| at != from && drawn.placed[at].piece != Piece::Judgement;
    let same_line = pieces().filter(|(_, placed)| placed.line == drawn.placed[from].line);
    let Some(twin) = same_line.map(|(at, _)| at).find(is_twin) else { return };
    let titles = || pieces().filter(|(_, placed)| matches!(placed.piece, Piece::Title(_))).map(|(at, _)| at);
    let start = titles().rfind(|&title| title <= twin).unwrap_or(0);
    let end = titles().find(|&title| title > twin).unwrap_or(drawn.placed.len());
    for piece in (start..end).chain([twin]) {
        show(window, piece);
    }
    focus(window, twin);
}
