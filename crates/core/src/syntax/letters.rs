//! Decides, for each binder and each word, whether it is one name or a run of single letters.
//!
//! A first walk over the text finds what each binder's scope says of it, and a second what each word's
//! letters would mean where it stands. What those leave open follows the word's spelling, and whether
//! the text is in the textbooks' style elsewhere.

use super::reading::Read;
use super::remarks::{MOST_NOTES, NAMES_CHECKED, Remark, Topic, near_miss};
use super::surface::Mention;
use super::{Reading, prelude, sort_by_position, spelling};
use crate::Span;
use crate::term::{Name, Names};

/// A name of the text, or a letter of one.
#[derive(Clone, Default)]
struct Entry {
    /// Empty for a name that always stays whole.
    letters: Vec<Name>,
    repeats_a_letter: bool,
    looks_like_a_word: bool,
    is_common_name: bool,
    is_defined: bool,
}

#[derive(Default)]
struct Binder {
    name: Name,
    span: Span,
    /// The whole abstraction.
    scope: Span,
    may_split: bool,
    is_used_whole: bool,
    /// How many of its letters would bind a name that is otherwise unknown.
    letters_needed: usize,
    /// Whether one of its letters would bind part of a run that is otherwise unknown.
    is_needed_by_a_run: bool,
    /// Whether it would be used if every run of letters were split.
    is_used_by_a_run: bool,
    /// Whether its scope has other long names that look like words.
    has_words: bool,
    is_split: bool,
}

/// A choice that the author may want to hear of.
struct Choice {
    name: Name,
    span: Span,
    /// The whole abstraction, if the word is a binder.
    scope: Option<Span>,
    outcome: Outcome,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    PlainlySplit,
    Split,
    Whole,
    /// Worth a note only if its statement is read letter by letter elsewhere.
    WholeAmongLetters,
    /// Whole, and one slip away from this binder.
    Misspelt(Name),
}

/// For each name, the binders around the current place that have it, innermost last.
struct Scopes(Vec<Vec<usize>>);

impl Scopes {
    fn get(&self, name: Name) -> Option<usize> {
        self.0[name.index()].last().copied()
    }

    fn enter(&mut self, names: &[Name], binder: usize) {
        names.iter().for_each(|name| self.0[name.index()].push(binder));
    }

    fn leave(&mut self, names: &[Name]) {
        names.iter().for_each(|name| _ = self.0[name.index()].pop());
    }
}

struct Chooser<'a> {
    read: &'a Read<'a>,
    /// The text's names, followed by their letters.
    names: Names,
    entries: Vec<Entry>,
    binders: Vec<Binder>,
    is_textbook_style: bool,
    /// The words that are one slip away from a binder of theirs, with its name.
    misspelt: hashbrown::HashMap<Span, Name>,
    /// Where each word starts that is split.
    split: Vec<usize>,
    choices: Vec<Choice>,
}

/// Where each word starts that is to be split, in order, and the remarks on that.
pub(super) fn choose(read: &Read<'_>, reading: Reading) -> (Vec<usize>, Vec<Remark>) {
    let mut chooser = Chooser::new(read);
    if reading == Reading::Letters {
        chooser.split_all();
    } else {
        chooser.weigh_scopes();
        chooser.choose_binders();
        chooser.choose_words();
    }
    sort_by_position(&mut chooser.split, |&start| start);
    sort_by_position(&mut chooser.choices, |choice| choice.span.range().start);
    let remarks = chooser.remarks();
    (chooser.split, remarks)
}

