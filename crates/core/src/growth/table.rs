//! The steps of a schema's instances, or of a text's terms, with a formula for them.

use super::fit::{Sample, fit, grid};
use super::foresee::foresee;
use super::formula::{FormulaStanding, StepFormula};
use super::measure::{Point, predicted, typing};
use super::rewrite::{Rewritten, rewrite};
use super::schema::Schema;
use super::sites::{Site, USUAL};
use super::variation::Variation;
use crate::limits::{Fuel, SERIES_TERMS, TERM_NODES};
use crate::{Error, Limit, Program, Reading, Statements, Stop, Strategy, Term};

/// An instance that is measured only to find a formula gets at most this many steps.
const STEPS_FOR_FIT: u64 = 200_000;
/// Once so many of those have not ended, no larger one is tried.
const UNFINISHED_FOR_FIT: usize = 6;

/// How a program's steps grow with its input. `docs/playground.md` describes it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Growth {
    /// The names of the unknowns. If the rows are the terms of a text, the one unknown is a term's place, from 1.
    pub unknowns: Vec<String>,
    /// The position of the unknown that differs from row to row.
    pub along: usize,
    /// The strategies, each with its formula if one was found. There is at least one.
    pub columns: Vec<(Strategy, Option<StepFormula>)>,
    /// The instances.
    pub rows: Vec<GrowthRow>,
    pub(crate) program: Program,
    /// `None` if the rows are the terms of the text.
    pub(crate) varied: Option<(Vec<Site>, Schema)>,
}

/// One instance of a [`Growth`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GrowthRow {
    /// The value of each unknown.
    pub at: Vec<u32>,
    /// The term, if the rows are the terms of a text.
    pub term: Option<Term>,
    /// One for each column.
    pub points: Vec<Point>,
}

fn point(term: Result<&Term, &Limit>, strategy: Strategy, max_steps: u64) -> Point {
    let unbuilt = |limit: &Limit| Point { taken: 0, stop: Some(Stop::Limit(*limit)), predicted: None };
    term.map_or_else(unbuilt, |term| Point::of(term, strategy, max_steps))
}

impl Growth {
    /// The formula of the first strategy.
    pub fn formula(&self) -> Option<&StepFormula> {
        self.columns.first()?.1.as_ref()
    }

    fn add_row(&mut self, at: Vec<u32>, term: Result<&Term, &Limit>, max_steps: u64) {
        let typed = std::cell::LazyCell::new(|| typing(term.ok()?));
        let measure = |(strategy, formula): &(Strategy, Option<StepFormula>)| {
            let exact = formula.as_ref().filter(|formula| formula.standing() == FormulaStanding::Exact);
            let predicted = exact.map_or_else(|| predicted(typed.as_ref()?, *strategy), |exact| exact.value(&at));
            Point { predicted, ..point(term, *strategy, max_steps) }
        };
        let points = self.columns.iter().map(measure).collect();
        let term = if self.varied.is_none() { term.ok().cloned() } else { None };
        self.rows.push(GrowthRow { at, term, points });
    }

    /// The points of a column, and those of the small instances that no row has.
    fn samples(&self, column: usize, max_steps: u64) -> Vec<Sample> {
        let mut samples: Vec<Sample> =
            self.rows.iter().map(|row| (row.at.clone(), row.points[column].clone())).collect();
        let Some((_, schema)) = &self.varied else { return samples };
        let mut unfinished = 0;
        for at in grid(self.unknowns.len()).into_iter().filter(|at| self.rows.iter().all(|row| row.at != *at)) {
            let point = point(schema.instance(&at).as_ref(), self.columns[column].0, max_steps.min(STEPS_FOR_FIT));
            unfinished += usize::from(point.stop.is_some());
            samples.push((at, point));
            if unfinished == UNFINISHED_FOR_FIT {
                break;
            }
        }
        samples
    }

    fn with_fits(mut self, max_steps: u64) -> Self {
        for column in 0..self.columns.len() {
            if self.columns[column].1.is_none() {
                self.columns[column].1 = fit(&self.unknowns, self.samples(column, max_steps));
            }
        }
        self
    }

