//! The words of a slide, and slides and answers that stand still.

mod fitted;
mod gradual;
mod paper;
mod still;
mod words;

pub use paper::{Paper, SolutionProps, WorkedSolution};
pub use still::stills;
pub use words::{Room, Words};
