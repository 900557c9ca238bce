//! Random sequences of actions, reloads and a second tab. After every step, three things must hold: no text that the
//! user wrote is lost, a link reopens its screen and holds nothing else, and every answer belongs to its question.
//!
//! Each text has a number of its own in it, such as `n17`, so it can be recognised wherever it turns up.

use super::support::{Page, lengths};
use crate::state::action::{Action, Go};
use crate::state::board::{
    BoardAction, CensusOptions, DerivationOptions, Document, Focus, Practice, ResponseAction, Solutions,
};
use crate::state::deck::{Deck, DeckAction};
use crate::state::dialog::Dialog;
use crate::state::keys::Pairs;
use crate::state::layout::Mode;
use crate::state::model::State;
use crate::state::pane::Pane;
use crate::state::playback::{Command, Direction};
use crate::state::reader::ReaderAction;
use crate::state::talk::TalkAction;
use fastrand::Rng;
use linrank_core::{Strategy, System};
use linrank_playground::{Skill, SystemChoice};
use std::rc::Rc;

const SEEDS: u64 = 300;
/// So few that the lists of drafts and of earlier decks never fill up.
const STEPS: usize = 50;

/// What the user has written, and may come back for.
#[derive(Default)]
struct Written {
    terms: Vec<String>,
    slides: Vec<String>,
    answers: Vec<String>,
}

struct User {
    rng: Rng,
    texts: u32,
    written: Written,
}

impl User {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    /// No two start or end alike, so writing one over another replaces it.
    fn text(&mut self) -> String {
        self.texts += 1;
        let name = format!("n{}", self.texts);
        if self.rng.bool() { format!("{name} I {name}") } else { format!("{name} = I\nK I\nS {name}") }
    }

    fn deck(&mut self) -> Deck {
        let options = ["", "panes=count", "panes=unify", "panes=rank", "panes=derivation step=1", "practice=b"];
        let mut slides = vec![format!("Words {}", self.text())];
        for _ in 0..self.rng.usize(1..4) {
            slides.push(format!("```linrank {}\n{}\n```", self.pick(&options), self.text()));
        }
        self.rng.shuffle(&mut slides);
        Deck::new(&slides.join("\n---\n"))
    }

    fn deck_at_hand(&mut self, state: &State) -> Deck {
        let mut decks = vec![self.deck(), state.decks.own.clone()];
        decks.extend(state.decks.received.clone());
        decks.retain(|deck| !deck.is_empty());
        self.pick(&decks)
    }

    fn write_term(&mut self, page: &mut Page) {
        let text = self.text();
        match self.rng.u8(..4) {
            0 => page.act(Action::Load(text.as_str().into())),
            _ if !page.state().layout().shows_the_term() => return,
            1 => page.act(BoardAction::edit(&text)),
            2 => {
                let old = page.text().to_owned();
                old.char_indices().rev().for_each(|(end, _)| page.act(BoardAction::edit(&old[..end])));
                page.act(BoardAction::edit(&text));
            }
            _ => {
                page.act(BoardAction::edit(""));
                page.type_over(&text);
            }
        }
        self.written.terms.push(text);
    }

    fn write_deck(&mut self, page: &mut Page) {
        let slide = self.text();
        // A tab may not have heard of the other's changes yet.
        let kept = if self.rng.bool() { format!("{}\n---\n", page.state().decks.own.text) } else { String::new() };
        page.act(Action::ShowDeck);
        if kept.is_empty() {
            page.type_deck("");
        }
        page.type_deck(&(kept + &slide));
        page.act(Action::ShowDialog(None));
        self.written.slides.push(slide);
    }

    fn answer(&mut self, page: &mut Page) {
        let answer = format!("answer{}", self.text().replace(['\n', ' ', '='], ""));
        let response = ResponseAction::Answer(answer.clone());
        match page.state().reader().map(|reader| reader.exercises.iter().position(Option::is_some)) {
            Some(Some(at)) => {
                page.act(ReaderAction::Respond(at, response));
                self.written.answers.push(answer);
            }
            None if page.board().task().is_some() => page.act(BoardAction::Respond(response)),
            _ => {}
        }
    }

