//! Everything that the user has chosen, and the one reducer that changes it.

mod action;
pub mod address;
mod bookmark;
mod bookmark_keys;
pub mod deck;
pub mod deck_file;
pub mod deck_v1;
mod document;
mod focus;
mod history;
mod keys;
mod model;
mod pairs;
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
#[cfg(test)]
mod testing;
mod walk;
mod withheld;

pub use action::Action;
pub use bookmark::{Bookmark, Drawing};
pub use deck::Deck;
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
pub use withheld::Withheld;
