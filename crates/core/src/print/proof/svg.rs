//! A proof tree as a picture that needs no other file.

use super::layout::{LABEL, width_of};
use super::{Layout, Proof, Selection};
use crate::Derivation;
use crate::print::Abbreviation;

const ROW: f32 = Layout::ROW;
const EM: f32 = 16.0;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// Whole pixels, with a margin.
fn px(em: f32) -> i32 {
    ((em + 1.0) * EM) as i32
}

fn svg(proof: &Proof<'_>) -> String {
    let legend: Vec<String> =
        proof.legend.iter().map(|Abbreviation { name, ty }| format!("{} = {}", name.text, ty.text)).collect();
    let drawing = proof.layout();
    let width = px(legend.iter().map(|entry| width_of(entry)).fold(drawing.width, f32::max) + 1.0);
    let height = px((drawing.rows as usize + legend.len()) as f32 * ROW + 1.0);
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'STIX Two Text', 'STIX Two Math', 'Times New Roman', serif\" font-size=\"16\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
    );
    for (line, placed) in proof.lines.iter().zip(&drawing.placed) {
        let (left, right, top) = (px(placed.left), px(placed.right), px(placed.row as f32 * ROW));
        let colour = if line.adds_to_b() { "#a33b00" } else { "#000" };
        let dashes = if line.hidden > 0 { " stroke-dasharray=\"3\"" } else { "" };
        for y in [top, top - 3].iter().take(1 + usize::from(line.double)) {
            out += &format!("<path d=\"M{left} {y}H{right}\" stroke=\"{colour}\"{dashes}/>\n");
        }
        // The viewer's font may be any, so the text is fitted to the room that was kept for it.
        out += &format!(
            "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\" textLength=\"{}\" lengthAdjust=\"spacingAndGlyphs\">{}</text>\n\
             <text x=\"{}\" y=\"{}\" font-size=\"{}\" fill=\"{colour}\">{}</text>\n",
            (left + right) / 2,
            top + 19,
            (width_of(&line.judgement.text) * EM) as i32,
            escaped(&line.judgement.text),
            right + 4,
            top + 4,
            (LABEL * EM) as i32,
            escaped(&line.label()),
        );
    }
    for (row, entry) in (drawing.rows..).zip(&legend) {
        out += &format!("<text x=\"{}\" y=\"{}\">{}</text>\n", px(0.0), px(row as f32 * ROW + 1.4), escaped(entry));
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
