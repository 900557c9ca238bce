//! The table of a [`Growth`], as CSV and as LaTeX.

use super::plot::Mark;
use crate::print::latex::sheet::{Block, Sheet};
use crate::print::pen::{Notation, formula};
use crate::print::{DocumentClass, grouped};
use crate::{Count, FormulaStanding, Growth, GrowthRow, Point, StepFormula, Strategy, Term};

/// The rows of one table in LaTeX, which fit on a frame.
const ROWS: usize = 11;
/// A longer count is rounded in LaTeX.
const DIGITS: usize = 9;

pub(crate) fn as_written(term: &Term, notation: Notation, bytes: usize) -> String {
    formula(notation, bytes, |pen| pen.subterm(term.root())).text
}

/// A spreadsheet would take a cell that starts with a sign for a formula of its own.
fn csv_term(term: &Term) -> String {
    let text = as_written(term, Notation::Ascii, 2_000).replace('"', "\"\"");
    if text.starts_with(['=', '+', '-', '@']) { format!("\"({text})\"") } else { format!("\"{text}\"") }
}

fn csv_cells(point: &Point) -> [String; 3] {
    let stop = match (point.stop, Mark::of(point)) {
        (None, _) => "",
        (_, Mark::Loop) => "loop",
        _ => "limit",
    };
    let measured = point.measured().map_or(String::new(), |steps| steps.to_string());
    [measured, point.predicted.as_ref().map_or(String::new(), Count::to_string), stop.into()]
}

fn latex_count(count: &Count) -> String {
    let digits = count.to_string();
    if digits.len() <= DIGITS {
        return grouped(count).replace(',', "{,}");
    }
    format!("{}.{}{{\\ldots}} \\cdot 10^{{{}}}", &digits[..1], &digits[1..2], digits.len() - 1)
}

fn latex_cell(point: &Point) -> String {
    match (Mark::of(point), point.steps()) {
        (Mark::Predicted, Some(steps)) => format!("$({})$", latex_count(&steps)),
        (_, Some(steps)) => format!("${}$", latex_count(&steps)),
        (Mark::Loop, None) => "never ends".into(),
        (_, None) => format!("$\\geq {}$", latex_count(&point.taken.into())),
    }
}

fn latex_formula(class: DocumentClass, strategy: Strategy, found: &StepFormula) -> Block {
    let (relation, note) = match found.standing() {
        FormulaStanding::Exact => ("=", "exact".into()),
        FormulaStanding::Bound => ("\\leq", "a bound".into()),
        FormulaStanding::Fitted if found.from() > 0 => ("=", format!("a guess, from {} on", found.from())),
        FormulaStanding::Fitted => ("=", "a guess".into()),
    };
    let written = found.expression.written(Notation::Latex, &found.unknowns);
    Block::formula(class, "", 0.0, &format!("\\text{{{strategy} steps}} {relation} {written}"), &format!("({note})"))
}

impl Growth {
    /// The table as comma-separated values. Each strategy has three columns: the measured steps, the predicted steps,
    /// and `limit` or `loop` where the reduction did not end.
    pub fn to_csv(&self) -> String {
        let columns =
            self.columns.iter().flat_map(|(it, _)| [it.to_string(), format!("{it} predicted"), format!("{it} stop")]);
        let term = self.varied.is_none().then(|| "term".to_owned());
        let head: Vec<String> = self.unknowns.iter().cloned().chain(term).chain(columns).collect();
        let line = |row: &GrowthRow| {
            let values = row.at.iter().map(u32::to_string).chain(row.term.iter().map(csv_term));
            values.chain(row.points.iter().flat_map(csv_cells)).collect::<Vec<_>>().join(",") + "\n"
        };
        head.join(",") + "\n" + &self.rows.iter().map(line).collect::<String>()
    }

    fn tabular(&self, rows: &[GrowthRow], columns: &[usize]) -> Block {
        let name = formula(Notation::Latex, 6, |pen| pen.name(&self.unknowns[self.along])).text;
        let (term, left) = if self.varied.is_none() { (" & term", "l") } else { ("", "") };
        let mut latex = format!("\\begin{{tabular}}{{r{left}{}}}\n${name}${term}", "r".repeat(columns.len()));
        latex.extend(columns.iter().map(|&column| format!(" & {}", self.columns[column].0)));
        latex += " \\\\\n\\hline\n";
        for row in rows {
            latex += &format!("${}$", row.at[self.along]);
            latex.extend(row.term.iter().map(|term| format!(" & ${}$", as_written(term, Notation::Latex, 12))));
            latex.extend(columns.iter().map(|&column| format!(" & {}", latex_cell(&row.points[column]))));
            latex += " \\\\\n";
        }
        Block::figure(latex + "\\end{tabular}", (rows.len() + 1) as f32 * 1.4)
    }

    /// The formulas and the table, to paste into a LaTeX document.
    pub fn to_latex(&self, class: DocumentClass) -> String {
        let mut sheet = Sheet::new(class, "Growth", "amsmath");
        if self.varied.is_some() {
            sheet.add(&Block::formula(class, "", 0.0, &self.subject(Notation::Latex, 300), ""));
        }
        for (strategy, found) in &self.columns {
            found.iter().for_each(|found| sheet.add(&latex_formula(class, *strategy, found)));
        }
        let columns: Vec<usize> = (0..self.columns.len()).collect();
        for columns in columns.chunks(if self.varied.is_some() { 3 } else { 2 }) {
            self.rows.chunks(ROWS).for_each(|rows| sheet.add(&self.tabular(rows, columns)));
        }
        if self.rows.iter().flat_map(|row| &row.points).any(|point| Mark::of(point) == Mark::Predicted) {
            sheet.add(&Block::text("A count in brackets is predicted, and was not measured."));
        }
        sheet.finish()
    }

    /// The term with its unknowns, and the values of those that stay the same in all rows.
    pub(crate) fn subject(&self, notation: Notation, bytes: usize) -> String {
        let Some(((_, schema), row)) = self.varied.as_ref().zip(self.rows.first()) else { return String::new() };
        let gap = if notation == Notation::Latex { ",\\quad " } else { ",  " };
        let fixed = self.unknowns.iter().zip(&row.at).enumerate().filter(|(at, _)| *at != self.along);
        let fixed = fixed
            .map(|(_, (name, value))| format!("{gap}{} = {value}", formula(notation, 40, |pen| pen.name(name)).text));
        as_written(&schema.term, notation, bytes) + &fixed.collect::<String>()
    }
}
