//! Draws the Markdown and the formulas that a worker has set.

use super::line::FaultOnLine;
use super::text::{lettered, typeset};
use crate::browser::load_font;
use linrank_playground::Node;
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, VTag};

fn node(node: &Node, pauses: u32) -> Html {
    match node {
        Node::Text(text) => lettered(text),
        Node::Math(math) => typeset(math),
        Node::Fault(fault) => html! { <FaultOnLine fault={fault.clone()} /> },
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
            if attributes
                .iter()
                .any(|(key, before)| key == "data-pause" && before.parse().is_ok_and(|before: u32| before > pauses))
            {
                element.add_attribute("data-paused", "");
            }
            element.add_children(children.iter().map(|child| self::node(child, pauses)));
            element.into()
        }
    }
}

/// What comes after more than this many pauses is hidden.
pub fn nodes_up_to(pauses: u32, nodes: &[Node]) -> Html {
    nodes.iter().map(|each| node(each, pauses)).collect()
}

pub fn nodes(nodes: &[Node]) -> Html {
    nodes_up_to(u32::MAX, nodes)
}
