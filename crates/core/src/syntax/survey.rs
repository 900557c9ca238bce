//! Decides the notation of a text, from everything in it but its comments.

use super::chars::{Cursor, decorates, is_sign};
use super::comments::{self, at_equals};
use super::latex;
use super::notation::Notation;

pub(super) fn notation(source: &str) -> Notation {
    let has_scheme = ["(define ", "(lambda (", "(lambda(", "(λ ("].iter().any(|form| source.contains(form));
    let mut found = Notation { scheme_end: if has_scheme { source.len() } else { 0 }, ..Notation::default() };
    // Scheme's definition of `*` looks like the start of a comment.
    found.first_star = source.find("(define (* ");
    let mut has_single_backslash = false;
    let mut cursor = Cursor::new(source);
    // The last character that is not a space, and whether a space has come since.
    let (mut previous, mut is_spaced) = ('\n', false);
    while let Some(c) = cursor.bump() {
        let indent = (previous == '\n').then_some(u16::from(is_spaced));
        let follows_term =
            previous.is_alphanumeric() || decorates(previous) || is_sign(previous) || ")]}?".contains(previous);
        match c {
            ' ' | '\t' => {
                is_spaced = true;
                continue;
            }
            _ if comments::skip(c, &mut cursor, indent, found).is_some() => continue,
            // `/\` is an intersection.
            '\\' if previous != '/' => {
                has_single_backslash |= !cursor.eat("\\");
                found.doubles_backslashes |= cursor.peek().is_some_and(char::is_alphabetic);
                found.is_latex |= latex::shows_latex(cursor, previous);
            }
            // Haskell's `$` stands between two terms.
            '$' => found.is_latex |= !follows_term || (!is_spaced && cursor.peek().is_none_or(|next| next == '\n')),
            '&' => {
                found.has_rows = true;
                found.is_latex |= follows_term && (cursor.eat("=") || cursor.eat(":="));
            }
            '-' if previous == '|' => found.defines_turnstile |= at_equals(cursor),
            '-' if (is_spaced || !is_sign(previous)) && at_equals(cursor) => {
                _ = found.first_minus.get_or_insert(cursor.offset)
            }
            '*' if found.first_star.is_none_or(|at| at > cursor.offset) => found.first_star = Some(cursor.offset),
            // Scheme defines with `define`, so a text that defines with `=` only borrows its functions.
            '=' if cursor.peek() != Some('>') && (is_spaced || !"<>!/".contains(previous)) => {
                found.scheme_end = found.scheme_end.min(cursor.offset);
            }
            _ => {}
        }
        (previous, is_spaced) = (c, false);
    }
    found.has_rows &= found.is_latex;
    found.doubles_backslashes &= !has_single_backslash && !found.has_rows;
    found
}
