//! How much room the parts of a proof take. Lengths are in em.

use super::Line;
use std::ops::Range;

/// The size of a rule's name.
pub(super) const LABEL: f32 = 0.72;
/// The height of one judgement with its inference line.
pub(super) const ROW: f32 = 1.75;
/// How much longer a line is than its judgement.
pub(super) const PADDING: f32 = 0.4;
/// The width of `Φ₁₂` as a premise, and of `Φ₁₂ =` before a subderivation.
pub(super) const REFERENCE: f32 = 1.8;
pub(super) const TITLE: f32 = 3.0;

/// A little more than the width of `text` in STIX Two, or in a Times that stands in for it.
pub(super) fn width_of(text: &str) -> f32 {
    let width = |c: char| match c {
        ' ' | ',' | '.' | ':' => 0.25,
        '\'' | 'i' | 'l' => 0.3,
        '(' | ')' | '[' | ']' | '{' | '}' | 't' | 'ₜ' | '₀'..='₉' => 0.36,
        '⁰'..='⁹' | '¹' | '²' | '³' | 'I' | 'J' | 'j' | 'r' | 's' => 0.42,
        'c' | 'e' => 0.46,
        '∩' | 'A' | 'N' | 'T' => 0.66,
        'm' | 'M' | '⊸' => 0.9,
        'W' | '→' | '…' | '\u{2e80}'.. => 1.0,
        'w' | '⊢' | '=' | '+' | 'B'..='Z' | 'Α'..='Ω' => 0.74,
        _ => 0.56,
    };
    text.chars().map(width).sum()
}

impl Line<'_> {
    /// The room for the judgement, if it is set in these rows.
    pub(super) fn judgement_width(&self, rows: &[Range<usize>]) -> f32 {
        rows.iter().map(|row| width_of(&self.judgement.text[row.clone()])).fold(0.0, f32::max) + PADDING
    }

    /// The room to the right of the line, for the rule's name and for the definition under it.
    pub(super) fn label_width(&self) -> f32 {
        let definition = self.definition.as_ref().map_or(0.0, |definition| width_of(&definition.text));
        0.4 + LABEL * width_of(&self.label()).max(definition)
    }
}
