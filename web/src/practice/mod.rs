//! Exercises: a question, a field for the answer, and what the worker says of that.

mod another;
mod building;
mod exercise;
mod field;
mod own;
mod sight;
mod still;
mod work;

pub use another::use_another;
pub use exercise::Exercise;
pub use own::OwnExercise;
pub use still::StillExercise;
