//! The words of a lesson, in which those of the glossary are marked.

use super::lookup::{Mention, mentions};
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use crate::words::deck::words::Typeset;
use crate::words::node::Node;
use linrank_core::Error;
use serde::{Deserialize, Serialize};

/// Sets Markdown, and marks the first mention of each word of the glossary.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Explained(pub Typeset);

/// `seen` holds the entries that have been mentioned. The depth of the nodes is bounded by [`Typeset`].
fn marked(node: Node, seen: &mut Vec<&'static str>) -> Vec<Node> {
    match node {
        Node::Text(text) => {
            let (mut nodes, mut at) = (Vec::new(), 0);
            for Mention { bytes, entry } in mentions(&text, false) {
                if !seen.contains(&entry.words.as_str()) {
                    seen.push(&entry.words);
                    let word = Node::element("span", [Node::Text(text[bytes.clone()].into())]).with("class", "word");
                    nodes.extend([Node::Text(text[at..bytes.start].into()), word]);
                    at = bytes.end;
                }
            }
            nodes.push(Node::Text(text[at..].into()));
            nodes
        }
        Node::Element { tag, attributes, children } if ["p", "ul", "ol", "li", "em", "strong"].contains(&&*tag) => {
            let children = children.into_iter().flat_map(|child| marked(child, seen)).collect();
            vec![Node::Element { tag, attributes, children }]
        }
        other => vec![other],
    }
}

impl Query for Explained {
    type Answer = Vec<Node>;
    const NAME: &str = "explained";

    fn answer(self, session: &mut Session) -> Result<Vec<Node>, Error> {
        let mut seen = Vec::new();
        Ok(self.0.answer(session)?.into_iter().flat_map(|node| marked(node, &mut seen)).collect())
    }
}
