//! A speaker's notes, which become comments.

use super::changes::{Changes, Verbatim};

pub(super) const CHANGE: &str = "Speaker's notes became a comment";

/// A note's words, without the signs that would end its comment or start another.
pub(super) fn fit_for_a_comment(words: &str) -> String {
    words.replace("-->", "→").replace("<!--", "")
}

/// The length of a group, without the `}` that closes it.
fn group_length(text: &str) -> Option<usize> {
    let mut depth = 1;
    text.find(|c: char| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    })
}

/// Converts Beamer's `\note{…}`.
pub(super) fn converted(text: &str, changes: &mut Changes) -> String {
    let (verbatim, mut result, mut done) = (Verbatim::of(text), String::new(), 0);
    for (at, command) in text.match_indices("\\note{") {
        if at < done || verbatim.has(at) {
            continue;
        }
        let start = at + command.len();
        let Some(length) = group_length(&text[start..]) else { break };
        changes.note(CHANGE);
        result += &format!("{}<!-- {} -->", &text[done..at], fit_for_a_comment(&text[start..start + length]));
        done = start + length + 1;
    }
    result + &text[done..]
}
