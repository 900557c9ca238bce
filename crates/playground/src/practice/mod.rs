//! Exercises. Any term can be one, and a wrong answer is told what is wrong with it.

mod another;
mod answers;
mod attempt;
mod count;
mod exercise;
mod random;
mod reduction;
mod slips;
mod task;
mod typing;
mod unification;

pub use another::*;
pub use attempt::*;
pub use exercise::Feedback;
pub use task::*;
