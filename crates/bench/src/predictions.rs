//! What all the predictions together cost, against plain inference.

use crate::families::Family;
use crate::measure::{median, process};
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

/// The processor time with `--predict`, divided by that without.
pub fn ratio(linrank: &Path, family: Family, n: usize) -> Result<f64> {
    let term = family.term(n);
    let counts = [
        ("b", family.b_ends_with(n)),
        ("call_by_value_steps", family.call_by_value_ends_with(n)),
        ("applicative_steps", family.applicative_steps(n)),
    ];
    Ok(processor_ms(linrank, &["--predict"], &term, &counts)? / processor_ms(linrank, &[], &term, &counts[..1])?)
}
