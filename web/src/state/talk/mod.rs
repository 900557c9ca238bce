//! The state of a talk, or of an embedded view. All of it ends when the talk does.

mod action;
mod model;
mod paused;
mod walk;
mod withheld;

pub use action::TalkAction;
pub use model::Talk;
pub use paused::Paused;
pub use withheld::{Answer, Withheld};
