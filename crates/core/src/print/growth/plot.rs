//! Lays out the plot of a [`Growth`], for the page and for SVG. Positions run from 0 to 1, rightwards and upwards.

use super::formula::power_of_ten;
use crate::print::grouped;
use crate::{Count, FormulaStanding, Growth, Point, Stop, Strategy};
use serde::{Deserialize, Serialize};

/// The height of the strip at the top in which one strategy marks the points that have no count.
const STRIP: f32 = 0.055;

#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    /// The ticks, each with its label. [`exponents`](crate::print::exponents) takes a label apart.
    pub across: Vec<(f32, String)>,
    pub up: Vec<(f32, String)>,
    pub curves: Vec<Curve>,
}

#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    pub strategy: Strategy,
    /// One for each row.
    pub marks: Vec<(Mark, [f32; 2])>,
    /// The formula's values, if it is a bound.
    pub bound: Vec<[f32; 2]>,
}

/// What is known of a point.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    Measured,
    /// Measured, and predicted too.
    Confirmed,
    Predicted,
    Limit,
    Loop,
}

impl Mark {
    pub fn of(point: &Point) -> Self {
        match (point.stop, &point.predicted) {
            (None, Some(predicted)) if *predicted == point.taken => Self::Confirmed,
            (None, _) => Self::Measured,
            (Some(_), Some(_)) => Self::Predicted,
            (Some(Stop::Loop { .. }), None) => Self::Loop,
            (Some(Stop::Limit(_)), None) => Self::Limit,
        }
    }

    pub fn has_count(self) -> bool {
        !matches!(self, Self::Limit | Self::Loop)
    }
}

impl Curve {
    /// The runs of neighbouring points that have a count.
    pub fn lines(&self) -> impl Iterator<Item = Vec<[f32; 2]>> {
        let runs = self.marks.split(|(mark, _)| !mark.has_count());
        runs.filter(|run| run.len() > 1).map(|run| run.iter().map(|&(_, place)| place).collect())
    }
}

/// A count as `mantissa · 10^exponent`, since it may be too large for a float. The mantissa is below 10.
fn scientific(count: &Count) -> (f64, i32) {
    let digits = count.to_string();
    let first = &digits[..digits.len().min(15)];
    (first.parse::<f64>().unwrap_or_default() / 10_f64.powi(first.len() as i32 - 1), digits.len() as i32 - 1)
}

/// The vertical axis. It has `ticks` equal parts.
enum Axis {
    /// A part is `step · 10^exponent`.
    Linear { step: u32, exponent: i32, ticks: u32 },
    /// A part is a factor of `10^decades`. If some count is 0, a first part leads from there to 1.
    Logarithmic { decades: u32, ticks: u32, has_zero: bool },
}

impl Axis {
    const MOST_TICKS: u32 = 6;

    fn new(counts: &[Count], is_logarithmic: bool) -> Self {
        let (mantissa, exponent) = scientific(&counts.iter().max().cloned().unwrap_or_default().max(4.into()));
        if is_logarithmic {
            let top = (exponent as u32 + u32::from(mantissa > 1.0)).max(1);
            let decades = top.div_ceil(Self::MOST_TICKS);
            return Self::Logarithmic { decades, ticks: top.div_ceil(decades), has_zero: counts.contains(&0.into()) };
        }
        // The largest count is between 10 and 100 of the units that are tried.
        let needed = |step: u32| (mantissa * 10.0 / f64::from(step) - 1e-9).ceil() as u32;
        let steps = [2, 5, 10, 20].into_iter().filter(|&step| exponent > 0 || step >= 10);
        let step = steps.into_iter().find(|&step| needed(step) <= Self::MOST_TICKS).unwrap_or(20);
        let (digit, exponent) = if step >= 10 { (step / 10, exponent) } else { (step, exponent - 1) };
        Self::Linear { step: digit, exponent, ticks: needed(step) }
    }

