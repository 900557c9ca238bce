//! A text that has been read.

use super::claim::Claim;
use super::expand::{Numeral, Place, Scope};
use super::owners::Owners;
use super::remark::{Remark, Topic};
use crate::term::{NodeId, Redex, Term};
use crate::{Span, TypeStyle};
use std::sync::Arc;

/// A text that has been read: its term, and how each part of the term was written.
#[derive(Clone, Debug)]
pub struct Program {
    pub(crate) term: Term,
    pub(crate) places: Vec<Place>,
    pub(crate) owners: Owners,
    pub(crate) numerals: Vec<Numeral>,
    pub(crate) remarks: Vec<Arc<Remark>>,
    pub(crate) definitions: Scope,
    /// The environment and the type, if the term was written inside a judgement.
    pub(crate) claim: Option<Arc<Claim>>,
}

impl Program {
    /// The last term of the text, with abbreviations and numerals expanded. Each remembers its name.
    pub fn term(&self) -> &Term {
        &self.term
    }

    /// The same text with its term [`Term::expanded`].
    pub fn expanded(self) -> Self {
        Self { term: self.term.expanded(), ..self }
    }

    /// The same text with its term [`Term::with_type_style`].
    pub fn with_type_style(self, style: TypeStyle) -> Self {
        Self { term: self.term.with_type_style(style), ..self }
    }

    /// Where a subterm was written. The root of an abbreviation stands where its name was used.
    pub fn span(&self, subterm: NodeId) -> Option<Span> {
        self.places.get(subterm.index()).map(|place| place.whole)
    }

    /// Where the λ with its binder, and the application, of a redex were written.
    #[doc(hidden)]
    pub fn redex_spans(&self, redex: Redex) -> Option<(Span, Span)> {
        Some((self.places.get(redex.lambda.index())?.head, self.span(redex.application)?))
    }

    /// Whether whole words and single letters would read the text differently.
    #[doc(hidden)]
    pub fn has_other_reading(&self) -> bool {
        let mut topics = self.remarks.iter().map(|remark| &remark.topic);
        topics.any(|topic| matches!(topic, Topic::PlainlySplit(..) | Topic::Split(..) | Topic::KeptWhole(_)))
    }

    pub(crate) fn place(&self, id: NodeId) -> Place {
        self.places[id.index()]
    }
}
