//! Everything that the user has chosen, and the one reducer that changes it.

mod action;
pub mod address;
mod bookmark;
mod bookmark_keys;
mod deck;
pub mod deck_file;
mod document;
mod focus;
mod history;
mod keys;
mod model;
mod pane;
mod place;
pub mod playback;
mod presenting;
mod reducer;
mod sequences;
mod settings;
mod slide;
pub mod storage;
mod store;
mod sync;
pub mod talk;
#[cfg(test)]
mod testing;
mod walk;

pub use action::Action;
pub use bookmark::Drawing;
pub use deck::{Deck, DeckEdit, Loss};
pub use document::Document;
pub use focus::{Focus, Scope};
pub use model::{Dialog, State, Stored};
pub use pane::Pane;
pub use place::{Mode, Place};
pub use sequences::{Numbered, Trace};
pub use settings::{Budgets, Settings, TermView, Theme};
pub use slide::Slide;
pub use store::{dispatch, use_store};
pub use sync::{restore, use_sync};
