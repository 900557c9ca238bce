//! How many steps contract each λ of a term.
//!
//! Each copy of a λ in the expansion is either applied, in one step, or left in the normal form. A λ that is left has an
//! arrow in the final typing. So the steps of a λ are its copies less its arrows, and no reduction is needed.

use super::any_rank::{Cell, Evaluation};
use super::engine::{Arguments, Engine};
use super::system::Method;
use super::{Cases, Count, Effort, Refusal, System};
use crate::limits::{Fuel, Limit, PROFILE_WORK, TYPE_NODES};
use crate::term::{Node, NodeId, Term};
use std::rc::Rc;

/// Counts that are added up by a group that each λ belongs to.
pub(crate) struct Groups<F> {
    pub(crate) count: usize,
    pub(crate) of: F,
}

impl Term {
    /// For each group, the leftmost-outermost steps that contract one of its λs.
    pub(crate) fn steps_by(
        &self,
        groups: Groups<impl Fn(NodeId) -> usize>,
        system: System,
        effort: Effort,
    ) -> Result<Vec<Count>, Refusal> {
        let type_nodes = effort.type_nodes(self);
        let (copies, left) = match system.description().method {
            _ if !system.expands() => return Err(Refusal::NoExpansion { system }),
            Method::Unification(cases) => inferred(self, &groups, cases, type_nodes)?,
            Method::Evaluation => evaluated(self, &groups, type_nodes)?,
        };
        let applied = |(copies, left): (Count, u64)| copies.checked_sub(&left.into()).unwrap_or_default();
        Ok(copies.into_iter().zip(left).map(applied).collect())
    }
}

/// For each group, the copies of its λs, and how many of those are left.
type Tally = (Vec<Count>, Vec<u64>);

fn evaluated(term: &Term, groups: &Groups<impl Fn(NodeId) -> usize>, type_nodes: usize) -> Result<Tally, Limit> {
    let (mut copies, mut left) = (vec![0; groups.count], vec![0; groups.count]);
    // A visit makes a type node, or else uses one up. So the limit on type nodes bounds the visits too.
    let run = Evaluation::run(term, type_nodes, Some(usize::MAX))?;
    for visit in run.visits.iter().filter(|visit| matches!(term.node(visit.node), Node::Lam(_))) {
        copies[(groups.of)(visit.node)] += 1;
    }
    for cell in &run.cells {
        if let Cell::Binder { lambda, .. } = *cell {
            left[(groups.of)(lambda)] += 1;
        }
    }
    Ok((copies.into_iter().map(Count::from).collect(), left))
}

fn inferred(
    term: &Term,
    groups: &Groups<impl Fn(NodeId) -> usize>,
    cases: Cases,
    type_nodes: usize,
) -> Result<Tally, Refusal> {
    let mut engine = Engine::new(cases, Arguments::Copied, 0);
    engine.store.room = type_nodes;
    engine.arities = vec![0; term.size()];
    let typed = engine.run(term).map_err(|failure| Refusal::new(&engine, failure))?;

    let mut left = vec![0; groups.count];
    let environment = engine.environment(1..engine.uses.mark(), engine.uses.slots());
    let mut pending: Vec<_> = environment.iter().map(|item| item.ty).chain([typed.ty]).collect();
    let mut fuel = Fuel::new(TYPE_NODES as u64, Limit::Types);
    while let Some(cell) = pending.pop() {
        let cell = engine.store.resolve(cell);
        if let Some((members, to, origin)) = engine.store.arrow(cell) {
            fuel.spend(1)?;
            pending.extend(members.iter().chain([&to]));
            if matches!(term.node(origin), Node::Lam(_)) {
                left[(groups.of)(origin)] += 1;
            }
        }
    }
    Ok((copies(term, groups, &engine.arities)?, left))
}

/// A subterm has as many copies as the product of the arities of the applications in whose arguments it lies.
fn copies(term: &Term, groups: &Groups<impl Fn(NodeId) -> usize>, arities: &[u32]) -> Result<Vec<Count>, Limit> {
    let mut totals = vec![Count::default(); groups.count];
    let mut fuel = Fuel::new(PROFILE_WORK, Limit::Profile);
    let mut pending = vec![(NodeId::ROOT, Rc::new(Count::from(1)))];
    while let Some((node, copies)) = pending.pop() {
        // Each operation takes time for every word of the count.
        let words = copies.0.iter_u64_digits().len();
        match term.node(node) {
            Node::Bound(_) | Node::Free(_) => continue,
            Node::Lam(_) => {
                fuel.spend(words)?;
                totals[(groups.of)(node)] += &*copies;
            }
            Node::App(offset) => match arities[node.index()] {
                0 => {}
                1 => pending.push((node.argument(offset), Rc::clone(&copies))),
                arity => {
                    fuel.spend(words)?;
                    pending.push((node.argument(offset), Rc::new(&*copies * u64::from(arity))));
                }
            },
        }
        pending.push((node.first_child(), copies));
    }
    Ok(totals)
}
