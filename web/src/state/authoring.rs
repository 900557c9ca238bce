//! Changes to the user's deck, which a talk or a sheet that shows it follows.

use super::board::{Document, Snapshot, Solutions};
use super::deck::{Deck, DeckAction, Shelf, Whose, block, v1};
use super::dialog::Dialog;
use super::model::{Front, State};
use super::pane::Pane;
use super::settings::TermView;
use super::slide::Live;
use super::talk::Talk;
use crate::gallery;

impl State {
    pub(super) fn change_decks(&mut self, change: impl FnOnce(&mut Shelf)) {
        let old = self.decks.own.clone();
        change(&mut self.decks);
        if self.decks.received.is_none() && self.dialog == Some(Dialog::Deck(Whose::Received)) {
            self.dialog = Some(Dialog::Deck(Whose::Own));
        }
        let new = self.decks.own.clone();
        // While the deck has no slides, they keep the last that it had.
        if old == new || old.is_empty() || new.is_empty() {
            return;
        }
        if let Some(paused) = self.paused.take_if(|paused| paused.deck == old) {
            self.paused = paused.in_changed_deck(new.clone());
        }
        match &mut self.front {
            Front::Talk(talk) if talk.deck == old => talk.follow_deck(new),
            Front::Reader(reader) if reader.lesson.is_none() && reader.deck == old => reader.show(new),
            Front::Playground | Front::Talk(_) | Front::Reader(_) => {}
        }
    }

    /// An example's caption comes along. A slide of words alone has no screen to add.
    pub(super) fn add_slide(&mut self) {
        let (panes, start) = (self.layout().panes_in_sight(), self.board().snapshot());
        if panes.is_empty() {
            return;
        }
        let Snapshot { document, options, .. } = &start;
        // A caption may tell the answer to an exercise.
        let has_caption = panes.iter().all(|pane| pane.is_about_the_term()) && options.practice.is_none();
        let example = if has_caption { gallery::find(&document.text, document.system) } else { None };
        let words = example.map_or(String::new(), |example| v1::markdown(example.caption) + "\n\n");
        let view = (self.view() == TermView::Tree).then_some(TermView::Tree);
        let mut start = self.talk().map_or(start, |talk| talk.place().live.start);
        if !start.options.needs_the_term(&panes) {
            start.document = Document::default();
        }
        let mut live = Live { start, panes: Some(panes), view, ..Live::default() };
        live.walk.extend(self.talk().is_some_and(Talk::goes_rule_by_rule).then_some(Pane::Derivation));
        let slide = Deck::new(&(words + &block::write(&live)));
        self.change_decks(|decks| decks.replace(decks.own.followed_by(&slide)));
    }

    /// The deck of a file is kept beside the user's own, unless that is empty or is the same file converted.
    pub(super) fn receive_deck(&mut self, deck: Deck, solutions: Solutions) {
        self.decks.receive(&deck, solutions);
        let own = &self.decks.own;
        let takes_back =
            self.notices.conversion.as_ref().is_some_and(|it| it.unchanged == deck && it.converted == *own);
        if own.text.trim().is_empty() || takes_back {
            self.change_decks(|decks| decks.apply(DeckAction::TakeReceived));
        }
        (self.notices.message, self.notices.conversion) = (None, None);
        self.show_dialog(Some(Dialog::Deck(if deck == self.decks.own { Whose::Own } else { Whose::Received })));
    }

    /// The dialog opens on the deck that is on the screen, or else on the user's own.
    pub(super) fn show_deck(&mut self) {
        let on_screen = self.talk().map(|talk| &talk.deck).or(self.reader().map(|reader| &reader.deck));
        let is_received = on_screen.is_some_and(|deck| Some(deck) == self.decks.received.as_ref());
        self.show_dialog(Some(Dialog::Deck(if is_received { Whose::Received } else { Whose::Own })));
    }

    /// Nothing plays on behind a dialog.
    pub(super) fn show_dialog(&mut self, dialog: Option<Dialog>) {
        self.board_mut().pause();
        if !matches!(dialog, Some(Dialog::Deck(_))) {
            self.notices.conversion = None;
        }
        self.dialog = dialog;
        self.decks.typing = None;
        self.notices.copied = None;
    }
}
