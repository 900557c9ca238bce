//! Gathers evidence on whether a binder such as `fx` is one name or several, from the words used in its scope.

use super::words::Words;
use crate::Span;
use crate::syntax::spelling::{self, Look};
use crate::syntax::surface::Mention;
use crate::term::Name;
use hashbrown::{HashMap, HashSet};

/// The binders around a place in the text, by the names that they bring into scope.
pub(super) struct Scopes<'a> {
    by_name: Vec<Vec<usize>>,
    entered: Vec<&'a [Name]>,
}

impl<'a> Scopes<'a> {
    pub(super) fn new(words: &Words<'_>) -> Self {
        Self { by_name: vec![Vec::new(); words.entries.len()], entered: Vec::new() }
    }

    pub(super) fn get(&self, name: Name) -> Option<usize> {
        self.by_name[name.index()].last().copied()
    }

    pub(super) fn enter(&mut self, names: &'a [Name], binder: usize) {
        names.iter().for_each(|name| self.by_name[name.index()].push(binder));
        self.entered.push(names);
    }

    pub(super) fn leave(&mut self) {
        self.entered.pop().unwrap_or_default().iter().for_each(|name| _ = self.by_name[name.index()].pop());
    }
}

#[derive(Default)]
pub(super) struct Binder {
    pub(super) name: Name,
    pub(super) span: Span,
    /// The whole abstraction.
    pub(super) scope: Span,
    pub(super) may_split: bool,
    /// Where it is used as a whole.
    pub(super) uses: Vec<Span>,
    /// How many of its letters would bind a name that is otherwise unknown.
    pub(super) letters_needed: usize,
    /// Whether one of its letters would bind part of a run that is otherwise unknown.
    pub(super) is_needed_by_a_run: bool,
    /// Whether it would be used if every run of letters were split.
    is_used_by_a_run: bool,
    /// Whether its scope has unknown names that look like words.
    pub(super) has_words: bool,
}

#[derive(Default)]
pub(super) struct Evidence {
    pub(super) binders: Vec<Binder>,
    /// Whether splitting the unknown runs would give an unused binder a use, or would leave fewer unknown names.
    pub(super) runs_gain_by_splitting: bool,
    /// The words that differ by one typing mistake from a binder in their scope, each with that binder's name.
    pub(super) misspelt: HashMap<Span, Name>,
}

pub(super) fn evidence(words: &Words<'_>) -> Evidence {
    let Evidence { mut binders, mut misspelt, .. } = Evidence::default();
    // The binders by their whole names, and by their letters. A letter is credited to a binder that looks like a word
    // only if no other binder has it.
    let [mut whole, mut in_runs, mut in_words] = [(); 3].map(|()| Scopes::new(words));
    let (mut unknown_words, mut unknown_letters, mut credited) = (HashSet::new(), HashSet::new(), HashSet::new());
    // The open binders, each with the number of unknown words before it.
    let (mut open, mut words_seen) = (Vec::new(), 0);
    for mention in &words.parsed.surface.mentions {
        let (Mention::Binder(name, span) | Mention::Use(name, span)) = mention else {
            if let (Mention::End(scope), Some((id, words_before))) = (mention, open.pop()) {
                let binder: &mut Binder = &mut binders[id];
                (binder.scope, binder.has_words) = (*scope, words_seen > words_before);
            }
            [&mut whole, &mut in_runs, &mut in_words].into_iter().for_each(Scopes::leave);
            continue;
        };
        let (entry, may_split) = (words.entry(*name), words.may_split(*name, *span));
        let letters = if may_split { &entry.letters[..] } else { std::slice::from_ref(name) };
        if matches!(mention, Mention::Binder(..)) {
            let (id, is_word): (usize, bool) = (binders.len(), may_split && entry.is_wordlike);
            whole.enter(std::slice::from_ref(name), id);
            in_runs.enter(if is_word { &[] } else { letters }, id);
            in_words.enter(if is_word { letters } else { &[] }, id);
            open.push((id, words_seen));
            binders.push(Binder { name: *name, span: *span, may_split, ..Binder::default() });
            continue;
        }

        let is_unknown = whole.get(*name).is_none() && !entry.is_defined;
        let is_misspelling_of = |&known: &Name| {
            let [typed, known] = [*name, known].map(|name| words.names.spelling(name));
            is_unknown && letters.len() > 2 && known.len() > 3 && spelling::slips(typed, known).is_some()
        };
        if let Some(meant) = in_words.get(letters[0]).map(|binder| binders[binder].name).filter(is_misspelling_of) {
            misspelt.insert(*span, meant);
            continue;
        }
        let owner = |letter: Name| in_runs.get(letter).or_else(|| in_words.get(letter));
        let is_in_a_run = |letter: Name| in_runs.get(letter).is_some() || words.entry(letter).is_defined;
        let is_known = |letter: Name| is_in_a_run(letter) || owner(letter).is_some();
        let all_known = letters.iter().all(|&letter| is_known(letter));
        // Several long binders have many different letters, so a word may consist of their letters by chance.
        let is_spelt_out = letters.iter().all(|&letter| is_in_a_run(letter))
            || (all_known && letters.iter().all(|&letter| owner(letter) == owner(letters[0])));
        let is_word = if is_unknown { entry.is_wordlike && !is_spelt_out } else { entry.look != Look::Run };
        words_seen += usize::from(is_word && is_unknown);
        if is_unknown {
            unknown_words.insert(*name);
        }
        if let Some(binder) = whole.get(*name) {
            binders[binder].uses.push(*span);
        }
        for &letter in letters {
            if !is_known(letter) || (is_word && is_unknown && !is_in_a_run(letter)) {
                unknown_letters.insert(letter);
            }
            let is_needed = is_unknown && !is_word && whole.get(letter).is_none();
            if !is_word && let Some(binder) = in_runs.get(letter) {
                binders[binder].is_used_by_a_run = true;
                binders[binder].is_needed_by_a_run |= is_needed;
            }
            if is_needed
                && all_known
                && let Some(binder) = owner(letter)
            {
                binders[binder].letters_needed += usize::from(credited.insert((letter, binder)));
            }
        }
    }
    let gains_a_use = binders.iter().any(|binder| binder.is_used_by_a_run && binder.uses.is_empty());
    let leaves_fewer = unknown_letters.len() < unknown_words.len();
    Evidence { binders, misspelt, runs_gain_by_splitting: !unknown_words.is_empty() && (gains_a_use || leaves_fewer) }
}
