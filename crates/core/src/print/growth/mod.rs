//! Formulas for the steps, with their plots and tables.

pub(crate) mod formula;
pub(crate) mod plot;
mod svg;
pub(crate) mod table;
