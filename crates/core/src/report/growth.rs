//! A [`Growth`] as text and as JSON.

use crate::growth::formula::Support;
use crate::print::growth::table::as_written;
use crate::print::pen::Notation;
use crate::print::{Mark, abridged};
use crate::{Error, Growth, GrowthRow, Point, StepFormula};
use serde_json::{Map, Value, json};
use std::fmt::{self, Formatter};

fn cell(point: &Point) -> String {
    match (Mark::of(point), point.steps()) {
        (Mark::Predicted, Some(steps)) => format!("predicted {}", abridged(&steps)),
        (_, Some(steps)) => abridged(&steps),
        (Mark::Loop, None) => "never ends".into(),
        (_, None) => format!("limit after {}", point.taken),
    }
}

fn table(f: &mut Formatter<'_>, growth: &Growth) -> fmt::Result {
    let strategies = growth.columns.iter().map(|(strategy, _)| strategy.to_string());
    let mut lines: Vec<Vec<String>> = vec![growth.unknowns.iter().cloned().chain(strategies).collect()];
    let cells = |row: &GrowthRow| row.at.iter().map(u32::to_string).chain(row.points.iter().map(cell)).collect();
    lines.extend(growth.rows.iter().map(cells));
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0).min(80);
    let terms = growth.rows.iter().map(|row| row.term.as_ref().map(|term| as_written(term, Notation::Unicode, 60)));
    for (line, term) in lines.iter().zip(std::iter::once(None).chain(terms)) {
        let padded = line.iter().enumerate().map(|(column, cell)| format!("{cell:>0$}", width(column)));
        writeln!(f, "{}", padded.chain(term).collect::<Vec<_>>().join("  "))?;
    }
    Ok(())
}

pub(super) fn text(f: &mut Formatter<'_>, growth: &Growth) -> fmt::Result {
    if let Some((_, schema)) = &growth.varied {
        writeln!(f, "term   {}", as_written(&schema.term, Notation::Unicode, 2_000))?;
    }
    for (strategy, formula) in &growth.columns {
        let Some(formula) = formula else {
            writeln!(f, "No formula was found for the {} steps.", strategy.adjective())?;
            continue;
        };
        writeln!(f, "steps  {formula}  ({}, {})\n{}", formula.standing(), strategy.adjective(), formula.explanation())?;
        formula.sources_in(Notation::Ascii).iter().try_for_each(|source| writeln!(f, "  {source}"))?;
    }
    writeln!(f)?;
    table(f, growth)
}

fn formula_fields(formula: &StepFormula) -> Map<String, Value> {
    let mut fields = Map::new();
    fields.insert("standing".into(), formula.standing().name().into());
    fields.insert("formula".into(), formula.to_string().into());
    fields.insert("from".into(), formula.from().into());
    if let Support::Counted { summands, staying, .. } = &formula.support {
        let summands = summands.iter().map(|it| {
            json!({ "lambdas": it.lambdas, "of": it.owner, "copies": it.copies.written(Notation::Ascii, &formula.unknowns) })
        });
        fields.insert("summands".into(), summands.collect());
        fields.insert("lambdas_left".into(), (*staying).into());
    }
    fields
}

fn row_fields(growth: &Growth, row: &GrowthRow) -> Map<String, Value> {
    let mut fields = Map::new();
    fields.insert("at".into(), growth.unknowns.iter().cloned().zip(row.at.iter().copied()).collect());
    fields.extend(row.term.iter().map(|term| ("term".into(), as_written(term, Notation::Ascii, 2_000).into())));
    let mut add = |key: &str, value: fn(&Point) -> Option<Value>| {
        let points = growth.columns.iter().zip(&row.points);
        let known: Map<_, _> = points.filter_map(|((it, _), point)| Some((it.to_string(), value(point)?))).collect();
        if key == "steps" || !known.is_empty() {
            fields.insert(key.into(), known.into());
        }
    };
    add("steps", |point| Some(point.measured()?.to_string().into()));
    add("predicted", |point| Some(point.predicted.as_ref()?.to_string().into()));
    add("stopped", |point| serde_json::to_value(Error::from(point.stop?)).ok());
    fields
}

pub(super) fn fields(growth: &Growth) -> Map<String, Value> {
    let mut fields = Map::new();
    fields.insert("unknowns".into(), growth.unknowns.clone().into());
    fields.extend(growth.formula().map(formula_fields).unwrap_or_default());
    let others = growth.columns.iter().skip(1);
    let others = others.filter_map(|(it, formula)| Some((it.to_string(), formula_fields(formula.as_ref()?).into())));
    fields
        .extend(Some(others.collect::<Map<_, _>>()).filter(|it| !it.is_empty()).map(|it| ("others".into(), it.into())));
    fields.insert("rows".into(), growth.rows.iter().map(|row| row_fields(growth, row)).collect());
    fields
}
