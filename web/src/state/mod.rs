//! Everything that the user has chosen, and the one reducer that changes it.

mod action;
pub mod address;
mod document;
mod focus;
mod keys;
mod model;
mod pane;
mod place;
pub mod playback;
mod reducer;
mod sequences;
mod settings;
pub mod storage;
mod store;
mod sync;

pub use action::Action;
pub use document::{Document, Slide};
pub use focus::{Focus, Scope};
pub use model::{Dialog, State};
pub use pane::Pane;
pub use place::{Mode, Place};
pub use sequences::{Numbered, Trace};
pub use settings::{Budgets, Settings, TermView, Theme};
pub use store::{dispatch, use_store};
pub use sync::{restore, use_sync};
