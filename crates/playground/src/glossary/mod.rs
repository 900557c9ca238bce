//! The glossary and the rest of Help. Both are Markdown files, whose tables give a meaning to each word or key.

mod explained;
mod lookup;
mod tables;

pub use explained::*;
pub use lookup::*;
pub use tables::*;
