//! Derivations that are built by hand. Like `derivation::build` it is not trusted: the kernel checks the result.
//!
//! The user chooses rules, and the types follow from those by unification. `messages/construction.rs` has the methods
//! that answer in words.

pub(crate) mod cells;
pub(crate) mod plan;
pub(crate) mod rule;
pub(crate) mod solve;
pub(crate) mod state;
mod target;
pub(crate) mod written;
