//! What each action does to the state.

use super::action::Action;
use super::document::Document;
use super::focus::Focus;
use super::keys;
use super::model::State;
use super::pane::Pane;
use super::place::{Arrival, Mode};
use super::playback::{Command, Direction, Playback};
use linrank_core::Strategy;
use linrank_playground::{Moment, Pick};
use std::rc::Rc;

/// In a deck, the keys leave a slide after this many steps, so that a long reduction cannot hold up a talk.
const STEPS_ON_A_SLIDE: u32 = 40;

impl State {
    pub(super) fn apply(&mut self, action: Action) {
        let equations = self.place.equations.clone();
        self.act(action);
        self.place.step = self.reduction.position();
        if self.place.open_tab() != Some(Pane::Unify) || self.place.equations != equations {
            self.unify = Playback::default();
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Edit(text) => self.edit(text),
            Action::Load(text) => self.visit(Document { text, ..self.place.document.clone() }),
            Action::Open(document) => self.visit(document),
            Action::Navigate(arrival) => self.arrive(*arrival),
            Action::SetSystem(system) => {
                self.place.document.system = system;
                self.place.document.strategy = None;
                self.visits += 1;
                self.rewind();
            }
            Action::SetReading(reading) => {
                self.place.document.reading = reading;
                self.rewind();
            }
            Action::SetExpanded(expanded) => {
                self.place.document.expanded = expanded;
                self.inference = Playback::default();
            }
            Action::SetStrategy(strategy) => {
                self.place.manual = strategy.is_none();
                self.place.document.strategy = strategy.or(Some(Strategy::Leftmost));
                self.rewind();
            }

            Action::SetTheme(theme) => self.settings.theme = theme,
            Action::SetView(view) => self.settings.view = view,
            Action::SetSpeed(speed) => self.settings.speed = speed,
            Action::SetBudgets(budgets) => self.settings.budgets = budgets,

            Action::Reduction(command) => self.reduction.apply(command),
            Action::Inference(command) => self.inference.apply(command),
            Action::ToggleName(call) => self.toggle_name(call),
            Action::Unify(command) => self.unify.apply(command),
            Action::Pick(position) => self.pick(position),

            Action::Point(focus) => self.focus = focus,
            Action::StopPointing => self.focus = Focus::default(),

            Action::ShowTab(tab) => self.place.tab = tab,
            Action::SetEquations(equations) => self.place.equations = equations,
            Action::Rank(ty) => {
                self.place.ranked_type = ty;
                self.place.tab = Some(Pane::Rank);
            }

            Action::SetMode(mode) => self.set_mode(mode),
            Action::TogglePane(pane) => self.toggle_pane(pane),
            Action::SetDeck(deck) => self.deck = deck,
            Action::Present(slides) => {
                self.place.slides = slides;
                self.go_to_slide(0);
                self.set_mode(Mode::Present);
            }
            Action::Advance(direction) => self.advance(direction),
            Action::TurnSlide(direction) => self.turn_slide(direction),
            Action::PlayOrPause => {
                if self.place.shows(Pane::Reduction) {
                    self.reduction.apply(Command::PlayOrPause);
                }
            }

            Action::ShowDialog(dialog) => {
                self.dialog = dialog;
                self.copied = None;
            }
            Action::Copied(copied) => self.copied = Some(copied),
            Action::Notify(notice) => self.notice = notice,
            Action::Tour(stop) => {
                self.tour = stop;
                self.dialog = None;
            }
        }
    }

    /// Forgets every position in the old term.
    fn rewind(&mut self) {
        self.reduction = Playback::default();
        self.inference = Playback::default();
        self.opened_names = Rc::default();
        self.place.picks.clear();
        self.focus = Focus::default();
    }

    fn edit(&mut self, text: Rc<str>) {
        self.place.document.text = text;
        if !self.edited {
            self.visits += 1;
        }
        self.edited = true;
        self.notice = None;
        self.rewind();
    }

    fn open(&mut self, document: Document) {
        self.place.document = document;
        self.place.manual = false;
        self.edited = false;
        self.dialog = None;
        self.rewind();
    }

    /// Opens a document in a new entry of the browser's history.
    fn visit(&mut self, document: Document) {
        self.visits += 1;
        self.notice = None;
        self.open(document);
    }

    fn arrive(&mut self, arrival: Arrival) {
        self.open(Document::default());
        self.settings = keys::settings(&arrival.link, self.settings);
        self.reduction = Playback::paused_at(arrival.place.step);
        self.place = arrival.place;
        self.notice = arrival.damage;
    }

    /// The redex is first shown as the next one, so that its step has the right colours.
    fn pick(&mut self, position: u32) {
        let step = self.reduction.position();
        self.place.picks.retain(|pick| pick.step < step);
        self.place.picks.push(Pick { step, position });
        self.reduction.apply(Command::RedrawAndStep);
    }

    fn toggle_name(&mut self, call: u32) {
        let others = self.opened_names.iter().copied().filter(|&other| other != call);
        self.opened_names = others.chain((!self.opened_names.contains(&call)).then_some(call)).collect();
        self.inference.apply(Command::Seek(Moment::Call(call)));
    }

    fn set_mode(&mut self, mode: Mode) {
        self.place.mode = mode;
        if mode == Mode::Normal && self.place.slides == self.deck {
            self.place.slides = Rc::new([]);
            self.place.slide = 0;
        }
        self.visits += 1;
        self.dialog = None;
        self.tour = None;
    }

