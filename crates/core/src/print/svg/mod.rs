//! What all SVG pictures share.

use super::{Formula, Tag};
use std::ops::Range;

/// The colour of whatever stands for b.
pub(super) const COUNT_COLOUR: &str = "#a33b00";
pub(super) const EM: f32 = 16.0;

pub(super) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Whole pixels, with a margin.
pub(super) fn px(em: f32) -> i32 {
    ((em + 1.0) * EM) as i32
}

pub(super) fn typeset(formula: &Formula) -> String {
    typeset_part(formula, 0..formula.text.len())
}

/// Some bytes of a formula, with its variables in italics. Names and constants stay upright.
pub(super) fn typeset_part(formula: &Formula, bytes: Range<usize>) -> String {
    let upright = formula.tags.iter().filter(|tagged| matches!(tagged.tag, Tag::Abbreviation | Tag::Constant));
    let is_italic = |at: usize, c: char| c.is_alphabetic() && !upright.clone().any(|tagged| tagged.range.contains(&at));
    let (mut out, mut in_italics) = (String::new(), false);
    for (at, c) in formula.text.char_indices().filter(|(at, _)| bytes.contains(at)) {
        if is_italic(at, c) != in_italics {
            in_italics = !in_italics;
            out += if in_italics { "<tspan font-style=\"italic\">" } else { "</tspan>" };
        }
        out += &escaped(c.encode_utf8(&mut [0; 4]));
    }
    out + if in_italics { "</tspan>" } else { "" }
}

/// The start of a file, with a white ground. The sizes are in pixels.
pub(super) fn opening(width: i32, height: i32) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" \
         font-family=\"'STIX Two Text', 'STIX Two Math', 'Times New Roman', serif\" font-size=\"16\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
    )
}