    fn of_instances(program: Program, variation: &Variation) -> Result<Self, Error> {
        let sites = program.varied(&variation.vary)?;
        let schema = program.with_unknowns(&sites);
        let unknowns = schema.names();
        let (along, rows) = variation.rows(&unknowns, &sites)?;
        let column =
            |strategy| (strategy, if strategy == Strategy::Leftmost { foresee(&program, &schema) } else { None });
        let columns = variation.strategies().into_iter().map(column).collect();
        let mut growth =
            Self { unknowns, along, columns, rows: Vec::new(), program, varied: Some((sites, schema.clone())) };
        for at in rows {
            let instance = schema.instance(&at);
            growth.add_row(at, instance.as_ref(), variation.max_steps);
        }
        Ok(growth.with_fits(variation.max_steps))
    }

    fn of_terms(program: Program, terms: &[Program], variation: &Variation) -> Self {
        let (unknowns, columns) = (vec![USUAL[0].into()], variation.strategies().into_iter().map(|it| (it, None)));
        let mut growth =
            Self { unknowns, along: 0, columns: columns.collect(), rows: Vec::new(), program, varied: None };
        for (place, each) in (1..).zip(terms) {
            growth.add_row(vec![place], Ok(each.term()), variation.max_steps);
        }
        growth.with_fits(variation.max_steps)
    }

    /// The term with its unknowns as free variables. It is `None` if the rows are the terms of the text.
    pub fn schema(&self) -> Option<&Term> {
        self.varied.as_ref().map(|(_, schema)| &schema.term)
    }

    /// The sites that are varied. There are none if the rows are the terms of the text.
    #[doc(hidden)]
    pub fn varied(&self) -> &[Site] {
        self.varied.as_ref().map_or(&[], |(sites, _)| sites)
    }

    /// The text that it was made from, changed so that it is the instance of a row.
    #[doc(hidden)]
    pub fn text_of(
        &self,
        row: &GrowthRow,
        source: &str,
        reading: Reading,
        statement: Option<usize>,
    ) -> Option<Rewritten> {
        let (sites, schema) = self.varied.as_ref()?;
        rewrite(source, reading, statement, sites, &row.at, &schema.instance(&row.at).ok()?)
    }
}

impl Statements {
    /// All the terms, if there are several and none of them has a usual unknown.
    fn series(&self, chosen: &Program) -> Result<Option<Vec<Program>>, Error> {
        let has_unknown = |program: &Program| program.sites().iter().any(Site::is_usual);
        if self.len() < 2 || has_unknown(chosen) {
            return Ok(None);
        }
        let mut room = Fuel::new(TERM_NODES, Limit::Series);
        let mut terms = Vec::new();
        for statement in self.iter() {
            let program = statement.program()?;
            if has_unknown(&program) {
                return Ok(None);
            }
            room.spend(program.term().size())?;
            if terms.len() == SERIES_TERMS {
                return Err(Limit::Series.into());
            }
            terms.push(program);
        }
        Ok(Some(terms))
    }

    /// Counts the steps for a range of inputs, and looks for a formula.
    ///
    /// ```
    /// use linrank_core::{FormulaStanding, Reading, Variation, statements};
    ///
    /// let growth = statements("n 2 I z", Reading::Auto)?.growth(&Variation::default())?;
    /// let formula = growth.formula().unwrap();
    /// assert_eq!((formula.to_string(), formula.standing()), ("3*2^n".into(), FormulaStanding::Fitted));
    /// assert_eq!(growth.rows[4].points[0].measured(), Some(48));
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn growth(&self, variation: &Variation) -> Result<Growth, Error> {
        let program = self.chosen(variation.statement)?;
        match if variation.vary.is_empty() { self.series(&program)? } else { None } {
            Some(terms) => Ok(Growth::of_terms(program, &terms, variation)),
            None => Growth::of_instances(program, variation),
        }
    }
}
