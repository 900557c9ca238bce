//! An expansion and its two orders as a picture that needs no other file. Lengths are in em.
//!
//! The orders are two columns. Each step has a token, and a line joins the two tokens of the same step.

use super::Names;
use super::listing::{Extent, Listing};
use crate::Expansion;
use crate::print::Formula;
use crate::print::pen::Notation;
use crate::print::svg::{COUNT_COLOUR, Canvas, EM, Lettering, Letters, px, words};
use crate::print::width::width_of;

const EXTENT: Extent = Extent { notation: Notation::Unicode, names: Names::Kept, bytes: 400, nodes: 600, steps: 200 };
const ROW: f32 = 1.7;
/// The room for "Expansion", for "decompose", and for the lines between the tokens.
const LABEL: f32 = 6.8;
const TIES: f32 = 6.0;
const TOKEN: f32 = 0.65;
/// The row of the columns' headings. Under it is the expansion, and then each step.
const HEADINGS: usize = 4;

#[derive(Default)]
struct Picture {
    canvas: Canvas,
}

fn baseline(row: usize) -> i32 {
    px(row as f32 * ROW + 1.0)
}

fn middle(row: usize) -> i32 {
    baseline(row) - 5
}

impl Picture {
    fn formula(&mut self, left: f32, row: usize, formula: &Formula) {
        let lettering = Lettering { room: width_of(&formula.text), ..Lettering::PLAIN };
        self.canvas.write([px(left) as f32, baseline(row) as f32], &Letters::default().formula(formula), lettering);
    }

    fn words(&mut self, left: f32, row: usize, text: &str, colour: &'static str) {
        let lettering = Lettering { colour, ..Lettering::PLAIN };
        self.canvas.write([px(left) as f32, baseline(row) as f32], &words(text), lettering);
    }

    fn label(&mut self, left: f32, row: usize, words: &str) {
        self.words(left, row, words, "#625f58");
    }

    fn token(&mut self, centre: f32, row: usize, step: usize) {
        let (x, y, radius) = (px(centre), middle(row), (TOKEN * EM) as i32);
        self.canvas.draw(&format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" fill=\"{COUNT_COLOUR}\"/>"));
        let lettering = Lettering { size: 0.8, colour: "#fff", ..Lettering::CENTRED };
        self.canvas.write([x as f32, (y + 4) as f32], &words(&step.to_string()), lettering);
    }

    /// From the token in row `from` of the left column to that in row `to` of the right.
    fn tie(&mut self, left: f32, from: usize, to: usize) {
        let [x1, x2, x3] = [left + TOKEN, left + TIES / 2.0, left + TIES - TOKEN].map(px);
        let (y1, y2) = (middle(from), middle(to));
        let path = format!("M{x1} {y1}C{x2} {y1} {x2} {y2} {x3} {y2}");
        self.canvas.draw(&format!("<path d=\"{path}\" fill=\"none\" stroke=\"{COUNT_COLOUR}\"/>"));
    }

    /// Draws both orders, and returns the number of rows that the picture then has.
    fn orders(&mut self, start: &Formula, listing: &Listing) -> usize {
        let terms = listing.inference.iter().map(|found| &found.term).chain([start]);
        let tokens = LABEL + terms.map(|term| width_of(&term.text)).fold(LABEL, f32::max) + 1.5;
        let right = tokens + TIES + 1.5;
        for (left, heading) in [(LABEL, "Inference"), (right, "Leftmost-outermost reduction")] {
            self.label(left, HEADINGS, heading);
            self.formula(left, HEADINGS + 1, start);
        }
        let row_of = |step: usize| HEADINGS + 1 + step;
        for (step, (found, reduced)) in (1..).zip(listing.inference.iter().zip(&listing.reduction)) {
            self.label(0.0, row_of(step), found.by);
            self.formula(LABEL, row_of(step), &found.term);
            self.token(tokens, row_of(step), found.step);
            if found.step <= listing.reduction.len() {
                self.tie(tokens, row_of(step), row_of(found.step));
            }
            self.token(tokens + TIES, row_of(step), step);
            self.formula(right, row_of(step), reduced);
        }
        let end = row_of(listing.reduction.len() + 1);
        if listing.has_more {
            self.label(LABEL, end, "The later steps are left out.");
        }
        end + usize::from(listing.has_more)
    }
}

impl Expansion {
    /// The term, its expansion and both orders as an SVG file. A large expansion is folded, and its steps are left out.
    pub fn to_svg(&self) -> String {
        let listing = Listing::new(self, EXTENT);
        let mut picture = Picture::default();
        picture.label(0.0, 0, "Term");
        picture.formula(LABEL, 0, &self.term.root().formula(EXTENT.bytes));
        picture.label(0.0, 1, "Expansion");
        match &listing.expansion {
            Some(expansion) => picture.formula(LABEL, 1, expansion),
            None => picture.label(LABEL, 1, "It is too large to write."),
        }
        picture.words(LABEL, 2, &self.explanation(), COUNT_COLOUR);
        let rows = match &listing.expansion {
            Some(start) if !listing.inference.is_empty() => picture.orders(start, &listing),
            _ => HEADINGS - 1,
        };
        picture.canvas.finish(0, px(rows as f32 * ROW + 1.0))
    }
}
