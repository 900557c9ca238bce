//! No deck that the user wrote is lost.

use super::support::{Memory, Page, deck_of};
use crate::state::action::Action;
use crate::state::board::Solutions;
use crate::state::deck::{Deck, DeckAction, Whose};
use crate::state::dialog::Dialog;
use fastrand::Rng;
use std::collections::VecDeque;
use std::rc::Rc;

fn own(page: &Page) -> &str {
    &page.state().decks.own.text
}

fn with_a_deck() -> (Page, Deck) {
    let (mut page, deck) = (Page::open(""), deck_of(&["one", "two", "three"]));
    page.type_deck(&deck.text);
    page.act(Action::ShowDialog(None));
    (page, deck)
}

#[test]
fn a_deck_that_is_typed_over_comes_back_by_undo_and_after_a_reload() {
    let (mut page, deck) = with_a_deck();
    for text in ["x", "xy"] {
        page.type_deck(text);
    }
    page.act(Action::ShowDialog(None));
    assert_eq!(Page::open_in(&page.storage, "").earlier_decks(), [&*deck.text]);
    page.act(DeckAction::Undo);
    assert_eq!(own(&page), &*deck.text);
}

#[test]
fn undo_takes_back_one_run_of_keys_at_a_time() {
    let mut page = Page::open("");
    let runs: [&[&str]; 5] = [
        &["a", "aa", "aab"],
        &["aab\n", "aab\nc"],
        &["aab\nc and a paste"],
        &["aab\nc and a past", "aab\nc and a pas"],
        &["xaab\nc and a pas", "xyaab\nc and a pas"],
    ];
    runs.iter().copied().flatten().for_each(|text| page.type_deck(text));
    for expected in ["aab\nc and a pas", "aab\nc and a paste", "aab\nc", "aab", ""] {
        page.act(DeckAction::Undo);
        assert_eq!(own(&page), expected);
    }
}

#[test]
fn a_deleted_slide_is_kept_however_short_it_is() {
    let (mut page, deck) = with_a_deck();
    page.type_deck(&deck_of(&["one", "three"]).text);
    assert_eq!(page.earlier_decks(), [&*deck.text]);
}

#[test]
fn a_file_is_added_once_or_replaces_the_deck() {
    let (mut page, deck) = with_a_deck();
    page.act(Action::ReceiveDeck(deck_of(&["four"]), Solutions::OnRequest));
    assert!(page.state().dialog == Some(Dialog::Deck(Whose::Received)));
    (0..2).for_each(|_| page.act(DeckAction::AddReceived));
    assert_eq!(page.state().decks.own.slides.len(), 4);
    assert!(page.earlier_decks().is_empty());
    page.act(DeckAction::Undo);

    let nearly_the_same = deck_of(&["one", "2", "three"]);
    page.act(Action::ReceiveDeck(nearly_the_same.clone(), Solutions::OnRequest));
    page.act(DeckAction::TakeReceived);
    assert_eq!((own(&page), &*page.earlier_decks()[0]), (&*nearly_the_same.text, &*deck.text));
}

#[test]
fn a_keystroke_in_a_text_area_that_is_behind_keeps_the_other_tabs_change() {
    let (mut page, deck) = with_a_deck();
    Page::open_in(&page.storage, "").type_deck(&deck.text.replace("About one", "About 1"));
    page.tab.follow_storage();
    page.act(DeckAction::Type { to: Deck::new(&deck.text.replace("About two", "About 2")), from: deck });
    assert!(own(&page).contains("About 1") && own(&page).contains("About 2"));
    page.act(DeckAction::Undo);
    assert!(own(&page).contains("About 1") && own(&page).contains("About two"));
}

