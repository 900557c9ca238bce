//! The marks drawn behind the text.

use crate::ui::segments;
use std::ops::Range;
use yew::prelude::*;

pub struct Mark {
    pub bytes: Range<usize>,
    pub class: &'static str,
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
pub fn backdrop(text: &str, mut marks: Vec<Mark>) -> Html {
    for Mark { bytes, .. } in marks.iter_mut().filter(|mark| mark.bytes.is_empty()) {
        let previous = text.get(..bytes.end).and_then(|before| before.char_indices().last());
        bytes.start = previous.map_or(bytes.end, |(at, _)| at);
    }
    let part = |part: Range<usize>| {
        let covering = marks.iter().filter(|mark| mark.bytes.contains(&part.start));
        let class: Classes = covering.map(|mark| mark.class).collect();
        html! { <span {class}>{ &text[part] }</span> }
    };
    segments(text, &mut marks.iter().map(|mark| mark.bytes.clone())).into_iter().map(part).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_parenthesis_before_the_caret_comes_first() {
        assert_eq!(
            [0, 1, 3, 4, 7].map(|caret| matching_parentheses("(a)(b))", caret)),
            [Some([0, 2]), Some([0, 2]), Some([0, 2]), Some([3, 5]), None]
        );
    }
}
