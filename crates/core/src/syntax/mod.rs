//! The input language: text → tokens → surface syntax → term. See `docs/input.md`.

pub(crate) mod chars;
mod decode;
mod expand;
pub(crate) mod latex;
mod lexer;
mod parser;
mod prelude;
mod reading;
mod surface;
pub(crate) mod word;

pub use decode::{check_source_size, decode};
pub use prelude::PRELUDE;
pub use reading::Reading;

use crate::term::{NodeId, Term};
use crate::{Error, Span};

/// Why a text is not a term, a type or a list of equations.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    Empty,
    OnlyDefinitions,
    Character(char),
    Command,
    /// With what would close it.
    Unclosed(&'static str),
    Unopened,
    Stray,
    StrayDot,
    StrayEquals,
    MissingBinder,
    MissingDot,
    MissingBody,
    MissingTerm,
    MissingBinding,
    MissingIn,
    Annotation,
    Wildcard,
    LetRec,
    Recursive(String),
    MissingType,
    MissingArrow,
    MissingEquals,
    MisplacedSequence,
    NotLinear,
}

#[derive(Clone, Debug)]
pub(crate) struct SyntaxError {
    pub(crate) problem: Problem,
    pub(crate) span: Span,
}

impl Problem {
    pub(crate) fn at(self, span: Span) -> SyntaxError {
        SyntaxError { problem: self, span }
    }
}

/// A choice made in reading the text, or a likely slip in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Remark {
    Split(String),
    KeptWhole(String),
    NearMiss { typed: String, known: String },
    SameName { first: String, second: String },
    EarlierTerms(usize),
    IfThenElse,
}

/// Where a subterm stands in the source.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub(crate) whole: Span,
    /// For an abstraction, the λ and its binder.
    pub(crate) head: Span,
}

/// A text that has been read: its term, and how each part of the term was written.
#[derive(Clone, Debug)]
pub struct Program {
    pub(crate) term: Term,
    pub(crate) places: Vec<Place>,
    pub(crate) remarks: Vec<(Remark, Span)>,
}

impl Program {
    /// The last term of the text, with abbreviations and numerals expanded.
    pub fn term(&self) -> &Term {
        &self.term
    }

    /// Sentences to show the author: choices made in reading the text, and likely slips.
    pub fn notes(&self) -> Vec<String> {
        self.remarks.iter().map(|(remark, _)| remark.to_string()).collect()
    }

    pub(crate) fn place(&self, id: NodeId) -> Place {
        self.places[id.index()]
    }

    /// Where a λ and an application that meet in a redex were written.
    pub(crate) fn redex_place(&self, lambda: NodeId, application: NodeId) -> (Span, Span) {
        (self.place(lambda).head, self.place(application).whole)
    }
}

/// Reads a term, with any definitions and comments around it.
///
/// ```
/// let program = linrank_core::parse("twice = λfx.f(fx); twice I")?;
/// assert_eq!(program.term().to_string(), "(λf.λx.f (f x)) (λx.x)");
/// # Ok::<(), linrank_core::Error>(())
/// ```
pub fn parse(source: &str) -> Result<Program, Error> {
    parse_with(source, Reading::Auto)
}

/// [`parse`], with the choice between whole words and single letters made by the caller.
pub fn parse_with(source: &str, reading: Reading) -> Result<Program, Error> {
    check_source_size(source.len())?;
    let (read, mut remarks) = reading::read(source, reading)?;
    let (tokens, surface) = (read.tokens, read.surface);
    let statements = &surface.statements;
    let span_of = |at: usize| surface.exprs[statements[at].exprs.end - 1].1;
    let terms: Vec<usize> = (0..statements.len()).filter(|&at| statements[at].name.is_none()).collect();
    let Some((&main, earlier)) = terms.split_last() else {
        return Err(match statements.len() {
            0 => Problem::Empty.at(Span::default()),
            count => Problem::OnlyDefinitions.at(span_of(count - 1)),
        }
        .into());
    };
    if let Some(&previous) = earlier.last() {
        remarks.push((Remark::EarlierTerms(earlier.len()), span_of(previous)));
    }
    if let Some((name, second, span)) = tokens.respelled {
        remarks.push((Remark::SameName { first: tokens.names.spelling(name).into(), second }, span));
    }
    let (term, places) = expand::expand(&surface, tokens.names, main)?;
    Ok(Program { term, places, remarks })
}

/// Whether the text has nothing but white space and comments.
pub fn is_blank(source: &str) -> bool {
    check_source_size(source.len()).is_ok() && lexer::has_no_token(source)
}
