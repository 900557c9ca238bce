//! The words of a slide, and slides and answers that stand still.

mod crowding;
mod fitted;
mod printout;
mod still;
mod words;

pub use crowding::crowding;
pub use printout::{Printout, SolutionProps, WorkedSolution};
pub use still::{StillPanes, stills};
pub use words::{Room, Words};
