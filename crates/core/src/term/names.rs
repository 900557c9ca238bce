//! The table of variable names.

use hashbrown::{DefaultHashBuilder, HashTable};
use std::borrow::Cow;
use std::hash::BuildHasher;

index! {
    /// An entry of [`Names`].
    Name
}

/// Names as first spelled. Spellings with one key (`x1`, `x_1`, `x₁`) are one name.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    /// Every spelling, one after another, and where each ends.
    text: String,
    ends: Vec<usize>,
    /// Each name with the hash of its key.
    by_key: HashTable<(u64, Name)>,
    hasher: DefaultHashBuilder,
    /// A short cut to the names that are one ASCII letter, as most are.
    by_letter: Vec<Option<Name>>,
}

impl Names {
    pub(crate) fn intern(&mut self, spelling: &str) -> Name {
        let &[letter] = spelling.as_bytes() else { return self.intern_by_key(spelling) };
        self.by_letter.resize(128, None);
        let name = self.by_letter[usize::from(letter)].unwrap_or_else(|| self.intern_by_key(spelling));
        *self.by_letter[usize::from(letter)].insert(name)
    }

    fn intern_by_key(&mut self, spelling: &str) -> Name {
        self.find(spelling).unwrap_or_else(|hash| {
            let name = Name::new(self.len());
            self.text.push_str(spelling);
            self.ends.push(self.text.len());
            self.by_key.insert_unique(hash, (hash, name), |entry| entry.0);
            name
        })
    }

    pub(crate) fn get(&self, spelling: &str) -> Option<Name> {
        self.find(spelling).ok()
    }

    /// The name, or else the hash that it would have.
    fn find(&self, spelling: &str) -> Result<Name, u64> {
        let key = key_of(spelling);
        let hash = self.hasher.hash_one(&*key);
        self.by_key.find(hash, |entry| entry.0 == hash && self.key(entry.1) == key).map(|entry| entry.1).ok_or(hash)
    }

    /// A new name like `base`, numbered from `counter`, which it moves on.
    pub(crate) fn fresh(&mut self, base: Name, counter: &mut u32) -> Name {
        let numbering = |c: char| c.is_numeric() || c == '_' || c == '\'';
        let stem = self.spelling(base).trim_end_matches(numbering);
        let stem: String = if stem.is_empty() { "x".into() } else { stem.chars().take(32).collect() };
        loop {
            *counter += 1;
            let spelling = format!("{stem}_{counter}");
            if self.find(&spelling).is_err() {
                return self.intern(&spelling);
            }
        }
    }

    pub(crate) fn spelling(&self, name: Name) -> &str {
        let start = name.index().checked_sub(1).map_or(0, |previous| self.ends[previous]);
        &self.text[start..self.ends[name.index()]]
    }

    pub(crate) fn key(&self, name: Name) -> Cow<'_, str> {
        key_of(self.spelling(name))
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }
}

/// Writes every numeric subscript as plain digits. `x1_2` keeps its `_`, to stay apart from `x12`.
pub(crate) fn key_of(spelling: &str) -> Cow<'_, str> {
    let subscript = |c: char| ('₀'..='₉').contains(&c);
    if !spelling.contains(|c| c == '_' || subscript(c)) {
        return spelling.into();
    }
    let mut key = String::new();
    let mut previous = '_';
    let mut chars = spelling.chars().peekable();
    while let Some(c) = chars.next() {
        if subscript(c) {
            if previous.is_ascii_digit() {
                key.push('_');
            }
            key.push(char::from(b'0' + (c as u32 - '₀' as u32) as u8));
        } else if !(c == '_' && previous.is_alphabetic() && chars.peek().is_some_and(char::is_ascii_digit)) {
            key.push(c);
        }
        previous = c;
    }
    key.into()
}
