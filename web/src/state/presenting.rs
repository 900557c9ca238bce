//! Going into and out of presenter mode, and between the screen and a slide.

use super::bookmark::{Bookmark, Practice};
use super::deck::{Deck, block};
use super::deck_v1;
use super::document::Document;
use super::model::{Dialog, Pause, State};
use super::pane::Pane;
use super::place::Mode;
use super::settings::TermView;
use super::slide::Live;
use crate::gallery;

impl State {
    /// The panes that fill the screen. An open tab hides the others.
    fn panes_in_sight(&self) -> Vec<Pane> {
        match (self.place.mode, self.place.tab) {
            _ if self.place.bookmark.practice == Some(Practice::OnEquations) => vec![Pane::Unify],
            (Mode::Normal, Some(tab)) => vec![tab],
            (Mode::Normal, None) => Pane::MAIN.into(),
            (Mode::Present | Mode::Embed | Mode::Read, _) => self.place.panes.clone(),
        }
    }

    /// An example's caption comes along. A slide of words alone has no screen to add.
    pub(super) fn add_slide(&mut self) {
        let (panes, document) = (self.panes_in_sight(), self.place.document.clone());
        if panes.is_empty() {
            return;
        }
        let is_about_the_term = panes.iter().all(|pane| pane.is_about_the_term());
        // A caption may tell the answer to an exercise.
        let has_caption = is_about_the_term && self.place.bookmark.practice.is_none();
        let example = if has_caption { gallery::find(&document.text, document.system) } else { None };
        let mut bookmark = self.place.bookmark.clone();
        if !is_about_the_term {
            let Bookmark { equations, transformation, ranked_type, practice, .. } = bookmark;
            bookmark = Bookmark { equations, transformation, ranked_type, practice, ..Bookmark::default() };
        }
        let live = Live {
            document: if is_about_the_term { document } else { Document::default() },
            bookmark: bookmark.trimmed(|pane| panes.contains(&pane)),
            panes: Some(panes),
            view: (self.view() == TermView::Tree).then_some(TermView::Tree),
            ..Live::default()
        };
        let words = example.map_or(String::new(), |example| deck_v1::markdown(example.caption) + "\n\n");
        self.set_deck(self.deck.followed_by(&Deck::new(&(words + &block::write(&live) + "\n"))));
    }

    /// A deck that is being presented follows its changes, and so does a talk that was left.
    pub(super) fn set_deck(&mut self, deck: Deck) {
        let old = std::mem::replace(&mut self.deck, deck.clone());
        if let Some(paused) = self.paused.as_mut().filter(|paused| paused.deck == old && !old.slides.is_empty()) {
            (paused.slide, paused.deck) = (deck.place_of(&old, paused.slide), deck.clone());
            // Its slide may now have another term.
            paused.text = None;
        }
        if old.slides.is_empty() || self.place.deck != old {
            return;
        }
        let (was, at) = (self.place.slide, deck.place_of(&old, self.place.slide));
        (self.place.deck, self.place.slide) = (deck, at);
        self.left_at.clear();
        let live = |deck: &Deck, at: usize| deck.slides.get(at).map(|slide| slide.live.clone());
        if self.place.mode != Mode::Normal && live(&old, was) != live(&self.place.deck, at) {
            let dialog = self.dialog.take();
            self.place.panes = Pane::MAIN.into();
            self.go_to_slide(at);
            self.dialog = dialog;
        }
    }

    /// Another deck is kept beside the user's own, unless that is empty.
    pub(super) fn receive_deck(&mut self, deck: Deck) {
        if self.deck.slides.is_empty() {
            self.set_deck(deck);
        } else {
            self.set_mode(Mode::Normal);
            (self.place.deck, self.place.slide, self.paused) = (deck, 0, None);
        }
        self.notice = None;
        self.dialog = Some(Dialog::Deck);
    }

    /// A slide with no panes of its own keeps those that were chosen, unless they were another slide's.
    pub(super) fn go_to_slide(&mut self, at: usize) {
        let Some(live) = self.place.deck.slides.get(at).map(|slide| slide.live.clone()) else { return };
        let were_a_slides = self.place.current_slide().is_some_and(|old| old.live.panes.is_some());
        if let Some(panes) = live.panes.or(were_a_slides.then(|| Pane::MAIN.into())) {
            self.place.panes = panes;
        }
        self.place.slide = at;
        self.open(live.document);
        self.place.view = live.view;
        self.restore(live.bookmark);
    }

    pub(super) fn present_deck(&mut self, deck: Deck) {
        if deck != self.place.deck {
            self.place.walk.clear();
            if self.place.panes.is_empty() || self.place.panes.iter().any(|pane| pane.stands_alone()) {
                self.place.panes = Pane::MAIN.into();
            }
        }
        self.place.deck = deck;
        self.left_at.clear();
        self.set_mode(Mode::Present);
        self.go_to_slide(0);
    }

    /// Presents what is on the screen. If that is a slide of a link, the link says what is walked.
    pub(super) fn present_screen(&mut self) {
        if self.place.deck.slides.is_empty() {
            self.place.walk = Pane::WALK.into();
            if self.place.tab.is_some() || self.place.panes.is_empty() || Pane::tab_for(&self.place.panes).is_some() {
                self.place.panes = self.panes_in_sight();
            }
        }
        self.set_mode(Mode::Present);
        self.restore(self.place.bookmark.clone());
    }

