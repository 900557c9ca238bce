//! Guesses a formula from measured counts, in exact arithmetic.

use super::expression::{Expression, Power, Product};
use super::formula::{StepFormula, Support};
use super::measure::Point;
use super::polynomial::Exponents;
use crate::Stop;
use num_bigint::{BigInt, Sign};
use num_integer::Integer;

/// A formula must match this many more counts than it has coefficients.
const SPARE: usize = 4;
/// This many of the first values of each unknown may be exceptions.
const EXCEPTIONS: u32 = 3;
const BASES: [u32; 4] = [2, 3, 4, 5];

/// The values of the unknowns, and the steps there.
pub(super) type Sample = (Vec<u32>, Point);

/// For so many unknowns: the largest value that is measured for each, and the highest degree that is tried.
fn reach(unknowns: usize) -> Option<(u32, u32)> {
    [(11, 5), (6, 4), (4, 3)].get(unknowns.checked_sub(1)?).copied()
}

/// Every list of `length` numbers up to `largest`, those with the smallest sum first.
fn lists(length: usize, largest: u32) -> Vec<Vec<u32>> {
    let longer = |shorter: Vec<Vec<u32>>, _| {
        shorter.iter().flat_map(|list| (0..=largest).map(move |last| [list, &[last][..]].concat())).collect()
    };
    let mut lists: Vec<Vec<u32>> = (0..length).fold(vec![Vec::new()], longer);
    lists.sort_by_key(|list| list.iter().sum::<u32>());
    lists
}

/// The instances to measure, the smallest first.
pub(super) fn grid(unknowns: usize) -> Vec<Vec<u32>> {
    reach(unknowns).map_or(Vec::new(), |(largest, _)| lists(unknowns, largest))
}

fn products(unknowns: usize, degree: u32, power: Option<Power>) -> Vec<Product> {
    let product = |list: Vec<u32>| {
        let exponents: Exponents = std::array::from_fn(|at| list.get(at).map_or(0, |&exponent| exponent as u8));
        Product { exponents, power }
    };
    lists(unknowns, degree).into_iter().map(product).filter(|product| product.degree() <= degree).collect()
}

/// The sets of products whose coefficients are looked for, the smallest first.
fn shapes(unknowns: usize) -> Vec<Vec<Product>> {
    let mut shapes = Vec::new();
    for degree in reach(unknowns).into_iter().flat_map(|(_, highest)| 0..=highest) {
        let polynomial = products(unknowns, degree, None);
        for power in (0..unknowns).flat_map(|unknown| BASES.map(|base| Power { base, unknown })) {
            let factors = (0..=1).filter(|factor| degree + factor <= 2);
            shapes.extend(factors.map(|factor| [polynomial.clone(), products(unknowns, factor, Some(power))].concat()));
        }
        shapes.push(polynomial);
    }
    shapes.sort_by_key(|shape| (shape.len(), shape.iter().any(|product| product.power.is_some())));
    shapes
}

/// Takes a multiple of `by` from `row`, so that it has 0 in that column.
fn eliminate(row: &mut [BigInt], by: &[BigInt], column: usize) {
    let factor = row[column].clone();
    row.iter_mut().zip(by).for_each(|(own, other)| *own = &*own * &by[column] - other * &factor);
    let common = row.iter().fold(BigInt::ZERO, |common, entry| common.gcd(entry));
    if common.sign() != Sign::NoSign {
        row.iter_mut().for_each(|entry| *entry /= &common);
    }
}

/// The one expression of this shape that the first counts allow, by Gauss-Jordan elimination.
fn solve(shape: &[Product], counts: &[(&[u32], u64)]) -> Option<Expression> {
    // Each row is an equation: the products' values and then the count. It comes with the column that only it has.
    let mut solved: Vec<(usize, Vec<BigInt>)> = Vec::new();
    let mut counts = counts.iter();
    while solved.len() < shape.len() {
        let &(at, steps) = counts.next()?;
        let mut row: Vec<BigInt> = shape.iter().map(|product| product.value(at)).chain([steps.into()]).collect();
        solved.iter().for_each(|(column, earlier)| eliminate(&mut row, earlier, *column));
        let Some(column) = row.iter().position(|entry| entry.sign() != Sign::NoSign) else { continue };
        if column == shape.len() {
            return None;
        }
        solved.iter_mut().for_each(|(_, earlier)| eliminate(earlier, &row, column));
        solved.push((column, row));
    }
    let denominator = solved.iter().fold(BigInt::from(1), |all, (column, row)| all.lcm(&row[*column]));
    let terms = solved.iter().map(|(column, row)| (&row[shape.len()] * &denominator / &row[*column], shape[*column]));
    Some(Expression::new(terms.collect(), denominator))
}

/// A reduction that was cut short still tells that there are more steps than it took.
fn agrees(expression: &Expression, (at, point): &Sample) -> bool {
    let Some(value) = expression.value(at) else { return false };
    match (point.steps(), point.stop) {
        (Some(steps), _) => steps.0 == value,
        (None, Some(Stop::Limit(_))) => value >= point.taken.into(),
        (None, _) => false,
    }
}

/// The simplest formula that agrees with the samples, of which no two may have the same values.
pub(super) fn fit(unknowns: &[String], mut samples: Vec<Sample>) -> Option<StepFormula> {
    samples.sort_by_key(|(at, _)| at.iter().sum::<u32>());
    let (shapes, least) = (shapes(unknowns.len()), *samples.first()?.0.iter().min()?);
    (least..=least + EXCEPTIONS).find_map(|from| {
        samples.retain(|(at, _)| at.iter().all(|&value| value >= from));
        let counts: Vec<(&[u32], u64)> = samples.iter().filter_map(|(at, it)| Some((&**at, it.measured()?))).collect();
        let decided = shapes.iter().filter(|shape| shape.len() + SPARE <= counts.len());
        let mut solutions = decided.filter_map(|shape| solve(shape, &counts));
        let expression = solutions.find(|expression| samples.iter().all(|sample| agrees(expression, sample)))?;
        let support = Support::Fitted { from, matched: counts.len() };
        Some(StepFormula { unknowns: unknowns.into(), expression, support })
    })
}
