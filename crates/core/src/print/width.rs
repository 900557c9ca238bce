//! How wide text is on a screen, in em. SVG pictures are laid out by the same measure.

/// A little more than the width of `text` in STIX Two, or in a Times that stands in for it.
pub(super) fn width_of(text: &str) -> f32 {
    let width = |c: char| match c {
        ' ' | ',' | '.' | ':' => 0.25,
        '\'' | 'i' | 'l' => 0.3,
        '(' | ')' | '⟨' | '⟩' | '[' | ']' | '{' | '}' | 't' | 'ₜ' | '₀'..='₉' => 0.36,
        '⁰'..='⁹' | '¹' | '²' | '³' | 'I' | 'J' | 'j' | 'r' | 's' => 0.42,
        'c' | 'e' => 0.46,
        '∩' | 'A' | 'N' | 'T' => 0.66,
        'm' | 'M' | '⊸' => 0.9,
        'W' | '→' | '…' | '\u{2e80}'.. => 1.0,
        'w' | '⊢' | '=' | '+' | '×' | 'B'..='Z' | 'Α'..='Ω' => 0.74,
        _ => 0.56,
    };
    text.chars().map(width).sum()
}
