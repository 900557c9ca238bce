//! The glossary and the rest of Help. Both are Markdown files, whose tables give a meaning to each word or key.

pub(crate) mod explained;
pub(crate) mod lookup;
pub(crate) mod tables;