    fn height(&self, count: &Count) -> f32 {
        let (mantissa, own) = scientific(count);
        match *self {
            Self::Linear { step, exponent, ticks } => {
                (mantissa * 10_f64.powi(own - exponent)) as f32 / (step * ticks) as f32
            }
            Self::Logarithmic { .. } if *count == 0 => 0.0,
            Self::Logarithmic { decades, ticks, has_zero } => {
                let (parts, below) = ((mantissa.log10() as f32 + own as f32) / decades as f32, u32::from(has_zero));
                (parts + below as f32) / (ticks + below) as f32
            }
        }
    }

    fn labels(&self) -> Vec<String> {
        let number = |factor: u32, exponent: u32| match u64::from(factor) {
            0 => "0".into(),
            factor if exponent <= 5 => grouped(&(factor * 10_u64.pow(exponent))),
            1 => power_of_ten(exponent),
            factor => format!("{factor}·{}", power_of_ten(exponent)),
        };
        match *self {
            Self::Linear { step, exponent, ticks } => {
                (0..=ticks).map(|at| number(at * step, exponent as u32)).collect()
            }
            Self::Logarithmic { decades, ticks, has_zero } => has_zero
                .then(|| number(0, 0))
                .into_iter()
                .chain((0..=ticks).map(|at| number(1, at * decades)))
                .collect(),
        }
    }
}

impl Growth {
    fn bounds(&self, column: usize) -> Vec<Count> {
        let bound = self.columns[column].1.iter().filter(|formula| formula.standing() == FormulaStanding::Bound);
        bound.flat_map(|bound| self.rows.iter().filter_map(|row| bound.value(&row.at))).collect()
    }

    #[doc(hidden)]
    pub fn plot(&self, is_logarithmic: bool) -> Plot {
        let values: Vec<u32> = self.rows.iter().map(|row| row.at[self.along]).collect();
        let (first, last) = (values.first().copied().unwrap_or(0), values.last().copied().unwrap_or(0));
        let across = |row: usize| (values[row] - first) as f32 / (last - first).max(1) as f32;
        let stride = [1, 2, 5, 10].into_iter().find(|stride| values.len() <= 10 * stride + 1).unwrap_or(20);
        let labelled = (0..values.len()).filter(|row| (row + first as usize).is_multiple_of(stride));

        let columns = 0..self.columns.len();
        let points = self.rows.iter().flat_map(|row| &row.points).filter_map(Point::steps);
        let counts: Vec<Count> = points.chain(columns.clone().flat_map(|column| self.bounds(column))).collect();
        let axis = Axis::new(&counts, is_logarithmic);
        let has_gap = |column: &usize| self.rows.iter().any(|row| row.points[*column].steps().is_none());
        let with_strip: Vec<usize> = columns.clone().filter(has_gap).collect();
        let room = 1.0 - STRIP * with_strip.len() as f32;

        let curve = |column: usize| {
            let strip = 1.0 - STRIP * with_strip.partition_point(|&other| other < column) as f32;
            let mark = |(row, point): (usize, &Point)| {
                (Mark::of(point), [across(row), point.steps().map_or(strip, |steps| room * axis.height(&steps))])
            };
            let marks = self.rows.iter().map(|row| &row.points[column]).enumerate().map(mark).collect();
            let bound = self.bounds(column).into_iter().enumerate();
            let bound = bound.map(|(row, bound)| [across(row), room * axis.height(&bound)]).collect();
            Curve { strategy: self.columns[column].0, marks, bound }
        };
        let labels = axis.labels();
        let parts = (labels.len() - 1) as f32;
        Plot {
            across: labelled.map(|row| (across(row), grouped(&values[row]))).collect(),
            up: labels.into_iter().enumerate().map(|(at, label)| (room * at as f32 / parts, label)).collect(),
            curves: columns.map(curve).collect(),
        }
    }
}

impl Plot {
    /// The kinds of mark that it has, each with its meaning.
    pub fn legend(&self) -> impl Iterator<Item = (Mark, &'static str)> {
        let all = [
            (Mark::Measured, "measured"),
            (Mark::Confirmed, "predicted and measured"),
            (Mark::Predicted, "only predicted"),
            (Mark::Limit, "reached a limit"),
            (Mark::Loop, "never ends"),
        ];
        all.into_iter().filter(|(kind, _)| self.curves.iter().flat_map(|it| &it.marks).any(|(mark, _)| mark == kind))
    }
}
