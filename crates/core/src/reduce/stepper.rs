//! Takes one β-step at a time under a strategy. The search for the next redex resumes where the
//! last one was contracted.

use super::tree::{Kind, Ptr, TOP, Tree};
use super::{Budget, Reduction, Strategy};
use crate::limits::{Fuel, Limit, UNFOLDING_WORK};
use crate::term::{Abbreviations, Names, Node, NodeId, Redex, Term};
use hashbrown::HashMap;
use std::fmt;
use std::sync::Arc;

#[derive(Clone, Copy)]
enum Search {
    /// Look inside this node.
    Down(Ptr),
    /// The strategy has nothing to do inside this node.
    Up(Ptr),
    Found(Ptr),
}

/// A reduction in progress. As an iterator, it takes the strategy's steps and gives each one's redex in
/// the starting term. It ends where the strategy stops, or after the first limit.
///
/// ```
/// use linrank_core::{Budget, Strategy, parse};
///
/// let mut stepper = parse("(λx.x x) (λy.y)")?.term().steps(Strategy::Leftmost, Budget::default());
/// stepper.next();
/// assert_eq!(stepper.term().to_string(), "(λy.y) (λy.y)");
/// assert_eq!(stepper.count(), 1);
/// # Ok::<(), linrank_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Stepper {
    pub(super) tree: Tree,
    names: Arc<Names>,
    /// The abbreviations of the starting term.
    abbreviations: Arc<Abbreviations>,
    /// How much of [`UNFOLDING_WORK`] is left. `None` if steps do not look for abbreviations around their redex.
    unfolding_work: Option<u64>,
    pub(super) steps: u64,
    strategy: Strategy,
    budget: Budget,
    search: Search,
    stopped: Option<Limit>,
}

/// Where a node of a [`Stepper`]'s term comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Lineage {
    /// A number that the node keeps for as long as it is in the term. A later node may get it again.
    pub identity: u32,
    /// The identity of the node that it copies, if the last step made it.
    pub copy_of: Option<u32>,
    /// The node of the starting term that it is, or descends from.
    pub origin: NodeId,
    /// For an abstraction, a small number that no other binder of its name has. No step changes it.
    pub binder_number: Option<u32>,
}

impl Term {
    /// A reduction of this term that has taken no step yet. [`Term::reduce`] is faster if only the end matters.
    pub fn steps(&self, strategy: Strategy, budget: Budget) -> Stepper {
        let mut stepper = Stepper::new(self, strategy, budget);
        stepper.tree.copies = Some(Vec::new());
        stepper.tree.number_binders();
        stepper.abbreviations = Arc::clone(&self.abbreviations);
        stepper.unfolding_work = hides_a_redex(self).then_some(UNFOLDING_WORK);
        stepper.settle_names();
        stepper
    }
}

/// Whether some abbreviation contains a redex. If none does, no step can change the inside of one: an abbreviation
/// only disappears, when the λ at its root is applied.
fn hides_a_redex(term: &Term) -> bool {
    let ends = term.ends();
    let mut abbreviations = term.abbreviations.0.iter().peekable();
    let mut inside_until = 0;
    term.subterms().any(|subterm| {
        if abbreviations.next_if(|(node, _)| *node == subterm.id()).is_some() {
            inside_until = inside_until.max(ends[subterm.id().index()]);
        }
        subterm.id().0 < inside_until && subterm.is_redex()
    })
}

impl Iterator for Stepper {
    type Item = Result<Redex, Limit>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.stopped.is_some() {
            return None;
        }
        self.observed(Self::step).transpose()
    }
}

impl Stepper {
    /// The number of steps taken.
    pub fn taken(&self) -> u64 {
        self.steps
    }

    /// The current term. An abbreviation keeps its name until a step needs to look inside it.
    /// After a limit, the step that met it may have been made in part.
    pub fn term(&self) -> Term {
        self.snapshot().0
    }

    /// The term, and the tree's node at each of its positions.
    fn snapshot(&self) -> (Term, Vec<Ptr>) {
        let (nodes, ptrs) = self.tree.snapshot();
        let folded = ptrs.iter().map(|&ptr| self.tree[ptr]).enumerate().filter(|(_, cell)| cell.folded);
        let names = folded.filter_map(|(at, cell)| Some((NodeId::new(at), self.abbreviations.get(cell.origin)?)));
        (Term::new(nodes, Arc::clone(&self.names)).abbreviated(names.collect()), ptrs)
    }

    /// The size of [`Stepper::term`], without building it.
    pub fn size(&self) -> usize {
        self.tree.size()
    }

    /// Where each node of [`Stepper::term`] comes from, in preorder.
    #[doc(hidden)]
    pub fn lineage(&self) -> Vec<Lineage> {
        let sources: HashMap<Ptr, Ptr> =
            self.tree.copies.iter().flatten().map(|&(source, copy)| (copy, source)).collect();
        let lineage = |ptr: Ptr| Lineage {
            identity: ptr.0,
            copy_of: sources.get(&ptr).map(|source| source.0),
            origin: self.tree[ptr].origin,
            binder_number: self.tree.binder_number(ptr),
        };
        self.tree.snapshot().1.into_iter().map(lineage).collect()
    }

    /// The application in [`Stepper::term`] that the strategy contracts next, or `None` at the normal form.
    pub fn next_redex(&mut self) -> Result<Option<NodeId>, Limit> {
        self.stopped.map_or(Ok(()), Err)?;
        let Some(redex) = self.find_redex()? else { return Ok(None) };
        Ok(self.tree.snapshot().1.iter().position(|&ptr| ptr == redex).map(NodeId::new))
    }

