//! A trace as the page shows it: a list of rows, which the user goes through in numbered steps.
//!
//! A name is one row, unless it has been opened. Consecutive rows that have no equations are shown as
//! one step. An application has a step that poses its equations, one for each
//! transformation, and one for its result. If there is no transformation, one step does for all.

use crate::reduction::player::Unit;
use linrank_core::{Call, Case, Trace, Transformation};

/// The type nodes that may be visited to count transformations. The last calls get theirs first.
const COUNTING_WORK: u64 = 6_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A variable, an abstraction or a closed name.
    Quiet,
    Application {
        /// `None` if there are too many to go through.
        transformations: Option<u32>,
    },
}

#[derive(Clone, Copy)]
pub(crate) struct Row {
    pub(crate) call: usize,
    /// The first of the calls that the row stands for.
    pub(crate) first_call: usize,
    pub(crate) kind: Kind,
    pub(crate) first_step: u32,
    /// The units of b that have been found before this row's own. It saturates.
    earned_before: u128,
}

pub(crate) struct Story {
    /// The calls whose names are open.
    pub(crate) opened: Vec<u32>,
    pub(crate) rows: Vec<Row>,
    pub(crate) last: u32,
}

fn is_application(call: Call<'_>) -> bool {
    matches!(call.case(), Case::UnknownFunction | Case::IntersectionFunction(_) | Case::LinearFunction)
}

/// A call's b. It saturates.
pub(crate) fn b_of(call: Call<'_>) -> u128 {
    call.count().map_or(0, |b| b.to_u128().unwrap_or(u128::MAX))
}

impl Row {
    /// The units of b that have been found once `call`, which is this row's, has ended. It saturates.
    pub(crate) fn earned_after(&self, call: Call<'_>) -> u128 {
        let premises = if self.first_call == self.call { call.premises() } else { Vec::new() };
        match b_of(call) {
            u128::MAX => u128::MAX,
            b => self.earned_before.saturating_add(premises.into_iter().map(b_of).fold(b, u128::saturating_sub)),
        }
    }

    pub(crate) fn steps(&self) -> u32 {
        match self.kind {
            Kind::Application { transformations: Some(count @ 1..) } => count + 2,
            Kind::Application { transformations: None } => 2,
            Kind::Application { transformations: Some(0) } | Kind::Quiet => 1,
        }
    }
}

/// The rows in order, with no step and no units yet.
fn rows(trace: &Trace, opened: &[u32]) -> Vec<Row> {
    let (mut rows, mut work) = (Vec::new(), 0);
    let mut calls = trace.calls().rev().peekable();
    while let Some(call) = calls.next() {
        let mut row =
            Row { call: call.index(), first_call: call.index(), kind: Kind::Quiet, first_step: 0, earned_before: 0 };
        if call.subterm().abbreviation().is_some() && !opened.contains(&(call.index() as u32)) {
            row.first_call = call.inner_calls().start;
            while calls.next_if(|inner| inner.index() >= row.first_call).is_some() {}
        } else if is_application(call) {
            let transformations = (work < COUNTING_WORK).then(|| count_transformations(call, &mut work)).flatten();
            row.kind = Kind::Application { transformations };
        }
        rows.push(row);
    }
    rows.reverse();
    rows
}

fn count_transformations(call: Call<'_>, work: &mut u64) -> Option<u32> {
    let Some(mut unifier) = call.unifier() else { return Some(0) };
    let count = unifier.try_fold(0, |count, applied| applied.map(|_| count + 1));
    *work += unifier.work();
    count.ok()
}

impl Story {
    pub(crate) fn new(trace: &Trace, opened: &[u32]) -> Self {
        let mut rows = rows(trace, opened);
        let (mut next_step, mut earned, mut previous) = (0, 0_u128, None);
        for row in &mut rows {
            let Some(call) = trace.call(row.call) else { continue };
            let shares_a_step = row.kind == Kind::Quiet && previous == Some(Kind::Quiet);
            previous = Some(row.kind);
            row.first_step = next_step - u32::from(shares_a_step);
            next_step = row.first_step + row.steps();
            row.earned_before = earned;
            earned = row.earned_after(call);
        }
        // A refusal has a step of its own.
        let last = if trace.refusal().is_some() && !trace.is_cut() { next_step } else { next_step.saturating_sub(1) };
        Self { opened: opened.to_vec(), rows, last }
    }

    /// The last row that has this step.
    pub(crate) fn row_at(&self, step: u32) -> usize {
        self.rows.partition_point(|row| row.first_step <= step).saturating_sub(1)
    }

    /// The row that is, or stands for, this call.
    pub(crate) fn row_of(&self, call: u32) -> usize {
        self.rows.partition_point(|row| row.call < call as usize).min(self.rows.len().saturating_sub(1))
    }

    /// The step at which a unit of b is found.
    pub(crate) fn step_of(&self, trace: &Trace, unit: Unit) -> u32 {
        let row = self.rows[self.row_of(unit.call)];
        let is_played = matches!(row.kind, Kind::Application { transformations: Some(_) });
        let unifier = if is_played { trace.call(row.call).and_then(Call::unifier) } else { None };
        let steps = (1..).zip(unifier.into_iter().flatten().flatten());
        let mut decompositions = steps.filter(|(_, applied)| applied.transformation == Transformation::Decompose);
        let made = unit.nth.checked_sub(1).and_then(|earlier| decompositions.nth(earlier as usize));
        row.first_step + made.map_or(0, |(step, _)| step)
    }

    /// The step to show first: the start of the last application that adds to b, or else of the last one.
    pub(crate) fn opening(&self, trace: &Trace) -> u32 {
        if trace.refusal().is_some() {
            return self.last;
        }
        let applications = || self.rows.iter().rev().filter(|row| row.kind != Kind::Quiet);
        let adds = |row: &&Row| trace.call(row.call).is_some_and(|call| call.units().len() > 0);
        let row = applications().find(adds).or(applications().next());
        row.map_or(self.last, |row| row.first_step)
    }
}
