//! The table of keys, as links and blocks use it.

use super::support::Page;
use crate::state::action::Action;
use crate::state::board::{BoardAction, Bookmark, CensusOptions, DerivationOptions, Document, Options, Snapshot};
use crate::state::deck::{Deck, block};
use crate::state::keys::{Home, KEYS, Place};
use crate::state::layout::Mode;
use crate::state::link::{self, Arrival};
use crate::state::pane::Pane;
use crate::state::settings::{Settings, TermView};
use crate::state::slide::Live;
use linrank_core::{Calculus, Link, Reading, Strategy, System};
use linrank_playground::{GrowthChoices, Input, Pick, SystemChoice};

fn open(fragment: &str) -> Arrival {
    link::read(Link::decode(fragment), Settings::default(), Document::default)
}

fn damaged_key(fragment: &str) -> Option<String> {
    Some(open(fragment).damage?.split('`').nth(1)?.into())
}

/// Nothing in it has its default.
fn full_document(text: &str) -> Document {
    let (system, strategy, reading) = (System::Affine.into(), Some(Strategy::Maximal), Reading::Words);
    Document { text: text.into(), statement: Some(2), system, strategy, reading, expanded: true }
}

/// Nothing that this pane shows has its default.
fn full_snapshot(pane: Pane, text: &str) -> Snapshot {
    let mut snapshot = Snapshot::default();
    if pane.is_about_the_term() {
        let picks = vec![Pick { step: 0, position: 4 }, Pick { step: 2, position: 1 }];
        snapshot.document = full_document(text);
        snapshot.options = Options { manual: true, picks, opened: [4, 7].into(), ..Options::default() };
        snapshot.bookmark = Bookmark { reduction: 3, inference: Some(0), ..Bookmark::default() };
    }
    let Snapshot { options, bookmark, .. } = &mut snapshot;
    match pane {
        Pane::Why => bookmark.why = 4,
        Pane::Growth => {
            options.growth = GrowthChoices {
                vary: vec!["3:2".into(), "x".into()],
                along: Some("x".into()),
                to: 30,
                at: vec![("n".into(), 0)],
                strategies: vec![Strategy::Applicative, Strategy::Head],
                is_logarithmic: true,
            }
        }
        Pane::Census => options.census = CensusOptions { system: System::Erasing, size: 31, count: 1_000, seed: 9 },
        Pane::Unify => (options.equations, bookmark.unify) = (text.into(), 2),
        Pane::Rank => (options.ranked_type, options.ranks_the_term) = (text.into(), false),
        Pane::Derivation => {
            options.derivation = DerivationOptions {
                rules: Some(Calculus::Linear),
                outline: Some(false),
                structural: true,
                hides_multi_types: false,
                folded: vec![1, 2],
                root: Some(5),
                follows: Some(true),
            }
        }
        _ => {}
    }
    snapshot
}

const PANES: [Pane; 7] =
    [Pane::Growth, Pane::Census, Pane::Unify, Pane::Rank, Pane::Derivation, Pane::Why, Pane::Count];

#[test]
fn every_part_of_a_live_term_survives_its_block() {
    for text in ["", "a\n", "`\"%22\n```\n---\n````linrank\n b"] {
        for pane in PANES {
            let walk = if pane == Pane::Why { Vec::new() } else { vec![Pane::Reduction] };
            let (start, view) = (full_snapshot(pane, text), Some(TermView::Tree));
            let live = Live { start, panes: Some(vec![pane]), view, walk, withholds: false };
            let deck = Deck::new(&block::write(&live));
            assert_eq!(deck.slides.iter().map(|slide| &slide.live).collect::<Vec<_>>(), [&live], "{deck:?}");
        }
    }
    assert_eq!(block::write(&Live::default()), "```linrank\n\n```");
    let ranks_its_term =
        Live { start: Snapshot::of(full_document("K")), panes: Some(vec![Pane::Rank]), ..Live::default() };
    assert_eq!(Deck::new(&block::write(&ranks_its_term)).slides[0].live, ranks_its_term);
}

#[test]
fn every_part_of_a_place_survives_its_link() {
    for pane in PANES {
        let live = Live { start: full_snapshot(pane, "a & b"), panes: Some(vec![pane]), ..Live::default() };
        for (deck, slide) in [(String::new(), 0), (format!("1 + 1 = <b>\n---\n{}", block::write(&live)), 1)] {
            let mut rewound = full_snapshot(pane, "c");
            rewound.bookmark = Bookmark::default();
            for start in [live.start.clone(), rewound] {
                let live = Live { start, ..live.clone() };
                let full = Place { mode: Mode::Embed, deck: deck.as_str().into(), slide, ..Place::of_live(live) };
                let Arrival { place, damage, .. } = open(&link::write(&full).encode());
                assert_eq!((place, damage), (full, None));
            }
        }
    }
}

#[test]
fn the_first_screen_reads_a_document_as_the_page_does() {
    let link = Link::decode(&link::write_document(&full_document("K")).encode()).0;
    let of_page = full_document("K").input(Settings::default());
    assert_eq!(Input::of_link(&link), Some(Input { max_steps: 0, max_size: 0, ..of_page }));
}