    /// Contracts this application in [`Stepper::term`], whatever the strategy would choose. If it is
    /// no redex, nothing happens and the result is `None`.
    pub fn contract(&mut self, application: NodeId) -> Result<Option<Redex>, Limit> {
        self.stopped.map_or(Ok(()), Err)?;
        let Some(&redex) = self.tree.snapshot().1.get(application.index()) else { return Ok(None) };
        self.observed(|stepper| stepper.contract_node(redex))
    }

    /// The whole reduction: the steps taken, and then the strategy's within what is left of the budget.
    pub fn finish(&self) -> Reduction {
        match self.stopped {
            Some(limit) => Reduction { steps: self.steps, end: Err(super::Stop::Limit(limit)) },
            None => {
                let rest = self.budget.max_steps(self.budget.steps - self.steps);
                self.term().reduce(self.strategy, rest).after(self.steps)
            }
        }
    }

    /// A stepper that only counts: it keeps no renamings, copies or abbreviations.
    pub(super) fn new(term: &Term, strategy: Strategy, budget: Budget) -> Self {
        let work = budget.work();
        let tree = Tree::new(term, budget.size, Fuel::new(work, Limit::Rewriting(work)));
        let search = Search::Down(tree.root());
        Self {
            tree,
            names: Arc::clone(&term.names),
            abbreviations: Arc::default(),
            unfolding_work: None,
            steps: 0,
            strategy,
            budget,
            search,
            stopped: None,
        }
    }

    /// Takes a step for a caller who may look at the term afterwards, so any limit and any renaming are recorded.
    fn observed(
        &mut self,
        step: impl FnOnce(&mut Self) -> Result<Option<Redex>, Limit>,
    ) -> Result<Option<Redex>, Limit> {
        let redex = step(self).inspect_err(|&limit| self.stopped = Some(limit))?;
        self.settle_names();
        Ok(redex)
    }

    /// Keeps any renaming that the current term needs, so that a binder does not change back later.
    /// That takes a pass over the term, so it is done only where a person could follow the names.
    fn settle_names(&mut self) {
        if self.tree.size() > 2_000 || self.steps > 1_000 {
            return;
        }
        let (term, ptrs) = self.snapshot();
        let naming = term.naming();
        for (at, (node, ptr)) in term.nodes.iter().zip(ptrs).enumerate() {
            if matches!(node, Node::Lam(_)) {
                self.tree.rename(ptr, naming.name(NodeId::new(at)));
            }
        }
        self.names = Arc::clone(&naming.names);
    }

    /// The redex that the strategy contracts next, or `None` at the normal form.
    fn find_redex(&mut self) -> Result<Option<Ptr>, Limit> {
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
        let Some((lambda, argument)) = self.tree.redex(ptr) else {
            let is_weak = matches!(self.strategy, Strategy::CallByName | Strategy::CallByValue);
            if is_weak && matches!(self.tree[ptr].kind, Kind::Lam { .. }) {
                return Search::Up(ptr);
            }
            return self.tree.children(ptr).next().map_or(Search::Up(ptr), Search::Down);
        };
        match self.strategy {
            Strategy::Leftmost | Strategy::Head | Strategy::CallByName => Search::Found(ptr),
            Strategy::Applicative | Strategy::CallByValue => Search::Down(argument),
            Strategy::Maximal if self.tree.first_use(lambda).is_none() => Search::Down(argument),
            Strategy::Maximal => Search::Found(ptr),
        }
    }

    fn up(&self, ptr: Ptr) -> Search {
        let parent = self.tree[ptr].parent;
        let Kind::App { function, argument } = self.tree[parent].kind else {
            return Search::Up(parent);
        };
        match (self.strategy, self.tree.redex(parent)) {
            (Strategy::Head | Strategy::CallByName, _) => Search::Up(TOP),
            (_, None) if ptr == function => Search::Down(argument),
            (_, None) => Search::Up(parent),
            (Strategy::Applicative, Some(_)) if ptr == argument => Search::Down(function),
            (Strategy::Leftmost | Strategy::Applicative | Strategy::Maximal | Strategy::CallByValue, Some(_)) => {
                Search::Found(parent)
            }
        }
    }

    /// Takes the strategy's step. `None` means that the term is normal.
    pub(super) fn step(&mut self) -> Result<Option<Redex>, Limit> {
        match self.find_redex()? {
            Some(redex) => self.contract_node(redex),
            None => Ok(None),
        }
    }

    /// Contracts any redex, whatever the strategy would choose. `None` means that it is not one.
    fn contract_node(&mut self, redex: Ptr) -> Result<Option<Redex>, Limit> {
        let Some(parts) = self.tree.redex(redex) else { return Ok(None) };
        if self.steps == self.budget.steps {
            return Err(Limit::Steps(self.budget.steps));
        }
        let origin = Redex { lambda: self.tree[parts.0].origin, application: self.tree[redex].origin };
        if let Some(left) = self.unfolding_work {
            self.unfolding_work = left.checked_sub(self.tree.unfold_around(redex));
            if self.unfolding_work.is_none() {
                self.abbreviations = Arc::default();
            }
        }
        if let Some(copies) = &mut self.tree.copies {
            copies.clear();
        }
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
        Ok(Some(origin))
    }
}

impl fmt::Debug for Stepper {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stepper")
            .field("strategy", &self.strategy)
            .field("budget", &self.budget)
            .field("taken", &self.steps)
            .field("size", &self.size())
            .field("stopped", &self.stopped)
            .finish_non_exhaustive()
    }
}
