//! λ-terms, stored flat in preorder with de Bruijn indices.

mod abbreviations;
mod expanded;
mod names;
mod naming;
mod subjects;
mod subterm;

pub(crate) use abbreviations::Abbreviations;
pub(crate) use expanded::{ExpandedNode, Kind};
pub use expanded::{ExpandedShape, ExpandedSubterm, ExpandedTerm};
pub(crate) use names::{Name, Names, key_of};
pub(crate) use naming::{Naming, Shadowing};
pub(crate) use subjects::{Subject, SubjectId, Subjects};
pub use subterm::{Subterm, TermShape};

use crate::TypeStyle;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

/// A subterm, by its position in preorder.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(pub(crate) u32);

/// The λ and the application that meet in a β-step, by their positions in one term. If an earlier step copied either of
/// them, the position is that of the original.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Redex {
    /// The abstraction.
    pub lambda: NodeId,
    /// The application.
    pub application: NodeId,
}

impl NodeId {
    /// The whole term.
    pub const ROOT: Self = Self(0);

    /// The subterm that has `position` others before it.
    pub fn new(position: usize) -> Self {
        Self(u32::try_from(position).unwrap_or(u32::MAX))
    }

    /// Its position.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The body of an abstraction, or the function of an application.
    pub(crate) fn first_child(self) -> Self {
        Self(self.0 + 1)
    }

    /// The argument of the application at this position.
    pub(crate) fn argument(self, offset: u32) -> Self {
        Self(self.0 + offset)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    /// A de Bruijn index: 0 is the nearest binder.
    Bound(u32),
    Free(Name),
    /// The name that the binder was given. [`Naming`] chooses another where this one would capture a variable.
    Lam(Name),
    /// The distance to the argument.
    App(u32),
}

/// One level of a term with named variables, whatever stores it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape<'a> {
    Var(&'a str),
    /// A subterm that is shown by its name.
    Abbreviation(&'a str),
    Lam(&'a str, u32),
    App(u32, u32),
}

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

    /// The nodes, to be overwritten by those of another term.
    pub(crate) fn nodes_mut(&mut self) -> &mut Vec<Node> {
        self.naming.take();
        &mut self.nodes
    }

    /// Names for the binders that capture nothing, whether or not the abbreviations are written out.
    pub(crate) fn naming(&self) -> &Naming {
        self.naming.get_or_init(|| Arc::new(Naming::new(self, &self.abbreviations, Shadowing::Allowed)))
    }

    pub(crate) fn node(&self, id: NodeId) -> Node {
        self.nodes[id.index()]
    }

    /// For each node, the position just after its subterm.
    pub(crate) fn ends(&self) -> Vec<u32> {
        let mut ends = vec![0; self.nodes.len()];
        for (at, node) in self.nodes.iter().enumerate().rev() {
            ends[at] = match *node {
                Node::Bound(_) | Node::Free(_) => at as u32 + 1,
                Node::Lam(_) => ends[at + 1],
                Node::App(offset) => ends[at + offset as usize],
            };
        }
        ends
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

/// α-equivalence of two terms that share their table of names.
pub(crate) fn same_up_to_alpha(left: &[Node], right: &[Node]) -> bool {
    let same = |pair: (&Node, &Node)| matches!(pair, (Node::Lam(_), Node::Lam(_))) || pair.0 == pair.1;
    left.len() == right.len() && left.iter().zip(right).all(same)
}

/// Points the application at `app` to the next node to be pushed.
pub(crate) fn start_argument(nodes: &mut [Node], app: NodeId) {
    nodes[app.index()] = Node::App((nodes.len() - app.index()) as u32);
}
