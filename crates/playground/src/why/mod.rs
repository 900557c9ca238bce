//! The Why view: a term's expansion, and its steps in the order of inference and in that of reduction.

pub(crate) mod outline;
pub(crate) mod overview;
pub(crate) mod step;
