//! The colours of the text, which a worker finds.

use super::marks::Mark;
use crate::worker::{Lane, use_answer};
use linrank_core::{Role, Span};
use linrank_playground::{Highlight, Input};
use std::rc::Rc;
use yew::prelude::*;

fn class(role: Role) -> Option<&'static str> {
    match role {
        Role::Comment => Some("as-comment"),
        Role::Definition => Some("as-definition"),
        Role::Name => Some("as-name"),
        Role::Variable => Some("as-variable"),
        Role::Unknown => Some("as-unknown"),
        _ => None,
    }
}

/// Moves the parts of `old` to where they are in `new`, so that nothing flickers until the worker has answered.
/// A part that was edited keeps its colour, and one that the edit reaches out of loses it.
fn carried_over(parts: &[(Span, Role)], old: &str, new: &str) -> Vec<Mark> {
    let same_start = old.bytes().zip(new.bytes()).take_while(|(a, b)| a == b).count();
    let ends = old.bytes().skip(same_start).rev().zip(new.bytes().skip(same_start).rev());
    let edit_end = old.len() - ends.take_while(|(a, b)| a == b).count();
    let shifted = |at: usize| at + new.len() - old.len();
    let carry = |&(span, role): &(Span, Role)| {
        let (start, end) = (span.range().start, span.range().end);
        let bytes = match (start < same_start, end < same_start) {
            (_, true) => start..end,
            (true, _) if edit_end <= end => start..shifted(end),
            (false, _) if edit_end <= start => shifted(start)..shifted(end),
            _ => return None,
        };
        new.get(bytes.clone()).and(Some(Mark { bytes, class: class(role)? }))
    };
    parts.iter().filter_map(carry).collect()
}

/// The colours of `text`, in order. They are asked of an input that has been analysed, so that the type never waits.
#[hook]
pub fn use_colours(text: &str, analysed: Option<&Rc<Input>>) -> Vec<Mark> {
    let reply = use_answer(Lane::Quick, analysed, analysed.map(|_| Highlight));
    reply.answer.zip(reply.input).map_or_else(Vec::new, |(parts, input)| carried_over(&parts, &input.source, text))
}

#[cfg(test)]
mod tests {
    use super::*;
    use linrank_core::{Reading, roles};

    #[test]
    fn colours_follow_an_edit() {
        let old = "not I # é";
        let cases: [(&str, &[&str]); 6] = [
            (old, &["not", "I", "# é"]),
            ("(not I # é", &["not", "I", "# é"]),
            ("not I # éa", &["not", "I", "# éa"]),
            ("not I # è", &["not", "I", "# è"]),
            ("nt I # é", &["nt", "I", "# é"]),
            ("λ", &[]),
        ];
        for (new, expected) in cases {
            let marks = carried_over(&roles(old, Reading::Auto), old, new);
            assert_eq!(marks.into_iter().map(|mark| &new[mark.bytes]).collect::<Vec<_>>(), expected);
        }
    }
}
