//! Asks the extracted polynomials and the engine for the same bound on a schema's steps, before any inlining.

use super::compare::{REFUSED, ask};
use super::terms::{self, FREE, Tree};
use anyhow::{Result, ensure};
use linrank_core::{TermShape, parse};
use std::path::Path;

const SCHEMAS: usize = 50_000;
const LARGEST: u32 = 24;
const SEED: u64 = 17186;
/// The first two free variables are the unknowns, and get these values. `proofs/driver.ml` has the same list.
const VALUES: [[u32; 2]; 6] = [[0, 0], [1, 0], [0, 1], [2, 3], [7, 5], [11, 13]];

pub fn run(driver: &Path) -> Result<()> {
    let mut rng = fastrand::Rng::with_seed(SEED);
    let trees: Vec<_> = (0..=LARGEST).cycle().take(SCHEMAS).map(|size| terms::open(&mut rng, size)).collect();
    let (mut compared, mut growing) = (0, 0);
    for (tree, extracted) in trees.iter().zip(ask(driver, "formula", &trees)?.lines()) {
        let Some(engine) = engine_answer(tree)? else { continue };
        ensure!(engine == extracted, "{} gets\n  {engine} from the engine, but\n  {extracted}", tree.term()?);
        compared += 1;
        growing += usize::from(engine.split(' ').next() != engine.split(' ').next_back());
    }
    println!(
        "formulas: the same on {compared} seeded schemas up to size {LARGEST}; {growing} bounds are not constant."
    );
    ensure!((compared / 50..compared).contains(&growing), "at least a fiftieth of the bounds must grow");
    Ok(())
}

/// The bound at each pair of values. It is `None` if the term has no unknown.
fn engine_answer(tree: &Tree) -> Result<Option<String>> {
    let term = tree.term()?;
    let occurs = |name: &str| term.subterms().any(|part| matches!(part.shape(), TermShape::Free(it) if it == name));
    let unknowns: Vec<usize> = (0..2).filter(|&at| occurs(FREE[at])).collect();
    if unknowns.is_empty() {
        return Ok(None);
    }
    let names: Vec<&str> = unknowns.iter().map(|&at| FREE[at]).collect();
    let Some(bound) = parse(&term.to_string())?.bound_without_inlining(&names)? else {
        return Ok(Some(REFUSED.into()));
    };
    let value = |values: [u32; 2]| bound.value(&unknowns.iter().map(|&at| values[at]).collect::<Vec<_>>());
    Ok(Some(VALUES.map(|values| value(values).map_or("?".into(), |count| count.to_string())).join(" ")))
}