#[test]
fn only_a_visitor_with_no_link_and_no_draft_starts_in_auto() {
    let mut page = Page::open("");
    page.act(BoardAction::edit("K"));
    assert_eq!(page.address(), "#term=K&system=auto");
    let choice = |page: Page| page.board().document.system;
    assert_eq!(choice(Page::open_in(&page.storage, "")), SystemChoice::Auto);
    assert_eq!(choice(Page::open(&page.address())), SystemChoice::Auto);
    assert_eq!(choice(Page::open_in(&page.storage, "#term=I")), System::Paper.into());
    page.storage.0.borrow_mut().insert("linrank.v1.drafts".into(), "#term=S".into());
    assert_eq!(choice(Page::open_in(&page.storage, "")), System::Paper.into());
}

#[test]
fn the_manual_lists_each_key_with_its_homes() {
    let manual = include_str!("../../../../docs/links.md").split("\n## ").next().unwrap();
    let mut listed = Vec::new();
    for row in manual.lines().filter(|line| line.starts_with("| `")) {
        let cells: Vec<&str> = row.split(" | ").collect();
        let names = cells[0].split('`').skip(1).step_by(2).filter(|&name| name != "z");
        listed.extend(names.map(|name| format!("{name}: {}", cells[1])));
    }
    let letter = |home: &Home| match home {
        Home::Playground => "P",
        Home::Talk => "T",
        Home::Reader => "R",
        Home::Slide => "S",
    };
    let homes = |homes: &[Home]| homes.iter().map(letter).collect::<Vec<_>>().join(" ");
    let mut keys: Vec<String> = KEYS.iter().map(|key| format!("{}: {}", key.name, homes(key.homes))).collect();
    listed.sort();
    keys.sort();
    assert_eq!(listed, keys);
}

#[test]
fn a_derivation_has_multi_types_only_if_a_link_opens_it_and_does_not_hide_them() {
    let has_them = |fragment: &str| !open(fragment).place.options().derivation.hides_multi_types;
    let old = ["tab=derivation", "mode=embed&panes=derivation", "mode=present&panes=derivation&slide=I"];
    assert!(old.iter().all(|keys| has_them(&format!("#{keys}"))) && has_them("#slide=I&slide-panes=derivation"));
    assert!(!has_them("#term=I") && !has_them("#tab=derivation&multi-types=hidden"));
    assert!(!has_them("#slide=I&slide-panes=derivation&slide-multi-types=hidden"));
    let mut page = Page::open("#term=I");
    page.act(Action::ShowView(Some(Pane::Derivation)));
    assert!(!has_them(&page.address()));
}

#[test]
fn a_value_that_makes_no_sense_is_named_and_the_rest_is_kept() {
    let texts = ["term", "equations", "type", "deck", "vary", "along"];
    // The core reads these three, and has words of its own for them.
    let of_core = ["system", "strategy", "reading"];
    let keys = KEYS.iter().filter(|key| key.homes != [Home::Slide]).map(|key| key.name).chain(["caption"]);
    for key in keys.filter(|key| !texts.contains(key) && !of_core.contains(key)) {
        let fragment = format!("#term=I&{key}=nonsense");
        assert_eq!((&*open(&fragment).place.document().text, damaged_key(&fragment).as_deref()), ("I", Some(key)));
    }
    assert_eq!(damaged_key("#tab=count").as_deref(), Some("tab"));
    assert_eq!(damaged_key("#panes=count.rank").as_deref(), Some("panes"));
}

#[test]
fn the_link_of_an_exercise_never_gives_its_answer_away() {
    let mut page = Page::open("#term=5+3&practice=b&tab=why&step=2");
    assert!(!page.state().layout().shows(Pane::Count) && page.state().layout().open_tab().is_none());
    page.act(BoardAction::EndExercise);
    assert!(page.state().layout().shows(Pane::Count));
    assert_eq!(page.address(), "#term=5%203&practice=b");
    page.act(BoardAction::edit("4"));
    assert!(!page.state().layout().shows(Pane::Count));
}

#[test]
fn a_drawn_exercise_does_not_depend_on_the_draft() {
    let mut writer = Page::open("");
    writer.act(BoardAction::edit("K I"));
    let [fresh, returning] = [Page::open("#practice=b&seed=7"), Page::open_in(&writer.storage, "#practice=b&seed=7")];
    assert!(fresh.board().document == returning.board().document);
    assert_eq!(&*Page::open_in(&writer.storage, "#practice=b").board().document.text, "K I");
}

#[test]
fn another_exercise_keeps_its_seed_in_the_link() {
    let mut page = Page::open("#practice=unification&equations=a&seed=4");
    assert_eq!((page.board().wanted_seed, Page::open("#practice=b&seed=4").board().wanted_seed), (None, Some(4)));
    page.act(BoardAction::AskForAnother);
    assert_eq!(page.address(), "#practice=unification&seed=4&equations=a");
    page.act(Action::TakeDrawn(Ok("c".into())));
    assert_eq!(page.address(), "#practice=unification&seed=5&equations=c");
}

#[test]
fn a_deck_in_a_link_to_the_playground_is_offered_and_left_out_of_the_next_link() {
    let page = Page::open("#slide=K&slide=S&at=2");
    assert_eq!(page.state().decks.received.as_ref().map(|deck| deck.slides.len()), Some(2));
    assert_eq!(page.address(), "#term=S");
}
