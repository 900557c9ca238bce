//! A proof tree as a picture that needs no other file.

use super::measure::{LABEL, ROW};
use super::{Form, Line, Piece, Placed, Proof, Selection};
use crate::Derivation;
use crate::print::Abbreviation;
use crate::print::svg::{COUNT_COLOUR, Canvas, Lettering, Letters, px, words};
use crate::print::width::width_of;

fn inference(canvas: &mut Canvas, line: &Line<'_>, placed: &Placed, form: Form) {
    let (left, right, top) = (px(placed.left), px(placed.right), px(placed.top));
    let colour = if line.adds_to_b() { COUNT_COLOUR } else { "#000" };
    let (x, y, hidden) = match form {
        Form::Tree if line.goal().is_some() => (right, top, ""),
        Form::Tree => {
            let dashes = if line.hidden > 0 { " stroke-dasharray=\"3\"" } else { "" };
            for y in [top, top - 3].iter().take(1 + usize::from(line.double)) {
                canvas.draw(&format!("<path d=\"M{left} {y}H{right}\" stroke=\"{colour}\"{dashes}/>"));
            }
            (right + 4, top + 4, "")
        }
        Form::Outline if line.hidden > 0 => (right + 4, top + 13, " ⋯"),
        Form::Outline => (right + 4, top + 13, ""),
    };
    for (row, bytes) in placed.rows.iter().enumerate() {
        let at = [(left + right) / 2, px(placed.top + row as f32 * ROW) + 19].map(|it| it as f32);
        let lettering = Lettering { room: width_of(&line.judgement.text[bytes.clone()]), ..Lettering::CENTRED };
        canvas.write(at, &Letters::default().part_of(&line.judgement, bytes.clone()), lettering);
    }
    let small = Lettering { size: LABEL, ..Lettering::PLAIN };
    canvas.write([x as f32, y as f32], &words(&line.label()).words(hidden), Lettering { colour, ..small });
    if let Some(definition) = &line.definition {
        let lettering = Lettering { room: LABEL * width_of(&definition.text), ..small };
        canvas.write([x as f32, (y + 13) as f32], &Letters::default().formula(definition), lettering);
    }
}

fn svg(proof: &Proof<'_>) -> String {
    let (layout, mut canvas) = (proof.layout(proof.selection.width), Canvas::default());
    for placed in &layout.placed {
        let Some(name) = placed.piece.name() else {
            inference(&mut canvas, &proof.lines[placed.line], placed, proof.selection.form);
            continue;
        };
        let at = [px((placed.left + placed.right) / 2.0), px(placed.top) + 19].map(|it| it as f32);
        let sign = if matches!(placed.piece, Piece::Title(_)) { " =" } else { "" };
        canvas.write(at, &words(&name).words(sign), Lettering::CENTRED);
    }
    for (row, Abbreviation { name, ty }) in proof.legend.iter().enumerate() {
        let at = [px(0.0), px(layout.height + row as f32 * ROW + 1.4)].map(|it| it as f32);
        canvas.write(at, &Letters::default().formula(name).words(" = ").formula(ty), Lettering::PLAIN);
    }
    canvas.finish(px(layout.width + 1.0), px(layout.height + proof.legend.len() as f32 * ROW + 1.0))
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
