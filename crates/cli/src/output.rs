//! Writes results to standard output and messages to standard error, and keeps the exit status.

use crate::diagnostic::{self, Context};
use linrank_core::print::LatexOptions;
use linrank_core::{ErrorKind, Report};
use std::io::{self, BufWriter, StdoutLock, Write};

pub const REFUSED: u8 = 1;
pub const BAD_INPUT: u8 = 2;

pub struct Output {
    stdout: BufWriter<StdoutLock<'static>>,
    pub json: bool,
    /// The worst so far.
    pub status: u8,
}

impl Output {
    pub fn new(json: bool) -> Self {
        Self { stdout: BufWriter::new(io::stdout().lock()), json, status: 0 }
    }

    pub fn text(&mut self, text: impl std::fmt::Display) -> io::Result<()> {
        write!(self.stdout, "{text}")
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.stdout.flush()
    }

    /// A message must not overtake the result that it follows.
    fn message(&mut self, message: impl std::fmt::Display) -> io::Result<()> {
        self.flush()?;
        writeln!(io::stderr(), "{message}")
    }

    pub fn usage(&mut self, message: &str) -> io::Result<()> {
        self.status = BAD_INPUT;
        self.message(format_args!("error: {message}"))
    }

    pub fn notes(&mut self, notes: &[String]) -> io::Result<()> {
        notes.iter().try_for_each(|note| self.message(format_args!("note: {note}")))
    }

    pub fn latex(&mut self, report: &Report, options: LatexOptions) -> io::Result<()> {
        match report.to_latex_with(options).transpose() {
            Ok(latex) => self.text(latex.unwrap_or_default()),
            Err(error) => self.usage(&error.to_string()),
        }
    }

    pub fn report(&mut self, report: &Report, context: Context<'_>, latex: Option<LatexOptions>) -> io::Result<()> {
        self.status = self.status.max(match report.error().map(|error| error.kind()) {
            None => 0,
            Some(ErrorKind::Syntax | ErrorKind::Malformed) => BAD_INPUT,
            Some(_) => REFUSED,
        });
        if self.json {
            return writeln!(self.stdout, "{}", report.to_json());
        }
        match latex {
            Some(options) => self.latex(report, options)?,
            None => self.text(report)?,
        }
        if let Some(error) = report.error() {
            self.message(diagnostic::render(error, context))?;
        }
        self.notes(&report.notes())
    }
}
