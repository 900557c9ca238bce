//! What a typing foretells besides b, with no β-step taken.
//!
//! A positive type `τ⃗₁ → … → τ⃗ₙ → α` spells `λx₁ … xₙ. h N₁ … Nₖ`. The other `α` ends a member `A₁ ⊸ … ⊸ Aₖ ⊸ α` of
//! the variable h, and each `Aᵢ` spells `Nᵢ` in the same way.

use super::Count;
use super::cell_id::CellId;
use super::engine::Engine;
use super::store::Store;
use super::sum::Sum;
use crate::Strategy;
use crate::term::{Name, Node, NodeId, Term, start_argument};
use std::sync::Arc;

/// The normal form and the counts that a typing spells out. [`Typing::steps`](crate::Typing::steps) has the counts of
/// the other strategies too.
#[derive(Clone, Debug)]
pub struct Prediction {
    normal_form: Term,
    head_steps: Count,
    weak_head_steps: Count,
}

impl Prediction {
    /// The β-normal form, with no η-step.
    pub fn normal_form(&self) -> &Term {
        &self.normal_form
    }

    /// The steps of [`Strategy::Head`].
    pub fn head_steps(&self) -> &Count {
        &self.head_steps
    }

    /// The steps of [`Strategy::CallByName`].
    pub fn weak_head_steps(&self) -> &Count {
        &self.weak_head_steps
    }

    /// Whichever of those two counts is about this strategy.
    pub fn steps(&self, strategy: Strategy) -> Option<&Count> {
        match strategy {
            Strategy::Head => Some(&self.head_steps),
            Strategy::CallByName => Some(&self.weak_head_steps),
            Strategy::Leftmost | Strategy::Applicative | Strategy::Maximal | Strategy::CallByValue => None,
        }
    }
}

/// A variable of the normal form.
#[derive(Clone, Copy)]
enum Head {
    Free(Name),
    /// By the number of binders around its own.
    Bound(u32),
}

/// A positive type that waits to be spelt.
struct Task {
    ty: CellId,
    depth: u32,
    argument_of: Option<NodeId>,
}

/// Reads a prediction off the store. It is reusable, so that a census allocates nothing for each term.
#[derive(Default)]
pub(crate) struct Reader {
    /// For each type variable that ends a member: that member, and whose it is.
    heads: Vec<Option<(CellId, Head)>>,
    tasks: Vec<Task>,
    spine: Vec<CellId>,
    pub(crate) normal_form: Vec<Node>,
    /// The first arrows, each with the λ or the application that it spells.
    pub(crate) arrows: Vec<(CellId, NodeId)>,
    pub(crate) head_steps: Sum,
    pub(crate) weak_head_steps: Sum,
}

const ARROWS_EXPLAINED: usize = 500;

/// Replaces `spine` by the cells on the right spine of `ty`, of which the last is a variable. Returns that.
fn walk_spine(store: &mut Store, ty: CellId, spine: &mut Vec<CellId>) -> CellId {
    spine.clear();
    let mut cell = store.resolve(ty);
    while let Some((_, result, _)) = store.arrow(cell) {
        spine.push(cell);
        cell = store.resolve(result);
    }
    spine.push(cell);
    cell
}

impl Reader {
    /// `engine` has just given `term` the type `ty`, and has kept ticks.
    pub(crate) fn read(&mut self, term: &Term, engine: &mut Engine, ty: CellId) {
        let Engine { store, uses, .. } = engine;
        self.heads.clear();
        self.heads.resize(store.len(), None);
        self.normal_form.clear();
        self.arrows.clear();
        for item in uses.open_since(0) {
            self.declare(store, item.ty, Head::Free(Name(item.slot)));
        }
        self.tasks.push(Task { ty, depth: 0, argument_of: None });
        while let Some(task) = self.tasks.pop() {
            self.spell(term, store, task);
        }
        self.count(store, ty);
    }

    fn declare(&mut self, store: &mut Store, member: CellId, head: Head) {
        self.heads[walk_spine(store, member, &mut self.spine).index()] = Some((member, head));
    }

    fn push(&mut self, node: Node, arrow: CellId) -> NodeId {
        let id = NodeId::new(self.normal_form.len());
        self.normal_form.push(node);
        if self.arrows.len() < ARROWS_EXPLAINED {
            self.arrows.push((arrow, id));
        }
        id
    }

    /// Writes `λx₁ … xₙ. h N₁ … Nₖ`, and leaves a task for each argument.
    fn spell(&mut self, term: &Term, store: &mut Store, Task { ty, mut depth, argument_of }: Task) {
        if let Some(application) = argument_of {
            start_argument(&mut self.normal_form, application);
        }
        let mut cell = store.resolve(ty);
        while let Some((members, result, lambda)) = store.arrow(cell) {
            for at in 0..members.len() {
                let member = store.arrow(cell).map_or(cell, |(members, ..)| members[at]);
                self.declare(store, member, Head::Bound(depth));
            }
            self.push(term.node(lambda), cell);
            (cell, depth) = (store.resolve(result), depth + 1);
        }
        let (member, head) = self.heads[cell.index()].expect("each type variable occurs with both polarities");
        walk_spine(store, member, &mut self.spine);
        while let Some(arrow) = self.spine.pop() {
            if let Some((&[ty], ..)) = store.arrow(arrow) {
                let argument_of = Some(self.push(Node::App(0), arrow));
                self.tasks.push(Task { ty, depth, argument_of });
            }
        }
        self.normal_form.push(match head {
            Head::Free(name) => Node::Free(name),
            Head::Bound(level) => Node::Bound(depth - 1 - level),
        });
    }

    /// Head reduction spends the ticks on the right spines of σ and of the head variable's member. Weak head
    /// reduction stops at the first λ, so if σ is an arrow, it spends only that arrow's.
    fn count(&mut self, store: &mut Store, ty: CellId) {
        let total = |store: &Store, cells: &[CellId]| {
            cells.iter().filter_map(|&cell| store.ticks.as_ref()?.on(cell)).fold(Sum::default(), Sum::plus)
        };
        let variable = walk_spine(store, ty, &mut self.spine);
        let first_arrow = (self.spine.len() > 1).then(|| total(store, &self.spine[..1]));
        let binders = total(store, &self.spine[..self.spine.len() - 1]);
        walk_spine(store, self.heads[variable.index()].map_or(variable, |(member, _)| member), &mut self.spine);
        self.head_steps = binders.plus(total(store, &self.spine));
        self.weak_head_steps = first_arrow.unwrap_or_else(|| self.head_steps.clone());
    }

    pub(crate) fn into_prediction(self, term: &Term) -> Prediction {
        Prediction {
            normal_form: Term::new(self.normal_form, Arc::clone(&term.names)),
            head_steps: self.head_steps.value(),
            weak_head_steps: self.weak_head_steps.value(),
        }
    }
}
