//! A deck as a whole. The page and its workers both read it through `scan`, so they agree on what is what.

pub(crate) mod check;
mod front_matter;
pub(crate) mod import;
pub(crate) mod outline;
pub(crate) mod scan;
pub(crate) mod words;
