//! The transformations of a unification and the steps of a reduction, one below the other.

use super::DocumentClass;
use super::glossary::Glossary;
use super::sheet::{Block, Sheet};
use crate::print::pen::Notation;
use crate::print::steps::Listing;
use crate::print::unification::Unification;
use crate::term::Term;
use crate::unify::{Transformation, Unifier};

pub(super) const PACKAGES: &str = "the package amsmath";

/// `counts` says whether a decomposition adds to b. The last step is returned.
pub(super) fn unification(sheet: &mut Sheet, unification: &Unification, counts: bool, indent: f32) -> Option<Block> {
    let (class, mut glossary, mut previous) = (sheet.class, Glossary::new(&unification.legend), None);
    let mut step = |lead: &str, formula: &str, note: &str| {
        let block = Block::formula(class, lead, indent, formula, note);
        sheet.reveal(previous.as_ref(), &block, glossary.explain(formula));
        previous = Some(block);
    };
    const ARROW: &str = "\\hspace{\\fill}$\\Rightarrow$\\enspace";
    for problem in &unification.problems {
        let set = problem.line(Notation::Latex);
        match problem.after {
            None => step("", &set, ""),
            Some(Transformation::Decompose) if counts => step(ARROW, &set, "(decompose, $+1$)"),
            Some(rule) => step(ARROW, &set, &format!("({})", rule.name())),
        }
    }
    if unification.has_more_problems() {
        step(ARROW, "\\cdots", "");
    }
    if let Some(substitution) = unification.substitution_line() {
        step("", &format!("\\mathcal{{S}} = {substitution}"), "");
    }
    previous
}

impl Unifier {
    /// The transformations from here to the end, to paste into a LaTeX document.
    pub fn to_latex(&self, class: DocumentClass) -> String {
        let mut sheet = Sheet::new(class, "Unification", PACKAGES);
        unification(&mut sheet, &Unification::in_full(self, Notation::Latex), true, 2.0);
        sheet.finish()
    }
}

/// The terms of a reduction, the starting term first, to paste into a LaTeX document. A long one is given in part.
pub fn reduction_to_latex(mut terms: impl Iterator<Item = Term>, class: DocumentClass) -> String {
    let listing = Listing::new(&mut terms, Notation::Latex);
    let (mut sheet, mut previous) = (Sheet::new(class, "Reduction", PACKAGES), None);
    for (step, term) in listing.terms.iter().map(String::as_str).chain(listing.cut.then_some("\\cdots")).enumerate() {
        let block = match step {
            0 => Block::formula(class, "", 2.2, term, ""),
            _ => Block::formula(class, "$\\longrightarrow$", 2.2, term, &format!("({step})")),
        };
        sheet.reveal(previous.as_ref(), &block, Vec::new());
        previous = Some(block);
    }
    sheet.finish()
}