    /// A control of the editor or of a pane, if that is on the screen.
    fn board_action(&mut self, state: &State) -> Option<BoardAction> {
        let layout = state.layout();
        let direction = self.pick(&[Direction::Forward, Direction::Forward, Direction::Back]);
        let derivation = DerivationOptions { structural: true, folded: vec![1], ..DerivationOptions::default() };
        let practice = self.pick(&[None, Some(Practice::OnTerm(Skill::Count)), Some(Practice::OnEquations)]);
        let (is_there, action) = match self.rng.u8(..13) {
            0 => (layout.shows_the_term(), BoardAction::SetSystem(self.pick(&SystemChoice::all()))),
            1 => (layout.shows(Pane::Reduction), BoardAction::SetStrategy(self.pick(&[None, Some(Strategy::Head)]))),
            2 | 3 => (layout.shows(Pane::Reduction), BoardAction::Reduction(Command::Step(direction))),
            4 => (layout.shows(Pane::Inference), BoardAction::Inference(Command::Step(direction))),
            5 => (layout.has_open(Pane::Why), BoardAction::Why(Command::Seek(2))),
            6 => (layout.has_open(Pane::Unify), BoardAction::SetEquations(self.text().into())),
            7 => (layout.has_open(Pane::Rank), BoardAction::SetRankedType(self.text().into())),
            8 => (layout.has_open(Pane::Derivation), BoardAction::SetDerivation(derivation)),
            9 => (layout.mode == Mode::Playground, BoardAction::SetPractice(practice)),
            10 => (layout.shows(Pane::Type), BoardAction::Point(Focus { binder: Some(1), ..Focus::default() })),
            11 => {
                (layout.has_open(Pane::Census), BoardAction::SetCensus(CensusOptions { size: 5, ..Default::default() }))
            }
            _ => (layout.hides_answers(), BoardAction::EndExercise),
        };
        is_there.then_some(action)
    }

    fn other_action(&mut self, state: &State) -> Action {
        let direction = self.pick(&[Direction::Forward, Direction::Forward, Direction::Back]);
        let is_own_sheet = state.reader().is_some_and(|reader| reader.deck == state.decks.own);
        match self.rng.u8(..21) {
            0 => Action::Open(Document::new(&self.text(), self.pick(System::ALL))),
            1 => Action::Undo,
            2 | 3 => Action::ShowView(self.rng.bool().then(|| self.pick(Pane::TABS))),
            4 => self.pick(&[Action::ShowCertificate, Action::ShowRank(None)]),
            5 => Go::Present(self.deck_at_hand(state)).into(),
            6 => Go::Sheet(self.deck_at_hand(state)).into(),
            7 => self.pick(&[Go::PresentScreen, Go::Show, Go::Lesson(1)]).into(),
            8 | 9 => self.pick(&[Go::Explore, Go::Back]).into(),
            10..=12 => TalkAction::Advance(direction).into(),
            13 => TalkAction::TurnSlide(direction).into(),
            14 if state.layout().shows_the_term() => TalkAction::TogglePane(self.pick(Pane::PRESENTABLE)).into(),
            15 => Action::ReceiveDeck(self.deck(), Solutions::OnRequest),
            16 => self.pick(&[DeckAction::AddReceived, DeckAction::TakeReceived, DeckAction::Undo]).into(),
            17 => Action::AddSlide,
            18 if is_own_sheet => ReaderAction::SetSolutions(self.pick(Solutions::ALL)).into(),
            19 => ReaderAction::ShowLesson(1, self.deck()).into(),
            _ => self.pick(&[Action::Share, Action::ShowDialog(Some(Dialog::Help)), Action::ShowDialog(None)]),
        }
    }

    fn step(&mut self, page: &mut Page) {
        let action = match self.rng.u8(..20) {
            0 | 1 if self.written.terms.len() < 10 => return self.write_term(page),
            2 => return self.write_deck(page),
            3 => return self.answer(page),
            4 => return page.reload(),
            5 => return page.tab.follow_storage(),
            6..=10 => self.board_action(page.state()).map(Action::from),
            _ => Some(self.other_action(page.state())),
        };
        if let Some(action) = action {
            let before = page.tab.state.clone();
            page.tab.apply(action);
            check_answers(&before, page.state());
        }
    }
}

