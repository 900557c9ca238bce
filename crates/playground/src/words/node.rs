//! Markdown and formulas once they are set, as a tree. Every tag and every attribute's name comes from our own code or
//! from a fixed list, so a user's text can only ever be text.

use crate::math::Math;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Node {
    Text(String),
    /// A term or a type.
    Math(Math),
    /// Stands in the place of a part that cannot be shown.
    Fault(Fault),
    Element {
        tag: String,
        attributes: Vec<(String, String)>,
        children: Vec<Node>,
    },
}

/// A part of a slide that cannot be shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    /// The number of the slide's lines above it. So a slide stays the same when it moves in its deck.
    pub lines_above: u32,
    pub why: String,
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

    /// It and all the nodes inside it, in order, each with its depth.
    pub fn descendants(&self) -> impl Iterator<Item = (usize, &Self)> {
        let mut pending = vec![(0, self)];
        std::iter::from_fn(move || {
            let (depth, node) = pending.pop()?;
            if let Self::Element { children, .. } = node {
                pending.extend(children.iter().rev().map(|child| (depth + 1, child)));
            }
            Some((depth, node))
        })
    }

    pub fn text(&self) -> String {
        let own = |(_, node): (usize, &Self)| match node {
            Self::Text(text) | Self::Math(Math { text, .. }) | Self::Fault(Fault { why: text, .. }) => text.clone(),
            Self::Element { .. } => String::new(),
        };
        self.descendants().map(own).collect()
    }

    pub(crate) fn math(text: impl Into<String>) -> Self {
        Self::Math(Math { text: text.into(), tags: Vec::new() })
    }
}
