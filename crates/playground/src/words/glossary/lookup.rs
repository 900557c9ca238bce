//! Finds the glossary's words in a text.

use super::tables::{Entry, GLOSSARY};
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::Error;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// These are everyday words too, so they count only as a whole text, such as a label. Longer forms count anywhere.
const ONLY_ALONE: [&str; 2] = ["call", "head"];
/// In these phrases, a word of the glossary does not have its technical meaning.
const EVERYDAY_PHRASES: [&str; 5] = ["for instance", "arrow key", "left arrow", "right arrow", "operating system"];

/// A word of the glossary, with its bytes in a text.
pub(super) struct Mention {
    pub(super) bytes: Range<usize>,
    pub(super) entry: &'static Entry,
}

/// The length of `form` at the start of `text`, with the `s` of a plural, if it ends there as a word. A name such as
/// `Exchange` needs its capital.
fn length_at(text: &str, form: &str) -> Option<usize> {
    let (start, mut rest) = text.split_at_checked(form.len())?;
    let is_name = form.starts_with(char::is_uppercase);
    if start != form && (is_name || !start.eq_ignore_ascii_case(form)) {
        return None;
    }
    let is_word = form.ends_with(char::is_alphabetic);
    if is_word && form.len() > 1 {
        rest = rest.strip_prefix('s').unwrap_or(rest);
    }
    (!is_word || !rest.starts_with(char::is_alphanumeric)).then_some(text.len() - rest.len())
}

/// From left to right, and the longest where several start. In a formula a letter is a variable, so there only the
/// forms count that the glossary writes as mathematics.
pub(super) fn mentions(text: &str, is_formula: bool) -> Vec<Mention> {
    let entries = GLOSSARY.iter().flat_map(|section| &section.entries);
    let forms = entries.flat_map(|entry| entry.words.split(", ").map(move |form| (form, entry)));
    let is_alone = |form: &str| length_at(text.trim(), form) == Some(text.trim().len());
    let counts =
        |form: &str| if is_formula { form.starts_with('`') } else { !ONLY_ALONE.contains(&form) || is_alone(form) };
    let forms: Vec<(&str, &Entry)> = forms.filter(|(form, _)| counts(form)).collect();
    let (mut found, mut passed): (Vec<Mention>, usize) = (Vec::new(), 0);
    for (at, first) in text.char_indices() {
        let is_inside_a_word = first.is_alphanumeric() && text[..at].ends_with(char::is_alphanumeric);
        if is_inside_a_word || at < passed || found.last().is_some_and(|last| at < last.bytes.end) {
            continue;
        }
        if let Some(length) = EVERYDAY_PHRASES.iter().find_map(|phrase| length_at(&text[at..], phrase)) {
            passed = at + length;
            continue;
        }
        let here =
            forms.iter().filter_map(|&(form, entry)| Some((length_at(&text[at..], form.trim_matches('`'))?, entry)));
        found.extend(here.max_by_key(|it| it.0).map(|(length, entry)| Mention { bytes: at..at + length, entry }));
    }
    found
}

/// Asks which words of a text the glossary explains.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Define {
    pub text: String,
    pub is_formula: bool,
}

/// Its places count UTF-16 units, as the browser does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Definition {
    pub start: u32,
    pub end: u32,
    /// The word's first form in the glossary.
    pub word: String,
    pub meaning: String,
}

impl Query for Define {
    type Answer = Vec<Definition>;
    const NAME: &str = "define";

    fn answer(self, _: &mut Session) -> Result<Vec<Definition>, Error> {
        let units = |bytes: usize| self.text[..bytes].encode_utf16().count() as u32;
        let definition = |Mention { bytes, entry }: Mention| Definition {
            start: units(bytes.start),
            end: units(bytes.end),
            word: entry.headword().into(),
            meaning: entry.meaning.clone(),
        };
        Ok(mentions(&self.text, self.is_formula).into_iter().map(definition).collect())
    }
}
