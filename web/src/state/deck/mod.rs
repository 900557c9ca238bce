//! A deck is a Markdown text. See `docs/talks.md`.

pub mod block;
pub mod file;
mod merge;
mod model;
pub mod option_lines;
mod outline;
mod shelf;
mod typing;
pub mod v1;

pub use model::{Deck, READY_TALK};
pub use shelf::{DeckAction, Shelf, Whose};
