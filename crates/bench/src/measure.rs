//! Timing a function or a process.

use anyhow::Result;
use std::io::{Read, Seek, Write};
use std::process::Command;
use std::time::Instant;
use wait4::Wait4;

/// The median of several runs, in milliseconds.
pub fn median(runs: usize, mut run: impl FnMut() -> Result<f64>) -> Result<f64> {
    let mut times = (0..runs).map(|_| run()).collect::<Result<Vec<f64>>>()?;
    times.sort_by(f64::total_cmp);
    Ok(times[runs / 2])
}

pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    let result = work();
    (result, start.elapsed().as_secs_f64() * 1e3)
}

pub struct Process {
    pub output: String,
    pub ms: f64,
    /// User and system time, which depends little on what else the machine is doing.
    pub processor_ms: f64,
    /// Peak resident memory. Linux counts what the parent had at the fork, so the parent must be small.
    pub mib: f64,
}

impl Process {
    /// The value of a JSON field that holds a count.
    pub fn count(&self, field: &str) -> Option<&str> {
        self.output.split(&format!("\"{field}\":\"")).nth(1)?.split('"').next()
    }
}

/// Runs a whole process, from a file to a file.
pub fn process(command: &mut Command, input: &str) -> Result<Process> {
    let (mut stdin, mut stdout) = (tempfile::tempfile()?, tempfile::tempfile()?);
    stdin.write_all(input.as_bytes())?;
    stdin.rewind()?;
    command.stdin(stdin).stdout(stdout.try_clone()?).stderr(stdout.try_clone()?);
    let (usage, ms) = timed(|| command.spawn()?.wait4());
    let usage = usage?.rusage;
    let processor_ms = (usage.utime + usage.stime).as_secs_f64() * 1e3;
    let mib = usage.maxrss as f64 / f64::from(1 << 20);
    // Every answer is at the end, and a long echo of the term would make this process large.
    let length = stdout.stream_position()?;
    stdout.seek(std::io::SeekFrom::Start(length.saturating_sub(200_000)))?;
    let mut tail = Vec::new();
    stdout.read_to_end(&mut tail)?;
    Ok(Process { output: String::from_utf8_lossy(&tail).into(), ms, processor_ms, mib })
}
