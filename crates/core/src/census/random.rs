//! Seeded random closed terms.
//!
//! A uniform sample of large terms is almost never typable, so this one is biased. Each binder is
//! owed one use, and spare variables go to binders outside every argument, since those may have an
//! intersection type. Now and then either habit is broken.

use crate::term::{Name, Node, NodeId, start_argument};
use fastrand::Rng;

struct Hole {
    size: u32,
    depth: u32,
    /// The levels of the binders that this subterm must use.
    owed: Vec<u32>,
    in_argument: bool,
    argument_of: Option<NodeId>,
}

/// Writes a closed term with `size` abstractions and applications, where `size` is at least 1.
/// The binder at depth d is given `Name(d)`. With `unused_binders`, some are owed nothing.
pub(crate) fn generate(rng: &mut Rng, size: u32, unused_binders: bool, nodes: &mut Vec<Node>) {
    nodes.clear();
    let whole = size;
    // For each binder in scope, whether it lies outside every argument. Those come first.
    let mut shareable: Vec<bool> = Vec::new();
    let mut holes = vec![Hole { size, depth: 0, owed: Vec::new(), in_argument: false, argument_of: None }];
    while let Some(Hole { size, depth, mut owed, in_argument, argument_of }) = holes.pop() {
        if let Some(app) = argument_of {
            start_argument(nodes, app);
        }
        shareable.truncate(depth as usize);
        let outer = shareable.partition_point(|&outside| outside) as u32;
        if size == 0 {
            let pool = if outer == 0 || rng.u32(..4 * nodes.len() as u32 + 20) == 0 { depth } else { outer };
            nodes.push(Node::Bound(depth - 1 - owed.pop().unwrap_or_else(|| rng.u32(..pool))));
            continue;
        }
        // The variables to spare if no further λ comes. Each λ takes two, so an even number can reach 0.
        let slack = size + 1 - owed.len() as u32;
        let must_bind = depth == 0 && size < 3;
        if must_bind || (slack >= 2 && rng.u32(..100) < if argument_of.is_some() { 45 } else { 55 }) {
            if !(unused_binders && rng.u32(..if in_argument { 4 * whole } else { 4 }) == 0) {
                owed.push(depth);
            }
            shareable.push(!in_argument);
            nodes.push(Node::Lam(Name(depth)));
            holes.push(Hole { size: size - 1, depth: depth + 1, owed, in_argument, argument_of: None });
            continue;
        }
        let mut left = if depth == 0 { rng.u32(1..size - 1) } else { rng.u32(..size) };
        if depth == 0 && (size - 1 - left).is_multiple_of(2) {
            left += 1;
        }
        let right = size - 1 - left;
        let total = owed.len() as u32;
        let (least, most) = (total.saturating_sub(left + 1), total.min(right + 1));
        let mut to_right = rng.u32(least..=most);
        if !(right + 1 - to_right).is_multiple_of(2) {
            to_right = if to_right > least { to_right - 1 } else { (to_right + 1).min(most) };
        }
        for at in 0..to_right {
            owed.swap((total - 1 - at) as usize, rng.u32(..total - at) as usize);
        }
        let right_owed = owed.split_off((total - to_right) as usize);
        let here = Some(NodeId::new(nodes.len()));
        nodes.push(Node::App(0));
        holes.push(Hole { size: right, depth, owed: right_owed, in_argument: true, argument_of: here });
        holes.push(Hole { size: left, depth, owed, in_argument, argument_of: None });
    }
}
