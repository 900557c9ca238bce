//! The commands in a script for the authors' program.

use crate::{Strategy, System};

/// What a line of a script for the authors' program asks about its term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Command {
    /// The word before the term.
    pub task: Task,
    /// The word after it, if there is one.
    pub detail: Option<Detail>,
}

/// What a [`Command`] computes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// `ti0`, `ti2` or `qti2`
    Infer(System),
    /// `reduceNorm`, `reduceApp` or `reduceMax`
    Reduce(Strategy),
}

/// How much of its answer a [`Command`] shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// `count`: the term and the number, without the type or the normal form.
    Count,
    /// `steps`: every step too.
    Steps,
}

pub(super) const TASKS: [(&str, Task); 6] = [
    ("ti0", Task::Infer(System::Simple)),
    ("ti2", Task::Infer(System::Rank2)),
    ("qti2", Task::Infer(System::Paper)),
    ("reduceNorm", Task::Reduce(Strategy::Leftmost)),
    ("reduceApp", Task::Reduce(Strategy::Applicative)),
    ("reduceMax", Task::Reduce(Strategy::Maximal)),
];
