//! Prints the native tables of `docs/performance.md`. Every timed answer is also checked.

mod families;
mod formulas;
mod measure;
mod predictions;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Parser;
use families::Family::{self, Applied, Chain, Iterate, Rotate, Tower};
use linrank_core::{Budget, Strategy, parse};
use linrank_playground::{Analyse, Input, Length, Query, Route, Session};
use measure::{Process, median, process, timed};
use std::path::{Path, PathBuf};
use std::process::Command;

#[derive(Parser)]
struct Arguments {
    /// The release build of the command
    #[arg(long)]
    linrank: PathBuf,
    /// Where to leave terms and native times for the browser's half
    #[arg(long)]
    terms: PathBuf,
    #[arg(long)]
    authors: Option<PathBuf>,
    #[arg(long)]
    lennart: Option<PathBuf>,
}

fn table(title: &str, headings: &[&str]) {
    println!("\n{title}\n\n| {} |\n|{}", headings.join(" | "), "---|".repeat(headings.len()));
}

/// The median time and the peak memory of `linrank infer --json`.
fn infer(linrank: &Path, family: Family, n: usize) -> Result<(f64, f64)> {
    let (term, mut mib) = (family.term(n), 0.0);
    let ms = median(21, || {
        let run = process(Command::new(linrank).args(["infer", "--json"]), &term)?;
        let b = run.count("b");
        ensure!(b.is_some_and(|b| b.ends_with(&family.b_ends_with(n))), "wrong b for {}", family.name(n));
        mib = run.mib;
        Ok(run.ms)
    })?;
    Ok((ms, mib))
}

fn scaling(linrank: &Path) -> Result<()> {
    let headings = ["Term", "Time", "Memory", "Time against n/10", "Memory against n/10", "With `--predict`"];
    table("Large terms, whole process", &headings);
    for (family, n) in [(Tower, 10_000), (Applied, 100_000), (Chain, 200_000), (Iterate, 200_000), (Rotate, 100_000)] {
        let (small, large) = (infer(linrank, family, n / 10)?, infer(linrank, family, n)?);
        println!(
            "| {} | {:.1} ms | {:.0} MiB | {:.1}× | {:.1}× | {:.2}× |",
            family.name(n),
            large.0,
            large.1,
            large.0 / small.0,
            large.1 / small.1,
            predictions::ratio(linrank, family, n)?
        );
    }
    Ok(())
}

fn against_authors(linrank: &Path, authors: &Path) -> Result<()> {
    table("Inference, whole process", &["Term", "Authors' program", "linrank", "Ratio"]);
    for (family, n) in [(Tower, 20), (Chain, 10_000), (Iterate, 2_000)] {
        let theirs = median(3, || {
            let Process { output, ms, .. } =
                process(&mut Command::new(authors), &format!("qti2 ({}) count\n", family.term(n)))?;
            ensure!(output.contains(&format!("= {}\n", family.b_ends_with(n))), "the authors' program said: {output}");
            Ok(ms)
        })?;
        let ours = infer(linrank, family, n)?.0;
        println!("| {} | {theirs:.0} ms | {ours:.2} ms | {:.0}× |", family.name(n), theirs / ours);
    }
    Ok(())
}

fn refusals(linrank: &Path) -> Result<()> {
    table("Refusals, whole process", &["Input", "Command", "Time", "Memory"]);
    let doubling: String = (0..60).map(|at| format!("d{} = d{at} d{at}\n", at + 1)).chain(["d60".into()]).collect();
    let growing = "(λx.x x x) (λx.x x x)";
    for (name, term, command) in [
        ("definitions that double 60 times", doubling, "infer"),
        ("a 23-digit numeral", "9".repeat(23), "infer"),
        ("`2 (2 (… g))`, 80 deep", format!("{}g{}", "2 (".repeat(80), ")".repeat(80)), "infer"),
        ("`2 2 2 2 2`", "2 2 2 2 2".into(), "infer --system any-rank"),
        ("`2 2 2 2 2`", "2 2 2 2 2".into(), "reduce"),
        ("`2 2 2 2 2`", "2 2 2 2 2".into(), "reduce --strategy applicative"),
        (&format!("`{growing}`"), growing.into(), "reduce"),
        (&format!("`{growing}`"), growing.into(), "reduce --strategy maximal"),
        ("tower 100", Tower.term(100), "reduce --strategy maximal"),
        ("iterate 5,000", Iterate.term(5_000), "derive"),
    ] {
        let run = process(Command::new(linrank).args(command.split(' ')).arg("--json"), &term)?;
        ensure!(run.output.contains(r#""kind":"limit""#), "{name}: {}", run.output);
        println!("| {name} | `{command}` | {:.0} ms | {:.0} MiB |", run.ms, run.mib);
    }
    Ok(())
}

fn against_lambda_calculus(terms: &[(String, String)]) -> Result<()> {
    table(
        "Leftmost-outermost steps with the normal form, in process",
        &["Term", "Steps", "`lambda_calculus`", "linrank", "Ratio"],
    );
    for (name, source) in terms {
        let program = parse(source)?;
        let run = || timed(|| program.term().reduce(Strategy::Leftmost, Budget::default()));
        let (steps, ours) = (run().0.steps(), median(21, || Ok(run().1))?);
        let term = lambda_calculus::parse(&program.term().to_string(), lambda_calculus::Classic)
            .map_err(|error| anyhow!("{error:?}"))?;
        let theirs = median(5, || {
            let mut term = term.clone();
            let (taken, ms) = timed(|| term.reduce(lambda_calculus::NOR, 0));
            ensure!(taken as u64 == steps, "the counts for {name} differ");
            Ok(ms)
        })?;
        println!(
            "| {name} | {} | {theirs:.0} ms | {ours:.1} ms | {:.0}× |",
            linrank_playground::grouped(&steps),
            theirs / ours
        );
    }
    Ok(())
}

/// What the page's worker does for one query, done natively.
fn native_query<Q: Query>(name: &str, source: &str, query: Q) -> Result<serde_json::Value> {
    let input = Input { source: source.into(), max_steps: 10_000_000, max_size: 8_000_000, ..Input::default() };
    let ms = median(21, || {
        let (answer, ms) = timed(|| query.clone().answer(&mut Session::new(input.clone())));
        Ok(answer.map(|_| ms)?)
    })?;
    Ok(serde_json::json!({ "name": name, "request": [Q::NAME, query, input], "ms": ms }))
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    refusals(&arguments.linrank)?;
    scaling(&arguments.linrank)?;
    formulas::measure()?;
    if let Some(authors) = &arguments.authors {
        against_authors(&arguments.linrank, authors)?;
    }
    let mut reduced = vec![(Tower.name(20), Tower.term(20))];
    if let Some(file) = &arguments.lennart {
        reduced.push(("lennart.lam".into(), std::fs::read_to_string(file).context("cannot read lennart.lam")?));
    }
    against_lambda_calculus(&reduced)?;
    let inferred = [(Tower, 10_000), (Chain, 200_000), (Iterate, 200_000), (Rotate, 100_000)];
    let typings = inferred
        .iter()
        .map(|&(family, n)| native_query(&format!("infer {}", family.name(n)), &family.term(n), Analyse));
    let counts =
        reduced.iter().map(|(name, term)| native_query(&format!("reduce {name}"), term, Length(Route::default())));
    let queries = typings.chain(counts).collect::<Result<Vec<_>>>()?;
    Ok(std::fs::write(arguments.terms, serde_json::to_string(&queries)?)?)
}
