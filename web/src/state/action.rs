//! Everything that can happen to the state.

use super::bookmark::{Drawing, Practice};
use super::deck::Deck;
use super::document::Document;
use super::focus::Focus;
use super::model::{Dialog, Stored};
use super::pane::Pane;
use super::place::{Arrival, Mode, Solutions};
use super::playback::{Command, Direction};
use super::progress::Progress;
use super::sequences::{Numbered, Trace};
use super::settings::{Budgets, Settings, TermView, Theme};
use crate::worker::News;
use linrank_core::{Reading, Strategy, System, TypeStyle};
use std::rc::Rc;

#[derive(Clone)]
pub enum Action {
    Edit(Rc<str>),
    /// The text of a file, under the choices that stand.
    Load(Rc<str>),
    /// An example, a draft or a point of the plot.
    Open(Document),
    /// Brings back what `Open` or `Load` replaced.
    Undo,
    Navigate(Box<Arrival>),
    /// The panes are now about the document, or it has turned out not to be readable.
    Analysed(bool),
    /// One of the text's terms, with what its command asks for.
    Choose {
        statement: u32,
        system: System,
        strategy: Option<Strategy>,
    },
    SetSystem(System),
    SetReading(Reading),
    SetExpanded(bool),
    /// `None` is the manual mode.
    SetStrategy(Option<Strategy>),

    SetTheme(Theme),
    SetView(TermView),
    SetTypeStyle(TypeStyle),
    SetSpeed(u32),
    SetBudgets(Budgets),
    /// Another tab has changed the settings.
    FollowSettings {
        from: Settings,
        to: Settings,
    },
    /// Sent when saving starts to fail, or starts to work again. The flag says whether it worked.
    Wrote(Stored, bool),
    DismissUnsaved,
    Workers(News),
    /// Tries again to download the module that did not arrive.
    RetryDownload,

    Reduction(Command<Numbered>),
    Inference(Command<Trace>),
    /// Opens or closes the name that this call is about.
    ToggleName(u32),
    /// Opens these names, and goes to a call inside them.
    RevealCall {
        call: u32,
        names: Rc<[u32]>,
    },
    Why(Command<Numbered>),
    Unify(Command<Numbered>),
    /// Contracts the redex at this position.
    Pick(u32),

    Point(Focus),
    StopPointing,

    ShowTab(Option<Pane>),
    SetEquations(Rc<str>),
    Rank(Rc<str>),
    SetDrawing(Drawing),

    SetMode(Mode),
    TogglePane(Pane),
    /// The user's own deck.
    SetDeck(Deck),
    /// Another tab has changed the stored deck.
    FollowDeck {
        from: Deck,
        to: Deck,
    },
    /// Makes a slide of what is on the screen.
    AddSlide,
    /// The slides of a file.
    ReceiveDeck(Deck),
    Present(Deck),
    PresentScreen,
    /// F5, and with Shift `from_here`.
    StartShow {
        from_here: bool,
    },
    ToggleBlank,
    /// A clicker's key: one step of what is on show, or one slide where there is no step left.
    Advance(Direction),
    TurnSlide(Direction),
    /// Counted from 0. A number past the end is the last slide.
    GoToSlide(usize),
    PlayOrPause,

    /// `None` ends practising.
    SetPractice(Option<Practice>),
    /// The exercise has been solved or given up, so the panes may show its answers.
    EndExercise,
    AskForAnother,
    /// The term or the equations that were drawn for another exercise.
    TakeDrawn(Rc<str>),
    DrawingFailed(String),

    /// Opens a lesson, counted from 0.
    Learn(u32),
    /// The text of the lesson that is open.
    ShowLesson(Deck),
    ReadSheet(Deck),
    SetSolutions(Solutions),
    /// Makes the term of this section the live one.
    MakeLive(usize),
    /// The exercise in this section has been solved.
    Solved(usize),
    /// Another tab has stored this.
    FollowProgress(Progress),
    /// It holds the term to show if the reader came by a link.
    ReturnFromReading(Document),

    ShowDialog(Option<Dialog>),
    Copied(bool),
    Notify(Option<String>),
}
