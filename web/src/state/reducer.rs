//! What each action does to the state.

use super::action::Action;
use super::bookmark::Bookmark;
use super::deck::Deck;
use super::document::Document;
use super::focus::Focus;
use super::keys;
use super::model::{Press, State};
use super::pane::Pane;
use super::place::{Arrival, Mode};
use super::playback::{Command, Playback};
use super::sequences::Numbered;
use super::settings::Settings;
use crate::worker::News;
use linrank_core::Strategy;
use linrank_playground::{Module, Moment, Pick};
use std::rc::Rc;

impl State {
    pub(super) fn apply(&mut self, action: Action) {
        self.act(action);
        self.follow_presses();
        if !self.place.has_open(Pane::Why) {
            self.why = Playback::default();
        }
        if !self.place.has_open(Pane::Unify) {
            self.unify = Playback::default();
        }
        self.note_positions();
    }

    /// Copies the positions of the playbacks to the place.
    pub(super) fn note_positions(&mut self) {
        let (step, moment) = (self.reduction.position(), self.inference.position());
        self.place.bookmark.inference = match (moment, self.inference.sequence()) {
            _ if moment == self.unmarked_inference(step) => None,
            (_, Some(trace)) => Some(trace.step(moment)),
            (Moment::Step(step), None) => Some(step),
            (_, None) => None,
        };
        self.place.bookmark.step = step;
        self.place.bookmark.why = self.why.position();
        self.place.bookmark.transformation = self.unify.position();
    }

