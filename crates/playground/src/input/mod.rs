//! The text as it is read: its statements, its colours and its link.

pub(crate) mod choice;
pub(crate) mod facts;
pub(crate) mod highlight;
pub(crate) mod links;
pub(crate) mod listing;
pub(crate) mod locate;
pub(crate) mod script;
pub(crate) mod values;
