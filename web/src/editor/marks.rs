//! The marks drawn behind the text. Positions are UTF-8 bytes here, and UTF-16 units in the DOM.

use crate::ui::segments;
use std::ops::Range;
use yew::prelude::*;

pub fn byte_offset(text: &str, units: u32) -> usize {
    let mut passed = 0;
    let is_beyond = |&(_, c): &(usize, char)| {
        passed += c.len_utf16() as u32;
        passed > units
    };
    text.char_indices().find(is_beyond).map_or(text.len(), |(at, _)| at)
}

/// The parenthesis just before the caret, or else just after it, and its partner.
pub fn matching_parentheses(text: &str, caret: usize) -> Option<[usize; 2]> {
    let mut open = Vec::new();
    let mut pairs = Vec::new();
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'(' => open.push(at),
            b')' => pairs.extend(open.pop().map(|start| [start, at])),
            _ => {}
        }
    }
    [caret.wrapping_sub(1), caret].iter().find_map(|at| pairs.iter().copied().find(|pair| pair.contains(at)))
}

/// The text, cut where the marks start and end. An empty mark covers the character before it.
pub fn backdrop(text: &str, mut marks: Vec<(Range<usize>, &'static str)>) -> Html {
    for (range, _) in marks.iter_mut().filter(|(range, _)| range.is_empty()) {
        range.start =
            text.get(..range.end).and_then(|before| before.char_indices().last()).map_or(range.end, |(at, _)| at);
    }
    let part = |part: Range<usize>| {
        let class: Classes = marks.iter().filter(|(range, _)| range.contains(&part.start)).map(|mark| mark.1).collect();
        html! { <span {class}>{ &text[part] }</span> }
    };
    segments(text, &mut marks.iter().map(|mark| mark.0.clone())).into_iter().map(part).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn utf16_positions_become_bytes() {
        assert_eq!([0, 1, 3, 4, 9].map(|units| byte_offset("λ𝜆x", units)), [0, 2, 6, 7, 7]);
    }

    #[test]
    fn the_parenthesis_before_the_caret_comes_first() {
        assert_eq!(
            [0, 1, 3, 4, 7].map(|caret| matching_parentheses("(a)(b))", caret)),
            [Some([0, 2]), Some([0, 2]), Some([0, 2]), Some([3, 5]), None]
        );
    }
}
