//! A talk: its deck, the slide on show, and that slide's board.

use crate::state::board::{Board, Response, Snapshot, Solutions};
use crate::state::deck::Deck;
use crate::state::keys::Place;
use crate::state::layout::{Layout, Mode};
use crate::state::pane::Pane;
use crate::state::playback::{Direction, Playback};
use crate::state::settings::TermView;
use crate::state::slide::{Live, Slide};
use linrank_playground::Moment;
use std::collections::VecDeque;

/// A key that has been pressed, and waits until the panes know their steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Press {
    Step(Direction),
    /// To the end of a slide that was reached backwards.
    ToEnd,
}

/// How the speaker left a slide.
#[derive(Clone)]
pub(super) struct Left {
    pub(super) slide: usize,
    pub(super) snapshot: Snapshot,
    pub(super) pauses: u32,
    response: Response,
}

#[derive(Clone, Default)]
pub struct Talk {
    pub is_embedded: bool,
    /// It is empty if one screen is presented.
    pub deck: Deck,
    pub slide: usize,
    /// How many of the slide's pauses have been passed.
    pub pauses: u32,
    /// Whether the slide's answers have been asked for before its walk has reached them.
    pub(super) is_all_told: bool,
    /// Whether the panes show a point of a plot, in the plot's place.
    pub has_left_plot: bool,
    pub board: Board,
    pub panes: Vec<Pane>,
    /// The panes that the keys go through.
    pub(super) walk: Vec<Pane>,
    /// The slide's own view, which leaves the user's setting as it is.
    pub view: Option<TermView>,
    pub solutions: Solutions,
    /// Whether the projected screen is black.
    pub is_blank: bool,
    /// The keys that have not been carried out yet.
    pub(super) presses: VecDeque<Press>,
    pub(super) left: Vec<Left>,
    /// The keys that have gone past the first or the last step: how many, and which way the last one went.
    pub overshoot: Option<(u32, Direction)>,
}

impl Talk {
    pub fn of_deck(deck: Deck, solutions: Solutions) -> Self {
        let mut talk = Self { deck, solutions, panes: Pane::MAIN.into(), ..Self::default() };
        talk.show_slide(0);
        talk
    }

    pub fn of_screen(board: Board, panes: Vec<Pane>, solutions: Solutions) -> Self {
        Self { board, panes, walk: Pane::WALK.into(), solutions, ..Self::default() }
    }

    pub fn of_link(place: &Place, deck: Deck) -> Self {
        let has_own_view = deck.slides.get(place.slide).is_some_and(|slide| slide.live.view.is_some());
        Self {
            is_embedded: place.mode == Mode::Embed,
            deck,
            slide: place.slide,
            pauses: place.pauses,
            board: Board::new(place.live.start.clone()),
            panes: place.live.panes().into(),
            walk: place.live.walk.clone(),
            view: if has_own_view { place.live.view } else { None },
            solutions: place.solutions,
            ..Self::default()
        }
    }

