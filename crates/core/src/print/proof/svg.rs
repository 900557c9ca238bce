//! A proof tree as a picture that needs no other file.

use super::measure::{LABEL, ROW, width_of};
use super::{Form, Line, Piece, Placed, Proof, Selection};
use crate::Derivation;
use crate::print::{Abbreviation, Formula, Tag};
use std::ops::Range;

const EM: f32 = 16.0;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Whole pixels, with a margin.
fn px(em: f32) -> i32 {
    ((em + 1.0) * EM) as i32
}

fn typeset(formula: &Formula) -> String {
    typeset_part(formula, 0..formula.text.len())
}

/// Some bytes of a formula, with its variables in italics. Names and constants stay upright.
fn typeset_part(formula: &Formula, bytes: Range<usize>) -> String {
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

fn inference(line: &Line<'_>, placed: &Placed, form: Form) -> String {
    let (left, right, top) = (px(placed.left), px(placed.right), px(placed.top));
    let colour = if line.adds_to_b() { "#a33b00" } else { "#000" };
    let mut out = String::new();
    let (x, y, hidden) = match form {
        Form::Tree => {
            let dashes = if line.hidden > 0 { " stroke-dasharray=\"3\"" } else { "" };
            for y in [top, top - 3].iter().take(1 + usize::from(line.double)) {
                out += &format!("<path d=\"M{left} {y}H{right}\" stroke=\"{colour}\"{dashes}/>\n");
            }
            (right + 4, top + 4, "")
        }
        Form::Outline if line.hidden > 0 => (right + 4, top + 13, " ⋯"),
        Form::Outline => (right + 4, top + 13, ""),
    };
    // The viewer's font may be any, so the text is fitted to the room that was kept for it.
    for (row, bytes) in placed.rows.iter().enumerate() {
        out += &format!(
            "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\" textLength=\"{}\" \
             lengthAdjust=\"spacingAndGlyphs\">{}</text>\n",
            (left + right) / 2,
            px(placed.top + row as f32 * ROW) + 19,
            (width_of(&line.judgement.text[bytes.clone()]) * EM) as i32,
            typeset_part(&line.judgement, bytes.clone()),
        );
    }
    let size = (LABEL * EM) as i32;
    let label = escaped(&line.label());
    out += &format!("<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" fill=\"{colour}\">{label}{hidden}</text>\n");
    if let Some(definition) = &line.definition {
        out += &format!("<text x=\"{x}\" y=\"{}\" font-size=\"{size}\">{}</text>\n", y + 13, typeset(definition));
    }
    out
}

fn svg(proof: &Proof<'_>) -> String {
    let layout = proof.layout(proof.selection.width);
    let legend_widths = proof.legend.iter().map(|entry| width_of(&entry.name.text) + 1.3 + width_of(&entry.ty.text));
    let width = px(legend_widths.fold(layout.width, f32::max) + 1.0);
    let height = px(layout.height + proof.legend.len() as f32 * ROW + 1.0);
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" \
         font-family=\"'STIX Two Text', 'STIX Two Math', 'Times New Roman', serif\" font-size=\"16\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
    );
    for placed in &layout.placed {
        out += &match placed.piece.name() {
            None => inference(&proof.lines[placed.line], placed, proof.selection.form),
            Some(name) => format!(
                "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{name}{}</text>\n",
                px((placed.left + placed.right) / 2.0),
                px(placed.top) + 19,
                if matches!(placed.piece, Piece::Title(_)) { " =" } else { "" }
            ),
        };
    }
    for (row, Abbreviation { name, ty }) in proof.legend.iter().enumerate() {
        let y = px(layout.height + row as f32 * ROW + 1.4);
        out += &format!("<text x=\"{}\" y=\"{y}\">{} = {}</text>\n", px(0.0), typeset(name), typeset(ty));
    }
    out + "</svg>\n"
}

impl Proof<'_> {
    /// The proof tree as an SVG file.
    pub fn to_svg(&self) -> String {
        svg(self)
    }
}

impl Derivation {
    /// The proof tree as an SVG file. A derivation of over 2,000 judgements is shown in part.
    pub fn to_svg(&self) -> String {
        Proof::new(self, Selection::default()).to_svg()
    }
}
