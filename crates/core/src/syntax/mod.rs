//! The input language: text → tokens → surface syntax → term. See `docs/input.md`.

mod builder;
mod chars;
mod decode;
mod expand;
pub(crate) mod latex;
mod lexer;
mod parser;
mod prelude;
mod reading;
mod roles;
mod surface;
mod types;
mod word;

pub use builder::{Part, TermBuilder};
pub use decode::{check_source_size, decode};
pub use prelude::PRELUDE;
pub use reading::Reading;
pub use roles::{Role, roles};

use crate::term::{NodeId, Redex, Term};
use crate::{Error, Span};
use expand::Definitions;
use std::sync::Arc;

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
    /// A [`TermBuilder`] was given this for a variable.
    NotAName(String),
    ForeignPart,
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

/// What the lexer and the parser do at a [`SyntaxError`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OnError {
    Stop,
    /// Pass over it and read on. The result tells what each word is, but holds no term.
    Skip,
}

impl OnError {
    fn handle(self, outcome: Result<(), SyntaxError>) -> Result<(), SyntaxError> {
        match self {
            Self::Stop => outcome,
            Self::Skip => Ok(()),
        }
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
    pub(crate) definitions: Arc<Definitions>,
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

    /// Where a subterm was written. The root of an abbreviation stands where its name was used.
    pub fn span(&self, subterm: NodeId) -> Option<Span> {
        self.places.get(subterm.index()).map(|place| place.whole)
    }

    /// Where the λ with its binder, and the application, of a redex were written.
    pub fn redex_spans(&self, redex: Redex) -> Option<(Span, Span)> {
        Some((self.places.get(redex.lambda.index())?.head, self.span(redex.application)?))
    }

    /// Whether whole words and single letters would read the text differently.
    pub fn has_other_reading(&self) -> bool {
        self.remarks.iter().any(|(remark, _)| matches!(remark, Remark::Split(_) | Remark::KeptWhole(_)))
    }

    pub(crate) fn place(&self, id: NodeId) -> Place {
        self.places[id.index()]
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
    let (read, mut remarks) = reading::read(source, reading, OnError::Stop)?;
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
    let definitions = Definitions::new(surface, tokens.names, main)?;
    let (term, places) = definitions.expand(main)?;
    Ok(Program { term, places, remarks, definitions: Arc::new(definitions) })
}

/// Whether the text has nothing but white space and comments.
pub fn is_blank(source: &str) -> bool {
    check_source_size(source.len()).is_ok() && lexer::has_no_token(source)
}
