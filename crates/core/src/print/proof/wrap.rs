//! Breaks a judgement that is too wide for a tree into rows.

use super::measure::width_of;
use std::ops::Range;

/// A space at which a row could end.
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
    spaces
}

/// The bytes of each row, with one space between a row and the next. A row is wider than `width` em only if it
/// has nowhere to break.
pub(super) fn rows(text: &str, width: f32) -> Vec<Range<usize>> {
    let (whole, mut rows, mut start, mut left) = (width_of(text), Vec::new(), 0, 0.0);
    let spaces = if whole > width { spaces(text) } else { Vec::new() };
    while whole - left > width {
        let mut later = spaces.iter().filter(|space| space.at > start);
        let fitting = later.clone().filter(|space| space.x - left <= width);
        let best = fitting.rev().min_by_key(|space| (space.x - left < width / 3.0, space.cost));
        let Some(space) = best.or_else(|| later.next()) else { break };
        rows.push(start..space.at);
        (start, left) = (space.at + 1, space.x);
    }
    rows.push(start..text.len());
    rows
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
