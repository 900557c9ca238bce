//! The Growth view: a program's steps as a formula in its input, with a plot and a table.

pub(crate) mod choices;
pub(crate) mod findings;
pub(crate) mod queries;
pub(crate) mod subject;
