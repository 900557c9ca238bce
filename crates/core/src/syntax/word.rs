//! Reads one word, and finds where it would split if read letter by letter.

use super::chars::{Cursor, LIGATURES, decorates, is_sign, starts_name};
use super::latex::{Command, command};

/// A run of letters, digits, subscripts and primes, with LaTeX's braces taken out.
#[derive(Default)]
pub(crate) struct Word {
    pub(crate) text: String,
    /// Where each letter starts: in `text`, and in the source.
    pub(crate) letters: Vec<(usize, usize)>,
    /// Where the word ends in the source.
    pub(crate) end: usize,
    /// `is_zero`, `is-zero` and `zero?` are each one name however the rest is read.
    stays_whole: bool,
}

impl Word {
    pub(crate) fn can_split(&self) -> bool {
        self.letters.len() > 1 && !self.stays_whole
    }

    /// Starts a word at `first`, which began at `start` and which the cursor has passed.
    pub(crate) fn begin(&mut self, first: char, start: usize, cursor: &Cursor<'_>) {
        self.text.clear();
        self.letters.clear();
        self.stays_whole = false;
        self.push(first, start);
        self.end = cursor.offset;
    }

    fn push(&mut self, c: char, start: usize) {
        if !c.is_ascii()
            && let Some((_, letters)) = LIGATURES.iter().find(|(glyph, _)| *glyph == c)
        {
            return letters.chars().for_each(|letter| self.push(letter, start));
        }
        if c.is_alphabetic() {
            self.stays_whole |= self.text.ends_with('_');
            self.letters.push((self.text.len(), start));
        }
        self.stays_whole |= c == '_' && self.text.is_empty();
        self.text.push(c);
    }

    /// Reads the rest of a name in a term, which may be like `is-one` or `zero?`.
    #[inline]
    pub(crate) fn finish_name(&mut self, cursor: &mut Cursor<'_>) {
        self.finish(cursor, true);
        while let Some(mark @ ('-' | '?' | '!')) = cursor.peek() {
            let mut after = cursor.rest().skip(1);
            let mut next = || after.next().filter(|&c| starts_name(c) || decorates(c));
            let joins = match mark {
                // `x-y` and `n-1` are subtractions.
                '-' => next().is_some() && (self.text.chars().nth(1).is_some() || next().is_some_and(starts_name)),
                // The `?` of `f?x.x` is a λ that was lost.
                _ => !next().is_some_and(char::is_alphabetic),
            };
            if !joins {
                break;
            }
            cursor.bump();
            self.join(mark, cursor);
        }
    }

    /// Reads the `{succ}` of `\mathsf{succ}`, the `{2}` of `\overline{2}`, or the `{\textbf{K}}` of
    /// `\textsf{\textbf{K}}`, and tells whether that is one name or numeral. In it, `_` and `-` are `\_` and `\mbox{-}`.
    pub(crate) fn read_typeset(&mut self, start: usize, cursor: &mut Cursor<'_>) -> bool {
        let braces = font_openers(cursor);
        let first = match cursor.peek() {
            Some('\\') => cursor.eat("\\_").then_some('_'),
            _ => cursor.bump().filter(|&c| starts_name(c) || c.is_ascii_digit() || is_sign(c)),
        };
        let Some(first) = first else { return false };
        self.begin(first, start, cursor);
        if braces > 0 && is_sign(first) {
            self.text += &cursor.eat_while(|c| is_sign(c) || c == '=');
        } else if braces > 0 {
            self.finish_name(cursor);
            while let Some((_, mark)) =
                [("\\_", '_'), ("\\mbox{-}", '-')].into_iter().find(|(text, _)| cursor.eat(text))
            {
                self.join(mark, cursor);
                self.finish_name(cursor);
            }
        }
        let is_closed = (0..braces).all(|_| {
            cursor.skip_spaces();
            cursor.eat("}")
        });
        self.end = cursor.offset;
        if starts_name(first) {
            self.finish(cursor, false);
        }
        is_closed && (!first.is_ascii_digit() || self.text.parse::<u32>().is_ok())
    }

    fn join(&mut self, mark: char, cursor: &mut Cursor<'_>) {
        self.text.push(mark);
        self.stays_whole = true;
        self.end = cursor.offset;
        self.finish(cursor, true);
    }

    /// Reads the rest of the word. With `more_letters` off, only its subscripts and primes.
    pub(crate) fn finish(&mut self, cursor: &mut Cursor<'_>, more_letters: bool) {
        while let Some(c) = cursor.peek() {
            let start = cursor.offset;
            let subscript = c == '_' || self.text.ends_with('_');
            if c == '^'
                && let Some(primes) = cursor.attempt(primes)
            {
                self.text += &primes;
            } else if c == '_'
                && let Some(subscript) = cursor.attempt(braced_subscript)
            {
                self.text += &subscript;
            } else if decorates(c) || matches!(c, '″' | '‴') || (starts_name(c) && (more_letters || subscript)) {
                cursor.bump();
                self.push(c, start);
            } else {
                break;
            }
            self.end = cursor.offset;
        }
    }
}

/// `_{12}` is `_12`.
fn braced_subscript(cursor: &mut Cursor<'_>) -> Option<String> {
    let inner = cursor.eat("_{").then(|| cursor.eat_while(|c| c.is_ascii_alphanumeric() || c == ' '))?.replace(' ', "");
    (cursor.eat("}") && !inner.is_empty()).then(|| format!("_{inner}"))
}

/// `^\prime` is `'`, and `^{\prime\prime}` is `''`.
fn primes(cursor: &mut Cursor<'_>) -> Option<String> {
    let is_braced = cursor.eat("^") && cursor.eat("{");
    let primes: String = std::iter::from_fn(|| cursor.eat("\\prime").then_some('\'')).collect();
    (!primes.is_empty() && (!is_braced || cursor.eat("}"))).then_some(primes)
}

/// Moves past the braces and any further font commands that follow a font command, and counts the braces.
fn font_openers(cursor: &mut Cursor<'_>) -> usize {
    let font = |ahead: &mut Cursor<'_>| ahead.eat("\\") && command(ahead.command_name()) == Command::Font;
    let mut braces = 0;
    loop {
        cursor.skip_spaces();
        if cursor.eat("{") {
            braces += 1;
        } else if !cursor.eat_with(font) {
            return braces;
        }
    }
}
