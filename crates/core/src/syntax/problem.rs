//! Why a text cannot be read. The sentences are written in `messages`.

use crate::Span;

/// Why a text is not a term, a type or a list of equations.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Problem {
    Empty,
    Character(char),
    /// A LaTeX command that we do not know, with its backslash.
    Command(String),
    DeBruijn,
    Directive(String),
    /// A name such as `+`, which may not be free.
    UndefinedSign(String),
    /// A command of the authors' program, such as `ti0`, that does not stand before a term.
    MisplacedTask(String),
    /// A use of this definition, which has a fault of its own.
    Unreadable(String),
    /// The label of an exercise, such as `4.`
    Label(String),
    /// The text has no term, and this heading may have been meant as one.
    Heading,
    WorkedReduction,
    Substitution,
    Tuple,
    Where,
    /// An opening bracket with no closing one. This is the text that would close it.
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
    /// An annotation in the term of a judgement.
    AnnotatedBinder,
    NamedType,
    ProductType,
    /// `>` or `>>>` at the start of a line.
    Prompt(String),
    Wildcard,
    MutualRecursion,
    Recursive(String),
    NoJudgement,
    MissingClaimedType,
    MissingDeclaration,
    DeclaredTwice(String),
    MissingType,
    MissingArrow,
    MissingEquals,
    MisplacedSequence,
    NotLinear,
    /// A builder was given this as the name of a variable.
    NotAName(String),
    ForeignPart,
    ForeignTypePart,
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
