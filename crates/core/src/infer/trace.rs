//! A recorded run of T, from which any call's typing and equations are rebuilt on demand.

use super::cell_id::CellId;
use super::engine::{Arguments, Engine};
use super::export::{Exporter, Style};
use super::numbering::{self, Subscripts};
use super::record::Entry;
use super::store::{AtTime, Time};
use super::sum::Sum;
use super::system::Method;
use super::{Case, Cases, Count, Judgement, Refusal, System};
use crate::limits::{Fuel, Limit, TRACE_ENTRIES, TRACE_WORK};
use crate::term::{Redex, Subterm, Term};
use crate::types::OwnedType;
use crate::unify::Unifier;
use std::fmt;

/// The calls that the algorithm T made on a term.
///
/// Case 3(b) types its argument n times, with results that differ only by renaming. A trace has the
/// first of them. Under `any-rank` it has them all: evaluation finds how many typings each argument needs, and T_Q
/// runs on that *expansion* of the term.
///
/// Each type variable has a number of its own. Those of the final typing have the numbers that [`Term::infer`]
/// gives them, and the others follow in the order in which they were made.
pub struct Trace {
    pub(crate) term: Term,
    system: System,
    engine: Engine,
    /// The subscript of each variable, by its cell.
    numbers: Vec<u32>,
    refusal: Option<Refusal>,
    beyond_rank_2: Option<usize>,
}

/// One call of T, on one subterm.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub(crate) trace: &'a Trace,
    index: usize,
}

impl Term {
    /// Runs T and keeps its calls.
    ///
    /// ```
    /// use linrank_core::{System, parse};
    ///
    /// let trace = parse("λx.x x")?.term().trace(System::Paper);
    /// let cases: Vec<&str> = trace.calls().map(|call| call.case().name()).collect();
    /// assert_eq!(cases, ["1", "1", "3a", "2c"]);
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn trace(&self, system: System) -> Trace {
        self.trace_numbered(system, Subscripts::OutcomeFirst)
    }

    pub(crate) fn trace_numbered(&self, system: System, subscripts: Subscripts) -> Trace {
        let (cases, run): (_, fn(&mut Engine, &Self) -> _) = match system.description().method {
            Method::Unification(cases) => (cases, Engine::run),
            Method::Evaluation => (Cases::EXPANDED, Engine::run_expanded),
        };
        let mut engine = Engine::new(cases, Arguments::Copied, TRACE_ENTRIES);
        let outcome = run(&mut engine, self);
        let numbers = match subscripts {
            Subscripts::OutcomeFirst => numbering::outcome_first(&engine, &outcome),
            Subscripts::InOrderMade => numbering::in_order_made(&engine),
        };
        let refusal = outcome.err().map(|failure| Refusal::new(&engine, failure));
        let mut trace = Trace { term: self.clone(), system, numbers, engine, refusal, beyond_rank_2: None };
        if trace.is_expansion() {
            let first = trace.calls().position(Call::leaves_rank_2);
            trace.beyond_rank_2 = first;
        }
        trace
    }
}

impl Trace {
    /// The calls in the order in which they finish, so that each comes after those that it made.
    pub fn calls(&self) -> impl DoubleEndedIterator<Item = Call<'_>> + ExactSizeIterator {
        (0..self.engine.record.entries.len()).map(|index| Call { trace: self, index })
    }

    /// The call with this [`Call::index`].
    pub fn call(&self, index: usize) -> Option<Call<'_>> {
        (index < self.engine.record.entries.len()).then_some(Call { trace: self, index })
    }

    /// Why T stopped after the last call, if it gave no typing.
    pub fn refusal(&self) -> Option<&Refusal> {
        self.refusal.as_ref()
    }

    /// Whether T made further calls, beyond the limit of what a trace keeps.
    pub fn is_cut(&self) -> bool {
        self.engine.record.overflowed
    }

    /// Whether evaluation gave the number of typings of each argument.
    pub fn is_expansion(&self) -> bool {
        self.system.evaluates()
    }

    /// In an expansion: the first call that needs more than linear rank 2.
    pub fn first_beyond_rank_2(&self) -> Option<Call<'_>> {
        self.call(self.beyond_rank_2?)
    }

    pub(crate) fn cases(&self) -> Cases {
        self.engine.cases
    }

    /// Whether the system has a b.
    pub(crate) fn counts(&self) -> bool {
        self.system.strategy().is_some()
    }

    /// A bound on the work of rebuilding one call's typing or equations.
    pub(crate) fn cost_of_a_call(&self) -> usize {
        self.engine.store.len() + self.engine.uses.mark() as usize
    }

    fn exporter(&self, time: Time, style: Style) -> Exporter<AtTime<'_>> {
        Exporter::of_a_part(AtTime { store: &self.engine.store, time, numbers: Some(&self.numbers) }, style)
    }

    fn type_at(&self, cell: CellId, time: Time) -> OwnedType {
        let mut types = Box::new(self.engine.types());
        OwnedType { ty: self.exporter(time, self.engine.style()).export(cell, &mut types), types }
    }
}

