//! Terms and types that a program builds, without a text.

mod stamps;
mod terms;
mod types;

pub use terms::{Part, TermBuilder};
pub use types::{TypeBuilder, TypePart};
