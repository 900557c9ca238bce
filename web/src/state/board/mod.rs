//! A *board* is a term with its panes. The playground, a talk and the reader each have one of their own.

mod action;
mod bookmark;
mod census;
mod document;
mod focus;
mod model;
mod options;
mod response;
mod selection;

pub use action::{BoardAction, Finding};
pub use bookmark::{Bookmark, Snapshot};
pub use census::CensusOptions;
pub use document::Document;
pub use focus::{Focus, Scope};
pub use model::{Board, Opening};
pub use options::{DerivationOptions, Options, Practice, Solutions, Tables};
pub use response::{Response, ResponseAction, remember_exercise};
