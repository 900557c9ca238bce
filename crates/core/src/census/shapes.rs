//! Every closed term of a size: each shape of λs and applications, with each choice of variables.

use crate::term::{Name, Node, NodeId, start_argument};

/// The number of closed terms with `size` abstractions and applications (OEIS A220894).
pub(crate) fn closed_terms(size: u32) -> u64 {
    let size = size as usize;
    // counts[n][d]: terms of size n under d binders. Only n + d ≤ size is ever needed.
    let mut counts: Vec<Vec<u64>> = vec![(0..=size as u64).collect()];
    for n in 1..=size {
        let applications = |d: usize| (0..n).map(|left| counts[left][d] * counts[n - 1 - left][d]).sum::<u64>();
        counts.push((0..=size - n).map(|d| counts[n - 1][d + 1] + applications(d)).collect());
    }
    counts[size][0]
}

/// A variable of a shape.
struct Leaf {
    at: usize,
    depth: u32,
    /// Its binders, nearest first, start here in [`Shapes::scopes`].
    scope: usize,
}

/// Walks the terms of one shape at a time.
pub(crate) struct Shapes {
    size: u32,
    /// The number of shapes of each size (the large Schröder numbers).
    counts: Vec<u64>,
    leaves: Vec<Leaf>,
    /// One bit for each λ.
    scopes: Vec<u32>,
    all_binders: u32,
    path: Vec<u32>,
    pending: Vec<(u32, u64, u32, Option<NodeId>)>,
}

impl Shapes {
    pub(crate) fn new(size: u32) -> Self {
        let mut counts = vec![1_u64];
        for n in 1..=size as usize {
            counts.push(counts[n - 1] + (0..n).map(|left| counts[left] * counts[n - 1 - left]).sum::<u64>());
        }
        Self {
            size,
            counts,
            leaves: Vec::new(),
            scopes: Vec::new(),
            all_binders: 0,
            path: Vec::new(),
            pending: Vec::new(),
        }
    }

    pub(crate) fn len(&self) -> u64 {
        self.counts[self.size as usize]
    }

    /// Writes the first term of shape number `rank`, and returns how many closed terms the shape has.
    /// The binder at depth d is given `Name(d)`.
    pub(crate) fn start(&mut self, rank: u64, nodes: &mut Vec<Node>) -> u64 {
        nodes.clear();
        self.leaves.clear();
        self.scopes.clear();
        self.pending.clear();
        self.all_binders = 0;
        self.pending.push((self.size, rank, 0, None));
        while let Some((size, mut rank, depth, argument_of)) = self.pending.pop() {
            if let Some(app) = argument_of {
                start_argument(nodes, app);
            }
            self.path.truncate(depth as usize);
            let count = |size: u32| self.counts[size as usize];
            if size == 0 {
                if depth == 0 {
                    return 0;
                }
                self.leaves.push(Leaf { at: nodes.len(), depth, scope: self.scopes.len() });
                self.scopes.extend(self.path.iter().rev());
                nodes.push(Node::Bound(0));
            } else if rank < count(size - 1) {
                self.path.push(self.all_binders + 1);
                self.all_binders = 2 * self.all_binders + 1;
                self.pending.push((size - 1, rank, depth + 1, None));
                nodes.push(Node::Lam(Name(depth)));
            } else {
                rank -= count(size - 1);
                let mut left = 0;
                while let Some(rest) = rank.checked_sub(count(left) * count(size - 1 - left)) {
                    (rank, left) = (rest, left + 1);
                }
                let (right, here) = (size - 1 - left, Some(NodeId::new(nodes.len())));
                self.pending
                    .extend([(right, rank % count(right), depth, here), (left, rank / count(right), depth, None)]);
                nodes.push(Node::App(0));
            }
        }
        self.leaves.iter().map(|leaf| u64::from(leaf.depth)).product()
    }

    /// Moves to the shape's next term, if it has one.
    pub(crate) fn advance(&self, nodes: &mut [Node]) -> bool {
        self.leaves.iter().any(|leaf| {
            let Node::Bound(index) = &mut nodes[leaf.at] else { return false };
            *index = if *index + 1 < leaf.depth { *index + 1 } else { 0 };
            *index != 0
        })
    }

    /// Whether the shape has enough variables for any of its terms to use every binder.
    pub(crate) fn can_use_every_binder(&self) -> bool {
        self.leaves.len() as u32 >= self.all_binders.count_ones()
    }

    pub(crate) fn uses_every_binder(&self, nodes: &[Node]) -> bool {
        let binder = |leaf: &Leaf| match nodes[leaf.at] {
            Node::Bound(index) => self.scopes[leaf.scope + index as usize],
            _ => 0,
        };
        self.leaves.iter().map(binder).fold(0, |used, bit| used | bit) == self.all_binders
    }
}
