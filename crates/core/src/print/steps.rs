//! A reduction sequence, written out term by term.

use super::pen::{Notation, formula};
use crate::limits::{LISTED_NODES, TRACE_LINES};
use crate::term::Term;
use std::borrow::Cow;

/// The first terms of a reduction, the starting term included.
pub(crate) struct Listing {
    pub(crate) terms: Vec<String>,
    /// Whether more terms follow.
    pub(crate) cut: bool,
}

impl Listing {
    pub(crate) fn new(sequence: &mut dyn Iterator<Item = Term>, notation: Notation) -> Self {
        let bytes = if notation == Notation::Latex { 600 } else { 10_000 };
        let mut room = LISTED_NODES;
        let mut terms = Vec::new();
        for term in sequence {
            if room == 0 || terms.len() > TRACE_LINES {
                return Self { terms, cut: true };
            }
            let shown = if term.size() <= bytes { term.legible() } else { Cow::Borrowed(&term) };
            terms.push(formula(notation, bytes, |pen| pen.subterm(shown.root())).text);
            room = room.saturating_sub(term.size() + term.names.len());
        }
        Self { terms, cut: false }
    }
}
