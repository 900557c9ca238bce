//! Moving through a sequence of steps, by hand or by the clock.

mod machine;
mod sequences;

pub use machine::{Command, Direction, Playback, Report, Screen, Sequence};
pub use sequences::{Numbered, Trace};
