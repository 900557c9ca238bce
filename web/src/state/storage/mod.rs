//! What the browser keeps: drafts, the deck, settings, progress and answers. See `docs/links.md`.
//!
//! Other tabs write there too. So a tab remembers what it last knew, and each side takes only the other's changes.

mod attempts;
mod browser;
mod deck;
mod drafts;
mod keeper;
mod writing;

pub use attempts::Attempts;
pub use browser::{Browser, Storage};
pub use drafts::{drafts, earlier_decks, earlier_decks_as_stored, latest_draft};
pub use keeper::Keeper;