/// What is on the screen, worked out without the table of keys.
fn screen(state: &State) -> Vec<String> {
    let (board, layout) = (state.board(), state.layout());
    let options = &board.options;
    let mut parts = vec![format!("{:?}", layout.mode)];
    if let Some(reader) = state.reader() {
        let sheet = reader.lesson.is_none().then_some(&reader.deck);
        return vec![format!("{:?} {sheet:?} {:?}", reader.lesson, reader.solutions)];
    }
    parts.extend(state.talk().map(|talk| format!("{:?} {} {:?}", talk.deck, talk.slide, state.withheld())));
    parts.extend(layout.shows_the_term().then(|| format!("{:?}", board.document)));
    if let Some(task) = board.task() {
        parts.push(format!("{:?} {:?} {} {:?}", task.skill, task.equations, options.seed, state.solutions()));
        return parts;
    }
    for &pane in Pane::MAIN.iter().chain(Pane::TABS).filter(|&&pane| layout.has_open(pane)) {
        let inference = board.inference.sequence().map(|trace| trace.shown);
        parts.push(match pane {
            Pane::Reduction => {
                format!("reduction {} {} {:?}", board.reduction.position(), options.manual, options.picks)
            }
            Pane::Inference => format!("inference {inference:?}"),
            Pane::Why => format!("why {}", board.why.position()),
            Pane::Unify => format!("unify {:?} {}", options.equations, board.unify.position()),
            Pane::Rank => format!("rank {:?}", (!options.ranks_the_term).then_some(&options.ranked_type)),
            Pane::Derivation => format!("{:?}", options.derivation),
            Pane::Type | Pane::Count | Pane::Compare => pane.key().into(),
            Pane::Growth => format!("{:?}", options.growth),
            Pane::Census => format!("{:?}", options.census),
        });
    }
    parts
}

/// The numbers of the texts that are in it.
fn marks(text: &str) -> Vec<String> {
    let text = text.replace("\\n", " ");
    let words = text.split(|c: char| !c.is_ascii_alphanumeric());
    words.filter(|word| word.strip_prefix('n').is_some_and(|it| it.parse::<u32>().is_ok())).map(Into::into).collect()
}

fn check_link(page: &Page) {
    let (address, shown) = (page.address(), screen(page.state()));
    let elsewhere = Page::open(&address);
    assert_eq!(screen(elsewhere.state()), shown, "{address}");
    assert_eq!(elsewhere.state().notices.message, None, "{address}");
    let in_sight = marks(&shown.join(" "));
    for (key, value) in Pairs::decode(&address).iter() {
        assert!(marks(value).iter().all(|mark| in_sight.contains(mark)), "{key} in {address} is not in {shown:?}");
    }
}

/// When the question changes, every answer goes at once, before any worker has been heard.
fn check_answers(before: &State, after: &State) {
    let (old, new) = (before.board(), after.board());
    if let Some(steps) = new.reduction.sequence() {
        assert_eq!(steps.last, lengths(&new.document.text).1);
    }
    if old.document != new.document {
        assert!(new.is_readable.is_none() && new.inference.sequence().is_none() && new.focus == Focus::default());
    }
    let has_same_question =
        old.task() == new.task() && (old.document == new.document || !new.options.needs_the_term(&[]));
    let keeps_answers = !old.response.answers.is_empty() && old.response == new.response;
    assert!(has_same_question || !keeps_answers, "{:?} became {:?}", old.snapshot(), new.snapshot());
}

fn check_texts(page: &Page, written: &Written) {
    let drafts = page.drafts();
    for term in &written.terms {
        assert!(drafts.contains(term), "{term:?} is not among {drafts:?}");
    }
    let stored = |key: &str| page.storage.0.borrow().get(key).cloned().unwrap_or_default();
    let decks = page.earlier_decks().concat() + &stored("linrank.v2.deck");
    for slide in &written.slides {
        assert!(decks.contains(slide), "{slide:?} is not in {decks:?}");
    }
    let answers: Vec<Pairs> = stored("linrank.v1.answers").split_whitespace().map(Pairs::decode).collect();
    for answer in &written.answers {
        assert!(answers.iter().flat_map(Pairs::iter).any(|(_, value)| value == answer), "{answer} is lost");
    }
}

#[test]
fn nothing_is_lost_and_nothing_is_stale_whatever_the_user_does() {
    let mut modes = Vec::new();
    for seed in 0..SEEDS {
        println!("Seed {seed}");
        let mut user = User { rng: Rng::with_seed(seed), texts: 0, written: Written::default() };
        let storage = Rc::default();
        let mut tabs = vec![Page::open_in(&storage, "")];
        for _ in 0..STEPS {
            if tabs.len() == 1 && user.rng.u8(..15) == 0 {
                tabs.push(Page::open_in(&storage, ""));
            }
            let at = user.rng.usize(..tabs.len());
            let page = &mut tabs[at];
            user.step(page);
            page.draw();
            check_link(page);
            check_texts(page, &user.written);
            modes.push(page.state().mode());
        }
    }
    for mode in [Mode::Playground, Mode::Present, Mode::Read] {
        assert!(modes.iter().filter(|&&other| other == mode).count() > modes.len() / 10, "{mode:?} is hardly tried");
    }
}