    /// The last pane stays.
    fn toggle_pane(&mut self, pane: Pane) {
        let old = &self.place.panes;
        if *old != [pane] {
            let is_shown = |other: &Pane| if *other == pane { !old.contains(other) } else { old.contains(other) };
            self.place.panes = Pane::PRESENTABLE.iter().copied().filter(is_shown).collect();
        }
    }

    fn go_to_slide(&mut self, at: usize) {
        if let Some(slide) = self.place.slides.get(at) {
            self.open(slide.document.clone());
            self.place.slide = at;
        }
    }

    fn turn_slide(&mut self, direction: Direction) {
        let neighbour = match direction {
            Direction::Back => self.place.slide.checked_sub(1),
            Direction::Forward => Some(self.place.slide + 1),
        };
        if let Some(at) = neighbour {
            self.go_to_slide(at);
        }
    }

    /// Moves the reduction if it is shown, and the inference otherwise.
    fn advance(&mut self, direction: Direction) {
        let place = &self.place;
        let has_next_slide = place.slide + 1 < place.slides.len();
        let has_run_long = direction == Direction::Forward && place.step >= STEPS_ON_A_SLIDE && has_next_slide;
        let walked = [Pane::Reduction, Pane::Inference].into_iter().find(|&pane| place.shows(pane));
        match walked.filter(|_| !has_run_long) {
            Some(Pane::Reduction) if self.reduction.can_step(direction) => {
                self.reduction.apply(Command::Step(direction));
            }
            Some(Pane::Inference) if self.inference.can_step(direction) => {
                self.inference.apply(Command::Step(direction));
            }
            _ => self.turn_slide(direction),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::playback::Direction::{Back, Forward};
    use crate::state::playback::{Report, Screen};
    use crate::state::{Numbered, Trace};
    use linrank_core::Link;

    const TRACE: Report<Trace> = Report { sequence: Trace { shown: 3, last: 5 }, screen: Screen::Drawn };

    /// The state at a link, once the panes have reported a reduction of `last` steps and [`TRACE`].
    fn opened(fragment: &str, last: u32) -> State {
        let link = Link::decode(fragment).0;
        let (place, damage) = keys::place(&link, &Document::default);
        let mut state = State::default();
        state.apply(Action::Navigate(Box::new(Arrival { place, link, damage })));
        let reduction = Report { sequence: Numbered { last }, screen: Screen::Drawn };
        state.apply(Action::Reduction(Command::Report(reduction)));
        state.apply(Action::Inference(Command::Report(TRACE)));
        state
    }

    /// The slide and the step after one press of a clicker.
    fn advanced(fragment: &str, last: u32, direction: Direction) -> (usize, u32) {
        let mut state = opened(&format!("#mode=present&slide=I&slide=K&{fragment}"), last);
        state.apply(Action::Advance(direction));
        (state.place.slide, state.place.step)
    }

    #[test]
    fn a_clicker_takes_the_steps_and_then_turns_the_slide() {
        assert_eq!(advanced("step=1", 2, Forward), (0, 2));
        assert_eq!(advanced("step=2", 2, Forward), (1, 0));
        assert_eq!(advanced("at=2&step=1", 2, Back), (1, 0));
        assert_eq!(advanced("at=2", 2, Back), (0, 0));
    }

    #[test]
    fn a_clicker_stops_at_both_ends_of_the_deck() {
        assert_eq!(advanced("step=0", 2, Back), (0, 0));
        assert_eq!(advanced("at=2&step=2", 2, Forward), (1, 2));
    }

    #[test]
    fn a_long_reduction_gives_way_only_to_a_later_slide() {
        assert_eq!(advanced("step=39", 99, Forward), (0, 40));
        assert_eq!(advanced("step=40", 99, Forward), (1, 0));
        assert_eq!(advanced("step=40", 99, Back), (0, 39));
        assert_eq!(advanced("at=2&step=40", 99, Forward), (1, 41));
    }

    #[test]
    fn the_keys_move_only_what_is_on_show() {
        assert_eq!(advanced("panes=count", 2, Forward), (1, 0));
        let mut state = opened("#term=I&mode=present&panes=inference&step=1", 2);
        state.apply(Action::Advance(Back));
        state.apply(Action::PlayOrPause);
        assert_eq!(state.inference.position(), Moment::Step(2));
        assert_eq!((state.place.step, state.reduction.is_playing()), (1, false));
    }

    #[test]
    fn an_edit_stops_and_rewinds_the_playback() {
        let mut state = opened("#term=I&step=1", 5);
        state.apply(Action::PlayOrPause);
        state.apply(Action::Inference(Command::Restart));
        assert_eq!((state.place.step, state.reduction.is_playing()), (2, true));
        state.apply(Action::Edit("K".into()));
        assert_eq!(
            (state.place.step, state.reduction.is_playing(), state.inference.position()),
            (0, false, Moment::Opening)
        );
    }

    #[test]
    fn the_unify_pane_keeps_its_place_until_its_equations_change_or_it_closes() {
        let cases =
            [(Action::Edit("K".into()), 2), (Action::SetEquations("a = b".into()), 0), (Action::ShowTab(None), 0)];
        for (action, position) in cases {
            let mut state = opened("#term=I&tab=unify", 0);
            state.apply(Action::Unify(Command::Seek(2)));
            state.apply(action);
            assert_eq!(state.unify.position(), position);
        }
    }
}
