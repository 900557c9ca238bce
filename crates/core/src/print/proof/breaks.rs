//! Where a judgement on the screen or in SVG may be broken into rows.

use crate::print::width::width_of;
use crate::print::wrap::{self, Break};
use std::ops::Range;

/// A place at which a row could end: a space, or the end of the text.
struct Space {
    at: usize,
    /// The width of the text before it.
    x: f32,
    /// How much a break here hinders reading: more inside brackets, and least after a comma or before `⊢`.
    cost: usize,
}

fn spaces(text: &str) -> Vec<Space> {
    let (mut spaces, mut x, mut depth) = (Vec::new(), 0.0, 0_usize);
    for (at, c) in text.char_indices() {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            ' ' if text[at..].starts_with(" ⊢") => spaces.push(Space { at, x, cost: 0 }),
            ' ' if text[..at].ends_with(',') => spaces.push(Space { at, x, cost: depth }),
            ' ' if text[..at].ends_with([':', '∩', '→', '⊸']) => spaces.push(Space { at, x, cost: depth + 2 }),
            _ => {}
        }
        x += width_of(c.encode_utf8(&mut [0; 4]));
    }
    spaces.push(Space { at: text.len(), x, cost: 0 });
    spaces
}

/// The bytes of each row, with one space between a row and the next. A row is wider than `width` em only if it
/// has nowhere to break.
pub(super) fn rows(text: &str, width: f32) -> Vec<Range<usize>> {
    let spaces = spaces(text);
    let space_before = |piece: usize| spaces[..piece].last();
    let widths_from = |first: usize| {
        let left = space_before(first).map_or(0.0, |space| space.x);
        spaces[first..].iter().map(move |space| space.x - left)
    };
    let penalty = |Break { after, filled, .. }| {
        let is_short = filled < width / 3.0;
        (is_short, spaces[after].cost)
    };
    let bytes = |row: Range<usize>| space_before(row.start).map_or(0, |space| space.at + 1)..spaces[row.end - 1].at;
    wrap::rows(spaces.len(), width, widths_from, penalty).into_iter().map(bytes).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_end_between_the_largest_parts_that_fit() {
        let text = "[f : (α₁ ⊸ α₂, Abs), x : (α₁, Abs)] ⊢⁰ f x : (α₂, Abs)";
        let wrapped = |width| rows(text, width).into_iter().map(|row| &text[row]).collect::<Vec<_>>();
        assert_eq!(wrapped(40.0), [text]);
        assert_eq!(wrapped(20.0), ["[f : (α₁ ⊸ α₂, Abs), x : (α₁, Abs)]", "⊢⁰ f x : (α₂, Abs)"]);
        assert_eq!(wrapped(11.0), ["[f : (α₁ ⊸ α₂, Abs),", "x : (α₁, Abs)]", "⊢⁰ f x : (α₂, Abs)"]);
        assert_eq!(wrapped(-1.0).join(" "), text);
    }
}