impl<'a> Chooser<'a> {
    fn new(read: &'a Read<'a>) -> Self {
        let written = &read.tokens.names;
        let mut names = written.clone();
        let mut entries: Vec<Entry> =
            read.is_defined.iter().map(|&is_defined| Entry { is_defined, ..Entry::default() }).collect();
        let mut stays_whole = read.is_defined.clone();
        read.surface.defined.iter().for_each(|name| stays_whole[name.index()] = true);
        let (mut last_word, mut compared) = (Vec::new(), 0);
        for (at, entry) in entries.iter_mut().enumerate().filter(|&(at, _)| !stays_whole[at]) {
            let word = written.spelling(Name::new(at));
            let letters = spelling::letters(word);
            if letters.len() > 1 {
                entry.letters = letters.into_iter().map(|letter| names.intern(letter)).collect();
                entry.looks_like_a_word = spelling::looks_like_a_word(word);
                entry.is_common_name = spelling::is_common_name(word);
                if !entry.looks_like_a_word && read.is_unknown[at] && word.len() > 3 && compared < NAMES_CHECKED {
                    compared += 1;
                    entry.looks_like_a_word = near_miss(read, word).is_some();
                }
                last_word.resize(names.len(), usize::MAX);
                for letter in &entry.letters {
                    entry.repeats_a_letter |= std::mem::replace(&mut last_word[letter.index()], at) == at;
                }
            }
        }
        for letter in entries.len()..names.len() {
            let is_defined = prelude::definition(names.spelling(Name::new(letter))).is_some();
            entries.push(Entry { is_defined, ..Entry::default() });
        }
        Self {
            read,
            names,
            entries,
            binders: Vec::new(),
            is_textbook_style: false,
            misspelt: hashbrown::HashMap::new(),
            split: Vec::new(),
            choices: Vec::new(),
        }
    }

    fn may_split(&self, name: Name, span: Span) -> bool {
        !self.entries[name.index()].letters.is_empty()
            && self.read.tokens.long_words.binary_search(&span.range().start).is_ok()
    }

    fn scopes(&self) -> Scopes {
        Scopes(vec![Vec::new(); self.entries.len()])
    }

    fn split_all(&mut self) {
        for &mention in &self.read.surface.mentions {
            if let Mention::Binder(name, span) | Mention::Use(name, span) = mention
                && self.may_split(name, span)
            {
                self.split.push(span.range().start);
                self.choices.push(Choice { name, span, scope: None, outcome: Outcome::PlainlySplit });
            }
        }
    }

