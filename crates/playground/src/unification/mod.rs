//! UNIFY_Q, one transformation at a time, for the Inference and Unify panes.

pub(crate) mod listing;
pub(crate) mod marked;
pub(crate) mod unify;
pub(crate) mod working;
pub(crate) mod writer;
