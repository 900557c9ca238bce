//! The calls of T, for the Inference pane.

pub(crate) mod application;
pub(crate) mod calls;
pub(crate) mod listing;
pub(crate) mod meeting;
mod repeats;
pub(crate) mod rows;
pub(crate) mod story;
pub(crate) mod summary;
