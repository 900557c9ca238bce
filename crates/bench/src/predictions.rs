//! What all the predictions together cost, against plain inference.

use crate::families::Family::{self, Applied, Chain, Iterate, Rotate, Tower};
use crate::measure::{median, process};
use crate::table;
use anyhow::{Result, ensure};
use std::path::Path;
use std::process::Command;

/// The median processor time of `linrank infer --json` with these flags. The named counts must end as given.
fn processor_ms(linrank: &Path, flags: &[&str], term: &str, counts: &[(&str, String)]) -> Result<f64> {
    median(21, || {
        let run = process(Command::new(linrank).args(["infer", "--json"]).args(flags), term)?;
        for (field, end) in counts {
            ensure!(run.count(field).is_some_and(|count| count.ends_with(end)), "wrong {field} for {term:.60}");
        }
        Ok(run.processor_ms)
    })
}

struct Times {
    plain: f64,
    predicting: f64,
}

fn times(linrank: &Path, family: Family, n: usize) -> Result<Times> {
    let term = family.term(n);
    let counts = [
        ("b", family.b_ends_with(n)),
        ("call_by_value_steps", family.call_by_value_ends_with(n)),
        ("applicative_steps", family.applicative_steps(n)),
    ];
    Ok(Times {
        plain: processor_ms(linrank, &[], &term, &counts[..1])?,
        predicting: processor_ms(linrank, &["--predict"], &term, &counts)?,
    })
}

pub fn measure(linrank: &Path) -> Result<()> {
    table(
        "With `--predict`, processor time of the whole process",
        &["Term", "Time", "Against no flag", "Against n/10", "No flag, against n/10"],
    );
    for (family, n) in
        [(Tower, 10_000), (Tower, 100_000), (Applied, 100_000), (Chain, 200_000), (Iterate, 200_000), (Rotate, 100_000)]
    {
        let (small, large) = (times(linrank, family, n / 10)?, times(linrank, family, n)?);
        println!(
            "| {} | {:.1} ms | {:.2}× | {:.1}× | {:.1}× |",
            family.name(n),
            large.predicting,
            large.predicting / large.plain,
            large.predicting / small.predicting,
            large.plain / small.plain
        );
    }
    Ok(())
}
