//! Links: a place as a fragment, and the address bar that holds one.

pub mod address;
pub mod history;
mod read;
mod write;

pub use read::{Arrival, read, read_document, read_settings};
pub use write::{of_talk, write, write_document, write_settings};
