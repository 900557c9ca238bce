//! An expansion and its two orders as LaTeX.

use super::Names;
use super::listing::{Extent, Listing};
use crate::Expansion;
use crate::print::DocumentClass;
use crate::print::latex::sheet::{Block, Sheet};
use crate::print::numbers::abridged_in;
use crate::print::pen::{Notation, formula};

const EXTENT: Extent = Extent { notation: Notation::Latex, names: Names::Kept, bytes: 600, nodes: 600, steps: 200 };
const INDENT: f32 = 2.2;

/// One order under its heading. Each step is a term with a note.
fn order<'a>(sheet: &mut Sheet, heading: &str, start: &Block, steps: impl Iterator<Item = (&'a str, String)>) {
    let class = sheet.class;
    sheet.end_section();
    sheet.add(&Block::text(heading).above(start.clone()));
    let mut previous = start.clone();
    for (term, note) in steps {
        let block = Block::formula(class, "$\\longrightarrow$", INDENT, term, &note);
        sheet.reveal(Some(&previous), &block, Vec::new());
        previous = block;
    }
}

impl Expansion {
    /// The term, its expansion and both orders, to paste into a LaTeX document. A large expansion is folded, and
    /// its steps are left out.
    pub fn to_latex(&self, class: DocumentClass) -> String {
        let listing = Listing::new(self, EXTENT);
        let mut sheet = Sheet::new(class, "Why b is the number of steps", "the package amsmath");
        let line = |formula: &str| Block::formula(class, "", INDENT, formula, "");
        let term = formula(Notation::Latex, EXTENT.bytes, |pen| pen.subterm(self.term.root()));
        sheet.add(&Block::text("The term").above(line(&term.text)));
        let start = line(listing.expansion.as_ref().map_or("\\cdots", |expansion| &expansion.text));
        sheet.add(&Block::text("Its expansion, with one copy of an argument for each use").above(start.clone()));
        let [lambdas, left, b] =
            [self.lambdas(), self.lambdas_left(), self.b()].map(|count| abridged_in(Notation::Latex, count));
        let counts = Block::text("Each step removes one $\\lambda$, until those of the result are left");
        sheet.add(&counts.above(line(&format!("b = {lambdas} - {left} = {b}"))));

        if !listing.inference.is_empty() {
            let more = || listing.has_more.then_some(("\\cdots", String::new()));
            let found = listing.inference.iter().map(|it| (&*it.term.text, format!("({}, step {})", it.by, it.step)));
            order(&mut sheet, "The steps in the order of inference", &start, found.chain(more()));
            let taken = (1..).zip(&listing.reduction).map(|(step, term)| (&*term.text, format!("(step {step})")));
            order(&mut sheet, "The same steps in leftmost-outermost order", &start, taken.chain(more()));
        }
        sheet.finish()
    }
}