    /// F5 goes on with a talk that was left, or else starts the user's deck. With Shift, or with no deck,
    /// it presents the screen. A slide keeps the changes made to its system or its strategy in between.
    pub(super) fn start_show(&mut self, from_here: bool) {
        if self.place.mode != Mode::Normal {
            return;
        }
        let is_in_sight = |paused: &Pause| paused.text.as_ref() == Some(&self.place.document.text);
        let has_deck = !self.deck.slides.is_empty();
        match self.paused.take() {
            Some(paused) if !paused.deck.slides.is_empty() && (is_in_sight(&paused) || !from_here) => {
                let is_in_sight = is_in_sight(&paused);
                (self.place.deck, self.place.slide) = (paused.deck, paused.slide);
                self.set_mode(Mode::Present);
                if !is_in_sight {
                    self.go_to_slide(paused.slide);
                }
            }
            _ if from_here || !has_deck || !self.place.deck.slides.is_empty() => self.present_screen(),
            _ => self.present_deck(self.deck.clone()),
        }
    }

    pub(super) fn set_mode(&mut self, mode: Mode) {
        if mode == Mode::Normal && self.place.mode == Mode::Read {
            self.leave_reading();
        }
        if mode == Mode::Normal && self.place.mode != Mode::Normal {
            let text = Some(self.place.document.text.clone());
            self.paused = Some(Pause { deck: self.place.deck.clone(), slide: self.place.slide, text });
            self.place.tab = Pane::tab_for(&self.place.panes);
            if self.place.deck == self.deck {
                (self.place.deck, self.place.slide) = (Deck::default(), 0);
            }
        }
        self.place.mode = mode;
        self.visits += 1;
        self.presses.clear();
        self.is_blank = false;
        self.dialog = None;
        self.place.lesson = None;
    }
}

#[cfg(test)]
mod tests {
    use crate::state::playback::Direction;
    use crate::state::testing::{drawn, opened, presented};
    use crate::state::{Action, Deck, Mode, Pane, State, TermView};
    use linrank_core::System;

    fn deck(terms: &[&str]) -> String {
        terms.iter().map(|term| format!("About {term}\n```linrank\n{term}\n```\n---\n")).collect()
    }

    fn on_show(state: &State) -> (usize, &str) {
        (state.place.slide, &state.place.document.text)
    }

    #[test]
    fn a_slide_is_what_was_on_the_screen() {
        let mut state = opened("#term=5+3&step=2&inference=1&view=tree");
        state.apply(Action::AddSlide);
        state.apply(Action::ShowTab(Some(Pane::Unify)));
        state.apply(Action::SetEquations("a = b".into()));
        state.apply(Action::SetView(TermView::Text));
        state.apply(Action::AddSlide);
        state.apply(Action::Edit("K".into()));

        state.apply(Action::Present(state.deck.clone()));
        drawn(&mut state);
        let bookmark = &state.place.bookmark;
        assert_eq!((&*state.place.document.text, bookmark.step, bookmark.inference), ("5 3", 2, Some(1)));
        assert_eq!(
            (&*state.place.panes, state.view(), state.settings.view),
            (Pane::MAIN, TermView::Tree, TermView::Text)
        );
        state.apply(Action::TurnSlide(Direction::Forward));
        assert_eq!((&*state.place.panes, &*state.place.bookmark.equations), (&[Pane::Unify][..], "a = b"));
    }

    #[test]
    fn a_slide_keeps_its_term_when_slides_are_moved_or_removed_during_the_talk() {
        let mut state = presented(&deck(&["1", "2", "3"]));
        state.apply(Action::GoToSlide(1));
        state.apply(Action::SetDeck(Deck::new(&deck(&["2", "3", "1"]))));
        assert_eq!(on_show(&state), (0, "2"));
        state.apply(Action::SetDeck(Deck::new(&deck(&["3", "1"]))));
        assert_eq!(on_show(&state), (0, "3"));
        state.apply(Action::GoToSlide(usize::MAX));
        assert_eq!(on_show(&state), (1, "1"));
    }

    #[test]
    fn a_slide_with_no_panes_never_gets_another_slides() {
        let mut state = opened("#mode=present&slide=1&slide-panes=rank&slide=2");
        assert_eq!(state.place.panes, [Pane::Rank]);
        state.apply(Action::TurnSlide(Direction::Forward));
        assert_eq!(state.place.panes, Pane::MAIN);
    }

    #[test]
    fn f5_goes_on_where_the_talk_was_left_whatever_was_done_in_between() {
        for (between, system) in
            [(Action::SetSystem(System::Affine), System::Affine), (Action::Edit("9".into()), System::Paper)]
        {
            let mut state = presented(&deck(&["1", "2"]));
            state.apply(Action::TurnSlide(Direction::Forward));
            state.apply(Action::SetMode(Mode::Normal));
            assert!(state.place.deck.slides.is_empty());
            state.apply(between);
            state.apply(Action::StartShow { from_here: false });
            assert_eq!(
                (state.place.mode, on_show(&state), state.place.document.system),
                (Mode::Present, (1, "2"), system)
            );
        }
    }

    #[test]
    fn a_key_on_a_blank_screen_only_brings_it_back() {
        let mut state = opened("#term=5+3&mode=present");
        state.apply(Action::ToggleBlank);
        state.apply(Action::Advance(Direction::Forward));
        assert_eq!((state.is_blank, state.place.bookmark.step), (false, 0));
    }
}
