//! The rules that split a word into letters. They have the names that `docs/input.md` gives them.

use super::scopes::{Binder, Evidence, Scopes};
use super::words::{Entry, Words};
use crate::Span;
use crate::syntax::spelling::{self, Look};
use crate::syntax::surface::Mention;
use crate::term::Name;

/// A choice that the author may want to hear of.
pub(super) struct Choice<'a> {
    pub(super) name: Name,
    pub(super) span: Span,
    /// `None` for a word in a body.
    pub(super) binder: Option<&'a Binder>,
    pub(super) outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    /// It can hardly have been meant as one name.
    PlainlySplit,
    Split,
    /// It may have been meant as letters.
    Whole,
    /// Worth a note only if its statement is read letter by letter elsewhere.
    WholeAmongLetters,
    /// The word is kept whole, and differs from this binder's name by one typing mistake.
    Misspelt(Name),
}

impl Outcome {
    pub(super) fn is_split(self) -> bool {
        matches!(self, Self::PlainlySplit | Self::Split)
    }
}

/// The choices, in the order of the text. A word that is plainly one name has none.
pub(super) fn choices<'a>(words: &Words<'_>, evidence: &'a Evidence) -> Vec<Choice<'a>> {
    let Evidence { binders, misspelt, runs_gain_by_splitting } = evidence;
    let is_textbook = *runs_gain_by_splitting || binders.iter().any(|it| needed_letters(it, words.entry(it.name)));
    let (mut choices, mut scopes, mut is_split) = (Vec::new(), Scopes::new(words), Vec::new());
    for mention in &words.parsed.surface.mentions {
        match *mention {
            Mention::Binder(ref name, span) => {
                let (id, binder) = (is_split.len(), &binders[is_split.len()]);
                let outcome = if binder.may_split { binder_outcome(binder, words, is_textbook) } else { None };
                choices.extend(outcome.map(|outcome| Choice { name: *name, span, binder: Some(binder), outcome }));
                is_split.push(outcome.is_some_and(Outcome::is_split));
                scopes.enter(if is_split[id] { &words.entry(*name).letters } else { std::slice::from_ref(name) }, id);
            }
            Mention::End(_) => scopes.leave(),
            Mention::Use(name, span) if words.may_split(name, span) && scopes.get(name).is_none() => {
                let entry = words.entry(name);
                let is_unknown = |&letter: &Name| scopes.get(letter).is_none() && !words.entry(letter).is_defined;
                let mut owners = entry.letters.iter().filter_map(|&letter| scopes.get(letter));
                let run = Run {
                    words,
                    entry,
                    unknown: entry.letters.iter().copied().filter(is_unknown).collect(),
                    combinators: entry.letters.iter().take_while(|&&letter| words.entry(letter).is_defined).count(),
                    gives_a_use: owners.any(|binder| is_split[binder] || binders[binder].uses.is_empty()),
                };
                let meant = misspelt.get(&span).copied().filter(|&meant| scopes.get(meant).is_some());
                let outcome = meant.map(Outcome::Misspelt).or_else(|| run.outcome(is_textbook));
                choices.extend(outcome.map(|outcome| Choice { name, span, binder: None, outcome }));
            }
            Mention::Use(..) => {}
        }
    }
    choices
}

