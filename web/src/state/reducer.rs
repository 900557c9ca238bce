//! Every way in which the state changes.

use super::address::Arrival;
use super::{Cursor, Dialog, Document, Focus, Mode, Pane, Settings, Slide, State, Tab, keys};
use linrank_core::{Reading, Strategy, System};
use std::cell::RefCell;
use std::rc::Rc;
use yew::{Reducible, UseReducerDispatcher};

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
    /// `None` is the manual mode.
    SetStrategy(Option<Strategy>),
    Configure(Settings),
    /// Goes to a step and pauses.
    Seek(u32),
    /// Goes to a step without pausing.
    Reach(u32),
    Play(bool),
    /// Contracts the redex at this position.
    Pick(u32),
    SetCursor(Cursor),
    Point(Focus),
    ShowTab(Option<Tab>),
    SetEquations(Rc<str>),
    Rank(Rc<str>),
    SetMode(Mode),
    TogglePane(Pane),
    SetDeck(Rc<[Slide]>),
    Present(Rc<[Slide]>),
    GoToSlide(usize),
    ShowDialog(Option<Dialog>),
    Copied(bool),
    Notify(Option<String>),
    Tour(Option<usize>),
}

thread_local! {
    static DISPATCHER: RefCell<Option<UseReducerDispatcher<Store>>> = const { RefCell::new(None) };
}

pub fn connect(dispatcher: UseReducerDispatcher<Store>) {
    DISPATCHER.set(Some(dispatcher));
}

pub fn dispatch(action: Action) {
    if let Some(dispatcher) = DISPATCHER.with_borrow(Clone::clone) {
        dispatcher.dispatch(action);
    }
}

/// Holds the state in a form that components can be given.
pub struct Store(pub Rc<State>);

impl Reducible for Store {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        if matches!(&action, Action::Point(focus) if *focus == self.0.focus) {
            return self;
        }
        let mut state = (*self.0).clone();
        state.apply(action);
        Rc::new(Self(Rc::new(state)))
    }
}

impl State {
    /// Forgets every position in the old term.
    fn rewind(&mut self) {
        (self.place.step, self.playing, self.cursor, self.focus) = (0, false, None, Focus::default());
        (self.place.picks, self.picked) = (Vec::new(), false);
    }

    fn open(&mut self, document: Document) {
        (self.place.document, self.place.manual, self.edited, self.dialog) = (document, false, false, None);
        self.rewind();
    }

    fn go_to_slide(&mut self, at: usize) {
        if let Some(slide) = self.place.slides.get(at) {
            self.open(slide.document.clone());
            self.place.slide = at;
        }
    }

    pub(super) fn apply(&mut self, action: Action) {
        let place = &mut self.place;
        match action {
            Action::Edit(text) => {
                place.document.text = text;
                self.visits += u32::from(!self.edited);
                (self.edited, self.notice) = (true, None);
                self.rewind();
            }
            Action::Load(text) => {
                let document = Document { text, ..place.document.clone() };
                self.apply(Action::Open(document));
            }
            Action::Open(document) => {
                (self.visits, self.notice) = (self.visits + 1, None);
                self.open(document);
            }
            Action::Navigate(arrival) => {
                self.open(Document::default());
                self.settings = keys::settings(&arrival.link, self.settings);
                (self.place, self.notice) = (arrival.place, arrival.damage);
            }
            Action::SetSystem(system) => {
                (place.document.system, place.document.strategy) = (system, None);
                self.visits += 1;
                self.rewind();
            }
            Action::SetReading(reading) => {
                place.document.reading = reading;
                self.rewind();
            }
            Action::SetStrategy(strategy) => {
                (place.manual, place.document.strategy) = (strategy.is_none(), strategy.or(Some(Strategy::Leftmost)));
                self.rewind();
            }
            Action::Configure(settings) => self.settings = settings,
            Action::Seek(step) => (place.step, self.playing, self.picked) = (step, false, false),
            Action::Reach(step) => place.step = step,
            Action::Play(playing) => self.playing = playing,
            Action::Pick(position) => {
                place.picks.retain(|pick| pick.0 < place.step);
                place.picks.push((place.step, position));
                (self.picked, self.playing) = (true, false);
            }
            Action::SetCursor(cursor) => self.cursor = Some(cursor),
            Action::Point(focus) => self.focus = focus,
            Action::ShowTab(tab) => place.tab = tab,
            Action::SetEquations(equations) => place.equations = equations,
            Action::Rank(ty) => (place.ranked_type, place.tab) = (ty, Some(Tab::Rank)),
            Action::SetMode(mode) => {
                place.mode = mode;
                if mode == Mode::Normal && place.slides == self.deck {
                    (place.slides, place.slide) = (Rc::new([]), 0);
                }
                (self.visits, self.dialog, self.tour) = (self.visits + 1, None, None);
            }
            Action::TogglePane(pane) if place.panes == [pane] => {}
            Action::TogglePane(pane) => {
                place.panes =
                    Pane::ALL.iter().copied().filter(|other| place.panes.contains(other) != (*other == pane)).collect();
            }
            Action::SetDeck(deck) => self.deck = deck,
            Action::Present(slides) => {
                place.slides = slides;
                self.go_to_slide(0);
                self.apply(Action::SetMode(Mode::Present));
            }
            Action::GoToSlide(at) => self.go_to_slide(at),
            Action::ShowDialog(dialog) => (self.dialog, self.copied) = (dialog, None),
            Action::Copied(copied) => self.copied = Some(copied),
            Action::Notify(notice) => self.notice = notice,
            Action::Tour(stop) => (self.tour, self.dialog) = (stop, None),
        }
    }
}
