//! Everything that the user has chosen, and the one reducer that changes it. See `docs/architecture.md`.

mod action;
mod authoring;
mod board;
pub mod deck;
mod dialog;
mod hints;
mod keys;
mod layout;
pub mod link;
mod model;
mod modes;
mod notices;
mod pane;
pub mod playback;
mod playground;
mod reader;
mod reducer;
mod settings;
mod slide;
mod splice;
pub mod storage;
mod store;
mod sync;
mod tab;
mod talk;
#[cfg(test)]
mod tests;

pub use action::{Action, Go};
pub use board::{
    Board, BoardAction, CensusOptions, DerivationOptions, Document, Finding, Focus, Opening, Practice, Response,
    ResponseAction, Scope, Snapshot, Solutions, Tables,
};
pub use deck::{Deck, DeckAction, Shelf, Whose, block, option_lines};
pub use dialog::Dialog;
pub use hints::Hint;
pub use keys::Place;
pub use layout::Mode;
pub use model::State;
pub use notices::{Conversion, NoticeAction, Notices, Stored};
pub use pane::Pane;
pub use playback::{Numbered, Trace};
pub use reader::{Answered, Answers, Progress, ReaderAction};
pub use settings::{Budgets, Setting, Settings, TermView, Theme};
pub use slide::Slide;
pub use splice::Splice;
pub use store::{dispatch, forget_draft, use_store};
pub use sync::{connect, use_sync};
pub use talk::{Answer, Talk, TalkAction, Withheld};
