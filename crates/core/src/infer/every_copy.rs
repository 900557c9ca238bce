//! A run of T_Q that types every copy of every argument, as the paper does. Its calls are the nodes of the expansion,
//! and each arrow in its types was made by one of them.

use super::cell_id::CellId;
use super::engine::{Arguments, Engine};
use super::export::{Exporter, Style};
use super::store::{AtTime, Time};
use super::system::Method;
use super::{Case, Cases, Judgement, System, numbering};
use crate::limits::{Limit, TRACE_ENTRIES};
use crate::term::{ExpandedNode, Kind, Node, NodeId, Redex, Term};
use crate::types::{OwnedType, Ty};
use hashbrown::HashMap;

pub(crate) struct EveryCopy {
    engine: Engine,
    /// The subscript of each type variable, by its cell.
    numbers: Vec<u32>,
    /// The calls in preorder. A call's place here is the identity of its node.
    calls: Vec<usize>,
    /// The node that made each arrow.
    makers: HashMap<CellId, NodeId>,
    /// The units of b in the order in which they are found.
    units: Vec<Unit>,
}

#[derive(Clone, Copy)]
struct Unit {
    call: usize,
    /// 0 for the call's rule, or n for its n-th decomposition.
    nth: usize,
    application: NodeId,
}

/// How inference found one step of an expansion.
#[derive(Clone, Debug)]
pub struct Finding {
    /// Its `spells` says which node made each arrow, and its type is the first of the arrows that meet.
    pub(crate) types: Judgement,
    /// The other arrow, if the step is a decomposition.
    pub(crate) other: Option<Ty>,
    /// The equations that come of it.
    pub(crate) equations: Vec<(Ty, Ty)>,
    case: Case,
    subterm: NodeId,
}

impl Finding {
    /// The application of the original term that T was called on.
    pub fn subterm(&self) -> NodeId {
        self.subterm
    }

    /// The case of that call.
    pub fn case(&self) -> Case {
        self.case
    }

    /// Whether it is a decomposition in that call's equations. Otherwise it is the `+1` of the case itself.
    pub fn is_decomposition(&self) -> bool {
        self.other.is_some()
    }
}

impl EveryCopy {
    /// The term must be typable in the system.
    pub(crate) fn run(term: &Term, system: System) -> Result<Self, Limit> {
        let (cases, run): (_, fn(&mut Engine, &Term) -> _) = match system.description().method {
            Method::Unification(cases) => (cases, Engine::run),
            Method::Evaluation => (Cases::EXPANDED, Engine::run_expanded),
        };
        let mut engine = Engine::new(cases, Arguments::Reinferred, TRACE_ENTRIES);
        let outcome = run(&mut engine, term);
        if outcome.is_err() || engine.record.overflowed {
            return Err(Limit::Copies);
        }
        let numbers = numbering::outcome_first(&engine, &outcome);
        let mut run = Self { engine, numbers, calls: Vec::new(), makers: HashMap::new(), units: Vec::new() };
        run.number_the_calls();
        Ok(run)
    }

    fn number_the_calls(&mut self) {
        let record = &self.engine.record;
        let mut identities = vec![NodeId::ROOT; record.entries.len()];
        let mut pending = vec![record.entries.len() - 1];
        while let Some(call) = pending.pop() {
            identities[call] = NodeId::new(self.calls.len());
            self.calls.push(call);
            pending.extend(record.children(call).into_iter().rev());
        }
        for (call, (entry, identity)) in record.entries.iter().zip(identities).enumerate() {
            let arrow = match entry.case {
                Case::UnusedBinder | Case::LinearBinder | Case::SharedBinder => Some(entry.ty),
                // Its first equation says that the function's type is the new arrow.
                Case::UnknownFunction => record.equations_of(call).first().map(|&(_, arrow)| arrow),
                Case::Variable | Case::IntersectionFunction(_) | Case::LinearFunction => None,
            };
            self.makers.extend(arrow.map(|arrow| (arrow, identity)));
            self.units.extend((0..record.units_of(call).len()).map(|nth| Unit { call, nth, application: identity }));
        }
    }

