//! Choices made in reading a text, and likely slips in it. Their sentences are written in `messages`.

use crate::Span;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The most notes that one term gets.
pub(super) const MOST_NOTES: usize = 8;

/// Something to tell the author of a text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Note {
    /// The sentence to show.
    pub message: String,
    /// The part of the text that it is about.
    pub span: Span,
    /// The change that selects the other reading, if there is one.
    pub edit: Option<Edit>,
}

/// A change that makes a text say what a [`Note`] offers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Edit {
    /// A few words for a button. As in a note, code is between backticks.
    pub label: String,
    /// What to replace.
    pub span: Span,
    /// What to put there.
    pub text: String,
}

/// What a remark is about. Most hold the word or the text that they quote.
#[derive(Clone, Debug)]
pub(crate) enum Topic {
    /// A word that can hardly be meant as one name, and its letters with spaces between.
    PlainlySplit(String, String),
    Split(String, String),
    KeptWhole(String),
    /// `x1` where `x` is known.
    Numbered(String),
    /// `acc-1` or `n!` where `acc` or `n` is known.
    Marked(String),
    Infix(String),
    OwnName(String),
    /// The name that was typed, and the known one that it is close to.
    NearMiss(String, String),
    SameName(String, String),
    Comment(String),
    Heading(String),
    Label(String),
    /// A numeral that touches `⊢`.
    TurnstileLabel(String),
    /// `>` or `>>>`, which starts every statement.
    Prompt(String),
    /// A defined name that stands as a parameter, as in `not false = true`.
    Pattern(String),
    /// `M =β N`, where `M` can be read as a header.
    Conversion,
    /// `M[x ↦ N]`
    Substitution,
    EarlierTerms(usize),
    LastDefinition(String),
    IfThenElse,
    /// An equation has `→` for `⊸`.
    PlainArrow,
    /// An equation has a name such as `Nat`.
    BaseType(String),
}

#[derive(Clone, Debug)]
pub(crate) struct Remark {
    pub(crate) topic: Topic,
    pub(crate) span: Span,
    /// The replacement that gives the other reading.
    pub(crate) other: Option<(Span, String)>,
}

impl Topic {
    pub(super) fn at(self, span: Span) -> Remark {
        Remark { topic: self, span, other: None }
    }
}

impl Remark {
    pub(super) fn or(self, span: Span, text: String) -> Self {
        Self { other: Some((span, text)), ..self }
    }
}

/// Chooses which remarks on some clauses to show. Of the words that were obviously runs of letters, only one gets a
/// remark.
pub(super) fn select<'a>(remarks: impl Iterator<Item = &'a Arc<Remark>>) -> Vec<Arc<Remark>> {
    let mut has_plain_split = false;
    let is_news = |remark: &&Arc<Remark>| {
        !matches!(remark.topic, Topic::PlainlySplit(..)) || !std::mem::replace(&mut has_plain_split, true)
    };
    remarks.filter(is_news).take(MOST_NOTES).cloned().collect()
}
