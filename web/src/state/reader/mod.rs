//! The state of the reader, which shows a lesson or a sheet as a scrolling page, and what a student keeps of it.

mod action;
mod answers;
mod model;
mod progress;

pub use action::ReaderAction;
pub use answers::{Answered, Answers, exercise_link};
pub use model::Reader;
pub use progress::Progress;
