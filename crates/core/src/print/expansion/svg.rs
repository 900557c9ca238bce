//! An expansion and its two orders as a picture that needs no other file. Lengths are in em.
//!
//! The orders are two columns. Each step has a token, and a line joins the two tokens of the same step.

use super::Names;
use super::listing::{Extent, Listing};
use crate::Expansion;
use crate::print::Formula;
use crate::print::pen::Notation;
use crate::print::svg::{COUNT_COLOUR, EM, escaped, opening, px, typeset};
use crate::print::width::width_of;

const EXTENT: Extent = Extent { notation: Notation::Unicode, names: Names::Kept, bytes: 400, nodes: 600, steps: 200 };
const ROW: f32 = 1.7;
/// The room for "Expansion", for "decompose", and for the lines between the tokens.
const LABEL: f32 = 6.8;
const TIES: f32 = 6.0;
const TOKEN: f32 = 0.65;
/// The row of the columns' headings. Under it is the expansion, and then each step.
const HEADINGS: usize = 4;

struct Picture {
    body: String,
    width: f32,
}

fn baseline(row: usize) -> i32 {
    px(row as f32 * ROW + 1.0)
}

fn middle(row: usize) -> i32 {
    baseline(row) - 5
}

impl Picture {
    /// The viewer's font may be any, so a text is fitted to the room that is kept for it.
    fn text(&mut self, left: f32, row: usize, width: f32, attributes: &str, markup: &str) {
        self.width = self.width.max(left + width);
        let (x, y, length) = (px(left), baseline(row), (width * EM) as i32);
        self.body += &format!(
            "<text x=\"{x}\" y=\"{y}\" textLength=\"{length}\" lengthAdjust=\"spacingAndGlyphs\"{attributes}>\
             {markup}</text>\n"
        );
    }

    fn formula(&mut self, left: f32, row: usize, formula: &Formula) {
        self.text(left, row, width_of(&formula.text), "", &typeset(formula));
    }

    fn words(&mut self, left: f32, row: usize, words: &str, colour: &str) {
        self.text(left, row, width_of(words), &format!(" fill=\"{colour}\""), &escaped(words));
    }

    fn label(&mut self, left: f32, row: usize, words: &str) {
        self.words(left, row, words, "#625f58");
    }

    fn token(&mut self, centre: f32, row: usize, step: usize) {
        let (x, y, radius) = (px(centre), middle(row), (TOKEN * EM) as i32);
        self.body += &format!(
            "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" fill=\"{COUNT_COLOUR}\"/>\n\
             <text x=\"{x}\" y=\"{}\" font-size=\"11\" text-anchor=\"middle\" fill=\"#fff\">{step}</text>\n",
            y + 4
        );
    }

    /// From the token in row `from` of the left column to that in row `to` of the right.
    fn tie(&mut self, left: f32, from: usize, to: usize) {
        let [x1, x2, x3] = [left + TOKEN, left + TIES / 2.0, left + TIES - TOKEN].map(px);
        let (y1, y2) = (middle(from), middle(to));
        let path = format!("M{x1} {y1}C{x2} {y1} {x2} {y2} {x3} {y2}");
        self.body += &format!("<path d=\"{path}\" fill=\"none\" stroke=\"{COUNT_COLOUR}\"/>\n");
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
        let mut picture = Picture { body: String::new(), width: 0.0 };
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
        opening(px(picture.width + 1.0), px(rows as f32 * ROW + 1.0)) + &picture.body + "</svg>\n"
    }
}
