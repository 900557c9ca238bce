//! Going from one mode to another. A mode starts from a value, and only a board is ever handed back.

use super::action::Go;
use super::board::Options;
use super::keys::Part;
use super::layout::Mode;
use super::link::Arrival;
use super::model::{Front, State};
use super::reader::Reader;
use super::talk::{Paused, Talk};

impl State {
    pub(super) fn go(&mut self, go: Go) {
        let is_in_playground = self.mode() == Mode::Playground;
        match go {
            Go::Link(arrival) => self.arrive(*arrival),
            Go::Present(deck) => {
                let solutions = self.decks.solutions_of(&deck);
                self.enter(Front::Talk(Talk::of_deck(deck, solutions)));
            }
            Go::PresentScreen | Go::Show if !is_in_playground => {}
            Go::PresentScreen => self.present_screen(),
            Go::Show => match &self.paused {
                Some(paused) => self.enter(Front::Talk(paused.resume(&self.playground.board))),
                None if self.decks.own.is_empty() => self.present_screen(),
                None => self.go(Go::Present(self.decks.own.clone())),
            },
            Go::Lesson(lesson) => self.enter(Front::Reader(Reader::of_lesson(lesson))),
            Go::Sheet(deck) => {
                let solutions = self.decks.solutions_of(&deck);
                self.enter(Front::Reader(Reader::of_sheet(deck, solutions)));
            }
            Go::Explore | Go::Back if is_in_playground => {}
            Go::Explore => self.explore(),
            Go::Back => self.enter(Front::Playground),
        }
    }

    /// Drops the mode that was in front. A deck that is not the user's stays on offer in the Deck dialog.
    fn enter(&mut self, front: Front) {
        match &front {
            Front::Playground => {}
            Front::Talk(talk) => self.decks.receive(&talk.deck, talk.solutions),
            Front::Reader(Reader { lesson: Some(lesson), .. }) => self.own.progress.lesson = Some(*lesson),
            Front::Reader(reader) => {
                self.decks.receive(&reader.deck, reader.solutions);
                self.decks.is_received_a_sheet |= self.decks.received.as_ref() == Some(&reader.deck);
            }
        }
        if let Some(paused) = self.talk().and_then(Paused::of) {
            self.paused = Some(paused);
        }
        self.playground.board = self.playground.board.handed_over();
        self.front = front;
        self.dialog = None;
    }

    fn present_screen(&mut self) {
        let playground = &self.playground;
        let talk = match &self.paused {
            Some(paused) if paused.is_on(&playground.board) && playground.tab.is_none() => {
                paused.resume(&playground.board)
            }
            _ => {
                let panes = playground.layout().panes_in_sight();
                Talk::of_screen(playground.board.handed_over(), panes, playground.solutions)
            }
        };
        self.enter(Front::Talk(talk));
    }

    fn explore(&mut self) {
        let board = self.talk().map_or_else(|| self.board().handed_over(), Talk::board_to_keep);
        let (panes, solutions) = (self.layout().panes.to_vec(), self.solutions());
        self.enter(Front::Playground);
        self.playground.take_over(board, &panes, solutions);
        self.recall_own_texts();
    }

    fn arrive(&mut self, Arrival { place, deck, asks_for_a_draw, damage }: Arrival) {
        self.enter(match (place.mode, place.lesson) {
            (Mode::Playground, _) => Front::Playground,
            (Mode::Present | Mode::Embed, _) => Front::Talk(Talk::of_link(&place, deck.clone())),
            (Mode::Read, Some(lesson)) => {
                Front::Reader(Reader { solutions: place.solutions, ..Reader::of_lesson(lesson) })
            }
            (Mode::Read, None) => Front::Reader(Reader::of_sheet(deck.clone(), place.solutions)),
        });
        self.settings = place.settings;
        self.paused = None;
        if place.mode == Mode::Playground {
            self.playground.arrive(&place);
            self.recall_own_texts();
            self.settings.view = place.live.view.unwrap_or(self.settings.view);
            // Links of earlier releases may have a deck here. It can be presented from the slide that they name.
            self.decks.receive(&deck, place.solutions);
            let panes = deck.slides.get(place.slide).map(|slide| slide.panes().into()).unwrap_or_default();
            let mut talk = Talk::of_link(&place, deck);
            talk.panes = panes;
            self.paused = Paused::of(&talk);
        }
        if asks_for_a_draw {
            self.board_mut().wanted_seed = Some(place.options().seed);
        }
        self.notices.message = damage.or_else(|| self.other_version());
        self.has_arrived = true;
    }

    /// Back may lead to the user's sheet as it was before a correction.
    fn other_version(&self) -> Option<String> {
        let sheet = &self.reader()?.deck;
        let shares_slides = sheet.without(&self.decks.own).slides.len() < sheet.slides.len();
        (shares_slides && *sheet != self.decks.own)
            .then(|| "This sheet is another version of your deck. You will find both under Deck.".into())
    }

    /// Unify and Rank open with what the user last typed there, unless they have been given a text.
    fn recall_own_texts(&mut self) {
        let (place, unset) = (self.playground.place(), Options::default());
        let options = &mut self.playground.board.options;
        if !Part::Equations.is_shown_at(&place) && options.equations == unset.equations {
            options.equations = self.own.equations.clone().unwrap_or(unset.equations);
        }
        if !Part::OwnType.is_shown_at(&place) && options.ranked_type == unset.ranked_type {
            options.ranked_type = self.own.ranked_type.clone().unwrap_or(unset.ranked_type);
        }
    }
}
