//! Writes mathematics in one of three notations, up to a length, remembering what each part stands for.

use crate::Span;
use crate::syntax::latex::GREEK;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    /// For people: `λ ⊸ → ∩ α₁`
    Unicode,
    /// For JSON: `\ -o -> & a1`
    Ascii,
    Latex,
}

/// One symbol in each notation, in the order of [`Notation`].
pub(crate) type Symbol = [&'static str; 3];

pub(crate) const LAMBDA: Symbol = ["λ", "\\", "\\lambda "];
pub(crate) const APPLY: Symbol = [" ", " ", "\\,"];
pub(crate) const LOLLI: Symbol = [" ⊸ ", " -o ", " \\multimap "];
pub(crate) const ARROW: Symbol = [" → ", " -> ", " \\to "];
pub(crate) const CAP: Symbol = [" ∩ ", " & ", " \\cap "];
pub(crate) const EMPTY: Symbol = ["[]", "[]", "[\\,]"];
pub(crate) const TURNSTILE: Symbol = [" ⊢", " |-", " \\vdash"];
pub(crate) const ELLIPSIS: Symbol = ["…", "...", "\\ldots "];

/// What a part of a formula stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tag {
    /// A subterm, by its position in preorder and in the source.
    Subterm(u32, Span),
    /// A type variable, by its number.
    Variable(u32),
    /// A member of an intersection, with the occurrence that it types.
    Member(Span),
    /// `Neutral` or `Abs`
    Constant,
}

/// A formula, with a tag for some ranges of its bytes.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Math {
    pub text: String,
    pub tags: Vec<(u32, u32, Tag)>,
}

pub(crate) struct Pen {
    pub(crate) notation: Notation,
    math: Math,
    /// The length at which the current item is cut off.
    end: usize,
    /// Whether anything has been left out.
    pub(crate) cut: bool,
}

/// More than a screen can show.
const MOST_TAGS: usize = 500;

impl Pen {
    /// The first item may take about `bytes`.
    pub(crate) fn new(notation: Notation, bytes: usize) -> Self {
        let mut pen = Self { notation, math: Math::default(), end: 0, cut: false };
        pen.allow(bytes);
        pen
    }

    /// Starts an item that may take about `bytes`. LaTeX spends more of them on each symbol.
    pub(crate) fn allow(&mut self, bytes: usize) {
        self.end = self.position() + if self.notation == Notation::Latex { 3 * bytes } else { bytes };
    }

    pub(crate) fn position(&self) -> usize {
        self.math.text.len()
    }

    /// If the item is out of room, ends it with `…` and returns true.
    pub(crate) fn stops(&mut self) -> bool {
        let full = self.position() >= self.end;
        if full && !self.math.text.ends_with(ELLIPSIS[self.notation as usize]) {
            self.symbol(ELLIPSIS);
            self.cut = true;
        }
        full
    }

    /// Text that is the same in every notation.
    #[inline]
    pub(crate) fn plain(&mut self, text: &str) {
        self.math.text.push_str(text);
    }

    #[inline]
    pub(crate) fn symbol(&mut self, symbol: Symbol) {
        self.plain(symbol[self.notation as usize]);
    }

    /// Tags everything written since `start`.
    pub(crate) fn tag(&mut self, start: usize, tag: Tag) {
        if self.math.tags.len() < MOST_TAGS {
            self.math.tags.push((start as u32, self.position() as u32, tag));
        }
    }

    /// A letter with a subscript.
    pub(crate) fn numbered(&mut self, letter: Symbol, number: u32) {
        self.symbol(letter);
        self.subscript(&number.to_string());
    }

    fn subscript(&mut self, digits: &str) {
        match self.notation {
            Notation::Unicode => self.script(digits, "₀₁₂₃₄₅₆₇₈₉"),
            Notation::Ascii => self.plain(digits),
            Notation::Latex => self.plain(&format!("_{{{digits}}}")),
        }
    }

    pub(crate) fn superscript(&mut self, number: u64) {
        match self.notation {
            Notation::Unicode => self.script(&number.to_string(), "⁰¹²³⁴⁵⁶⁷⁸⁹"),
            _ => self.plain(&format!("^{{{number}}}")),
        }
    }

    fn script(&mut self, digits: &str, forms: &str) {
        self.math.text.extend(digits.bytes().filter_map(|digit| forms.chars().nth((digit - b'0').into())));
    }

    /// A name that a user wrote.
    pub(crate) fn name(&mut self, name: &str) {
        if name.len() == 1 && self.notation != Notation::Latex {
            return self.plain(name);
        }
        let room = self.end.saturating_sub(self.position()) + 24;
        if name.len() > room {
            self.name(&name[..(0..=room).rfind(|&at| name.is_char_boundary(at)).unwrap_or(0)]);
            self.cut = true;
            return self.symbol(ELLIPSIS);
        }
        match (self.notation, name.rsplit_once('_').filter(|_| self.notation == Notation::Unicode)) {
            (Notation::Latex, _) => self.latex_name(name),
            (_, Some((stem, rest))) if stem.ends_with(char::is_alphabetic) && is_numbering(rest) => {
                let digits = rest.trim_end_matches('\'');
                self.plain(stem);
                self.subscript(digits);
                self.plain(&rest[digits.len()..]);
            }
            _ => self.plain(name),
        }
    }

    /// Nothing but ASCII letters and digits is copied, so no name can be a command or stop pdflatex.
    fn latex_name(&mut self, name: &str) {
        let key = crate::term::key_of(name);
        let unprimed = key.trim_end_matches('\'');
        let stem = unprimed.trim_end_matches(|c: char| c.is_ascii_digit());
        let long = stem.chars().count() != 1;
        self.plain(if long { "\\mathit{" } else { "" });
        for c in stem.chars() {
            let text = match (c, GREEK.iter().find(|(_, letter)| *letter == c)) {
                _ if c.is_ascii_alphanumeric() => c.to_string(),
                ('_', _) => "\\_".into(),
                ('\'', _) => "{}'".into(),
                (_, Some((command, _))) => format!("{{\\{command}}}"),
                _ => format!("\\mbox{{\\tiny U+{:04X}}}", u32::from(c)),
            };
            self.plain(&text);
        }
        self.plain(if long { "}" } else { "" });
        if stem.len() < unprimed.len() {
            self.subscript(&unprimed[stem.len()..]);
        }
        self.plain(&key[unprimed.len()..]);
    }

    pub(crate) fn finish(self) -> Math {
        self.math
    }
}

/// Digits, and then any primes.
fn is_numbering(text: &str) -> bool {
    let digits = text.trim_end_matches('\'');
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// What `write` writes in about `bytes`.
pub(crate) fn math(notation: Notation, bytes: usize, write: impl FnOnce(&mut Pen)) -> Math {
    let mut pen = Pen::new(notation, bytes);
    write(&mut pen);
    pen.finish()
}