    /// Puts the playbacks where a bookmark says.
    pub(super) fn restore(&mut self, bookmark: Bookmark) {
        self.reduction = Playback::paused_at(bookmark.step);
        self.inference =
            Playback::paused_at(bookmark.inference.map_or(self.unmarked_inference(bookmark.step), Moment::Step));
        self.why = Playback::paused_at(bookmark.why);
        self.unify = Playback::paused_at(bookmark.transformation);
        self.place.bookmark = bookmark;
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Edit(text) => self.edit(text),
            Action::Load(text) => self.replace(Document { text, statement: None, ..self.place.document.clone() }),
            Action::Open(document) => self.replace(document),
            Action::Undo => self.undo(),
            Action::Navigate(arrival) => self.arrive(*arrival),
            Action::Analysed(is_readable) => self.is_readable = Some(is_readable),
            Action::Choose { statement, system, strategy } => {
                let (edited, old) = (self.edited, self.place.document.clone());
                self.visit(Document { statement: Some(statement), system, strategy, ..old });
                self.edited = edited;
            }
            Action::SetSystem(system) => {
                self.place.document.system = system;
                self.place.document.strategy = None;
                self.place.bookmark.drawing.rules = None;
                self.visits += 1;
                self.rewind();
            }
            Action::SetReading(reading) => {
                self.place.document.reading = reading;
                self.rewind();
            }
            Action::SetExpanded(expanded) => {
                self.place.document.expanded = expanded;
                self.is_readable = None;
                self.restore(Bookmark { inference: None, opened: Rc::default(), ..self.place.bookmark.clone() });
            }
            Action::SetStrategy(strategy) => {
                self.place.bookmark.manual = strategy.is_none();
                self.place.document.strategy = strategy.or(Some(Strategy::Leftmost));
                self.rewind();
            }

            Action::SetTheme(theme) => self.choose(Settings { theme, ..self.settings }),
            Action::SetView(view) => match &mut self.place.view {
                Some(of_slide) => *of_slide = view,
                None => self.choose(Settings { view, ..self.settings }),
            },
            Action::SetTypeStyle(types) => self.choose(Settings { types, ..self.settings }),
            Action::SetSpeed(speed) => self.choose(Settings { speed, ..self.settings }),
            Action::SetBudgets(budgets) => self.choose(Settings { budgets, ..self.settings }),
            Action::FollowSettings { from, to } => self.change_settings(from, to),
            Action::Wrote(what, true) => self.unsaved.retain(|&other| other != what),
            Action::Wrote(what, false) => {
                self.unsaved.push(what);
                self.is_unsaved_dismissed = false;
            }
            Action::DismissUnsaved => self.is_unsaved_dismissed = true,
            Action::Workers(news) => self.hear(news),
            Action::RetryDownload => self.retry_download(),

            Action::Reduction(command) => self.move_reduction(command),
            Action::Inference(command) => self.inference.apply(command),
            Action::ToggleName(call) => self.toggle_name(call),
            Action::RevealCall { call, names } => {
                names.iter().for_each(|&name| self.toggle_name(name));
                self.inference.apply(Command::Seek(Moment::Call(call)));
            }
            Action::Why(command) => self.why.apply(command),
            Action::Unify(command) => self.unify.apply(command),
            Action::Pick(position) => self.pick(position),

            Action::Point(focus) => self.focus = focus,
            Action::StopPointing => self.focus = Focus::default(),

            Action::ShowTab(tab) => {
                self.place.tab = tab;
                if self.reduction.position() > 0 {
                    self.let_derivation_follow();
                }
            }
            Action::SetEquations(equations) => {
                self.place.bookmark.equations = equations;
                self.unify = Playback::default();
            }
            Action::Rank(ty) => {
                self.place.bookmark.ranked_type = ty;
                self.place.tab = Some(Pane::Rank);
            }
            Action::SetDrawing(drawing) => self.place.bookmark.drawing = drawing,

            Action::SetMode(mode) => self.set_mode(mode),
            Action::TogglePane(pane) => self.place.panes = pane.toggled_in(&self.place.panes),
            Action::SetDeck(deck) => self.set_deck(deck),
            Action::FollowDeck { from, to } => self.set_deck(self.deck.merged(&from, &to)),
            Action::AddSlide => self.add_slide(),
            Action::ReceiveDeck(deck) => self.receive_deck(deck),
            Action::Present(deck) => self.present_deck(deck),
            Action::PresentScreen => self.present_screen(),
            Action::StartShow { from_here } => self.start_show(from_here),
            Action::ToggleBlank => self.is_blank = !self.is_blank,
            Action::Advance(_) | Action::TurnSlide(_) | Action::PlayOrPause if self.is_blank => self.is_blank = false,
            Action::Advance(direction) => self.presses.push_back(Press::Step(direction)),
            Action::TurnSlide(direction) => {
                self.presses.clear();
                self.turn_slide(direction);
            }
            Action::GoToSlide(at) => {
                self.presses.clear();
                self.is_blank = false;
                self.go_to_slide(at.min(self.place.deck.slides.len().saturating_sub(1)));
            }
            Action::PlayOrPause => self.play_or_pause(),

            Action::SetPractice(practice) => self.set_practice(practice),
            Action::EndExercise => self.place.bookmark.revealed = true,
            Action::AskForAnother => {
                self.place.bookmark.seed = self.place.bookmark.seed.wrapping_add(1);
                self.is_drawing = true;
            }
            Action::TakeDrawn(text) => self.take_drawn(text),
            Action::DrawingFailed(why) => (self.is_drawing, self.notice) = (false, Some(why)),

            Action::Learn(lesson) => self.read(Deck::default(), Some(lesson)),
            Action::ShowLesson(deck) => self.show_text(deck),
            Action::ReadSheet(deck) => self.read(deck, None),
            Action::SetSolutions(solutions) => self.place.solutions = solutions,
            Action::MakeLive(at) => self.make_live(at),
            Action::Solved(at) => {
                if let Some(lesson) = self.place.lesson {
                    self.progress.solve(lesson, at);
                }
            }
            Action::FollowProgress(stored) => self.progress.add(&stored),
            Action::ReturnFromReading(draft) => self.return_from_reading(draft),

            Action::ShowDialog(dialog) => {
                self.dialog = dialog;
                self.copied = None;
            }
            Action::Copied(copied) => self.copied = Some(copied),
            Action::Notify(notice) => self.notice = notice,
        }
    }

    pub(super) fn move_reduction(&mut self, command: Command<Numbered>) {
        let step = self.reduction.position();
        self.reduction.apply(command);
        if self.reduction.position() != step {
            self.let_derivation_follow();
            if self.place.derivation_follows() {
                // Its nodes are numbered afresh in each term.
                let drawing = &mut self.place.bookmark.drawing;
                (drawing.folded, drawing.root) = (Vec::new(), None);
            }
        }
    }

    /// A slide or an embedded view keeps the derivation that it was made with.
    fn let_derivation_follow(&mut self) {
        if self.place.open_tab() == Some(Pane::Derivation) {
            self.place.bookmark.drawing.follows.get_or_insert(true);
        }
    }

    fn hear(&mut self, news: News) {
        let mut notify = |what: &str| self.notice = Some(format!("{what} Your text is safe."));
        match news {
            News::Stopped => notify("A background worker stopped, so another has been started."),
            News::WouldNotStart => notify("This browser would not start a background worker."),
            News::Missing => self.is_module_missing = true,
            // A later question has fetched it, so the questions that failed can be answered too.
            News::Started(Module::Extras) if self.is_module_missing => self.retry_download(),
            News::Started(_) => {}
        }
    }

    fn retry_download(&mut self) {
        self.is_module_missing = false;
        self.downloads.retries += 1;
    }

    /// Only what the user changes becomes their own. The rest may be a link's.
    fn choose(&mut self, settings: Settings) {
        self.change_settings(self.settings, settings);
    }

    fn change_settings(&mut self, from: Settings, to: Settings) {
        for settings in [&mut self.settings, &mut self.own_settings] {
            *settings = settings.with_changes(from, to);
        }
    }

    /// Forgets every position in the old term.
    pub(super) fn rewind(&mut self) {
        let mut old = self.place.bookmark.clone();
        (old.drawing.folded, old.drawing.root) = (Vec::new(), None);
        old.revealed = false;
        self.restore(Bookmark { step: 0, why: 0, picks: Vec::new(), inference: None, opened: Rc::default(), ..old });
        self.is_readable = None;
        self.focus = Focus::default();
    }

    fn edit(&mut self, text: Rc<str>) {
        self.place.document.text = text;
        if !self.place.document.may_be_a_script() {
            self.place.document.statement = None;
        }
        if !self.edited {
            self.visits += 1;
        }
        self.edited = true;
        self.notice = None;
        self.rewind();
    }

    pub(super) fn open(&mut self, document: Document) {
        if document.system != self.place.document.system {
            self.place.bookmark.drawing.rules = None;
        }
        self.place.document = document;
        self.place.bookmark.manual = false;
        self.place.view = None;
        self.edited = false;
        self.openings += 1;
        self.dialog = None;
        self.rewind();
    }

    /// Opens a document in a new entry of the browser's history.
    pub(super) fn visit(&mut self, document: Document) {
        self.visits += 1;
        self.notice = None;
        self.open(document);
    }

    fn arrive(&mut self, arrival: Arrival) {
        self.before_reading.take_if(|_| arrival.place.mode != Mode::Read);
        self.open(Document::default());
        self.settings = keys::settings(&arrival.link, self.own_settings);
        self.place = arrival.place;
        self.restore(self.place.bookmark.clone());
        self.presses.clear();
        self.left_at.clear();
        self.paused = None;
        self.is_blank = false;
        self.is_reading_long_link = false;
        self.notice = arrival.damage;
        self.is_drawing = keys::asks_for_a_draw(&arrival.link);
        if self.place.mode == Mode::Read {
            self.show_text(self.place.deck.clone());
        }
    }

    /// The redex is first shown as the next one, so that its step has the right colours.
    fn pick(&mut self, position: u32) {
        let step = self.reduction.position();
        self.place.bookmark.picks.retain(|pick| pick.step < step);
        self.place.bookmark.picks.push(Pick { step, position });
        self.reduction.apply(Command::RedrawAndStep);
    }

    fn toggle_name(&mut self, call: u32) {
        let opened = &mut self.place.bookmark.opened;
        let others = opened.iter().copied().filter(|&other| other != call);
        *opened = others.chain((!opened.contains(&call)).then_some(call)).collect();
        self.inference.apply(Command::Seek(Moment::Call(call)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::testing::opened;

    #[test]
    fn an_edit_stops_and_rewinds_the_playback() {
        let mut state = opened("#term=5+5&step=1");
        state.apply(Action::Reduction(Command::PlayOrPause));
        state.apply(Action::Inference(Command::Restart));
        assert_eq!((state.place.bookmark.step, state.reduction.is_playing()), (2, true));
        assert_eq!(state.place.bookmark.inference, Some(0));
        state.apply(Action::Edit("K".into()));
        assert_eq!((&state.place.bookmark, state.reduction.is_playing()), (&Bookmark::default(), false));
    }

    #[test]
    fn the_unify_pane_keeps_its_place_until_its_equations_change_or_it_closes() {
        let cases =
            [(Action::Edit("K".into()), 2), (Action::SetEquations("a = b".into()), 0), (Action::ShowTab(None), 0)];
        for (action, position) in cases {
            let mut state = opened("#term=I&tab=unify&transformation=2");
            state.apply(action);
            assert_eq!(state.unify.position(), position);
        }
    }
}
