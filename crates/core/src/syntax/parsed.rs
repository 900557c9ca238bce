//! A text as parsed, with what each of its names means.

use super::notation::Notation;
use super::surface::{Expr, Surface};
use super::token::Tokens;
use super::{dialects, lexer, parser, prelude};
use crate::term::{Name, Names};

/// What a name means where no λ binds it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    /// A definition or the prelude gives it a term.
    Defined,
    /// It is a free variable, which no judgement declares.
    Unknown,
    /// It is only ever bound, or else declared.
    Variable,
}

pub(super) struct Parsed<'a> {
    pub(super) source: &'a str,
    pub(super) tokens: Tokens,
    pub(super) surface: Surface,
    /// By name.
    pub(super) meanings: Vec<Meaning>,
}

impl<'a> Parsed<'a> {
    /// `split` says where each word starts that is read letter by letter.
    pub(super) fn new(source: &'a str, notation: Notation, split: &[usize]) -> Self {
        let mut tokens = lexer::lex(source, notation, split);
        dialects::rewrite(source, &mut tokens);
        let surface = parser::parse(source, &tokens);
        let mut meanings = vec![Meaning::Variable; tokens.names.len()];
        for &(expr, _) in &surface.exprs {
            if let Expr::Unbound(name) = expr {
                meanings[name.index()] = Meaning::Unknown;
            }
        }
        surface.declared.iter().for_each(|name| meanings[name.index()] = Meaning::Variable);
        surface.headers.iter().for_each(|(name, _)| meanings[name.index()] = Meaning::Defined);
        for (name, meaning) in meanings.iter_mut().enumerate() {
            let spelling = tokens.names.spelling(Name::new(name));
            if spelling.starts_with(char::is_numeric) || prelude::definition(spelling).is_some() {
                *meaning = Meaning::Defined;
            }
        }
        Self { source, tokens, surface, meanings }
    }

    pub(super) fn meaning(&self, name: Name) -> Meaning {
        self.meanings[name.index()]
    }

    pub(super) fn defines(&self, spelling: &str) -> bool {
        let is_defined = |name: Name| self.meaning(name) == Meaning::Defined;
        prelude::definition(spelling).is_some() || self.tokens.names.get(spelling).is_some_and(is_defined)
    }

    /// All that is needed to expand its terms. The tokens of a long text take much memory.
    pub(super) fn into_parts(self) -> (Surface, Names) {
        (self.surface, self.tokens.names)
    }
}
