//! The dialogs, of which one is open at a time.

use super::deck::Whose;
use super::keys::Place;
use linrank_playground::{Exported, Input};
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Examples,
    /// The place to share, as it was when the dialog opened.
    Share(Rc<Place>),
    Deck(Whose),
    Overview,
    Help,
    /// Of the board's term.
    Export(Exported),
    /// An exercise on a sheet has a term of its own.
    ExportOfExercise(Rc<Input>, Exported),
}
