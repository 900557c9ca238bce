//! Comments and headings, and the doubt whether one was meant.

use super::chars::Cursor;
use super::remarks::{Remark, Topic};
use crate::Span;

/// A comment with an opener and a closer.
pub(super) struct Block {
    pub(super) is_closed: bool,
    pub(super) has_line_end: bool,
    /// Whether it holds a `)` that closes nothing, as `(* 2 3) … *)` does.
    pub(super) closes_a_bracket: bool,
}

pub(super) fn skip_line(cursor: &mut Cursor<'_>) {
    while cursor.peek().is_some_and(|c| c != '\n') {
        cursor.bump();
    }
}

/// Moves past the rest of a block, or to the end of the text.
pub(super) fn skip_block(cursor: &mut Cursor<'_>, closer: &str) -> Block {
    let mut block = Block { is_closed: true, has_line_end: false, closes_a_bracket: false };
    let mut depth = 0_u32;
    while !cursor.eat(closer) {
        match cursor.bump() {
            Some('\n') => block.has_line_end = true,
            Some('(') => depth += 1,
            Some(')') if depth == 0 => block.closes_a_bracket = true,
            Some(')') => depth -= 1,
            Some(_) => {}
            None => return Block { is_closed: false, ..block },
        }
    }
    block
}

/// Whether the bracket of a `(*` that the cursor has passed is closed by a plain `)`.
pub(super) fn is_application(mut cursor: Cursor<'_>) -> bool {
    const LOOKAHEAD: usize = 400;
    let (mut depth, mut previous) = (0, ' ');
    for c in std::iter::from_fn(|| cursor.bump()).take(LOOKAHEAD) {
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

/// Whether a comment to the end of the line may be something else: Scheme's `#t`, an index `#0`, or
/// a term in a bulleted list.
pub(super) fn is_doubtful_line(text: &str, follows_a_token: bool) -> bool {
    match text.as_bytes() {
        [b'#', b't' | b'f'] | [b'#', b't' | b'f', b' ' | b')', ..] | [b'#', b'0'..=b'9', ..] => follows_a_token,
        [b'-', b'-', ..] => false,
        _ => text.starts_with(['-', '−', '–']) && text.contains(['λ', '\\', '=']),
    }
}

pub(super) fn doubt(source: &str, comment: Span) -> Remark {
    Topic::Comment { text: source[comment.range()].into() }.at(comment)
}
