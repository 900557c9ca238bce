//! A program's text, for a place that has no editor.

use super::facts::{Input, may_be_a_script};
use crate::math::Math;

const MOST_LINES: usize = 60;
/// In characters.
const LONGEST_LINE: usize = 600;

/// The text as it was written, if it has definitions, without which its term cannot be understood.
pub fn program_lines(input: &Input) -> Option<Vec<Math>> {
    if !may_be_a_script(&input.source) {
        return None;
    }
    let written = |text: &str| Math { text: text.chars().take(LONGEST_LINE).collect(), tags: Vec::new() };
    let lines = input.source.trim().lines().take(MOST_LINES + 1).enumerate();
    Some(lines.map(|(at, text)| written(if at < MOST_LINES { text } else { "…" })).collect())
}