impl<'a> Call<'a> {
    fn entry(self) -> &'a Entry {
        &self.trace.engine.record.entries[self.index]
    }

    /// Its place among [`Trace::calls`].
    pub fn index(self) -> usize {
        self.index
    }

    /// The case of T that applied.
    pub fn case(self) -> Case {
        self.entry().case
    }

    /// The subterm that it typed.
    pub fn subterm(self) -> Subterm<'a> {
        self.trace.term.at(self.entry().node)
    }

    /// The calls that it made itself: on the body, or on the function and then on the argument.
    /// An expansion has one for each typing of the argument.
    pub fn premises(self) -> Vec<Call<'a>> {
        self.trace.engine.record.children(self.index).into_iter().map(|index| Call { index, ..self }).collect()
    }

    /// The indices of the calls that it made, itself or through others.
    pub fn inner_calls(self) -> std::ops::Range<usize> {
        self.entry().first as usize..self.index
    }

    /// How many typings of the argument each recorded call on it stands for, since a trace may keep only the first.
    pub fn copies(self) -> u32 {
        match self.case() {
            Case::IntersectionFunction(n) if !self.trace.is_expansion() => n,
            _ => 1,
        }
    }

    /// The sum of the b that its calls on the argument returned. `None` if it made no such call, or the system has no b.
    pub fn argument_count(self) -> Option<Count> {
        if !self.trace.counts() {
            return None;
        }
        let counts = self.premises().into_iter().skip(1).map(|premise| premise.entry().b.clone());
        counts.reduce(Sum::plus).map(|sum| sum.value())
    }

    /// Whether it puts an intersection into a member of an intersection, given that no earlier call has.
    fn leaves_rank_2(self) -> bool {
        let premises = self.premises();
        (self.case() == Case::UnknownFunction && premises.len() != 2)
            || premises.iter().skip(1).any(|argument| !self.trace.engine.store.is_linear(argument.entry().ty))
    }

    /// The Γ and σ that it returned.
    pub fn judgement(self) -> Judgement {
        let (engine, entry) = (&self.trace.engine, self.entry());
        let mut exporter = self.trace.exporter(entry.time.end, engine.style());
        let uses = engine.environment(entry.uses.clone(), entry.slots).into_iter();
        let naming = self.trace.term.naming();
        let mut judgement =
            Judgement::new(&mut exporter, engine.types(), uses, |item| naming.spelling(item.node).into(), entry.ty);
        judgement.explain_spine(&mut exporter, engine, entry.ty);
        judgement
    }

    /// The σ alone, which is quicker to get.
    pub fn ty(self) -> OwnedType {
        self.trace.type_at(self.entry().ty, self.entry().time.end)
    }

    /// The function's type just before the equations were solved. `None` unless the subterm is an application.
    pub fn function_type(self) -> Option<OwnedType> {
        if self.subterm().children().count() != 2 {
            return None;
        }
        let function = *self.premises().first()?;
        Some(self.trace.type_at(function.entry().ty, self.entry().time.start))
    }

    /// The b that it returned, if the system has one.
    pub fn count(self) -> Option<Count> {
        self.trace.counts().then(|| self.entry().b.value())
    }

    /// The units that it adds to b itself: the `+1` of case 3(b) or 3(c), and then each decomposition.
    /// Each pairs the λ and the application that made two arrows meet.
    pub fn units(self) -> impl DoubleEndedIterator<Item = Redex> + ExactSizeIterator + 'a {
        let units = if self.trace.counts() { self.trace.engine.record.units_of(self.index) } else { &[] };
        units.iter().map(|unit| unit.redex)
    }

    /// The problem that it gave to UNIFY_Q, before any transformation, if it had one. It is printed with the arrows of
    /// its system: under `simple` and `rank2`, each is `→`.
    pub fn unifier(self) -> Option<Unifier> {
        let equations = self.trace.engine.record.equations_of(self.index);
        if equations.is_empty() {
            return None;
        }
        let mut exporter = self.trace.exporter(self.entry().time.start, Style::Interned);
        let mut types = self.trace.engine.types();
        let mut export = |cell: CellId| exporter.export(cell, &mut types);
        let equations = equations.iter().map(|&(left, right)| (export(left), export(right))).collect();
        Some(Unifier::new(types, equations, Fuel::new(TRACE_WORK, Limit::Trace)))
    }
}

impl fmt::Debug for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Trace")
            .field("term", &self.term)
            .field("system", &self.system)
            .field("calls", &self.calls().len())
            .field("refusal", &self.refusal)
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Call<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Call")
            .field("index", &self.index)
            .field("case", &self.case())
            .field("subterm", &self.subterm().id())
            .finish_non_exhaustive()
    }
}
