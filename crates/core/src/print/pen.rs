//! Writes mathematics in one of three notations, up to a length, remembering what each part stands for.

use super::{Formula, Tag, Tagged};
use crate::syntax::latex::GREEK;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    /// For people: `λ ⊸ → ∩ α₁`
    Unicode,
    /// For JSON: `\ -o -> & a1`
    Ascii,
    Latex,
}

/// One symbol in each notation.
#[derive(Clone, Copy)]
pub(crate) struct Symbol {
    unicode: &'static str,
    ascii: &'static str,
    latex: &'static str,
}

impl Symbol {
    pub(crate) const fn new(unicode: &'static str, ascii: &'static str, latex: &'static str) -> Self {
        Self { unicode, ascii, latex }
    }

    pub(crate) const fn same(text: &'static str) -> Self {
        Self::new(text, text, text)
    }

    #[inline]
    pub(crate) fn in_(self, notation: Notation) -> &'static str {
        match notation {
            Notation::Unicode => self.unicode,
            Notation::Ascii => self.ascii,
            Notation::Latex => self.latex,
        }
    }
}

pub(crate) const LAMBDA: Symbol = Symbol::new("λ", "\\", "\\lambda ");
pub(crate) const APPLY: Symbol = Symbol::new(" ", " ", "\\,");
pub(crate) const LOLLI: Symbol = Symbol::new(" ⊸ ", " -o ", " \\multimap ");
pub(crate) const ARROW: Symbol = Symbol::new(" → ", " -> ", " \\to ");
pub(crate) const CAP: Symbol = Symbol::new(" ∩ ", " & ", " \\cap ");
pub(crate) const TIMES: Symbol = Symbol::new(" × ", " * ", " \\times ");
pub(crate) const EMPTY: Symbol = Symbol::new("[]", "[]", "[\\,]");
pub(crate) const TURNSTILE: Symbol = Symbol::new(" ⊢", " |-", " \\vdash");
pub(crate) const ELLIPSIS: Symbol = Symbol::new("…", "...", "\\ldots ");
pub(crate) const BRACKETS: [Symbol; 2] = [Symbol::same("["), Symbol::same("]")];
pub(crate) const BRACES: [Symbol; 2] = [Symbol::new("{", "{", "\\{"), Symbol::new("}", "}", "\\}")];

pub(crate) struct Pen {
    pub(crate) notation: Notation,
    written: Formula,
    /// The length at which the current item is cut off.
    end: usize,
}

/// How LaTeX sets a name.
#[derive(Clone, Copy)]
enum Face {
    Italic,
    Upright,
}

/// More than a screen can show.
const MOST_TAGS: usize = 500;
/// A row of LaTeX cannot end inside a group, so a long name is written as several of about this length.
const GROUP_BYTES: usize = 12;

impl Pen {
    /// The first item may take about `bytes`.
    pub(crate) fn new(notation: Notation, bytes: usize) -> Self {
        let mut pen = Self { notation, written: Formula::default(), end: 0 };
        pen.allow(bytes);
        pen
    }

    /// Starts an item that may take about `bytes`. LaTeX spends more of them on each symbol.
    pub(crate) fn allow(&mut self, bytes: usize) {
        let bytes = if self.notation == Notation::Latex { bytes.saturating_mul(3) } else { bytes };
        self.end = self.position().saturating_add(bytes);
    }

    pub(crate) fn position(&self) -> usize {
        self.written.text.len()
    }

    /// The bytes that the current item may still take.
    pub(crate) fn room(&self) -> usize {
        self.end.saturating_sub(self.position())
    }

    /// If the item is out of room, ends it with `…` and returns true.
    pub(crate) fn stops(&mut self) -> bool {
        let full = self.position() >= self.end;
        if full && !self.written.text.ends_with(ELLIPSIS.in_(self.notation)) {
            self.symbol(ELLIPSIS);
            self.written.cut = true;
        }
        full
    }

    /// Text that is the same in every notation.
    #[inline]
    pub(crate) fn plain(&mut self, text: &str) {
        self.written.text.push_str(text);
    }

    #[inline]
    pub(crate) fn symbol(&mut self, symbol: Symbol) {
        self.plain(symbol.in_(self.notation));
    }

