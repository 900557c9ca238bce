//! Writes one node of a derivation.

use super::Selection;
use crate::derivation::{Derivation, Judgements, Node};
use crate::print::Formula;
use crate::print::legend::Legend;
use crate::print::pen::{BRACES, BRACKETS, Notation, Pen, Symbol, TURNSTILE, formula};
use crate::print::terms::{Shapes, Subject};
use crate::print::types::Printer;
use crate::term::{Shape, Subjects};

/// Γ ⊢ᵇ M : (σ, s)
pub(super) fn judgement(
    derivation: &Derivation,
    node: &Node,
    selection: &Selection,
    notation: Notation,
    legend: &mut Legend,
) -> Formula {
    let mut printer = Printer::new(&derivation.types, legend);
    let mut pen = Pen::new(notation, 260);
    let multi = if selection.multi_types { node.multi } else { None };
    let punctuation = |pen: &mut Pen, text: &str| pen.plain(if multi.is_some() { text } else { "" });
    let is_set = derivation.calculus.rules().judgements == Judgements::CoppoDezani;
    let brackets = if is_set { BRACES } else { BRACKETS };
    pen.list(&node.env, brackets, |pen, declaration| {
        pen.name(derivation.subjects.names.spelling(declaration.name));
        pen.plain(" : ");
        punctuation(pen, "(");
        printer.sequence(pen, &declaration.types);
        if multi.is_some() {
            pen.plain(", ");
            printer.sequence(pen, &declaration.multi);
            pen.plain(")");
        }
    });
    pen.symbol(TURNSTILE);
    match node.index {
        Some(index) => pen.superscript(index),
        None if derivation.calculus.counts() => {}
        None if is_set => pen.symbol(Symbol::new("", "", "_{\\mathcal{CD}}")),
        None => pen.symbol(Symbol::new("₂", "2", "_{2}")),
    }
    pen.plain(" ");
    pen.allow(56);
    pen.shapes(node.subject.0, &Subject { subjects: &derivation.subjects, abbreviated: selection.abbreviated });
    pen.plain(" : ");
    pen.allow(200);
    punctuation(&mut pen, "(");
    printer.short(&mut pen, node.ty);
    if let Some(multi) = multi {
        pen.plain(", ");
        printer.short(&mut pen, multi);
        pen.plain(")");
    }
    pen.finish()
}

/// The subjects with their abbreviations, except that the one at `id` is written out.
struct Opened<'a> {
    subjects: &'a Subjects,
    id: u32,
}

impl Shapes for Opened<'_> {
    fn shape(&self, id: u32) -> Shape<'_> {
        if id != self.id
            && let Some(name) = self.subjects.abbreviation(id)
        {
            return Shape::Abbreviation(name);
        }
        self.subjects.shape(id)
    }
}

/// `I = λx.x`, if the subject is a name.
pub(super) fn definition(derivation: &Derivation, node: &Node, notation: Notation) -> Option<Formula> {
    let (subjects, id) = (&derivation.subjects, node.subject.0);
    let name = subjects.abbreviation(id)?;
    Some(formula(notation, 8, |pen| {
        pen.abbreviation(name);
        pen.plain(" = ");
        pen.allow(28);
        pen.shapes(id, &Opened { subjects, id });
    }))
}
