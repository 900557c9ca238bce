//! The letters of each word of a text, and what the word looks like.

use crate::Span;
use crate::syntax::prelude;
use crate::syntax::spelling::{self, Look};
use crate::syntax::surface::{Meaning, NAMES_CHECKED, Parsed};
use crate::term::{Name, Names};

/// A name of the text, or a letter of one.
#[derive(Clone, Default)]
pub(super) struct Entry {
    /// Empty for a name that always stays whole.
    pub(super) letters: Vec<Name>,
    pub(super) repeats_a_letter: bool,
    pub(super) look: Look,
    /// A syllable counts as a word only in a text that has other words.
    pub(super) is_wordlike: bool,
    pub(super) is_defined: bool,
}

pub(super) struct Words<'a> {
    pub(super) parsed: &'a Parsed<'a>,
    /// The text's names, followed by their letters.
    pub(super) names: Names,
    pub(super) entries: Vec<Entry>,
}

impl<'a> Words<'a> {
    pub(super) fn new(parsed: &'a Parsed<'a>) -> Self {
        let (written, mut names) = (&parsed.tokens.names, parsed.tokens.names.clone());
        let meanings = &parsed.surface.meanings;
        let mut entries: Vec<_> =
            meanings.iter().map(|&it| Entry { is_defined: it == Meaning::Defined, ..Entry::default() }).collect();
        let mut stays_whole: Vec<bool> = meanings.iter().map(|&it| it >= Meaning::Declared).collect();
        parsed.surface.defined.iter().for_each(|name| stays_whole[name.index()] = true);
        let mut compared = 0;
        for (at, entry) in entries.iter_mut().enumerate().filter(|&(at, _)| !stays_whole[at]) {
            let word = written.spelling(Name::new(at));
            let letters @ [_, _, ..] = &spelling::letters(word)[..] else { continue };
            entry.letters = letters.iter().map(|letter| names.intern(letter)).collect();
            entry.repeats_a_letter = entry.letters.iter().collect::<hashbrown::HashSet<_>>().len() < letters.len();
            entry.look = spelling::look(word);
            let is_unknown = meanings[at] == Meaning::Unknown;
            if entry.look != Look::Word && is_unknown && word.len() > 3 && compared < NAMES_CHECKED {
                compared += 1;
                entry.look = parsed.near_miss(word).map_or(entry.look, |_| Look::Word);
            }
        }
        let has_words = entries.iter().any(|entry| entry.look == Look::Word);
        entries.iter_mut().for_each(|entry| entry.is_wordlike = has_words && entry.look != Look::Run);
        for letter in entries.len()..names.len() {
            let is_defined = prelude::definition(names.spelling(Name::new(letter))).is_some();
            entries.push(Entry { is_defined, ..Entry::default() });
        }
        Self { parsed, names, entries }
    }

    pub(super) fn entry(&self, name: Name) -> &Entry {
        &self.entries[name.index()]
    }

    /// Whether this occurrence of a name could be a run of letters.
    pub(super) fn may_split(&self, name: Name, span: Span) -> bool {
        !self.entry(name).letters.is_empty() && self.parsed.tokens.long_words.binary_search(&span.range().start).is_ok()
    }

    /// Whether textbooks often leave variables with these names free.
    pub(super) fn are_usual(&self, letters: &[Name]) -> bool {
        letters.iter().all(|&letter| spelling::is_usual_variable(self.names.spelling(letter)))
    }
}
