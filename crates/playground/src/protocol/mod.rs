//! What every query has in common, and what a worker remembers between queries.

pub(crate) mod background;
pub(crate) mod query;
pub(crate) mod session;
