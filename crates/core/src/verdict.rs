//! The kernel's verdict, about a term that can be read back.
//!
//! To the kernel a name is only a name. To the parser, `Ω` is a term, `SKK` is three, `let` is a keyword, and some marks
//! are nothing at all. A verdict that printed such a name would seem to be about another term.

use crate::derivation::kernel;
use crate::print::legible::reads_back;
use crate::term::{Name, Names, Node};
use crate::{Derivation, Error, Term, Verdict, parse};
use hashbrown::{HashMap, HashSet};
use std::sync::Arc;

impl Derivation {
    /// Checks every node against its rule. The error names the first node and condition that fail.
    ///
    /// The verdict's term reads back as itself: a variable whose name would be read as something else is renamed.
    pub fn check(&self) -> Result<Verdict, Error> {
        let mut verdict = kernel::check(self)?;
        if !reads_back(&verdict.term) {
            // Whether a run of letters is one name also depends on the names around it.
            let sparing = Some(renamed(&verdict.term, is_a_variable_alone)).filter(|(term, _)| reads_back(term));
            (verdict.term, verdict.renamed) = sparing.unwrap_or_else(|| renamed(&verdict.term, |_| false));
        }
        Ok(verdict)
    }
}

impl Verdict {
    /// The free variables of the term, from left to right.
    pub fn free_variables(&self) -> Vec<&str> {
        let mut seen = HashSet::new();
        let free = |node: &Node| if let Node::Free(name) = *node { Some(name) } else { None };
        let names = self.term.nodes.iter().filter_map(free).filter(|&name| seen.insert(name));
        names.map(|name| self.term.names.spelling(name)).collect()
    }

    /// Each variable that has another name in the term than in the derivation: that name, and the derivation's.
    pub fn renamed(&self) -> &[(String, String)] {
        &self.renamed
    }
}

fn is_a_variable_alone(name: &str) -> bool {
    let is_itself = |term: &Term| matches!(term.nodes[..], [Node::Free(read)] if term.names.spelling(read) == name);
    parse(name).is_ok_and(|program| is_itself(&program.term))
}

/// The term with `x₁`, `x₂`, … for the names that are not kept, and each new name with the old one.
fn renamed(term: &Term, keeps: fn(&str) -> bool) -> (Term, Vec<(String, String)>) {
    let mut names: Names = (*term.names).clone();
    let (stem, mut counter) = (names.intern("x"), 0);
    let (mut new_names, mut changes): (HashMap<Name, Name>, _) = (HashMap::new(), Vec::new());
    let mut nodes = term.nodes.clone();
    for node in &mut nodes {
        let (Node::Free(name) | Node::Lam(name)) = node else { continue };
        let old = term.names.spelling(*name);
        *name = *new_names.entry(*name).or_insert_with(|| {
            if keeps(old) {
                return *name;
            }
            let new = names.fresh(stem, &mut counter);
            changes.push((names.spelling(new).to_owned(), old.to_owned()));
            new
        });
    }
    (Term::new(nodes, Arc::new(names)), changes)
}