    /// Finds how each binder is used, as a whole and by its letters.
    fn weigh_scopes(&mut self) {
        // A letter is credited to a binder that looks like a word only if no other binder has it.
        let (mut whole, mut in_runs, mut in_words) = (self.scopes(), self.scopes(), self.scopes());
        let (mut unknown_words, mut unknown_letters) =
            (vec![false; self.entries.len()], vec![false; self.entries.len()]);
        let mut credited = hashbrown::HashSet::new();
        let mut open: Vec<(usize, usize)> = Vec::new();
        let mut words_seen = 0;
        for &mention in &self.read.surface.mentions {
            match mention {
                Mention::Binder(name, span) => {
                    let (id, entry, may_split) =
                        (self.binders.len(), &self.entries[name.index()], self.may_split(name, span));
                    whole.enter(&[name], id);
                    match may_split {
                        true if entry.looks_like_a_word => in_words.enter(&entry.letters, id),
                        true => in_runs.enter(&entry.letters, id),
                        false => in_runs.enter(&[name], id),
                    }
                    open.push((id, words_seen));
                    self.binders.push(Binder { name, span, may_split, ..Binder::default() });
                }
                Mention::End(scope) => {
                    let Some((id, words_before)) = open.pop() else { continue };
                    let binder = &mut self.binders[id];
                    let entry = &self.entries[binder.name.index()];
                    (binder.scope, binder.has_words) = (scope, words_seen > words_before);
                    whole.leave(&[binder.name]);
                    match binder.may_split {
                        true if entry.looks_like_a_word => in_words.leave(&entry.letters),
                        true => in_runs.leave(&entry.letters),
                        false => in_runs.leave(&[binder.name]),
                    }
                }
                Mention::Use(name, span) => {
                    let entry = &self.entries[name.index()];
                    let letters = if self.may_split(name, span) { &entry.letters[..] } else { &[name] };
                    let owner = |letter: Name| in_runs.get(letter).or_else(|| in_words.get(letter));
                    let is_known = |letter: Name| owner(letter).is_some() || self.entries[letter.index()].is_defined;
                    let all_known = letters.iter().all(|&letter| is_known(letter));
                    let is_unknown = whole.get(name).is_none() && !entry.is_defined;
                    let is_misspelt = |&binder: &usize| {
                        let [typed, known] = [name, self.binders[binder].name].map(|name| self.names.spelling(name));
                        known.len() > 3 && spelling::slips(typed, known).is_some()
                    };
                    let meant =
                        in_words.get(letters[0]).filter(|_| is_unknown && letters.len() > 2).filter(is_misspelt);
                    if let Some(binder) = meant {
                        self.misspelt.insert(span, self.binders[binder].name);
                        continue;
                    }
                    // Long binders have many letters between them, so they spell words by chance.
                    let is_in_a_run = |letter: Name| in_runs.get(letter).is_some() || self.entries[letter.index()].is_defined;
                    let is_spelt_out = letters.iter().all(|&letter| is_in_a_run(letter))
                        || (all_known && letters.iter().all(|&letter| owner(letter) == owner(letters[0])));
                    let is_word = entry.looks_like_a_word && !(is_unknown && is_spelt_out);
                    words_seen += usize::from(is_word && is_unknown);
                    unknown_words[name.index()] |= is_unknown;
                    if let Some(binder) = whole.get(name) {
                        self.binders[binder].is_used_whole = true;
                    }
                    for &letter in letters {
                        unknown_letters[letter.index()] |= if is_word && is_unknown { !is_in_a_run(letter) } else { !is_known(letter) };
                        let is_needed = is_unknown && !is_word && whole.get(letter).is_none();
                        if let Some(binder) = in_runs.get(letter).filter(|_| !is_word) {
                            self.binders[binder].is_used_by_a_run = true;
                            self.binders[binder].is_needed_by_a_run |= is_needed;
                        }
                        if let Some(binder) = owner(letter).filter(|_| is_needed && all_known)
                            && credited.insert((letter, binder))
                        {
                            self.binders[binder].letters_needed += 1;
                        }
                    }
                }
            }
        }
        let count = |names: &[bool]| names.iter().filter(|&&is_unknown| is_unknown).count();
        let gains_a_use = self.binders.iter().any(|binder| binder.is_used_by_a_run && !binder.is_used_whole);
        self.is_textbook_style =
            count(&unknown_words) > 0 && (gains_a_use || count(&unknown_letters) < count(&unknown_words));
    }

    /// Whether the binder's own scope shows it to be a list of binders.
    fn scope_splits(&self, binder: &Binder) -> bool {
        let entry = &self.entries[binder.name.index()];
        let (needed, length) = (binder.letters_needed, entry.letters.len());
        match (entry.looks_like_a_word, binder.is_used_whole) {
            (false, false) => binder.may_split && binder.is_needed_by_a_run,
            _ if !binder.may_split || needed == 0 => false,
            (false, true) => !binder.has_words && !entry.repeats_a_letter,
            (true, false) => length <= 3 || 2 * needed >= length,
            (true, true) => needed == length,
        }
    }

    fn choose_binders(&mut self) {
        self.is_textbook_style |= self.binders.iter().any(|binder| self.scope_splits(binder));
        for at in 0..self.binders.len() {
            let binder = &self.binders[at];
            let entry = &self.entries[binder.name.index()];
            let could_be_a_list = !(entry.repeats_a_letter && binder.is_used_whole);
            let outcome = match entry.looks_like_a_word {
                _ if !binder.may_split => continue,
                false if self.scope_splits(binder) => Outcome::PlainlySplit,
                true if self.scope_splits(binder) => Outcome::Split,
                false if self.is_textbook_style && could_be_a_list => Outcome::Split,
                false if could_be_a_list || self.is_textbook_style => Outcome::Whole,
                true if could_be_a_list && binder.letters_needed > 0 => Outcome::Whole,
                true if entry.repeats_a_letter => continue,
                true if self.is_textbook_style && entry.letters.len() <= 3 => Outcome::Whole,
                true if entry.is_common_name => continue,
                true if self.are_usual(&entry.letters) || (!binder.is_used_whole && entry.letters.len() <= 3) => Outcome::Whole,
                _ => continue,
            };
            self.decide(Choice { name: binder.name, span: binder.span, scope: Some(binder.scope), outcome });
            self.binders[at].is_split = matches!(outcome, Outcome::PlainlySplit | Outcome::Split);
        }
    }

