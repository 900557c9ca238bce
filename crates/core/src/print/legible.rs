//! Prints whole terms so that they read back as themselves.
//!
//! The reader takes `fx` for `f x` where the binders around it suggest that. A step can bring such binders near a long
//! name, and then they are renamed.

use super::pen::{Notation, Pen, formula};
use crate::limits::PRINTED_BYTES;
use crate::syntax::{letters, parse};
use crate::term::{Name, Names, Node, Term};
use hashbrown::{HashMap, HashSet};
use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

pub(crate) fn reads_back(term: &Term) -> bool {
    [Notation::Unicode, Notation::Ascii].into_iter().all(|notation| {
        let text = formula(notation, PRINTED_BYTES, |pen| pen.in_full(term)).text;
        parse(&text).is_ok_and(|program| program.term == *term)
    })
}

/// The letters of the term's names that have several.
fn letters_of_long_names(term: &Term) -> HashSet<&str> {
    let mut is_used = vec![false; term.names.len()];
    for node in &term.nodes {
        if let Node::Free(name) | Node::Lam(name) = *node {
            is_used[name.index()] = true;
        }
    }
    let used = (0..is_used.len()).filter(|&at| is_used[at]).map(|at| term.names.spelling(Name::new(at)));
    used.map(letters).filter(|letters| letters.len() > 1).flatten().collect()
}

/// Gives each binder for which `stem` has one a new name, which is that stem with a number.
fn with_binders_renamed(term: &Term, stem: impl Fn(&str) -> Option<&str>) -> Term {
    let mut names: Names = (*term.names).clone();
    let (mut new_names, mut counter) = (HashMap::new(), 0);
    let mut renamed = term.clone();
    for node in renamed.nodes_mut() {
        if let Node::Lam(name) = node
            && let Some(stem) = stem(term.names.spelling(*name))
        {
            let stem = names.intern(stem);
            *name = *new_names.entry(*name).or_insert_with(|| names.fresh(stem, &mut counter));
        }
    }
    renamed.names = Arc::new(names);
    renamed
}

impl Term {
    /// The same term, with other names for binders if its text would otherwise be read as another term. A free variable
    /// is never renamed, so one that only `--reading words` or an environment can keep whole stays as it is.
    #[doc(hidden)]
    pub fn legible(&self) -> Cow<'_, Self> {
        // Only a name that nothing binds makes the reader split a word.
        if !self.nodes.iter().any(|node| matches!(node, Node::Free(_))) {
            return Cow::Borrowed(self);
        }
        let letters = letters_of_long_names(self);
        if letters.is_empty() || reads_back(self) {
            return Cow::Borrowed(self);
        }
        let few = with_binders_renamed(self, |name| letters.contains(name).then_some(name));
        let all = ["x", "j"].into_iter().map(|stem| with_binders_renamed(self, |_| Some(stem)));
        std::iter::once(few).chain(all).find(reads_back).map_or(Cow::Borrowed(self), Cow::Owned)
    }
}

impl Pen {
    /// The term with nothing abbreviated. If there is room for all of it, it reads back as itself.
    pub(crate) fn term(&mut self, term: &Term) {
        if term.size() <= self.room() { self.in_full(&term.legible()) } else { self.in_full(term) }
    }
}

/// Nothing is abbreviated. Beyond 64 MiB, the text ends in `…`.
impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&formula(Notation::Unicode, PRINTED_BYTES, |pen| pen.term(self)).text)
    }
}
