//! The dialogs, and the frame that shows one at a time.

mod citation;
mod copying;
mod deck;
mod embedding;
mod examples;
mod excerpt;
mod export;
mod help;
mod modal;
mod overview;
mod share;

pub use deck::DeckDialog;
pub use examples::Examples;
pub use export::ExportDialog;
pub use help::HelpDialog;
pub use modal::Modal;
pub use overview::Overview;
pub use share::Share;
