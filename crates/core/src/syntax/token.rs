//! Tokens. All the spellings of a symbol give one token, so later stages need not know them.

use super::problem::{Problem, SyntaxError};
use super::remark::Remark;
use crate::Span;
use crate::term::{Name, Names};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Lambda,
    /// What ends a list of binders.
    Dot(Dot),
    Open(Bracket),
    Close(Bracket),
    /// Haskell's `$`
    Apply,
    Equals,
    Semicolon,
    Comma,
    Colon,
    Turnstile,
    Let,
    In,
    Word(Name),
    /// Its name is its value in decimal. That saturates at `u32::MAX`, which is over the limit either way.
    Number(Name),
    /// Text that is no token, by its position in [`Tokens::faults`].
    Fault(u32),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Dot {
    Point,
    /// `->` or `→`
    Arrow,
    /// `=>` or `↦`, which need no λ before the binders.
    MapsTo,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
}

impl Kind {
    pub(super) fn is_word(self) -> bool {
        matches!(self, Self::Word(_))
    }

    pub(super) fn ends_term(self) -> bool {
        matches!(self, Self::Word(_) | Self::Number(_) | Self::Close(_))
    }

    pub(super) fn may_start_statement(self) -> bool {
        use Kind::*;
        matches!(self, Word(_) | Number(_) | Lambda | Open(_) | Let | Turnstile | Fault(_))
    }

    /// Whether it can stand between a λ and its dot.
    pub(super) fn is_in_binders(self) -> bool {
        use Bracket::Curly;
        matches!(self, Self::Word(_) | Self::Comma | Self::Lambda | Self::Open(Curly) | Self::Close(Curly))
    }
}

impl Bracket {
    /// The error for this bracket, opened at `span`.
    pub(super) fn unclosed(self, span: Span) -> SyntaxError {
        let closer = match self {
            Self::Round => ")",
            Self::Square => "]",
            Self::Curly => "}",
        };
        Problem::Unclosed(closer).at(span)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) span: Span,
    /// The column, if this token is the first on its line.
    pub(super) indent: Option<u16>,
}

/// The tokens of a text, ending in [`Kind::End`].
#[derive(Default)]
pub(super) struct Tokens {
    pub(super) tokens: Vec<Token>,
    pub(super) names: Names,
    pub(super) comments: Vec<Span>,
    /// Where each word starts that reading letter by letter would split.
    pub(super) long_words: Vec<usize>,
    pub(super) faults: Vec<Problem>,
    pub(super) remarks: Vec<Remark>,
}

impl Token {
    /// Empty unless it is a word.
    pub(super) fn spelling(self, names: &Names) -> &str {
        if let Kind::Word(name) = self.kind { names.spelling(name) } else { "" }
    }
}

/// Whether `name parameters… =` comes first, all on one line. That is the *header* of a definition.
pub(super) fn starts_header(tokens: &[Token]) -> bool {
    matches!(tokens, [first, rest @ ..] if first.kind.is_word() && ends_header(rest))
}

/// Whether `parameters… =` comes first, with the parameters on the line of the token before.
pub(super) fn ends_header(tokens: &[Token]) -> bool {
    let after_names = tokens.iter().find(|token| !token.kind.is_word() || token.indent.is_some());
    after_names.is_some_and(|token| token.kind == Kind::Equals)
}

/// Whether a statement or a binding of a `let` could start at this token.
pub(super) fn may_start_clause(tokens: &[Token], at: usize) -> bool {
    at == 0 || tokens[at].indent.is_some() || matches!(tokens[at - 1].kind, Kind::Semicolon | Kind::Comma | Kind::Let)
}