/// The choices of the reading `letters`. A binder that always stays whole keeps its uses whole too.
pub(super) fn all_letters(words: &Words<'_>) -> Vec<Choice<'static>> {
    let (mut choices, mut scopes) = (Vec::new(), Scopes::new(words));
    let split = |name, span| Choice { name, span, binder: None, outcome: Outcome::PlainlySplit };
    for (at, mention) in words.parsed.surface.mentions.iter().enumerate() {
        match *mention {
            Mention::Binder(name, span) if words.may_split(name, span) => {
                choices.push(split(name, span));
                scopes.enter(&[], at);
            }
            Mention::Binder(ref name, _) => scopes.enter(std::slice::from_ref(name), at),
            Mention::End(_) => scopes.leave(),
            Mention::Use(name, span) if words.may_split(name, span) && scopes.get(name).is_none() => {
                choices.push(split(name, span));
            }
            Mention::Use(..) => {}
        }
    }
    choices
}

fn binder_outcome(binder: &Binder, words: &Words<'_>, is_textbook: bool) -> Option<Outcome> {
    let entry = words.entry(binder.name);
    if needed_letters(binder, entry) {
        let is_plain = entry.look == Look::Run && stands_alone(binder.span, words.parsed.source);
        Some(if is_plain { Outcome::PlainlySplit } else { Outcome::Split })
    } else if is_textbook && textbook_binder(binder, entry) {
        Some(Outcome::Split)
    } else {
        may_be_letters(binder, words, is_textbook).then_some(Outcome::Whole)
    }
}

/// Rule *Needed letters*: the body uses letters of the binder that nothing else binds or defines.
fn needed_letters(binder: &Binder, entry: &Entry) -> bool {
    let (needed, length) = (binder.letters_needed, entry.letters.len());
    let is_enough = match (entry.is_wordlike, !binder.uses.is_empty()) {
        (false, false) => binder.is_needed_by_a_run,
        (false, true) => needed > 0 && !binder.has_words && !entry.repeats_a_letter,
        (true, false) => needed > 0 && (length <= 3 || 2 * needed > length),
        (true, true) => needed == length,
    };
    binder.may_split && is_enough
}

/// Rule *Textbook binder*: in a text in the textbook style, a binder is split unless it looks like a name.
fn textbook_binder(binder: &Binder, entry: &Entry) -> bool {
    let is_used_as_a_name = !binder.uses.is_empty() && (entry.look == Look::Syllable || entry.repeats_a_letter);
    !entry.is_wordlike && !is_used_as_a_name
}

/// Whether a binder that stays whole is worth a note.
fn may_be_letters(binder: &Binder, words: &Words<'_>, is_textbook: bool) -> bool {
    let entry = words.entry(binder.name);
    let (is_short, are_usual) = (entry.letters.len() <= 3, words.are_usual(&entry.letters));
    // A list of binders would hardly repeat a letter that it then uses.
    let could_be_a_list = !entry.repeats_a_letter || binder.uses.is_empty();
    if !entry.is_wordlike {
        let is_used_syllable = entry.look == Look::Syllable && !binder.uses.is_empty();
        return is_textbook || (could_be_a_list && (are_usual || !is_used_syllable));
    }
    let is_common = spelling::is_common_name(words.names.spelling(binder.name));
    let looks_like_letters =
        (is_textbook && is_short) || (!is_common && (are_usual || (is_short && binder.uses.is_empty())));
    (could_be_a_list && binder.letters_needed > 0) || (!entry.repeats_a_letter && looks_like_letters)
}

/// Whether the binder is the only word between its λ and its dot.
fn stands_alone(binder: Span, source: &str) -> bool {
    let is_name = |c: char| c.is_alphanumeric() && c != 'λ';
    let before = source[..binder.range().start].trim_end_matches(' ');
    let after = source[binder.range().end..].trim_start_matches(' ');
    !after.starts_with(is_name) && (!before.ends_with(is_name) || before.ends_with("lambda"))
}

/// A word in a body, which nothing binds or defines as a whole.
struct Run<'a> {
    words: &'a Words<'a>,
    entry: &'a Entry,
    /// Its letters that nothing binds or defines either.
    unknown: Vec<Name>,
    /// How many defined letters it starts with.
    combinators: usize,
    /// Whether one of its letters would be the use of a binder that has no other, or that was split.
    gives_a_use: bool,
}

impl Run<'_> {
    fn outcome(&self, is_textbook: bool) -> Option<Outcome> {
        if self.known_letters() {
            Some(Outcome::PlainlySplit)
        } else if self.combinators_first() || ((self.gives_a_use || is_textbook) && self.fitting_letters()) {
            Some(Outcome::Split)
        } else {
            self.doubt()
        }
    }

    fn has_known_letter(&self) -> bool {
        self.unknown.len() < self.entry.letters.len()
    }

    /// A syllable such as `dog`, none of whose letters means anything here.
    fn is_foreign_syllable(&self) -> bool {
        self.entry.look == Look::Syllable && !self.has_known_letter() && !self.words.are_usual(&self.entry.letters)
    }

    /// Rule *Known letters*: every letter is bound or defined, and the run is unpronounceable or all combinators.
    fn known_letters(&self) -> bool {
        self.unknown.is_empty() && (self.entry.look == Look::Run || self.combinators == self.entry.letters.len())
    }

    /// Rule *Combinators first*: as in `SKKxy`.
    fn combinators_first(&self) -> bool {
        let is_variable = |&letter: &Name| !self.words.names.spelling(letter).starts_with(char::is_uppercase);
        self.combinators > 1 && self.words.are_usual(&self.unknown) && self.unknown.first().is_some_and(is_variable)
    }

    /// Rule *Fitting letters*: a run that gives a binder a use, or is in a text in the textbook style, is split unless
    /// it looks like a word whose letters do not fit here.
    fn fitting_letters(&self) -> bool {
        if self.entry.is_wordlike {
            self.has_known_letter() && self.words.are_usual(&self.unknown)
        } else {
            !self.is_foreign_syllable()
        }
    }

    /// Whether a run that stays whole is worth a note.
    fn doubt(&self) -> Option<Outcome> {
        let letters = &self.entry.letters;
        let is_plausible = letters.len() <= 3 || self.has_known_letter();
        let is_likely = if self.entry.is_wordlike {
            (self.gives_a_use && 2 * self.unknown.len() <= letters.len() + 1) || self.words.are_usual(&self.unknown)
        } else {
            !self.is_foreign_syllable() && (is_plausible || self.words.are_usual(letters))
        };
        if is_likely { Some(Outcome::Whole) } else { is_plausible.then_some(Outcome::WholeAmongLetters) }
    }
}
