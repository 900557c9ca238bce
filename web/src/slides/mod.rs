//! The words of a slide, and slides and answers that stand still.

mod crowding;
mod fitted;
mod keys;
mod lazy;
mod printout;
mod still;
mod words;

pub use crowding::crowding;
pub use keys::use_slide_keys;
pub use lazy::Lazy;
pub use printout::{PrintedDeck, Printout, SolutionProps, WorkedSolution};
pub use still::{Moment, StillPanes, still};
pub use words::{Room, Words};
