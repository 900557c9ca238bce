//! The formulas, the plot and the table, as the page draws them.

use crate::math::Math;
use linrank_core::print::{self, Mark, Plot, abridged, counted, grouped, readable};
use linrank_core::{Error, FormulaStanding, Growth, GrowthRow, Point, StepFormula, Strategy};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    pub unknowns: Vec<String>,
    pub along: usize,
    /// Whether the rows are the terms of the text.
    pub is_series: bool,
    /// Whether an unknown is a free variable of the text, which the other panes do not take for a numeral.
    pub has_variable: bool,
    /// One for each strategy.
    pub claims: Vec<(Strategy, Option<Claim>)>,
    pub plot: Plot,
    pub rows: Vec<Instance>,
}

/// In its sentences, text between backticks is mathematics.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    pub formula: String,
    pub standing: FormulaStanding,
    pub explanation: String,
    /// Where each summand comes from.
    pub sources: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Instance {
    pub at: Vec<u32>,
    pub term: Option<Math>,
    /// Whether it is what the text says as it stands.
    pub is_current: bool,
    /// The first strategy's bound, if it has one.
    pub bound: Option<String>,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub text: String,
    /// The same in full, with the instance and the strategy.
    pub sentence: String,
}

impl From<&StepFormula> for Claim {
    fn from(formula: &StepFormula) -> Self {
        let (standing, explanation) = (formula.standing(), formula.explanation());
        Self { formula: formula.in_unicode(), standing, explanation, sources: formula.sources() }
    }
}

fn cell(instance: &str, strategy: Strategy, point: &Point) -> Cell {
    let (steps, adjective) = (point.steps().unwrap_or_default(), strategy.adjective());
    let stop = point.stop.map_or(String::new(), |stop| Error::from(stop).to_string());
    let measured = || counted(point.taken, &format!("{adjective} step"));
    let (text, said) = match Mark::of(point) {
        Mark::Measured => (grouped(&steps), format!("{}, measured.", measured())),
        Mark::Confirmed => (grouped(&steps), format!("{}, predicted and measured.", measured())),
        Mark::Predicted => {
            (readable(&steps), format!("{} {adjective} steps, only predicted. {stop}", abridged(&steps)))
        }
        Mark::Limit => (format!("limit after {}", grouped(&point.taken)), format!("{adjective}. {stop}")),
        Mark::Loop => ("never ends".into(), format!("{adjective}. {stop}")),
    };
    Cell { text, sentence: format!("{instance}: {said}") }
}

impl Findings {
    /// `statement` is the position of the text's chosen term.
    pub(super) fn new(growth: &Growth, is_logarithmic: bool, statement: Option<usize>) -> Self {
        let is_series = growth.schema().is_none();
        let bound = growth.formula().filter(|formula| formula.standing() == FormulaStanding::Bound);
        let chosen = statement.filter(|&at| at < growth.rows.len()).unwrap_or(growth.rows.len().saturating_sub(1));
        let instance = |(position, row): (usize, &GrowthRow)| {
            let values = growth.unknowns.iter().zip(&row.at);
            let values: Vec<String> =
                values.map(|(name, value)| format!("{} = {value}", print::name(name, 40))).collect();
            let name = if is_series { format!("Term {}", position + 1) } else { values.join(", ") };
            let points = growth.columns.iter().zip(&row.points);
            let is_written = growth.varied().iter().zip(&row.at).all(|(site, &value)| site.value() == Some(value));
            Instance {
                at: row.at.clone(),
                term: row.term.as_ref().map(|term| term.root().formula(40).into()),
                is_current: if is_series { position == chosen } else { is_written },
                bound: bound.and_then(|bound| bound.value(&row.at)).map(|bound| readable(&bound)),
                cells: points.map(|((strategy, _), point)| cell(&name, *strategy, point)).collect(),
            }
        };
        Self {
            unknowns: growth.unknowns.clone(),
            along: growth.along,
            is_series,
            has_variable: growth.varied().iter().any(|site| site.value().is_none()),
            claims: growth.columns.iter().map(|(strategy, it)| (*strategy, it.as_ref().map(Claim::from))).collect(),
            plot: growth.plot(is_logarithmic),
            rows: growth.rows.iter().enumerate().map(instance).collect(),
        }
    }
}
