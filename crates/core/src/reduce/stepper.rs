//! Takes one β-step at a time under a strategy. The search for the next redex resumes where the
//! last one was contracted.

use super::tree::{Kind, Ptr, TOP, Tree};
use super::{Budget, Strategy};
use crate::limits::{Fuel, Limit};
use crate::term::{Names, Naming, Node, NodeId, Shadowing, Term};
use std::sync::Arc;

/// The λ and the application of the starting term that a redex descends from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pair {
    pub(crate) lambda: NodeId,
    pub(crate) application: NodeId,
}

#[derive(Clone, Copy)]
enum Search {
    /// Look inside this node.
    Down(Ptr),
    /// This node is normal.
    Up(Ptr),
    Found(Ptr),
}

pub(crate) struct Stepper {
    pub(crate) tree: Tree,
    pub(crate) names: Arc<Names>,
    pub(crate) steps: u64,
    strategy: Strategy,
    max_steps: u64,
    search: Search,
}

impl Stepper {
    pub(crate) fn new(term: &Term, strategy: Strategy, budget: Budget) -> Self {
        // One step can visit the whole term, so the number of steps alone does not bound the time.
        let work = budget.steps.saturating_mul(10).max(100_000_000);
        let tree = Tree::new(term, budget.size, Fuel::new(work, Limit::Rewriting(work)));
        let search = Search::Down(tree.root());
        Self { tree, names: Arc::clone(&term.names), steps: 0, strategy, max_steps: budget.steps, search }
    }

    pub(crate) fn term(&self) -> Term {
        Term { nodes: self.tree.snapshot().0, names: Arc::clone(&self.names) }
    }

    /// Whether [`Stepper::settle_names`] is cheap enough to do anything.
    pub(crate) fn keeps_names(&self) -> bool {
        self.tree.size() <= 2_000 && self.steps <= 1_000
    }

    /// Keeps any renaming that the current term needs, so that a binder does not change back later.
    pub(crate) fn settle_names(&mut self) {
        if !self.keeps_names() {
            return;
        }
        let (nodes, ptrs) = self.tree.snapshot();
        let term = Term { nodes, names: Arc::clone(&self.names) };
        let naming = Naming::new(&term, Shadowing::Allowed);
        for (at, (node, ptr)) in term.nodes.iter().zip(ptrs).enumerate() {
            if matches!(node, Node::Lam(_)) {
                self.tree.rename(ptr, naming.name(NodeId::new(at)));
            }
        }
        self.names = naming.names;
    }

    /// The redex that the strategy contracts next, or `None` at the normal form.
    pub(crate) fn next_redex(&mut self) -> Result<Option<Ptr>, Limit> {
        loop {
            self.search = match self.search {
                Search::Found(redex) => return Ok(Some(redex)),
                Search::Up(TOP) => return Ok(None),
                Search::Down(ptr) => self.down(ptr),
                Search::Up(ptr) => self.up(ptr),
            };
            self.tree.fuel.spend(1)?;
        }
    }

    fn down(&self, ptr: Ptr) -> Search {
        match (self.tree.redex(ptr), self.strategy) {
            (Some((_, argument)), Strategy::Applicative) => Search::Down(argument),
            (Some((lambda, argument)), Strategy::Maximal) if self.tree.first_use(lambda).is_none() => {
                Search::Down(argument)
            }
            (Some(_), _) => Search::Found(ptr),
            (None, _) => self.tree.children(ptr).next().map_or(Search::Up(ptr), Search::Down),
        }
    }

    fn up(&self, ptr: Ptr) -> Search {
        let parent = self.tree[ptr].parent;
        let Kind::App { function, argument } = self.tree[parent].kind else {
            return Search::Up(parent);
        };
        match (self.tree.redex(parent).is_some(), ptr == function) {
            (true, false) if self.strategy == Strategy::Applicative => Search::Down(function),
            (true, _) => Search::Found(parent),
            (false, true) => Search::Down(argument),
            (false, false) => Search::Up(parent),
        }
    }

    /// Takes the strategy's step. `None` means that the term is normal.
    pub(crate) fn step(&mut self) -> Result<Option<Pair>, Limit> {
        match self.next_redex()? {
            Some(redex) => self.contract(redex),
            None => Ok(None),
        }
    }

    /// Contracts any redex, whatever the strategy would choose. `None` means that it is not one.
    pub(crate) fn contract(&mut self, redex: Ptr) -> Result<Option<Pair>, Limit> {
        let Some(parts) = self.tree.redex(redex) else { return Ok(None) };
        if self.steps == self.max_steps {
            return Err(Limit::Steps(self.max_steps));
        }
        let pair = Pair { lambda: self.tree[parts.0].origin, application: self.tree[redex].origin };
        let result = self.tree.contract(redex, parts)?;
        self.steps += 1;
        let parent = self.tree[result].parent;
        self.search = Search::Down(match self.search {
            Search::Found(found) if found == redex => match self.tree.redex(parent) {
                Some((lambda, _)) if lambda == result => parent,
                _ => result,
            },
            _ => self.tree.root(),
        });
        Ok(Some(pair))
    }
}
