//! What an exact formula costs, against one inference of the same text with 2 for each unknown.

use crate::measure::{median, timed};
use crate::table;
use anyhow::{Context, Result, ensure};
use linrank_core::{Effort, FormulaStanding, infer, parse};

/// One search is too quick to time alone.
const REPEATS: u32 = 200;

fn microseconds(mut work: impl FnMut() -> Result<()>) -> Result<f64> {
    let batch = || {
        let (outcome, ms) = timed(|| (0..REPEATS).try_for_each(|_| work()));
        outcome.map(|()| ms)
    };
    Ok(median(21, batch)? * 1000.0 / f64::from(REPEATS))
}

pub fn measure() -> Result<()> {
    table("An exact formula, in one process", &["Text", "Formula", "One inference", "Ratio"]);
    let chain = format!("n ({})", ["I"; 1000].join(" "));
    let texts = [
        ("`n (m I)`", "n (m I)", "2 (2 I)"),
        ("`mult n m`", "mult n m", "mult 2 2"),
        ("`mult n (plus m k)`", "mult n (plus m k)", "mult 2 (plus 2 2)"),
        ("`n (I … I)`, with 1,000 of `I`", &chain, &chain.replacen('n', "2", 1)),
    ];
    for (name, text, instance) in texts {
        let (schema, instance) = (parse(text)?, parse(instance)?);
        let system = instance.infer_auto(Effort::Quick)?.system;
        let formula = microseconds(|| {
            let formula = schema.step_formula(&[])?.context("no formula")?;
            ensure!(formula.standing() == FormulaStanding::Exact, "the formula of {name} is not exact");
            Ok(())
        })?;
        let inference = microseconds(|| Ok(infer(&instance, system).map(drop)?))?;
        println!("| {name} | {formula:.0} µs | {inference:.0} µs, under `{system}` | {:.1}× |", formula / inference);
    }
    Ok(())
}
