//! Everything that can happen to the state.

use super::document::{Document, Slide};
use super::focus::Focus;
use super::model::Dialog;
use super::pane::Pane;
use super::place::{Arrival, Mode};
use super::playback::{Command, Direction};
use super::sequences::{Numbered, Trace};
use super::settings::{Budgets, TermView, Theme};
use linrank_core::{Reading, Strategy, System};
use std::rc::Rc;

#[derive(Clone)]
pub enum Action {
    Edit(Rc<str>),
    /// The text of a file, under the choices that stand.
    Load(Rc<str>),
    /// An example, a draft or a point of the plot.
    Open(Document),
    Navigate(Box<Arrival>),
    SetSystem(System),
    SetReading(Reading),
    SetExpanded(bool),
    /// `None` is the manual mode.
    SetStrategy(Option<Strategy>),

    SetTheme(Theme),
    SetView(TermView),
    SetSpeed(u32),
    SetBudgets(Budgets),

    Reduction(Command<Numbered>),
    Inference(Command<Trace>),
    /// Opens or closes the name that this call is about.
    ToggleName(u32),
    Unify(Command<Numbered>),
    /// Contracts the redex at this position.
    Pick(u32),

    Point(Focus),
    StopPointing,

    ShowTab(Option<Pane>),
    SetEquations(Rc<str>),
    Rank(Rc<str>),

    SetMode(Mode),
    TogglePane(Pane),
    SetDeck(Rc<[Slide]>),
    Present(Rc<[Slide]>),
    /// A clicker's key: one step of what is on show, or one slide where there is no step left.
    Advance(Direction),
    TurnSlide(Direction),
    /// Plays or pauses the reduction, if it is on show.
    PlayOrPause,

    ShowDialog(Option<Dialog>),
    Copied(bool),
    Notify(Option<String>),
    Tour(Option<usize>),
}
