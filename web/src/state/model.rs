//! The state of the whole page.

use super::board::{Board, Solutions};
use super::deck::Shelf;
use super::dialog::Dialog;
use super::hints::Hints;
use super::keys::Place;
use super::layout::{Layout, Mode};
use super::notices::Notices;
use super::pane::Pane;
use super::playground::Playground;
use super::reader::{Answers, Progress, Reader};
use super::settings::{Settings, TermView};
use super::talk::{Paused, Talk, Withheld};
use linrank_core::Span;
use std::rc::Rc;

/// The mode that is on the screen, with the state that ends when it does.
#[derive(Clone, Default)]
pub enum Front {
    #[default]
    Playground,
    Talk(Talk),
    Reader(Reader),
}

/// What the user has chosen, solved and written outside their drafts and their deck. The browser keeps it.
#[derive(Clone, Default)]
pub struct Own {
    pub settings: Settings,
    pub progress: Progress,
    pub answers: Answers,
    pub hints: Hints,
    /// What they last typed in the Unify view, and in the Rank view.
    pub equations: Option<Rc<str>>,
    pub ranked_type: Option<Rc<str>>,
}

#[derive(Clone, Default)]
pub struct State {
    /// It waits behind a talk or the reader.
    pub playground: Playground,
    pub front: Front,
    pub(super) paused: Option<Paused>,
    pub decks: Shelf,
    pub own: Own,
    /// The user's own settings, with those of a link over them.
    pub settings: Settings,
    pub dialog: Option<Dialog>,
    pub notices: Notices,
    /// Grows with each change that Back should undo.
    pub visits: u32,
    /// Whether the address that the page was opened with has been read. A long one takes a worker.
    pub has_arrived: bool,
}

/// The state is replaced and never changed, so its address tells whether it is the same.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl State {
    pub fn board(&self) -> &Board {
        match &self.front {
            Front::Playground => &self.playground.board,
            Front::Talk(talk) => &talk.board,
            Front::Reader(reader) => &reader.board,
        }
    }

    pub(super) fn board_mut(&mut self) -> &mut Board {
        match &mut self.front {
            Front::Playground => &mut self.playground.board,
            Front::Talk(talk) => &mut talk.board,
            Front::Reader(reader) => &mut reader.board,
        }
    }

    pub fn talk(&self) -> Option<&Talk> {
        if let Front::Talk(talk) = &self.front { Some(talk) } else { None }
    }

    pub fn reader(&self) -> Option<&Reader> {
        if let Front::Reader(reader) = &self.front { Some(reader) } else { None }
    }

    pub fn layout(&self) -> Layout<'_> {
        match &self.front {
            Front::Playground => self.playground.layout(),
            Front::Talk(talk) => talk.layout(),
            Front::Reader(reader) => reader.layout(),
        }
    }

    pub fn mode(&self) -> Mode {
        self.layout().mode
    }

    pub fn solutions(&self) -> Solutions {
        match &self.front {
            Front::Playground => self.playground.solutions,
            Front::Talk(talk) => talk.solutions,
            Front::Reader(reader) => reader.solutions,
        }
    }

    /// What the address holds. Of the settings, that is the one that changes what a place says.
    pub fn place(&self) -> Place {
        let place = match &self.front {
            Front::Playground => self.playground.place(),
            Front::Talk(talk) => talk.place(),
            Front::Reader(reader) => reader.place(),
        };
        Place { settings: Settings { types: self.settings.types, ..Settings::default() }, ..place }
    }

    /// What a link for somebody else holds: the address, and the view if that is the tree.
    pub fn shared_place(&self) -> Place {
        let mut place = self.place();
        if self.settings.view == TermView::Tree {
            place.live.view.get_or_insert(TermView::Tree);
        }
        place
    }

    /// How the stage draws its term.
    pub fn view(&self) -> TermView {
        let of_slide = match &self.front {
            Front::Playground => None,
            Front::Talk(talk) => talk.view,
            Front::Reader(reader) => reader.view,
        };
        of_slide.unwrap_or(self.settings.view)
    }

    pub fn withheld(&self) -> Withheld {
        if self.layout().hides_answers() { Withheld::ALL } else { self.talk().map(Talk::withheld).unwrap_or_default() }
    }

    pub fn can_undo(&self) -> bool {
        self.mode() == Mode::Playground && self.playground.can_undo()
    }

    /// Where the λ and the application were written that meet in the step of the inference that is on show.
    pub fn meeting(&self) -> Option<(Span, Span)> {
        // A view of the term has marks of its own.
        let is_in_sight = self.layout().shows(Pane::Inference) && self.layout().open_tab().is_none();
        if is_in_sight { self.board().inference.settled()?.meeting } else { None }
    }
}