    /// The expansion in preorder.
    pub(crate) fn nodes(&self, term: &Term) -> Vec<ExpandedNode> {
        let (record, store) = (&self.engine.record, &self.engine.store);
        // The type of each use is a member of its binder's arrow, and the n-th member meets the n-th copy.
        let mut uses: HashMap<CellId, Kind> = HashMap::new();
        let mut nodes = Vec::with_capacity(self.calls.len());
        for (identity, &call) in self.calls.iter().enumerate() {
            let entry = &record.entries[call];
            let kind = match term.node(entry.node) {
                Node::Free(_) | Node::Bound(_) => uses.get(&entry.ty).copied().unwrap_or(Kind::Free),
                Node::App(_) => Kind::App { copies: record.children(call).len() as u32 - 1 },
                Node::Lam(_) => {
                    let members = store.arrow(entry.ty).into_iter().flat_map(|(members, ..)| members);
                    let binder = NodeId::new(identity);
                    uses.extend((0..).zip(members).map(|(copy, &member)| (member, Kind::Use { binder, copy })));
                    Kind::Lam
                }
            };
            nodes.push(ExpandedNode::new(term, identity, entry.node, kind));
        }
        nodes
    }

    /// The λ and the application that meet in each unit of b, by their identities.
    pub(crate) fn redexes(&self, nodes: &[ExpandedNode]) -> Vec<Redex> {
        let redex = |unit: &Unit| {
            let arrows = self.engine.record.units_of(unit.call)[unit.nth].arrows;
            match arrows.map(|arrow| self.makers[&arrow]) {
                [lambda, _] if unit.nth == 0 => Redex { lambda, application: unit.application },
                [lambda, application] if nodes[lambda.index()].kind == Kind::Lam => Redex { lambda, application },
                [application, lambda] => Redex { lambda, application },
            }
        };
        self.units.iter().map(redex).collect()
    }

    fn exporter(&self, time: Time) -> Exporter<AtTime<'_>> {
        Exporter::of_a_part(AtTime { store: &self.engine.store, time, numbers: Some(&self.numbers) }, Style::Linear)
    }

    /// The type of a node once all equations are solved.
    pub(crate) fn type_of(&self, identity: NodeId) -> Option<OwnedType> {
        let entry = &self.engine.record.entries[*self.calls.get(identity.index())?];
        let mut types = Box::new(self.engine.types());
        Some(OwnedType { ty: self.exporter(self.engine.store.time).export(entry.ty, &mut types), types })
    }

    /// The case of the call that finds a step, unless it is found by a decomposition.
    pub(crate) fn case_of(&self, step: usize) -> Option<Case> {
        let unit = self.units.get(step)?;
        (unit.nth == 0).then(|| self.engine.record.entries[unit.call].case)
    }

    pub(crate) fn finding(&self, step: usize) -> Option<Finding> {
        let (record, store) = (&self.engine.record, &self.engine.store);
        let Unit { call, nth, .. } = *self.units.get(step)?;
        let unit = record.units_of(call)[nth];
        let parts = |arrow: CellId| store.arrow(arrow).into_iter().flat_map(|(from, to, _)| [from, &[to]].concat());
        let equations: Vec<(CellId, CellId)> = match nth {
            0 => record.equations_of(call).to_vec(),
            _ => parts(unit.arrows[0]).zip(parts(unit.arrows[1])).collect(),
        };

        let (mut exporter, mut types) = (self.exporter(unit.time), self.engine.types());
        let mut export = |cell: CellId| exporter.export(cell, &mut types);
        let (ty, other) = (export(unit.arrows[0]), (nth > 0).then(|| export(unit.arrows[1])));
        let equations = equations.into_iter().map(|(left, right)| (export(left), export(right))).collect();
        let spells = self.makers.iter().filter_map(|(&arrow, &maker)| Some((exporter.known(arrow)?, maker))).collect();
        let types = Judgement { types, env: Vec::new(), ty, stands_for: HashMap::new(), spells };
        Some(Finding { types, other, equations, case: record.entries[call].case, subterm: record.entries[call].node })
    }
}
