//! The state of the playground: a board, the view under it, and what Undo brings back.

use super::board::{Board, BoardAction, DerivationOptions, Document, Solutions};
use super::keys::Place;
use super::layout::{Layout, Mode};
use super::pane::Pane;
use super::playback::Playback;
use std::rc::Rc;

const MOST_UNDONE: usize = 20;

/// A screen that an example, a file or a slide has replaced. The browser's own undo knows only of typing.
#[derive(Clone)]
struct Replaced {
    board: Board,
    tab: Option<Pane>,
    solutions: Solutions,
    /// The text that took its place.
    by: Rc<str>,
}

#[derive(Clone, Default)]
pub struct Playground {
    pub board: Board,
    /// One of [`Pane::TABS`].
    pub tab: Option<Pane>,
    /// For an exercise that came by a link or from a slide.
    pub solutions: Solutions,
    /// The latest is last.
    replaced: Vec<Replaced>,
}

impl Playground {
    pub fn layout(&self) -> Layout<'_> {
        Layout { mode: Mode::Playground, panes: Pane::MAIN, tab: self.tab, options: &self.board.options }
    }

    pub fn place(&self) -> Place {
        Place { tab: self.tab, solutions: self.solutions, ..Place::showing(self.board.snapshot()) }
    }

    /// A link to the very text that the user is writing, as after a reload, goes on with it.
    pub(super) fn arrive(&mut self, place: &Place) {
        let old = std::mem::replace(&mut self.board, Board::new(place.live.start.clone()));
        if old.is_own && old.document == self.board.document {
            (self.board.opening, self.board.is_own) = (old.opening, true);
        }
        (self.tab, self.solutions) = (place.tab, place.solutions);
    }

    pub(super) fn apply(&mut self, action: BoardAction) {
        let (step, is_move) = (self.board.reduction.position(), matches!(action, BoardAction::Reduction(_)));
        match action {
            BoardAction::SetPractice(Some(_)) => self.tab = None,
            BoardAction::SetPractice(None) => self.solutions = Solutions::default(),
            _ => {}
        }
        self.board.apply(action);
        if is_move && self.board.reduction.position() != step {
            self.let_derivation_follow();
        }
    }

    pub(super) fn show_tab(&mut self, tab: Option<Pane>) {
        self.tab = tab;
        if self.board.reduction.position() > 0 {
            self.let_derivation_follow();
        }
    }

    fn let_derivation_follow(&mut self) {
        if self.layout().open_tab() == Some(Pane::Derivation) && self.board.options.derivation.follows.is_none() {
            self.board.options.derivation.follows = Some(true);
            self.board.options.derivation.unfold();
        }
    }

    pub(super) fn open(&mut self, document: Document) {
        self.replace(self.board.opened_on(document));
    }

    /// Shows another board, and lets Undo bring back the one that is there.
    pub(super) fn replace(&mut self, board: Board) {
        let old = std::mem::replace(&mut self.board, board);
        let is_another = old.opening != self.board.opening && old.document != self.board.document;
        if is_another && !old.document.text.is_empty() {
            let by = self.board.document.text.clone();
            self.replaced.push(Replaced { board: old, tab: self.tab, solutions: self.solutions, by });
            self.replaced.drain(..self.replaced.len().saturating_sub(MOST_UNDONE));
        }
    }

    /// Goes on with what a talk or the reader had on show. If that had no term, the playground keeps its own.
    pub(super) fn take_over(&mut self, mut board: Board, panes: &[Pane], solutions: Solutions) {
        if panes.is_empty() {
            return;
        }
        let tab = Pane::tab_for(panes);
        if board.options.needs_the_term(panes) {
            board.options.revealed = false;
            if tab != Some(Pane::Derivation) && board.opening != self.board.opening {
                board.options.derivation = DerivationOptions::default();
            }
            self.replace(board);
        } else {
            let (own, other) = (&mut self.board.options, board.options);
            (own.equations, own.ranked_type, own.census) = (other.equations, other.ranked_type, other.census);
            (own.ranks_the_term, own.practice, own.seed) = (other.ranks_the_term, other.practice, other.seed);
            (self.board.unify, self.board.response) = (Playback::paused_at(board.unify.position()), board.response);
        }
        self.tab = tab;
        self.solutions = if self.board.options.practice.is_some() { solutions } else { Solutions::default() };
    }

    /// What has been typed since must be undone first.
    pub fn can_undo(&self) -> bool {
        self.replaced.last().is_some_and(|last| last.by == self.board.document.text)
    }

    pub(super) fn undo(&mut self) {
        if self.can_undo()
            && let Some(Replaced { board, tab, solutions, .. }) = self.replaced.pop()
        {
            (self.board, self.tab, self.solutions) = (board.handed_over(), tab, solutions);
        }
    }
}
