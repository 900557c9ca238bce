//! Finds out quickly that a term has no normal form, where its leftmost-outermost reduction shows that early.
//!
//! Suppose that a redex R is contracted, that the following steps all stay inside what R has become, and that one of
//! them contracts R again. Then the inner R takes the same steps, and so on for ever. That covers a term that comes
//! back, as `Ω` does, and one that grows, as `Y f` does.
//!
//! Only one thing can make the inner R behave otherwise: it becomes an abstraction while it is applied to something.
//! Its variables that are bound further out cannot, since a λ above the leftmost-outermost redex is never applied.

use super::{Budget, Stepper, Strategy};
use crate::term::{Name, Node, Term};

/// The search gives up after looking at this many nodes, in all its terms together.
const WORK: usize = 50_000;

/// Two steps, counted from 1, that contract the same redex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Endless {
    pub(crate) first: u64,
    pub(crate) again: u64,
}

/// A redex that has been contracted, and inside whose result all steps since have been.
struct Contracted {
    position: usize,
    shape: Vec<Node>,
    step: u64,
    is_abstraction: bool,
}

/// The subterm at a position without its names, and with one and the same name for all its free variables.
fn shape(nodes: &[Node], position: usize) -> Vec<Node> {
    let (mut shape, mut depths) = (Vec::new(), vec![0]);
    for &node in &nodes[position..] {
        let Some(depth) = depths.pop() else { break };
        shape.push(match node {
            Node::App(_) => {
                depths.extend([depth, depth]);
                node
            }
            Node::Lam(_) => {
                depths.push(depth + 1);
                Node::Lam(Name(0))
            }
            Node::Bound(index) if index < depth => node,
            Node::Bound(_) | Node::Free(_) => Node::Free(Name(0)),
        });
    }
    shape
}

/// The position after the last node of a subterm.
fn end(nodes: &[Node], mut position: usize) -> usize {
    loop {
        position += match nodes[position] {
            Node::App(offset) => offset as usize,
            Node::Lam(_) => 1,
            Node::Bound(_) | Node::Free(_) => return position + 1,
        };
    }
}

/// `None` says nothing: the term may or may not have a normal form.
pub(crate) fn find(term: &Term) -> Option<Endless> {
    let mut work = WORK.checked_sub(term.size())?;
    let mut stepper = Stepper::new(term, Strategy::Leftmost, Budget::default().max_size(WORK));
    let mut around: Vec<Contracted> = Vec::new();
    loop {
        work = work.checked_sub(stepper.tree.size() + around.len())?;
        let nodes = stepper.tree.snapshot().0;
        // In preorder, the leftmost-outermost redex is the first.
        let position = nodes.windows(2).position(|pair| matches!(pair, [Node::App(_), Node::Lam(_)]))?;
        while around.pop_if(|last| !(last.position..end(&nodes, last.position)).contains(&position)).is_some() {}
        for earlier in &mut around {
            earlier.is_abstraction |= matches!(nodes[earlier.position], Node::Lam(_));
        }
        let is_applied = position > 0 && matches!(nodes[position - 1], Node::App(_));
        let (shape, step) = (shape(&nodes, position), stepper.steps + 1);
        let repeats = |earlier: &&Contracted| earlier.shape == shape && !(is_applied && earlier.is_abstraction);
        if let Some(earlier) = around.iter().find(repeats) {
            return Some(Endless { first: earlier.step, again: step });
        }
        around.push(Contracted { position, shape, step, is_abstraction: false });
        stepper.step().ok()??;
    }
}
