//! λ-terms, stored flat in preorder with de Bruijn indices.

mod abbreviations;
mod expanded;
mod names;
mod naming;
mod node;
mod subjects;
mod subterm;

pub(crate) use abbreviations::Abbreviations;
pub(crate) use expanded::{ExpandedNode, Kind};
pub use expanded::{ExpandedShape, ExpandedSubterm, ExpandedTerm};
pub(crate) use names::{Name, Names, key_of};
pub(crate) use naming::{Naming, Shadowing};
pub(crate) use node::{Node, Shape, same_up_to_alpha, start_argument};
pub use node::{NodeId, Redex};
pub(crate) use subjects::{Subject, SubjectId, Subjects};
pub use subterm::{Subterm, TermShape};

use crate::TypeStyle;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

/// A λ-term. `Display` gives text that reads back as the same term, and `Debug` gives the start of that text.
///
/// Equality is α-equivalence, and `Hash` agrees with it.
///
/// ```
/// use linrank_core::parse;
/// use std::collections::HashSet;
///
/// let mut terms = HashSet::new();
/// for source in ["λx.x", "λy.y", "I", "λx.y"] {
///     terms.insert(parse(source)?.term().clone());
/// }
/// assert_eq!(terms.len(), 2);
/// # Ok::<(), linrank_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Term {
    pub(crate) nodes: Vec<Node>,
    pub(crate) names: Arc<Names>,
    pub(crate) abbreviations: Arc<Abbreviations>,
    pub(crate) type_style: TypeStyle,
    naming: OnceLock<Arc<Naming>>,
}

impl Term {
    pub(crate) fn new(nodes: Vec<Node>, names: Arc<Names>) -> Self {
        Self { nodes, names, abbreviations: Arc::default(), type_style: TypeStyle::default(), naming: OnceLock::new() }
    }

    /// The same term, whose typings, traces and derivations are written in this style.
    ///
    /// ```
    /// use linrank_core::{System, TypeStyle, parse};
    ///
    /// let term = parse("λx.x x")?.term().clone().with_type_style(TypeStyle::Multisets);
    /// assert_eq!(term.infer(System::Paper)?.judgement().ty().to_string(), "[[α₁] → α₂, α₁] → α₂");
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn with_type_style(self, type_style: TypeStyle) -> Self {
        Self { type_style, ..self }
    }

    /// The same term with no [abbreviation](crate::Subterm::abbreviation), so that everything made from it is written
    /// out in full.
    pub fn expanded(&self) -> Self {
        Self::new(self.nodes.clone(), Arc::clone(&self.names)).with_type_style(self.type_style)
    }

    pub(crate) fn abbreviated(self, abbreviations: Vec<(NodeId, Name)>) -> Self {
        Self {
            abbreviations: Arc::new(Abbreviations(abbreviations)),
            ..Self::new(self.nodes, self.names).with_type_style(self.type_style)
        }
    }

    /// The nodes, to be overwritten by those of another term.
    pub(crate) fn nodes_mut(&mut self) -> &mut Vec<Node> {
        self.naming.take();
        &mut self.nodes
    }

    /// Names for the binders that capture nothing, whether or not the abbreviations are written out.
    pub(crate) fn naming(&self) -> &Naming {
        self.naming
            .get_or_init(|| Arc::new(Naming::new(&self.nodes, &self.names, &self.abbreviations, Shadowing::Allowed)))
    }

    pub(crate) fn node(&self, id: NodeId) -> Node {
        self.nodes[id.index()]
    }

    /// For each node, the position just after its subterm.
    pub(crate) fn ends(&self) -> Vec<u32> {
        node::ends(&self.nodes)
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.nodes.len() == other.nodes.len()
            && self.nodes.iter().zip(&other.nodes).all(|pair| match pair {
                (Node::Lam(_), Node::Lam(_)) => true,
                (Node::Free(a), Node::Free(b)) => self.names.key(*a) == other.names.key(*b),
                (a, b) => a == b,
            })
    }
}

impl Eq for Term {}

/// Like equality, this ignores the names of binders and compares free variables by their keys.
impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.nodes.len().hash(state);
        for node in &self.nodes {
            std::mem::discriminant(node).hash(state);
            match *node {
                Node::Bound(number) | Node::App(number) => number.hash(state),
                Node::Free(name) => self.names.key(name).hash(state),
                Node::Lam(_) => {}
            }
        }
    }
}
