//! What a run prints about its phases.

use std::path::{Path, PathBuf};
use std::time::Duration;

/// How much of a failed phase's log is repeated at the end of the run.
const LAST_LINES: usize = 60;

/// A phase that has ended. `start` and `end` count from the start of the run.
pub struct Record {
    pub name: String,
    pub start: Duration,
    pub end: Duration,
    pub cpu: Option<Duration>,
    pub log: Option<PathBuf>,
    pub verdict: Verdict,
}

#[derive(PartialEq)]
pub enum Verdict {
    Passed,
    Failed { reason: String },
}

impl From<anyhow::Result<()>> for Verdict {
    fn from(result: anyhow::Result<()>) -> Self {
        match result {
            Ok(()) => Self::Passed,
            Err(error) => Self::Failed { reason: format!("{error:#}") },
        }
    }
}

pub fn started(name: &str, start: Duration, log: Option<&Path>) {
    let writing = log.map(|log| format!(", and writes to {}", log.display())).unwrap_or_default();
    println!("==== [{}] {name} started{writing}", clock(start));
}

pub fn ended(record: &Record) {
    let Record { name, start, end, .. } = record;
    if let Some(log) = &record.log {
        println!("\n==== The output of {name}\n{}", read(log).trim_end());
    }
    let (now, took) = (clock(*end), clock(*end - *start));
    match &record.verdict {
        Verdict::Passed => println!("==== [{now}] {name} passed in {took}\n"),
        Verdict::Failed { reason } => println!("==== [{now}] {name} FAILED after {took}: {reason}\n"),
    }
}

/// Repeats each failure, and prints the table of times.
pub fn summary(records: &[Record], skipped: &[&str], total: Duration) {
    for Record { name, log, verdict, .. } in records {
        let Verdict::Failed { reason } = verdict else { continue };
        println!("==== {name} FAILED: {reason}");
        if let Some(log) = log {
            let text = read(log);
            let lines: Vec<_> = text.lines().collect();
            println!("{} ends:\n{}\n", log.display(), lines[lines.len().saturating_sub(LAST_LINES)..].join("\n"));
        }
    }
    row("Phase", ["Start", "Time", "CPU"].map(String::from), "Result");
    let mut records: Vec<_> = records.iter().collect();
    records.sort_by_key(|record| record.start);
    for Record { name, start, end, cpu, verdict, .. } in records {
        let result = if *verdict == Verdict::Passed { "passed" } else { "FAILED" };
        row(name, [clock(*start), clock(*end - *start), cpu.map(clock).unwrap_or_default()], result);
    }
    for name in skipped {
        row(name, Default::default(), "not run");
    }
    row("In all", [String::new(), clock(total), String::new()], "");
}

fn row(name: &str, [start, time, cpu]: [String; 3], result: &str) {
    println!("{}", format!("{name:<12}{start:>7}{time:>7}{cpu:>7}  {result}").trim_end());
}

fn read(log: &Path) -> String {
    match std::fs::read(log) {
        Ok(bytes) => String::from_utf8_lossy(&bytes).into_owned(),
        Err(error) => format!("Cannot read {}: {error}", log.display()),
    }
}

/// Minutes and seconds.
fn clock(time: Duration) -> String {
    format!("{}:{:02}", time.as_secs() / 60, time.as_secs() % 60)
}
