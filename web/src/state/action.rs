//! Everything that can happen to the state. An action for a mode that is not in front does nothing.

use super::board::{BoardAction, Document, Solutions};
use super::deck::{Deck, DeckAction};
use super::dialog::Dialog;
use super::hints::Hint;
use super::link::Arrival;
use super::notices::NoticeAction;
use super::pane::Pane;
use super::reader::ReaderAction;
use super::settings::Setting;
use super::talk::TalkAction;
use linrank_core::Strategy;
use linrank_playground::Instantiated;
use std::rc::Rc;

#[derive(Clone)]
pub enum Action {
    Board(BoardAction),
    Talk(TalkAction),
    Reader(ReaderAction),
    Deck(DeckAction),
    Notice(NoticeAction),
    Set(Setting),
    Go(Go),
    Follow(Hint),

    /// An example, a draft or a point of the census.
    Open(Document),
    /// A point of the Growth view.
    OpenInstance(Instantiated, Strategy),
    /// The text of a file, under the choices that stand.
    Load(Rc<str>),
    /// The term or the equations that were drawn for another exercise, or why there are none.
    TakeDrawn(Result<Rc<str>, String>),
    /// Brings back what was replaced in the playground.
    Undo,
    ShowView(Option<Pane>),
    /// Opens the derivation that certifies b.
    ShowCertificate,
    /// Opens the playground's Rank view on this type, or else on the term's.
    ShowRank(Option<Rc<str>>),

    /// Makes a slide of what is on the screen.
    AddSlide,
    /// The slides of a file, and what it says of their solutions.
    ReceiveDeck(Deck, Solutions),
    ShowDialog(Option<Dialog>),
    ShowDeck,
    Share,
}

/// From one mode to another.
#[derive(Clone)]
pub enum Go {
    Link(Box<Arrival>),
    Present(Deck),
    /// Presents the screen, or goes on with the talk whose slide that is.
    PresentScreen,
    /// Goes on with the talk that was left, or else starts the user's deck, or else presents the screen.
    Show,
    /// A lesson, counted from 0.
    Lesson(u32),
    Sheet(Deck),
    /// To the playground, with the term that is on show.
    Explore,
    /// To the playground, as it was.
    Back,
}

macro_rules! is_an_action {
    ($($variant:ident($kind:ty)),+) => {
        $(impl From<$kind> for Action {
            fn from(action: $kind) -> Self {
                Self::$variant(action)
            }
        })+
    };
}

is_an_action!(
    Board(BoardAction),
    Talk(TalkAction),
    Reader(ReaderAction),
    Deck(DeckAction),
    Notice(NoticeAction),
    Set(Setting),
    Go(Go)
);
