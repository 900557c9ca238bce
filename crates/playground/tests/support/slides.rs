//! Reads what a worker makes of a slide's words.

use linrank_playground::{Check, Node, Query, Session, Typeset, outline};

pub fn nodes(words: &Typeset) -> Vec<Node> {
    words.clone().answer(&mut Session::default()).unwrap()
}

pub fn attribute<'a>(node: &'a Node, wanted: &str) -> Option<&'a str> {
    let Node::Element { attributes, .. } = node else { return None };
    attributes.iter().find(|(name, _)| name == wanted).map(|(_, value)| value.as_str())
}

pub fn has_class(node: &Node, class: &str) -> bool {
    attribute(node, "class").is_some_and(|classes| classes.split(' ').any(|own| own == class))
}

/// The text of each slide of a deck, without its spaces.
pub fn texts(deck: &str) -> Vec<String> {
    let text = |words: &Typeset| nodes(words).iter().map(Node::text).collect::<String>();
    let slides = outline(deck).into_iter().map(|slide| text(&slide.above.words) + &text(&slide.below.words));
    slides.map(|text| text.split_whitespace().collect()).collect()
}

/// Each as `line: sentence`.
pub fn flaws(deck: &str) -> Vec<String> {
    let found = Check { deck: deck.into(), terms: Vec::new() }.answer(&mut Session::default()).unwrap();
    found.into_iter().map(|flaw| format!("{}: {}", flaw.line, flaw.why)).collect()
}