#[test]
fn two_edits_at_once_are_both_kept_although_one_write_hides_the_other() {
    for (one, other) in [("About one", "About three"), ("About two", "About two")] {
        let (mut first, deck) = with_a_deck();
        // Each tab has its own copy of storage, and writes before it has heard of the other's write.
        let mut second = Page::open_in(&Rc::new(Memory::clone(&first.storage)), "");
        first.type_deck(&deck.text.replace(one, &format!("{one} FIRST")));
        second.type_deck(&deck.text.replace(other, &format!("{other} SECOND")));
        for _ in 0..2 {
            first.storage.0.replace(second.storage.0.borrow().clone());
            first.tab.follow_storage();
            std::mem::swap(&mut first, &mut second);
        }
        assert_eq!(own(&first), own(&second));
        assert_eq!(["FIRST", "SECOND"].map(|word| own(&first).matches(word).count()), [1, 1], "{}", own(&first));
    }
}

/// A write of one tab to one key.
struct Write {
    tab: usize,
    key: String,
    value: String,
}

/// Storage as Chromium has it. Each tab has a copy, which hears of the writes late but in one order. It passes over a
/// write if one of its own to that key comes later. The event that tells of a write comes later still.
struct LateStorage {
    writes: Vec<Write>,
    heard: [usize; 2],
    /// For each tab, the writes that its copy has and whose events are still to come.
    events: [VecDeque<usize>; 2],
}

impl LateStorage {
    fn record(&mut self, tab: usize, page: &mut Page, act: impl FnOnce(&mut Page)) {
        let before = page.storage.0.borrow().clone();
        act(page);
        // The lineage is written before the deck.
        for (key, value) in page.storage.0.borrow().iter().rev().filter(|&(key, it)| before.get(key) != Some(it)) {
            self.writes.push(Write { tab, key: key.clone(), value: value.clone() });
        }
    }

    fn deliver_one(&mut self, tab: usize, page: &mut Page) {
        let Some((write, later)) = self.writes[self.heard[tab]..].split_first() else { return };
        self.heard[tab] += 1;
        if write.tab != tab && !later.iter().any(|own| own.tab == tab && own.key == write.key) {
            page.storage.0.borrow_mut().insert(write.key.clone(), write.value.clone());
            self.events[tab].push_back(self.heard[tab] - 1);
        }
    }

    fn send_event(&mut self, tab: usize, page: &mut Page) {
        let Some(write) = self.events[tab].pop_front().map(|at| &self.writes[at]) else { return };
        page.tab.keeper.hear(&write.key, || Some(write.value.clone()));
        self.record(tab, page, |page| page.tab.follow_storage());
    }
}

#[test]
fn two_tabs_that_type_at_once_end_with_every_letter_once() {
    let words = [(";1", " and more words"), (";2", " with\n- a new line")];
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let mut first = Page::open("");
        first.type_deck("# One;1\n\n---\n\nTwo;2\n\n---\n\nThree\n");
        let mut pages = [Page::open_in(&Rc::new(Memory::clone(&first.storage)), ""), first];
        let mut storage = LateStorage { writes: Vec::new(), heard: [0, 0], events: Default::default() };
        let mut letters = words.map(|(_, words)| words.chars());
        for _ in 0..2_000 {
            let (tab, choice) = (rng.usize(..2), rng.u8(..5));
            if choice < 2 {
                storage.deliver_one(tab, &mut pages[tab]);
            } else if choice < 4 {
                storage.send_event(tab, &mut pages[tab]);
            } else if let Some(letter) = letters[tab].next() {
                let caret = words[tab].0;
                let text = own(&pages[tab]).replace(caret, &format!("{letter}{caret}"));
                storage.record(tab, &mut pages[tab], |page| page.type_deck(&text));
            }
        }
        let both = "# One and more words;1\n\n---\n\nTwo with\n- a new line;2\n\n---\n\nThree\n";
        assert_eq!([own(&pages[0]), own(&pages[1])], [both; 2], "seed {seed}");
    }
}

#[test]
fn what_another_tab_deletes_on_purpose_stays_deleted() {
    let (mut first, deck) = with_a_deck();
    let mut second = Page::open_in(&first.storage, "");
    first.type_deck(&format!("{}More", deck.text));
    second.tab.follow_storage();
    second.type_deck(&deck.text);
    first.tab.follow_storage();
    assert_eq!(own(&first), &*deck.text);
}
