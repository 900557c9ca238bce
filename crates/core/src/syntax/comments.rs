//! Comments and headings, and the doubt whether one was meant.

use super::chars::Cursor;
use super::notation::Notation;
use super::remark::{Remark, Topic};
use crate::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Comment {
    Line,
    /// In the authors' scripts, a line that starts with `-`.
    Heading,
    Block,
    /// A block that runs to the end of the text, because this is missing.
    Unclosed(&'static str),
}

/// Moves past the comment, if any, that starts with `first`, the character just passed. `indent` is its column, if
/// nothing comes before it on its line.
#[inline]
pub(super) fn skip(first: char, cursor: &mut Cursor<'_>, indent: Option<u16>, notation: Notation) -> Option<Comment> {
    let is_past = |place: Option<usize>| place.is_some_and(|offset| offset <= cursor.offset);
    let (has_minus, has_star) = (is_past(notation.first_minus), is_past(notation.first_star));
    let comment = match first {
        '#' => Comment::Line,
        '%' if notation.is_latex || indent.is_some() => Comment::Line,
        ';' if cursor.offset <= notation.scheme_end => Comment::Line,
        '-' | '/' if cursor.peek() == Some(first) => Comment::Line,
        '-' if indent == Some(0) && !has_minus && cursor.peek() != Some('>') && !at_equals(*cursor) => Comment::Heading,
        '/' if cursor.eat("*") => return Some(skip_block(cursor, "*/")),
        '{' if cursor.eat("-") => return Some(skip_block(cursor, "-}")),
        '(' if cursor.peek() == Some('*') && !(has_star && is_application(*cursor)) => {
            cursor.bump();
            return Some(skip_block(cursor, "*)"));
        }
        _ => return None,
    };
    cursor.eat_while(|c| c != '\n');
    Some(comment)
}

/// Whether the first line is a fence of Markdown that names a language. Any other word there is part of the text.
pub(super) fn starts_with_a_fence(text: &str) -> bool {
    const LANGUAGES: &str = "coq haskell hs javascript js lambda latex lean linrank lisp math \
        ml ocaml py python racket scheme sml tex text txt";
    let ends_the_line = |rest: &str| rest.trim_start_matches(' ').starts_with(['\n', '\r']);
    text.strip_prefix("```")
        .is_some_and(|tag| LANGUAGES.split(' ').any(|it| tag.strip_prefix(it).is_some_and(ends_the_line)))
}

fn skip_block(cursor: &mut Cursor<'_>, closer: &'static str) -> Comment {
    while !cursor.eat(closer) {
        if cursor.bump().is_none() {
            return Comment::Unclosed(closer);
        }
    }
    Comment::Block
}

/// Whether the sign just passed is being defined.
pub(super) fn at_equals(mut cursor: Cursor<'_>) -> bool {
    cursor.skip_spaces();
    ["= ", "=λ", "=\\", ":="].iter().any(|equals| cursor.eat(equals))
}

/// Whether the bracket of a `(*`, which the cursor has passed, is soon closed by a plain `)`.
fn is_application(cursor: Cursor<'_>) -> bool {
    const LOOKAHEAD: usize = 400;
    let (mut depth, mut previous) = (0, ' ');
    for c in cursor.rest().skip(1).take(LOOKAHEAD) {
        match c {
            ')' if depth == 0 => return previous != '*',
            ')' => depth -= 1,
            '(' => depth += 1,
            _ => {}
        }
        previous = c;
    }
    false
}

/// A remark, if the comment may have been meant as something else.
pub(super) fn doubt(comment: Comment, source: &str, span: Span, follows_a_token: bool) -> Option<Remark> {
    let (text, start) = (&source[span.range()], span.range().start);
    let quoted = || Topic::Comment(text.into()).at(span);
    match text.as_bytes() {
        // A term in a bulleted list.
        _ if comment == Comment::Heading && text.contains(['λ', '\\', '=']) => {
            Some(Topic::Heading(text.into()).at(span))
        }
        // Scheme's `#t`, or an index `#0`.
        [b'#', b't' | b'f'] | [b'#', b't' | b'f', b' ' | b')', ..] | [b'#', b'0'..=b'9', ..] => {
            follows_a_token.then(quoted)
        }
        // The arrow of a worked reduction.
        [b'-', b'-', b'>', ..] => Some(quoted()),
        [b'(', b'*', ..] if is_application(Cursor::new(&text[1..])) => {
            Some(quoted().or(Span::new(start, start + 2), "(mult ".into()))
        }
        _ => None,
    }
}