    fn are_usual(&self, letters: &[Name]) -> bool {
        letters.iter().all(|&letter| spelling::is_usual_variable(self.names.spelling(letter)))
    }

    fn decide(&mut self, choice: Choice) {
        if matches!(choice.outcome, Outcome::PlainlySplit | Outcome::Split) {
            self.split.push(choice.span.range().start);
        }
        self.choices.push(choice);
    }

    /// The names that a binder brings into scope.
    fn bound_by(&self, binder: usize) -> &[Name] {
        let binder = &self.binders[binder];
        if binder.is_split { &self.entries[binder.name.index()].letters } else { std::slice::from_ref(&binder.name) }
    }

    fn choose_words(&mut self) {
        let mut scopes = self.scopes();
        let (mut open, mut next) = (Vec::new(), 0);
        for &mention in &self.read.surface.mentions {
            match mention {
                Mention::Binder(..) => {
                    scopes.enter(self.bound_by(next), next);
                    open.push(next);
                    next += 1;
                }
                Mention::End(_) => open.pop().into_iter().for_each(|binder| scopes.leave(self.bound_by(binder))),
                Mention::Use(name, span) if self.may_split(name, span) && scopes.get(name).is_none() => {
                    let meant = self.misspelt.get(&span).filter(|&&meant| scopes.get(meant).is_some());
                    let outcome = meant.map(|&meant| Outcome::Misspelt(meant));
                    if let Some(outcome) = outcome.or_else(|| self.unbound_word(name, &scopes)) {
                        self.decide(Choice { name, span, scope: None, outcome });
                    }
                }
                Mention::Use(..) => {}
            }
        }
    }

    /// `None` if it is plainly one name.
    fn unbound_word(&self, name: Name, scopes: &Scopes) -> Option<Outcome> {
        let Entry { letters, looks_like_a_word, .. } = &self.entries[name.index()];
        let is_defined = |letter: &Name| self.entries[letter.index()].is_defined;
        let unknown: Vec<Name> =
            letters.iter().copied().filter(|letter| scopes.get(*letter).is_none() && !is_defined(letter)).collect();
        let mut binders = letters.iter().filter_map(|&letter| scopes.get(letter)).map(|binder| &self.binders[binder]);
        let gains_a_use = binders.any(|binder| binder.is_split || !binder.is_used_whole);
        let leans = gains_a_use || self.is_textbook_style;
        let combinators = letters.iter().take_while(|letter| is_defined(letter)).count();
        let has_known_letter = unknown.len() < letters.len();
        Some(match (looks_like_a_word, unknown.is_empty()) {
            (false, true) => Outcome::PlainlySplit,
            (true, true) if combinators == letters.len() => Outcome::PlainlySplit,
            (true, true) if leans => Outcome::Split,
            (false, false) if leans => Outcome::Split,
            // `SKKxy`
            (_, false)
                if combinators > 1
                    && self.are_usual(&unknown)
                    && !self.names.spelling(unknown[0]).starts_with(char::is_uppercase) =>
            {
                Outcome::Split
            }
            (true, false) if leans && has_known_letter && self.are_usual(&unknown) => Outcome::Split,
            (false, false) if has_known_letter || letters.len() <= 3 || self.are_usual(letters) => Outcome::Whole,
            (true, _) if (gains_a_use && 2 * unknown.len() <= letters.len() + 1) || self.are_usual(&unknown) => {
                Outcome::Whole
            }
            _ if letters.len() <= 3 || has_known_letter => Outcome::WholeAmongLetters,
            _ => return None,
        })
    }

