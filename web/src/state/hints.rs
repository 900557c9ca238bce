//! The hints that the user has followed, which the page then no longer shows.

use super::board::Focus;
use super::keys::{dotted, items};

/// Each hint invites the user to point at something.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hint {
    Symbols,
    Expansion,
    Derivation,
}

impl Hint {
    const ALL: [Self; 3] = [Self::Symbols, Self::Expansion, Self::Derivation];

    /// Its name in storage, and in the style sheets.
    pub fn key(self) -> &'static str {
        match self {
            Self::Symbols => "symbols",
            Self::Expansion => "expansion",
            Self::Derivation => "derivation",
        }
    }

    /// The hint that the user has followed if this is what they point at.
    pub(super) fn followed_by(focus: &Focus) -> Option<Self> {
        if focus.nodes.len() == 1 {
            Some(Self::Expansion)
        } else {
            (focus.subterm.is_some() || focus.variable.is_some() || focus.spelt.is_some()).then_some(Self::Symbols)
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Hints(Vec<Hint>);

impl Hints {
    pub(super) fn add(&mut self, hint: Hint) {
        if !self.0.contains(&hint) {
            self.0.push(hint);
        }
    }

    pub(super) fn add_stored(&mut self, stored: &str) {
        Hint::ALL.into_iter().filter(|hint| items(stored).any(|key| key == hint.key())).for_each(|hint| self.add(hint));
    }

    pub(super) fn write(&self) -> String {
        dotted(self.0.iter().map(|hint| hint.key()))
    }
}
