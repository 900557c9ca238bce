//! The table of variable names.

use std::borrow::Cow;
use std::collections::HashMap;

index! {
    /// An entry of [`Names`].
    Name
}

/// Names as first spelled. Spellings with one key (`x1`, `x_1`, `x₁`) are one name.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    spellings: Vec<Box<str>>,
    by_key: HashMap<Box<str>, Name>,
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
        let key = key_of(spelling);
        if let Some(&name) = self.by_key.get(&*key) {
            return name;
        }
        let name = Name::new(self.spellings.len());
        self.spellings.push(spelling.into());
        self.by_key.insert(key.into(), name);
        name
    }

    pub(crate) fn find(&self, spelling: &str) -> Option<Name> {
        self.by_key.get(&*key_of(spelling)).copied()
    }

    /// A new name like `base`, numbered from `counter`, which it moves on.
    pub(crate) fn fresh(&mut self, base: Name, counter: &mut u32) -> Name {
        let numbering = |c: char| c.is_numeric() || c == '_' || c == '\'';
        let stem = self.spelling(base).trim_end_matches(numbering);
        let stem: String = if stem.is_empty() { "x".into() } else { stem.chars().take(32).collect() };
        loop {
            *counter += 1;
            let spelling = format!("{stem}_{counter}");
            if self.find(&spelling).is_none() {
                return self.intern(&spelling);
            }
        }
    }

    pub(crate) fn spelling(&self, name: Name) -> &str {
        &self.spellings[name.index()]
    }

    pub(crate) fn key(&self, name: Name) -> Cow<'_, str> {
        key_of(self.spelling(name))
    }

    pub(crate) fn len(&self) -> usize {
        self.spellings.len()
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