    /// A few remarks for each clause, since each may quote all of it.
    fn remarks(&self) -> Vec<Remark> {
        let mut remarks = Vec::new();
        let (mut choices, mut mentions) = (&self.choices[..], &self.read.surface.mentions[..]);
        for clause in &self.read.surface.clauses {
            let is_inside = |span: Span| span.range().start < clause.span.range().end;
            let (own, own_mentions);
            (own, choices) = choices.split_at(choices.partition_point(|choice| is_inside(choice.span)));
            (own_mentions, mentions) = mentions.split_at(mentions.partition_point(|mention| match *mention {
                Mention::Binder(_, span) | Mention::Use(_, span) | Mention::End(span) => is_inside(span),
            }));
            let has_letters = own.iter().any(|choice| matches!(choice.outcome, Outcome::PlainlySplit | Outcome::Split));
            let mut told: Vec<&Choice> = Vec::new();
            for choice in own.iter().filter(|choice| has_letters || choice.outcome != Outcome::WholeAmongLetters) {
                let repeats = |earlier: &&Choice| match (earlier.outcome, choice.outcome) {
                    (Outcome::PlainlySplit, Outcome::PlainlySplit) => true,
                    (Outcome::PlainlySplit, _) => false,
                    _ => {
                        earlier.name == choice.name
                            && earlier.scope.map_or(choice.scope.is_none(), |scope| {
                                scope.contains(choice.span) && choice.scope.is_none()
                            })
                    }
                };
                if told.len() < MOST_NOTES && !told.iter().any(repeats) {
                    told.push(choice);
                    remarks.push(self.remark(choice, own_mentions));
                }
            }
        }
        remarks
    }

    fn remark(&self, choice: &Choice, mentions: &[Mention]) -> Remark {
        let source = self.read.source;
        let word = self.names.spelling(choice.name).to_owned();
        let letters = spelling::letters(&word);
        let spaced = letters.join(" ");
        // `λxy.` becomes `λx.λy.`, and any other list of binders `x y`.
        let (before, after) = (&source[..choice.span.range().start], &source[choice.span.range().end..]);
        let lambda = ["λ", "\\"].into_iter().find(|lambda| before.ends_with(lambda) && after.starts_with('.'));
        let (topic, first, others) = match choice.outcome {
            Outcome::PlainlySplit => return Topic::PlainlySplit { word, letters: spaced }.at(choice.span),
            Outcome::Misspelt(meant) => {
                let known = self.names.spelling(meant).to_owned();
                (Topic::NearMiss { typed: word.clone(), known: known.clone() }, known.clone(), known)
            }
            Outcome::Split => {
                (Topic::Split { word: word.clone(), letters: spaced }, format!("_{word}"), format!("_{word}"))
            }
            Outcome::Whole | Outcome::WholeAmongLetters => {
                let first = lambda.map_or(spaced.clone(), |lambda| letters.join(&format!(".{lambda}")));
                (Topic::KeptWhole { word: word.clone() }, first, spaced)
            }
        };
        let mut span = choice.scope.unwrap_or(choice.span);
        let mut text = format!("{}{first}", &source[span.range().start..choice.span.range().start]);
        let mut copied = choice.span.range().end;
        for used in self.uses(choice, mentions) {
            text.extend([&source[copied..used.range().start], &others]);
            copied = used.range().end;
            span = span.to(used);
        }
        text.push_str(&source[copied..span.range().end]);
        topic.at(choice.span).or(span, text)
    }

    /// The later uses of a word that mean what it means.
    fn uses(&self, choice: &Choice, mentions: &[Mention]) -> Vec<Span> {
        let mut uses = Vec::new();
        // For each binder that has been entered since, whether it hides the word.
        let (mut inner, mut hiding) = (Vec::new(), 0);
        let is_start = |mention: &Mention| matches!(*mention, Mention::Binder(_, span) | Mention::Use(_, span) if span == choice.span);
        for &mention in mentions.iter().skip_while(|mention| !is_start(mention)).skip(1) {
            match mention {
                Mention::Binder(name, _) => {
                    inner.push(name == choice.name);
                    hiding += usize::from(name == choice.name);
                }
                Mention::End(_) => match inner.pop() {
                    Some(hides) => hiding -= usize::from(hides),
                    None if choice.scope.is_some() => break,
                    None => {}
                },
                Mention::Use(name, span) if name == choice.name && hiding == 0 => uses.push(span),
                Mention::Use(..) => {}
            }
        }
        uses
    }
}
