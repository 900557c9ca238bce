//! Markdown and formulas once they are set, as a tree. Every tag and every attribute's name comes from our own code or
//! from a fixed list, so a user's text can only ever be text.

use crate::math::Math;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Node {
    Text(String),
    /// A term or a type.
    Math(Math),
    Element {
        tag: String,
        attributes: Vec<(String, String)>,
        children: Vec<Node>,
    },
}

impl Node {
    pub(crate) fn element(tag: &str, children: impl IntoIterator<Item = Self>) -> Self {
        Self::Element { tag: tag.into(), attributes: Vec::new(), children: children.into_iter().collect() }
    }

    pub(crate) fn with(mut self, attribute: &str, value: impl Into<String>) -> Self {
        if let Self::Element { attributes, .. } = &mut self {
            attributes.push((attribute.into(), value.into()));
        }
        self
    }

    pub(crate) fn math(text: impl Into<String>) -> Self {
        Self::Math(Math { text: text.into(), tags: Vec::new() })
    }
}
