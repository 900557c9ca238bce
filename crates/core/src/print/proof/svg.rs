//! A proof tree as a picture that needs no other file.

use super::measure::{LABEL, ROW};
use super::{Form, Line, Piece, Placed, Proof, Selection};
use crate::Derivation;
use crate::print::Abbreviation;
use crate::print::svg::{COUNT_COLOUR, EM, escaped, opening, px, typeset, typeset_part};
use crate::print::width::width_of;

fn inference(line: &Line<'_>, placed: &Placed, form: Form) -> String {
    let (left, right, top) = (px(placed.left), px(placed.right), px(placed.top));
    let colour = if line.adds_to_b() { COUNT_COLOUR } else { "#000" };
    let mut out = String::new();
    let (x, y, hidden) = match form {
        Form::Tree if line.goal().is_some() => (right, top, ""),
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
    let mut out = opening(width, height);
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