    pub fn layout(&self) -> Layout<'_> {
        let mode = if self.is_embedded { Mode::Embed } else { Mode::Present };
        Layout { mode, panes: &self.panes, tab: None, options: &self.board.options }
    }

    pub fn place(&self) -> Place {
        let (panes, walk) = (Some(self.panes.clone()), self.walk.clone());
        let live = Live { start: self.snapshot(), panes, view: self.view, walk, ..Live::default() };
        let (deck, slide, solutions) = (self.deck.text.clone(), self.slide, self.solutions);
        Place { mode: self.layout().mode, deck, slide, pauses: self.pauses, solutions, ..Place::of_live(live) }
    }

    /// An inference that is where the walk puts it counts as not yet moved.
    pub(super) fn snapshot(&self) -> Snapshot {
        let mut snapshot = self.board.snapshot();
        if self.board.inference.position() == self.unmarked_inference(snapshot.bookmark.reduction) {
            snapshot.bookmark.inference = None;
        }
        snapshot
    }

    /// The board, for the playground to go on with.
    pub fn board_to_keep(&self) -> Board {
        let mut board = self.board.handed_over();
        board.go_to(self.snapshot().bookmark);
        board
    }

    pub fn current_slide(&self) -> Option<&Slide> {
        self.deck.slides.get(self.slide)
    }

    /// How many of the pauses under the live term have been passed. `None` while one above it still hides it.
    pub fn pauses_below(&self) -> Option<u32> {
        self.pauses.checked_sub(self.current_slide().map_or(0, |slide| slide.above.pauses))
    }

    /// The plot has told the steps already, so nothing is kept back.
    pub fn leave_plot(&mut self) {
        (self.panes, self.has_left_plot, self.is_all_told) = (Pane::MAIN.into(), true, true);
    }

    pub(super) fn return_to_plot(&mut self) {
        (self.panes, self.has_left_plot, self.board.options.revealed) = (vec![Pane::Growth], false, true);
    }

    /// Whether an edit or **Another one** has taken the place of the slide's exercise.
    pub fn has_left_exercise(&self) -> bool {
        self.current_slide().is_some_and(|slide| slide.is_exercise() && !self.is_on(&slide.live))
    }

    pub(super) fn return_to_exercise(&mut self) {
        if let Some(slide) = self.current_slide() {
            self.board = self.board.back_at(slide.live.start.clone());
        }
    }

    /// Whether the board still has this term, and its exercise if it has one.
    fn is_on(&self, live: &Live) -> bool {
        live.start.document == self.board.document && live.start.task() == self.board.task()
    }

    /// The panes of the walk that are on show.
    pub(super) fn walked(&self) -> Vec<Pane> {
        self.walk.iter().copied().filter(|&pane| self.layout().plays(pane)).collect()
    }

    /// The step at which the inference opens if a bookmark names none.
    pub(super) fn unmarked_inference(&self, reduction_step: u32) -> Moment {
        match (self.walked().contains(&Pane::Inference), reduction_step) {
            (false, _) => Moment::Opening,
            (true, 0) => Moment::Step(0),
            (true, _) => Moment::Step(u32::MAX),
        }
    }

    /// Puts an inference that has not been moved where the walk wants it.
    pub(super) fn open_inference(&mut self) {
        let unmarked = self.unmarked_inference(self.board.reduction.position());
        if self.board.inference.position() == Moment::Opening && unmarked != Moment::Opening {
            self.board.inference = Playback::paused_at(unmarked);
        }
    }

    /// A slide with no panes of its own keeps those that were chosen, unless they were another slide's.
    pub(super) fn go_to_slide(&mut self, at: usize) {
        let Some(old) = self.current_slide().map(|slide| slide.live.clone()) else { return };
        if old.panes.is_some() {
            self.panes = Pane::MAIN.into();
        }
        let slide = self.slide;
        self.left.retain(|left| left.slide != slide);
        if self.is_on(&old) {
            self.left.push(Left {
                slide,
                snapshot: self.snapshot(),
                pauses: self.pauses,
                response: self.board.response.clone(),
            });
        }
        self.show_slide(at);
    }

    /// Shows a slide from its start. An exercise keeps the answers that it has had in this talk.
    pub(super) fn show_slide(&mut self, at: usize) {
        let Some(Live { start, panes, view, walk, .. }) = self.deck.slides.get(at).map(|it| it.live.clone()) else {
            return;
        };
        (self.slide, self.board, self.view, self.walk) = (at, Board::new(start), view, walk);
        (self.pauses, self.is_all_told, self.has_left_plot) = (0, false, false);
        self.panes = panes.unwrap_or(self.panes.clone());
        if let Some(left) = self.left.iter().find(|left| left.slide == at) {
            self.board.response = left.response.clone();
        }
        self.open_inference();
    }

    /// Goes on in a changed deck, with the same slide if it is still there.
    pub fn follow_deck(&mut self, deck: Deck) {
        let live = |talk: &Self| talk.current_slide().map(|slide| slide.live.clone());
        let before = live(self);
        self.slide = deck.place_of(&self.deck, self.slide);
        self.deck = deck;
        self.left.clear();
        if live(self) != before {
            self.panes = Pane::MAIN.into();
            self.show_slide(self.slide);
        }
    }
}
