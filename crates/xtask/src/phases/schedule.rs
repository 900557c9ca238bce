//! Runs jobs side by side, each after those that it needs. A failure stops only the jobs that need the failed one, so
//! one run finds as many faults as it can.

use super::report::{self, Record, Verdict};
use anyhow::{Result, ensure};
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Instant;
use wait4::Wait4;

pub struct Job {
    pub name: String,
    pub command: Command,
    /// The names of the jobs that must pass first.
    pub needs: Vec<String>,
    pub sharing: Sharing,
}

#[derive(PartialEq)]
pub enum Sharing {
    /// Its output goes to a log, which is printed in one piece when the job ends.
    BesideOthers,
    /// Its output is shown as it comes.
    LastAndAlone,
}

pub struct Schedule {
    began: Instant,
    logs: PathBuf,
    waiting: Vec<Job>,
    running: usize,
    ended: Vec<Record>,
    sender: Sender<Record>,
    receiver: Receiver<Record>,
    set_up_failed: bool,
}

impl Schedule {
    pub fn new(waiting: Vec<Job>, logs: PathBuf) -> Self {
        let (sender, receiver) = channel();
        let began = Instant::now();
        Self { began, logs, waiting, running: 0, ended: Vec::new(), sender, receiver, set_up_failed: false }
    }

    /// Does `work` now, with the terminal to itself, so that it can ask questions. If it fails, nothing more starts.
    pub fn set_up(&mut self, name: &str, work: impl FnOnce() -> Result<()>) {
        if self.set_up_failed {
            return;
        }
        let start = self.began.elapsed();
        report::started(name, start, None);
        let verdict = Verdict::from(work());
        self.set_up_failed = verdict != Verdict::Passed;
        self.record(Record { name: name.into(), start, end: self.began.elapsed(), cpu: None, log: None, verdict });
    }

    /// Starts a job that can run beside the rest of the set-up.
    pub fn start_early(&mut self, name: &str) {
        if let Some(at) = self.waiting.iter().position(|job| job.name == name && !self.set_up_failed) {
            self.start(at);
        }
    }

    /// Runs every job that can run, and prints the table of times. Fails unless all have passed.
    pub fn finish(mut self) -> Result<()> {
        // Most jobs use one core for much of their time.
        let most_at_once = std::thread::available_parallelism().map_or(2, |cores| cores.get().max(2));
        loop {
            match self.next_job() {
                Some(at) if self.running < most_at_once => self.start(at),
                None if self.running == 0 => break,
                _ => {
                    let record = self.receiver.recv()?;
                    self.running -= 1;
                    self.record(record);
                }
            }
        }
        let skipped: Vec<_> = self.waiting.iter().map(|job| job.name.as_str()).collect();
        report::summary(&self.ended, &skipped, self.began.elapsed());
        let failed = self.ended.iter().filter(|record| record.verdict != Verdict::Passed);
        let failed: Vec<_> = failed.map(|record| record.name.as_str()).collect();
        ensure!(failed.is_empty(), "these phases failed: {}", failed.join(", "));
        ensure!(skipped.is_empty(), "these phases did not run: {}", skipped.join(", "));
        Ok(())
    }

    fn next_job(&self) -> Option<usize> {
        let has_passed = |name: &String| self.ended.iter().any(|it| it.name == *name && it.verdict == Verdict::Passed);
        let is_ready = |job: &Job| !self.set_up_failed && job.needs.iter().all(has_passed);
        let first = |sharing| self.waiting.iter().position(|job| job.sharing == sharing && is_ready(job));
        match first(Sharing::BesideOthers) {
            None if self.running == 0 => first(Sharing::LastAndAlone),
            found => found,
        }
    }

    fn start(&mut self, at: usize) {
        let Job { name, command, sharing, .. } = self.waiting.remove(at);
        let log = (sharing == Sharing::BesideOthers).then(|| self.logs.join(format!("{name}.log")));
        let (began, sender) = (self.began, self.sender.clone());
        let start = began.elapsed();
        report::started(&name, start, log.as_deref());
        self.running += 1;
        std::thread::spawn(move || {
            let (cpu, result) = match run(command, log.as_deref()) {
                Ok(used) if used.status.success() => (Some(used.rusage.utime + used.rusage.stime), Ok(())),
                Ok(used) => (None, Err(anyhow::anyhow!(used.status))),
                Err(error) => (None, Err(error.into())),
            };
            sender.send(Record { name, start, end: began.elapsed(), cpu, log, verdict: result.into() })
        });
    }

    fn record(&mut self, record: Record) {
        report::ended(&record);
        self.ended.push(record);
    }
}

fn run(mut command: Command, log: Option<&Path>) -> std::io::Result<wait4::ResUse> {
    if let Some(log) = log {
        let file = File::create(log)?;
        command.stdout(file.try_clone()?).stderr(file);
    }
    command.stdin(Stdio::null()).spawn()?.wait4()
}
