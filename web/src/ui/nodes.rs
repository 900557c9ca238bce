//! Draws the Markdown and the formulas that a worker has set.

use super::text::{lettered, typeset};
use crate::browser::load_font;
use linrank_playground::Node;
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, VTag};

fn node(node: &Node) -> Html {
    match node {
        Node::Text(text) => lettered(text),
        Node::Math(math) => typeset(math),
        Node::Element { tag, attributes, children } => {
            if tag == "math" {
                // A formula that is only to be printed would otherwise get its font too late.
                load_font("1em 'linrank formulas'");
            }
            let mut element = VTag::new(tag.clone());
            let value = |value: &String| AttributeOrProperty::Attribute(value.clone().into());
            element
                .attributes
                .get_mut_index_map()
                .extend(attributes.iter().map(|(key, it)| (key.clone().into(), value(it))));
            element.add_children(children.iter().map(self::node));
            element.into()
        }
    }
}

pub fn nodes(nodes: &[Node]) -> Html {
    nodes.iter().map(node).collect()
}
