//! A term that β-steps rewrite in place. Nodes keep their identity from step to step, and a step
//! costs only what it copies or discards.

use super::numbers::BinderNumbers;
use crate::limits::{Fuel, Limit};
use crate::term::{Name, Node, NodeId, Term, start_argument};

index! {
    /// A node of [`Tree`]. 0 holds the root, and stands for "none" in lists of uses.
    Ptr
}

pub(crate) const TOP: Ptr = Ptr(0);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Kind {
    Top(Ptr),
    /// The uses of one binder form a doubly linked list.
    Bound {
        binder: Ptr,
        previous: Ptr,
        next: Ptr,
    },
    Free(Name),
    Lam {
        name: Name,
        body: Ptr,
        first_use: Ptr,
    },
    App {
        function: Ptr,
        argument: Ptr,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell {
    pub(crate) kind: Kind,
    pub(crate) parent: Ptr,
    /// The node of the starting term that this one is, or is a copy of.
    pub(crate) origin: NodeId,
    /// Whether it still goes by the name that abbreviates its origin.
    pub(crate) folded: bool,
}

#[derive(Clone)]
pub(crate) struct Tree {
    cells: Vec<Cell>,
    vacant: Vec<Ptr>,
    /// For a λ being copied, its copy.
    copy_of: Vec<Ptr>,
    pending: Vec<(Ptr, Ptr)>,
    /// Each node that the last step made, with the node that it copies. Kept only while `Some`.
    pub(crate) copies: Option<Vec<(Ptr, Ptr)>>,
    /// Kept only while `Some`.
    numbers: Option<BinderNumbers>,
    pub(crate) fuel: Fuel,
    max_size: usize,
}

impl std::ops::Index<Ptr> for Tree {
    type Output = Cell;

    fn index(&self, ptr: Ptr) -> &Cell {
        &self.cells[ptr.index()]
    }
}

impl Tree {
    pub(crate) fn new(term: &Term, max_size: usize, fuel: Fuel) -> Self {
        let mut tree = Self {
            cells: Vec::with_capacity(term.nodes.len() + 1),
            vacant: Vec::new(),
            copy_of: Vec::new(),
            pending: Vec::new(),
            copies: None,
            numbers: None,
            fuel,
            max_size,
        };
        tree.cells.push(Cell { kind: Kind::Top(Ptr(1)), parent: TOP, origin: NodeId::ROOT, folded: false });
        // Node n becomes cell n + 1. The stack holds the parent and depth of each node still to come.
        let mut places = vec![(TOP, 0)];
        let mut binders: Vec<Ptr> = Vec::new();
        for (at, node) in (0..).zip(&term.nodes) {
            let (parent, depth) = places.pop().unwrap_or((TOP, 0));
            let (me, child) = (Ptr(at + 1), Ptr(at + 2));
            binders.truncate(depth);
            let kind = match *node {
                Node::Free(name) => Kind::Free(name),
                Node::Bound(index) => tree.new_use(binders[depth - 1 - index as usize], me),
                Node::Lam(name) => {
                    binders.push(me);
                    places.push((me, depth + 1));
                    Kind::Lam { name, body: child, first_use: TOP }
                }
                Node::App(offset) => {
                    places.extend([(me, depth); 2]);
                    Kind::App { function: child, argument: Ptr(me.0 + offset) }
                }
            };
            tree.cells.push(Cell { kind, parent, origin: NodeId(at), folded: false });
        }
        for &(node, _) in &term.abbreviations.0 {
            tree.cells[node.index() + 1].folded = true;
        }
        tree
    }

    /// Numbers the binders of each name from left to right, and from now on those that steps make.
    pub(crate) fn number_binders(&mut self) {
        let numbers = self.numbers.insert(BinderNumbers::default());
        for (at, cell) in self.cells.iter().enumerate() {
            if let Kind::Lam { name, .. } = cell.kind {
                numbers.assign(at, name);
            }
        }
    }

    pub(crate) fn binder_number(&self, lambda: Ptr) -> Option<u32> {
        self.numbers.as_ref()?.get(lambda.index())
    }

    pub(crate) fn root(&self) -> Ptr {
        self.children(TOP).next().unwrap_or(TOP)
    }

    pub(crate) fn size(&self) -> usize {
        self.cells.len() - 1 - self.vacant.len()
    }

    pub(crate) fn children(&self, ptr: Ptr) -> impl DoubleEndedIterator<Item = Ptr> + use<> {
        let pair = match self[ptr].kind {
            Kind::Top(only) | Kind::Lam { body: only, .. } => [Some(only), None],
            Kind::App { function, argument } => [Some(function), Some(argument)],
            _ => [None, None],
        };
        pair.into_iter().flatten()
    }

    /// The λ and the argument, if `ptr` is a redex.
    #[inline]
    pub(crate) fn redex(&self, ptr: Ptr) -> Option<(Ptr, Ptr)> {
        match self[ptr].kind {
            Kind::App { function, argument } if matches!(self[function].kind, Kind::Lam { .. }) => {
                Some((function, argument))
            }
            _ => None,
        }
    }

    pub(crate) fn first_use(&self, lambda: Ptr) -> Option<Ptr> {
        match self[lambda].kind {
            Kind::Lam { first_use, .. } if first_use != TOP => Some(first_use),
            _ => None,
        }
    }

    /// Unfolds each name that `ptr` is or lies inside, and returns how many nodes that looked at.
    pub(crate) fn unfold_around(&mut self, mut ptr: Ptr) -> u64 {
        let mut depth = 0;
        while ptr != TOP {
            self.cells[ptr.index()].folded = false;
            (ptr, depth) = (self[ptr].parent, depth + 1);
        }
        depth
    }

    pub(crate) fn rename(&mut self, lambda: Ptr, to: Name) {
        if let Kind::Lam { name, .. } = &mut self.cells[lambda.index()].kind {
            *name = to;
        }
    }

    /// Contracts the redex at `ptr` and returns the node that takes its place.
    /// After an error, only some occurrences may have been replaced.
    pub(crate) fn contract(&mut self, ptr: Ptr, (lambda, argument): (Ptr, Ptr)) -> Result<Ptr, Limit> {
        if self.first_use(lambda).is_none() {
            self.discard(argument);
        }
        while let Some(occurrence) = self.first_use(lambda) {
            self.unlink(occurrence);
            let value = if self.first_use(lambda).is_some() { self.copy(argument)? } else { argument };
            self.replace(occurrence, value);
            self.vacant.push(occurrence);
        }
        let body = self.children(lambda).next().unwrap_or(TOP);
        self.replace(ptr, body);
        self.vacant.extend([ptr, lambda]);
        self.release_number(lambda);
        Ok(body)
    }

    fn release_number(&mut self, ptr: Ptr) {
        if let Some(numbers) = &mut self.numbers {
            numbers.release(ptr.index());
        }
    }

    /// Makes `at` the first use of `binder`, and returns the kind that `at` must be given.
    fn new_use(&mut self, binder: Ptr, at: Ptr) -> Kind {
        let next = self.first_use(binder).unwrap_or(TOP);
        self.link(binder, TOP, at);
        self.link_back(next, at);
        Kind::Bound { binder, previous: TOP, next }
    }

    /// Makes `to` the use after `from`, or the first use if `from` is none.
    fn link(&mut self, binder: Ptr, from: Ptr, to: Ptr) {
        let holder = if from == TOP { binder } else { from };
        if let Kind::Lam { first_use: next, .. } | Kind::Bound { next, .. } = &mut self.cells[holder.index()].kind {
            *next = to;
        }
    }

    fn link_back(&mut self, from: Ptr, to: Ptr) {
        if let Kind::Bound { previous, .. } = &mut self.cells[from.index()].kind {
            *previous = to;
        }
    }

    fn unlink(&mut self, occurrence: Ptr) {
        if let Kind::Bound { binder, previous, next } = self[occurrence].kind {
            self.link(binder, previous, next);
            self.link_back(next, previous);
        }
    }

    fn replace(&mut self, old: Ptr, new: Ptr) {
        let parent = self[old].parent;
        self.cells[new.index()].parent = parent;
        match &mut self.cells[parent.index()].kind {
            Kind::App { function, .. } if *function == old => *function = new,
            Kind::App { argument: child, .. } | Kind::Lam { body: child, .. } | Kind::Top(child) => *child = new,
            Kind::Bound { .. } | Kind::Free(_) => {}
        }
    }

    fn discard(&mut self, root: Ptr) {
        let mut next = self.vacant.len();
        self.vacant.push(root);
        while let Some(&ptr) = self.vacant.get(next) {
            self.unlink(ptr);
            self.release_number(ptr);
            self.vacant.extend(self.children(ptr));
            next += 1;
        }
    }

    /// Reserves a cell for a copy of `source`.
    fn allocate(&mut self, source: Ptr, parent: Ptr) -> Ptr {
        let cell = Cell { parent, ..self[source] };
        let ptr = self.vacant.pop().unwrap_or(Ptr::new(self.cells.len()));
        match self.cells.get_mut(ptr.index()) {
            Some(vacant) => *vacant = cell,
            None => self.cells.push(cell),
        }
        self.pending.push((source, ptr));
        ptr
    }

    fn copy(&mut self, root: Ptr) -> Result<Ptr, Limit> {
        self.copy_of.resize(self.cells.len(), TOP);
        self.pending.clear();
        let copy = self.allocate(root, TOP);
        let mut done = 0;
        while let Some(&(source, me)) = self.pending.get(done) {
            if self.size() > self.max_size {
                return Err(Limit::Size(self.max_size));
            }
            self.cells[me.index()].kind = match self[source].kind {
                Kind::Lam { name, body, .. } => {
                    self.copy_of[source.index()] = me;
                    Kind::Lam { name, body: self.allocate(body, me), first_use: TOP }
                }
                Kind::App { function, argument } => {
                    Kind::App { function: self.allocate(function, me), argument: self.allocate(argument, me) }
                }
                Kind::Bound { binder, .. } => {
                    let copied = self.copy_of[binder.index()];
                    self.new_use(if copied == TOP { binder } else { copied }, me)
                }
                leaf => leaf,
            };
            done += 1;
        }
        for &(source, _) in &self.pending {
            self.copy_of[source.index()] = TOP;
        }
        if let Some(copies) = &mut self.copies {
            copies.extend_from_slice(&self.pending);
        }
        if let Some(numbers) = &mut self.numbers {
            self.pending.iter().for_each(|(source, copy)| numbers.assign_copy(source.index(), copy.index()));
        }
        self.fuel.spend(3 * done)?;
        Ok(copy)
    }

    /// The term in preorder, and the tree's node at each position.
    pub(crate) fn snapshot(&self) -> (Vec<Node>, Vec<Ptr>) {
        let (mut nodes, mut ptrs) = (Vec::with_capacity(self.size()), Vec::with_capacity(self.size()));
        let mut level = vec![0; self.cells.len()];
        let mut pending = vec![(self.root(), 0, None)];
        while let Some((ptr, depth, argument_of)) = pending.pop() {
            if let Some(app) = argument_of {
                start_argument(&mut nodes, app);
            }
            let here = NodeId::new(nodes.len());
            ptrs.push(ptr);
            nodes.push(match self[ptr].kind {
                Kind::Bound { binder, .. } => Node::Bound(depth - 1 - level[binder.index()]),
                Kind::Free(name) => Node::Free(name),
                Kind::Lam { name, body, .. } => {
                    level[ptr.index()] = depth;
                    pending.push((body, depth + 1, None));
                    Node::Lam(name)
                }
                Kind::App { function, argument } => {
                    pending.extend([(argument, depth, Some(here)), (function, depth, None)]);
                    Node::App(0)
                }
                Kind::Top(_) => continue,
            });
        }
        (nodes, ptrs)
    }
}
