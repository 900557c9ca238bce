//! T_Q at any rank. Evaluation says how many typings each argument needs, which expands the term into a tree with
//! one node for each of them. T_Q then runs on that tree, and decomposes intersections member by member.

use super::any_rank::{Evaluation, Visit};
use super::engine::{Call, Engine, Failure, Typed};
use super::sum::Sum;
use crate::limits::{Limit, TRACE_ENTRIES, TYPE_NODES};
use crate::term::{Node, Term};

/// The visits of an evaluation, as a tree. Visit 0 is the root, so 0 also stands for "none".
struct Expansion {
    visits: Vec<Visit>,
    first_premise: Vec<u32>,
    next_premise: Vec<u32>,
}

impl Expansion {
    fn new(term: &Term) -> Result<Self, Limit> {
        let run = Evaluation::run(term, TYPE_NODES, Some(TRACE_ENTRIES)).map_err(|_| Limit::Expansion)?;
        let (mut first_premise, mut next_premise) = (vec![0; run.visits.len()], vec![0; run.visits.len()]);
        for (at, visit) in run.visits.iter().enumerate().skip(1).rev() {
            next_premise[at] = std::mem::replace(&mut first_premise[visit.parent.index()], at as u32);
        }
        Ok(Self { visits: run.visits, first_premise, next_premise })
    }
}

/// A call that waits for its premises.
struct Waiting {
    call: Call,
    /// The visit of the premise that is being typed.
    premise: usize,
    /// The function's type, with the counts of all the premises so far.
    function: Option<Typed>,
    /// Where the typings of the argument start on [`Engine::arguments`].
    base: u32,
}

impl Engine {
    /// Runs T_Q on the expansion of `term`, and records every call.
    pub(crate) fn run_expanded(&mut self, term: &Term) -> Result<Typed, Failure> {
        let expansion = Expansion::new(term)?;
        self.reset(term);
        let (mut waiting, mut visit) = (Vec::new(), 0);
        loop {
            let call = self.begin(expansion.visits[visit].node);
            let Some(slot) = self.slot(term, call.node) else {
                if matches!(term.node(call.node), Node::Lam(_)) {
                    self.uses.open_binder();
                }
                visit = expansion.first_premise[visit] as usize;
                waiting.push(Waiting { call, premise: visit, function: None, base: self.arguments.len() as u32 });
                continue;
            };
            let mut typed = self.variable(call, slot);
            self.reached_at.resize(self.store.len(), visit as u32);
            visit = loop {
                let Some(mut caller) = waiting.pop() else { return Ok(typed) };
                if matches!(term.node(caller.call.node), Node::Lam(_)) {
                    typed = self.abstraction(caller.call, typed)?;
                    continue;
                }
                let function = self.with_premise(caller.function.take(), typed);
                match expansion.next_premise[caller.premise] as usize {
                    0 => typed = self.application(term, caller.call, function, caller.base)?,
                    premise => {
                        waiting.push(Waiting { premise, function: Some(function), ..caller });
                        break premise;
                    }
                }
            };
        }
    }

    /// Takes in the typing of an application's function, or else of one more copy of its argument.
    fn with_premise(&mut self, function: Option<Typed>, premise: Typed) -> Typed {
        let Some(function) = function else { return Typed { ty: self.store.resolve(premise.ty), b: premise.b } };
        self.arguments.push(premise.ty);
        Typed { ty: function.ty, b: Sum::plus(function.b, premise.b) }
    }
}
