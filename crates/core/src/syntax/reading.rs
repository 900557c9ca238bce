//! A text under the choice between whole words and single letters.

use super::lexer::{Tokens, lex};
use super::surface::{Expr, Surface};
use super::{OnError, Remark, dialects, letters, parser, prelude};
use crate::term::Name;

choice! {
    /// How a run of letters such as `fx` is read.
    Reading, "reading" {
        /// Each binder and each word as its scope suggests.
        #[default]
        Auto = "auto",
        /// As one name.
        Words = "words",
        /// As one name a letter. Defined names and the prelude's stay whole.
        Letters = "letters",
    }
}

impl Reading {
    /// Its name in a menu.
    pub fn title(self) -> &'static str {
        match self {
            Self::Auto => "automatic",
            Self::Words => "whole words",
            Self::Letters => "single letters",
        }
    }
}

/// A text under one reading.
pub(super) struct Read<'a> {
    pub(super) source: &'a str,
    pub(super) tokens: Tokens,
    pub(super) surface: Surface,
    /// For each name, whether a definition or the prelude gives it a meaning.
    pub(super) is_defined: Vec<bool>,
    /// For each name, whether it is used where nothing binds or defines it.
    pub(super) is_unknown: Vec<bool>,
    /// On the choice between words and letters.
    pub(super) remarks: Vec<Remark>,
}

impl<'a> Read<'a> {
    fn new(source: &'a str, split: &[usize], on_error: OnError) -> Self {
        let mut tokens = lex(source, split);
        dialects::rewrite(source, &mut tokens);
        let surface = parser::parse(&tokens, on_error);
        // A term needs the tokens no longer, and those of a long text take much memory.
        if on_error == OnError::Stop {
            tokens.tokens = Vec::new();
        }
        let spellings = (0..tokens.names.len()).map(|name| tokens.names.spelling(Name::new(name)));
        let is_built_in =
            |spelling: &str| spelling.starts_with(char::is_numeric) || prelude::definition(spelling).is_some();
        let mut is_defined: Vec<bool> = spellings.map(is_built_in).collect();
        for (name, _) in &surface.headers {
            is_defined[name.index()] = true;
        }
        let mut is_unknown = vec![false; is_defined.len()];
        for &(expr, _) in &surface.exprs {
            if let Expr::Unbound(name) = expr {
                is_unknown[name.index()] = !is_defined[name.index()];
            }
        }
        Self { source, tokens, surface, is_defined, is_unknown, remarks: Vec::new() }
    }

    pub(super) fn defines(&self, spelling: &str) -> bool {
        self.tokens
            .names
            .get(spelling)
            .map_or_else(|| prelude::definition(spelling).is_some(), |name| self.is_defined[name.index()])
    }
}

/// Reads whole words, and then reads again if some of them turn out to be runs of letters.
pub(super) fn read(source: &str, reading: Reading, on_error: OnError) -> Read<'_> {
    let words = Read::new(source, &[], on_error);
    if reading == Reading::Words || words.tokens.long_words.is_empty() {
        return words;
    }
    let (split, remarks) = letters::choose(&words, reading);
    if split.is_empty() {
        return Read { remarks, ..words };
    }
    drop(words);
    Read { remarks, ..Read::new(source, &split, on_error) }
}
