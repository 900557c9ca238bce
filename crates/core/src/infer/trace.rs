//! A recorded run of T, from which any call's typing and equations are rebuilt on demand.

use super::engine::{Arguments, Engine};
use super::export::{Exporter, Graph, Style, View};
use super::record::Record;
use super::store::{Cell, CellId, Store, Time};
use super::{Judgement, Refusal, System};
use crate::limits::{Fuel, Limit, TRACE_ENTRIES, TRACE_WORK};
use crate::term::{Naming, Term};
use crate::types::Types;
use crate::unify::Solver;

/// The store as it was before the binding made at `time`.
#[derive(Clone, Copy)]
pub(crate) struct AtTime<'a> {
    store: &'a Store,
    time: Time,
    /// Each variable's number, if variables keep the numbers that they were made with.
    numbers: Option<&'a [u32]>,
}

impl<'a> AtTime<'a> {
    pub(crate) fn now(store: &'a Store) -> Self {
        Self { store, time: store.time, numbers: None }
    }
}

impl Graph for AtTime<'_> {
    fn len(&self) -> usize {
        self.store.len()
    }

    fn view(&self, node: u32, members: &mut Vec<u32>) -> View {
        if let Some((sequence, to, _)) = self.store.arrow(CellId(node)) {
            members.extend(sequence.iter().map(|member| member.0));
            return View::Arrow(to.0);
        }
        match self.store[CellId(node)] {
            Cell::Bound { to, time, .. } if time < self.time => View::Link(to.0),
            _ => View::Var(self.numbers.map(|numbers| numbers[node as usize])),
        }
    }
}

pub(crate) struct Run {
    engine: Engine,
    /// Variables are α₁, α₂, … in the order made, as in the paper's examples.
    numbers: Vec<u32>,
    pub(crate) refusal: Option<Refusal>,
}

impl Run {
    /// `None` for `any-rank`, which evaluates and so has no calls of T to show.
    pub(crate) fn new(term: &Term, system: System) -> Option<Self> {
        if system == System::AnyRank {
            return None;
        }
        let mut engine = Engine::new(system, Arguments::Copied, TRACE_ENTRIES);
        let refusal = engine.run(term).err().map(|failure| Refusal::new(&engine, failure));
        let numbers = (0..engine.store.len()).scan(0, |count, cell| {
            *count += u32::from(engine.store.arrow(CellId::new(cell)).is_none());
            Some(*count)
        });
        Some(Self { numbers: numbers.collect(), engine, refusal })
    }

    pub(crate) fn system(&self) -> System {
        self.engine.system
    }

    pub(crate) fn record(&self) -> &Record {
        &self.engine.record
    }

    /// A bound on the work of rebuilding one call's typing or equations.
    pub(crate) fn cost_of_a_call(&self) -> usize {
        self.engine.store.len() + self.engine.uses.mark() as usize
    }

    fn exporter(&self, time: Time, style: Style) -> Exporter<AtTime<'_>> {
        Exporter::new(AtTime { store: &self.engine.store, time, numbers: Some(&self.numbers) }, style)
    }

    /// The Γ and σ that a call returned.
    pub(crate) fn judgement(&self, entry: usize, naming: &Naming) -> Judgement {
        let entry = &self.record().entries[entry];
        let mut exporter = self.exporter(entry.time.end, self.system().style());
        let uses = self.engine.uses.between(entry.uses.clone()).filter(|item| item.slot < entry.slots);
        let mut judgement = Judgement::new(&mut exporter, uses, |item| naming.spelling(item.node).into(), entry.ty.0);
        judgement.explain_spine(&mut exporter, &self.engine, entry.ty);
        judgement
    }

    /// The problem that a call gave to UNIFY_Q.
    pub(crate) fn problem(&self, entry: usize) -> Solver {
        let mut exporter = self.exporter(self.record().entries[entry].time.start, Style::Interned);
        let mut types = Types::default();
        let mut export = |cell: CellId| exporter.export(cell.0, &mut types);
        let equations = self.record().equations_of(entry).iter().map(|&(left, right)| (export(left), export(right)));
        let equations = equations.collect();
        Solver::new(types, equations, Fuel::new(TRACE_WORK, Limit::Trace))
    }

    /// How many times each call counts towards b: the product of the n of each rule 3(b) whose
    /// argument it lies in. Saturates.
    pub(crate) fn weights(&self) -> Vec<u64> {
        let record = self.record();
        let mut weights = vec![1_u64; record.entries.len()];
        for (at, entry) in record.entries.iter().enumerate().rev() {
            for (position, child) in record.children(at).into_iter().enumerate() {
                weights[child] = match entry.rule {
                    super::Rule::IntersectionFunction(n) if position == 1 => weights[at].saturating_mul(n.into()),
                    _ => weights[at],
                };
            }
        }
        weights
    }
}
