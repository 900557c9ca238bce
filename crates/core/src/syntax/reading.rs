//! Decides between whole words and single letters, and notes what might surprise the reader.

use super::lexer::{Tokens, lex};
use super::surface::{Expr, Surface};
use super::{OnError, Remark, SyntaxError, parser, prelude};
use crate::Span;
use crate::term::{Name, key_of};
use hashbrown::HashSet;

choice! {
    /// How a run of letters such as `fx` is read.
    Reading, "reading" {
        /// As whole words, unless single letters leave fewer unknown names or use an unused binder.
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
pub(crate) struct Read {
    pub(crate) tokens: Tokens,
    pub(crate) surface: Surface,
    /// The first use of each name that nothing binds or defines.
    pub(crate) unknown: Vec<(Name, Span)>,
}

impl Read {
    fn new(source: &str, split: &dyn Fn(&str) -> bool, on_error: OnError) -> Result<Self, SyntaxError> {
        let mut tokens = lex(source, split, on_error)?;
        let surface = parser::parse(&tokens, on_error)?;
        // A term needs the tokens no longer, and those of a long text take much memory.
        if on_error == OnError::Stop {
            tokens.tokens = Vec::new();
        }
        let mut known = vec![false; tokens.names.len()];
        for (name, _) in &surface.headers {
            known[name.index()] = true;
        }
        let mut unknown = Vec::new();
        for &(expr, span) in &surface.exprs {
            if let Expr::Unbound(name) = expr
                && !std::mem::replace(&mut known[name.index()], true)
                && prelude::definition(tokens.names.spelling(name)).is_none()
            {
                unknown.push((name, span));
            }
        }
        Ok(Self { tokens, surface, unknown })
    }

    fn spelling(&self, name: Name) -> &str {
        self.tokens.names.spelling(name)
    }

    /// Whether `letters` uses a binder, or a letter of one, that this reading leaves unused.
    fn gains_a_use_in(&self, letters: &Self) -> bool {
        let in_order = |read: &Self, used: bool| {
            let binders = read.surface.binders.iter().filter(|binder| binder.1 == used);
            let mut spans: Vec<Span> = binders.map(|binder| binder.0).collect();
            spans.sort_unstable_by_key(|span| span.range().start);
            spans
        };
        let used = in_order(letters, true);
        in_order(self, false).iter().any(|unused| {
            let next = used.partition_point(|span| span.range().start < unused.range().start);
            used.get(next).is_some_and(|span| unused.contains(*span))
        })
    }

    /// Hints for unknown names that are one slip away from a defined one.
    fn near_misses(&self) -> Vec<(Remark, Span)> {
        const NAMES_CHECKED: usize = 20;
        const DEFINITIONS_CHECKED: usize = 1000;
        let plausible = |name: &&str| (3..=40).contains(&name.chars().count());
        let defined = self.surface.defined.iter().take(DEFINITIONS_CHECKED).map(|&name| self.spelling(name));
        let known = defined.chain(prelude::PRELUDE.iter().map(|entry| entry.0));
        let unknown = self.unknown.iter().map(|&(name, span)| (self.spelling(name), span));
        let hint = |(typed, span): (&str, Span)| {
            let distance = |known: &str| strsim::osa_distance(&typed.to_ascii_lowercase(), &known.to_ascii_lowercase());
            let nearest = known.clone().filter(plausible).min_by_key(|known| distance(known))?;
            (nearest != typed && distance(nearest) <= 1 + typed.len() / 7)
                .then(|| (Remark::NearMiss { typed: typed.into(), known: nearest.into() }, span))
        };
        unknown.filter(|(name, _)| plausible(name)).take(NAMES_CHECKED).filter_map(hint).collect()
    }
}

pub(crate) fn read(
    source: &str,
    reading: Reading,
    on_error: OnError,
) -> Result<(Read, Vec<(Remark, Span)>), SyntaxError> {
    let words = Read::new(source, &|_| false, on_error)?;
    let mut remarks = words.near_misses();
    let unknown = |word: &str| words.unknown.iter().find(|&&(name, _)| words.spelling(name) == word);
    remarks.extend(unknown("else").and(unknown("then")).map(|&(_, span)| (Remark::IfThenElse, span)));
    let defined: HashSet<String> =
        words.surface.defined.iter().map(|&name| words.tokens.names.key(name).into_owned()).collect();
    let split = |word: &str| prelude::definition(word).is_none() && !defined.contains(&*key_of(word));
    let long_word = words.tokens.long_words.iter().find(|&&(name, _)| split(words.spelling(name)));
    let Some(&(name, span)) = long_word.filter(|_| reading != Reading::Words) else {
        return Ok((words, remarks));
    };
    let word = words.spelling(name).to_owned();
    let letters = Read::new(source, &split, on_error)?;
    let fewer = letters.unknown.len().cmp(&words.unknown.len());
    if reading == Reading::Letters || (!words.unknown.is_empty() && (fewer.is_lt() || words.gains_a_use_in(&letters))) {
        remarks.insert(0, (Remark::Split(word), span));
        return Ok((letters, remarks));
    }
    // Nobody reads `acc` as `a c c`, unless the letters would do as well as the word.
    let short = |&&(name, _): &&(Name, Span)| {
        words.spelling(name).chars().count() <= 3
            && words.spelling(name).chars().filter(|c| c.is_alphabetic()).count() > 1
    };
    if let Some(&(name, span)) = words.unknown.iter().find(short) {
        remarks.insert(0, (Remark::KeptWhole(words.spelling(name).into()), span));
    } else if fewer.is_le() {
        remarks.insert(0, (Remark::KeptWhole(word), span));
    }
    Ok((words, remarks))
}
