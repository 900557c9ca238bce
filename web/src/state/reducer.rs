//! Hands each action to the part of the state that it is for.

use super::action::{Action, Go};
use super::board::{Board, BoardAction, DerivationOptions, Document, Opening, Practice};
use super::dialog::Dialog;
use super::hints::Hint;
use super::layout::Mode;
use super::model::{Front, State};
use super::pane::Pane;
use super::playback::Playback;
use super::reader::ReaderAction;
use super::settings::{Setting, Settings};
use super::talk::{Talk, TalkAction};
use linrank_core::Strategy;
use linrank_playground::{Instantiated, SystemChoice};
use std::rc::Rc;

/// What a history entry is about. Back returns to the one before any of this changed.
#[derive(PartialEq)]
enum Visit {
    Playground { opening: Opening, is_own: bool, system: SystemChoice, practice: Option<Practice>, seed: u32 },
    Other { mode: Mode, lesson: Option<u32> },
}

impl State {
    pub(super) fn apply(&mut self, action: Action) {
        let before = self.visit();
        let is_by_link = matches!(action, Action::Go(Go::Link(_)));
        self.act(action);
        if !is_by_link && self.visit() != before {
            self.visits += 1;
        }
        self.settle();
    }

    fn visit(&self) -> Visit {
        let Board { opening, is_own, document, options, .. } = self.board();
        match self.mode() {
            Mode::Playground => Visit::Playground {
                opening: opening.clone(),
                is_own: *is_own,
                system: document.system,
                practice: options.practice,
                seed: options.seed,
            },
            mode => Visit::Other { mode, lesson: self.reader().and_then(|reader| reader.lesson) },
        }
    }

    /// Does what follows from any change. A view that has been closed starts from its first step next time.
    pub(super) fn settle(&mut self) {
        if let Front::Talk(talk) = &mut self.front {
            talk.follow_presses();
        }
        if !self.layout().has_open(Pane::Why) {
            self.board_mut().why = Playback::default();
        }
        if !self.layout().has_open(Pane::Unify) {
            self.board_mut().unify = Playback::default();
        }
        if !self.talk().is_some_and(Talk::goes_rule_by_rule) {
            self.board_mut().rules = Playback::default();
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Board(action) => self.act_on_board(action),
            Action::Talk(action) => self.act_in_talk(action),
            Action::Reader(action) => self.act_in_reader(action),
            Action::Deck(action) => self.change_decks(|decks| decks.apply(action)),
            Action::Notice(action) => self.notices.apply(action),
            Action::Set(setting) => self.set(setting),
            Action::Go(go) => self.go(go),
            Action::Follow(hint) => self.own.hints.add(hint),

            Action::Open(document) => self.open(document),
            Action::OpenInstance(instance, strategy) => self.open_instance(instance, strategy),
            Action::Load(text) => {
                self.open(Document { text, statement: None, ..self.board().document.clone() });
                self.board_mut().is_own = true;
            }
            Action::TakeDrawn(drawn) => self.take_drawn(drawn),
            Action::Undo if self.can_undo() => self.playground.undo(),
            Action::Undo => {}
            Action::ShowView(view) => self.show_view(view),
            Action::ShowCertificate => {
                // It is the whole derivation of the first term, in the system's own rules, wherever the reduction is.
                let board = self.board_mut();
                let follows = (board.reduction.position() > 0).then_some(false);
                let derivation = &mut board.options.derivation;
                *derivation = DerivationOptions { rules: None, follows, ..derivation.clone() };
                derivation.unfold();
                self.show_view(Some(Pane::Derivation));
            }
            Action::ShowRank(_) if self.mode() != Mode::Playground => {}
            Action::ShowRank(ty) => {
                self.board_mut().apply(ty.map_or(BoardAction::RankTheTerm(true), BoardAction::SetRankedType));
                self.show_view(Some(Pane::Rank));
            }

            Action::AddSlide => self.add_slide(),
            Action::ReceiveDeck(deck, solutions) => self.receive_deck(deck, solutions),
            Action::ShowDialog(dialog) => self.show_dialog(dialog),
            Action::ShowDeck => self.show_deck(),
            Action::Share => self.show_dialog(Some(Dialog::Share(Rc::new(self.shared_place())))),
        }
    }

