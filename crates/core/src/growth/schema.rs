//! A term with unknowns, and its instances.

use super::sites::{Site, USUAL};
use crate::limits::TERM_NODES;
use crate::term::{Name, Names, Node, NodeId, Term};
use crate::{Limit, Program};
use hashbrown::HashMap;
use std::sync::Arc;

/// A term in which some free variables are the unknowns.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Schema {
    pub(crate) term: Term,
    pub(super) origins: Vec<NodeId>,
    pub(super) unknowns: Vec<Name>,
    /// A variable that occurs nowhere, to stand in for an argument that has been inlined.
    pub(super) spare: Name,
}

/// The term with other nodes for some subterms, and the position that each of its nodes had.
fn replaced(term: &Term, names: Arc<Names>, new: impl Fn(NodeId) -> Option<Vec<Node>>) -> (Term, Vec<NodeId>) {
    let (mut nodes, mut origins, mut kept) = (Vec::new(), Vec::new(), Vec::new());
    let (ends, mut moved) = (term.ends(), vec![NodeId::ROOT; term.size()]);
    let mut at = NodeId::ROOT;
    while at.index() < term.size() {
        moved[at.index()] = NodeId::new(nodes.len());
        let replacement = new(at);
        let next = if replacement.is_some() { NodeId(ends[at.index()]) } else { at.first_child() };
        match replacement {
            Some(replacement) => nodes.extend(replacement),
            None => {
                nodes.push(term.node(at));
                kept.push(at);
            }
        }
        origins.resize(nodes.len(), at);
        at = next;
    }
    for &old in &kept {
        if let Node::App(offset) = term.node(old) {
            let (application, argument) = (moved[old.index()], moved[old.argument(offset).index()]);
            nodes[application.index()] = Node::App(argument.0 - application.0);
        }
    }
    let named = term.abbreviations.0.iter().filter(|(old, _)| kept.binary_search(old).is_ok());
    let abbreviations = named.map(|&(old, name)| (moved[old.index()], name)).collect();
    (Term::new(nodes, names).abbreviated(abbreviations), origins)
}

impl Program {
    /// The term with an unknown in the place of each of these sites.
    #[doc(hidden)]
    pub fn with_unknowns(&self, varied: &[Site]) -> Schema {
        Schema::new(self, varied)
    }
}

impl Schema {
    fn new(program: &Program, varied: &[Site]) -> Self {
        let mut names = Names::clone(&program.term.names);
        let [first, ..] = ["n", "f", "x"].map(|name| names.intern(name));
        let is_free = |name: &str| {
            program.term.names.get(name).is_some_and(|name| program.term.nodes.contains(&Node::Free(name)))
        };
        let mut unused = USUAL.into_iter().filter(|name| !is_free(name) && !program.definitions.defines(name));
        let mut name_for = |site: &Site| match site.plain_name().or_else(|| unused.next()) {
            Some(name) => names.intern(name),
            None => names.fresh(first, &mut 0),
        };
        let unknowns: Vec<Name> = varied.iter().map(&mut name_for).collect();
        let stem = names.intern("o");
        let spare = names.fresh(stem, &mut 0);
        let places = varied.iter().zip(&unknowns).flat_map(|(site, name)| site.nodes.iter().map(|&node| (node, *name)));
        let places: HashMap<NodeId, Name> = places.collect();
        let (term, origins) = replaced(&program.term, Arc::new(names), |at| Some(vec![Node::Free(*places.get(&at)?)]));
        Self { term, origins, unknowns, spare }
    }

    pub fn term(&self) -> &Term {
        &self.term
    }

    /// The node of the program's term that a node comes from.
    pub fn origin(&self, node: NodeId) -> NodeId {
        self.origins.get(node.index()).copied().unwrap_or_default()
    }

    /// Those of the unknowns.
    pub fn names(&self) -> Vec<String> {
        self.unknowns.iter().map(|&name| self.term.names.spelling(name).to_owned()).collect()
    }

    /// Which unknown a node is.
    pub(super) fn unknown(&self, node: Node) -> Option<usize> {
        let Node::Free(name) = node else { return None };
        self.unknowns.iter().position(|&unknown| unknown == name)
    }

    /// The term with a numeral for each unknown.
    pub(crate) fn instance(&self, values: &[u32]) -> Result<Term, Limit> {
        let value = |node: Node| self.unknown(node).map(|unknown| values[unknown]);
        let size: u64 = self.term.nodes.iter().map(|&node| value(node).map_or(1, |n| 2 * u64::from(n) + 3)).sum();
        if size > TERM_NODES {
            return Err(Limit::Term);
        }
        let binders = ["f", "x"].map(|name| self.term.names.get(name).unwrap_or_default());
        let numeral = |at: NodeId| Some(Node::numeral(value(self.term.node(at))?, binders).collect());
        Ok(replaced(&self.term, Arc::clone(&self.term.names), numeral).0)
    }
}
