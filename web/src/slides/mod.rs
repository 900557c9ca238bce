//! The words of a slide, and slides and answers that stand still.

mod crowding;
mod fitted;
mod gradual;
mod paper;
mod still;
mod words;

pub use crowding::crowding;
pub use paper::{Paper, SolutionProps, WorkedSolution};
pub use still::{StillPanes, stills};
pub use words::{Room, Words};