    /// Tags everything written since `start`.
    pub(crate) fn tag(&mut self, start: usize, tag: Tag) {
        if self.written.tags.len() < MOST_TAGS {
            self.written.tags.push(Tagged { range: start..self.position(), tag });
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
        self.written.text.extend(digits.bytes().filter_map(|digit| forms.chars().nth((digit - b'0').into())));
    }

    /// A variable's name, as a user wrote it.
    pub(crate) fn name(&mut self, name: &str) {
        self.word(name, Face::Italic);
    }

    /// The name of a definition, or a numeral.
    pub(crate) fn abbreviation(&mut self, name: &str) {
        let start = self.position();
        if name.bytes().all(|byte| byte.is_ascii_digit()) {
            self.plain(name);
        } else {
            self.word(name, Face::Upright);
        }
        self.tag(start, Tag::Abbreviation);
    }

    fn word(&mut self, name: &str, face: Face) {
        if name.len() == 1 && self.notation != Notation::Latex {
            return self.plain(name);
        }
        let room = self.room().saturating_add(24);
        if name.len() > room {
            self.word(&name[..(0..=room).rfind(|&at| name.is_char_boundary(at)).unwrap_or(0)], face);
            self.written.cut = true;
            return self.symbol(ELLIPSIS);
        }
        match (self.notation, name.rsplit_once('_')) {
            (Notation::Latex, _) => self.latex_name(name, face),
            (Notation::Unicode, Some((stem, rest))) if stem.ends_with(char::is_alphabetic) && is_numbering(rest) => {
                let digits = rest.trim_end_matches('\'');
                self.plain(stem);
                self.subscript(digits);
                self.plain(&rest[digits.len()..]);
            }
            _ => self.plain(name),
        }
    }

    /// Nothing but ASCII letters, digits and harmless signs is copied, so no name can be a command or stop pdflatex.
    fn latex_name(&mut self, name: &str, face: Face) {
        let key = crate::term::key_of(name);
        let unprimed = key.trim_end_matches('\'');
        let stem = unprimed.trim_end_matches(|c: char| c.is_ascii_digit());
        let stem = if stem.ends_with('-') { unprimed } else { stem };
        let (open, close) = match face {
            Face::Upright => ("\\mathsf{", "}"),
            Face::Italic if stem.chars().count() != 1 => ("\\mathit{", "}"),
            Face::Italic => ("", ""),
        };
        self.plain(open);
        let mut in_group = 0;
        for c in stem.chars() {
            if in_group >= GROUP_BYTES {
                self.plain(close);
                self.plain(open);
                in_group = 0;
            }
            let text = match (c, GREEK.iter().chain(&crate::syntax::SIGNS).find(|(_, letter)| *letter == c)) {
                ('-', _) if name.starts_with(char::is_alphabetic) || name.starts_with('_') => "\\mbox{-}".into(),
                _ if c.is_ascii_alphanumeric() || "?!+-*/<>=|@".contains(c) => c.to_string(),
                ('&', _) => "\\&".into(),
                ('^', _) => "\\hat{}".into(),
                ('_', _) => "\\_".into(),
                ('\'', _) => "{}'".into(),
                (_, Some((command, _))) => format!("{{\\{command}}}"),
                _ => format!("\\text{{U+{:04X}}}", u32::from(c)),
            };
            in_group += if c.is_ascii() { 1 } else { text.len() };
            self.plain(&text);
        }
        self.plain(close);
        for start in (stem.len()..unprimed.len()).step_by(GROUP_BYTES) {
            self.plain(if start > stem.len() { "{}" } else { "" });
            self.subscript(&unprimed[start..unprimed.len().min(start + GROUP_BYTES)]);
        }
        self.plain(&key[unprimed.len()..]);
    }

    /// `[a, b, c]`, as far as there is room.
    pub(crate) fn list<T>(&mut self, items: &[T], [open, close]: [Symbol; 2], mut write: impl FnMut(&mut Self, &T)) {
        self.symbol(open);
        if items.is_empty() {
            self.symbol(Symbol::new(" ", "", "\\,"));
        }
        for (at, item) in items.iter().enumerate() {
            self.plain(if at > 0 { ", " } else { "" });
            if self.stops() {
                break;
            }
            write(self, item);
        }
        self.symbol(close);
    }

    pub(crate) fn finish(self) -> Formula {
        self.written
    }
}

/// Digits, and then any primes.
fn is_numbering(text: &str) -> bool {
    let digits = text.trim_end_matches('\'');
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// What `write` writes in about `bytes`.
pub(crate) fn formula(notation: Notation, bytes: usize, write: impl FnOnce(&mut Pen)) -> Formula {
    let mut pen = Pen::new(notation, bytes);
    write(&mut pen);
    pen.finish()
}
