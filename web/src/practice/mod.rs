//! Exercises: a question, a field for the answer, and what the worker says of that.

mod drawing;
mod exercise;
mod field;
mod own;
mod still;
mod work;

pub use drawing::use_drawing;
pub use exercise::Exercise;
pub use own::OwnExercise;
pub use still::StillExercise;