    fn act_on_board(&mut self, action: BoardAction) {
        match &action {
            BoardAction::Edit { .. } => self.notices.message = None,
            BoardAction::Point(focus) => Hint::followed_by(focus).into_iter().for_each(|hint| self.own.hints.add(hint)),
            BoardAction::Choose { .. } => self.visits += 1,
            BoardAction::SetEquations(equations) => self.own.equations = Some(equations.clone()),
            BoardAction::SetRankedType(ty) => self.own.ranked_type = Some(ty.clone()),
            _ => {}
        }
        match self.front {
            Front::Playground => self.playground.apply(action),
            Front::Talk(_) | Front::Reader(_) => self.board_mut().apply(action),
        }
    }

    fn act_in_talk(&mut self, action: TalkAction) {
        let Front::Talk(talk) = &mut self.front else { return };
        talk.apply(action);
        if matches!(action, TalkAction::GoToSlide(_)) {
            self.dialog = None;
        }
    }

    fn act_in_reader(&mut self, action: ReaderAction) {
        let Front::Reader(reader) = &mut self.front else { return };
        if let ReaderAction::SetSolutions(solutions) = action {
            self.decks.own_solutions = solutions;
        }
        reader.apply(action, &mut self.own.answers, &mut self.own.progress);
    }

    /// A talk shows the document on its own board. The reader gives way to the playground.
    fn open(&mut self, document: Document) {
        if let Front::Talk(talk) = &mut self.front {
            talk.board = talk.board.opened_on(document);
        } else {
            self.go(Go::Back);
            self.playground.open(document);
        }
        (self.dialog, self.notices.message) = (None, None);
    }

    /// The plot stays as it is. A talk shows the four panes in its place.
    fn open_instance(&mut self, Instantiated { text, statement, choices }: Instantiated, strategy: Strategy) {
        let (is_own, old) = (self.board().is_own, self.board().document.clone());
        let is_same_text = *old.text == text;
        // A growth slide has no use for a system, and so seldom names one that types its instances.
        let system = if self.talk().is_some() && old.system == SystemChoice::default() {
            SystemChoice::Auto
        } else {
            old.system
        };
        let strategy = (strategy != system.first().strategy().unwrap_or_default()).then_some(strategy);
        self.open(Document { text: text.into(), statement, system, strategy, ..old });
        let board = self.board_mut();
        (board.options.growth, board.is_own) = (choices, is_own && is_same_text);
        if let Front::Talk(talk) = &mut self.front {
            talk.leave_plot();
        }
    }

    fn take_drawn(&mut self, drawn: Result<Rc<str>, String>) {
        match drawn.map(|text| self.board().with_drawn(text)) {
            Ok(Some(board)) if self.mode() == Mode::Playground => self.playground.replace(board),
            Ok(Some(board)) => *self.board_mut() = board,
            Ok(None) => {}
            Err(why) => (self.board_mut().wanted_seed, self.notices.message) = (None, Some(why)),
        }
    }

    /// A talk shows the view in the place of its panes. An embedded view keeps the panes that it was made with.
    fn show_view(&mut self, view: Option<Pane>) {
        match (&mut self.front, view) {
            (Front::Playground, _) => self.playground.show_tab(view),
            (Front::Talk(talk), Some(view)) if !talk.is_embedded => talk.panes = vec![view],
            (Front::Talk(_) | Front::Reader(_), _) => {}
        }
    }

    /// A slide that has a view of its own keeps the change to itself.
    fn set(&mut self, setting: Setting) {
        let of_slide = match &mut self.front {
            Front::Playground => None,
            Front::Talk(talk) => talk.view.as_mut(),
            Front::Reader(reader) => reader.view.as_mut(),
        };
        match (of_slide, setting) {
            (Some(of_slide), Setting::View(view)) => *of_slide = view,
            _ => self.change_settings(self.settings, self.settings.with(setting)),
        }
    }

    /// Only what changes becomes the user's own. The rest may be a link's.
    pub(super) fn change_settings(&mut self, from: Settings, to: Settings) {
        for settings in [&mut self.settings, &mut self.own.settings] {
            *settings = settings.with_changes(from, to);
        }
    }
}
