//! Shortens a printed term from the inside, so that its outline stays whole.

use crate::math::{Math, Tagged};

/// Nobody follows parentheses deeper than this in a term that is not shown whole.
const DEEPEST: usize = 6;

/// The term in at most `bytes`, with `(…)` for its deepest parentheses, if that is enough.
pub(crate) fn folded(term: Math, bytes: usize) -> Option<Math> {
    if term.text.len() <= bytes {
        return Some(term);
    }
    (1..=DEEPEST).rev().map(|depth| to_depth(&term, depth)).find(|short| short.text.len() <= bytes)
}

/// Keeps what is inside at most `deepest` parentheses.
fn to_depth(term: &Math, deepest: usize) -> Math {
    let mut text = String::new();
    // For the first byte of each character that is kept, and for the last, where it is now.
    let mut moved: Vec<Option<u32>> = vec![None; term.text.len()];
    let mut depth = 0_usize;
    for (at, c) in term.text.char_indices() {
        depth = depth.saturating_sub(usize::from(c == ')'));
        if depth <= deepest {
            moved[at] = Some(text.len() as u32);
            text.push(c);
            moved[at + c.len_utf8() - 1] = Some(text.len() as u32 - 1);
            if c == '(' && depth == deepest {
                text.push('…');
            }
        }
        depth += usize::from(c == '(');
    }
    let place = |byte: u32| *moved.get(byte as usize)?;
    let kept = |tagged: &Tagged| {
        Some(Tagged { start: place(tagged.start)?, end: place(tagged.end.checked_sub(1)?)? + 1, tag: tagged.tag })
    };
    Math { text, tags: term.tags.iter().filter_map(kept).collect() }
}
