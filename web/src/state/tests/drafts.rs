//! No text that the user wrote in the editor is lost.

use super::support::{Page, deck_of};
use crate::state::action::Action;
use crate::state::board::{BoardAction, Document};
use linrank_core::System;
use linrank_playground::SystemChoice;

const PROGRAM: &str = "twice f x = f (f x)\ntwice I";

fn with_a_program() -> Page {
    let mut page = Page::open("");
    page.type_over(PROGRAM);
    page
}

#[test]
fn a_program_that_is_typed_over_stays_a_draft() {
    let mut page = with_a_program();
    assert_eq!(page.drafts(), [PROGRAM]);
    page.reload();
    page.type_over("K I");
    assert_eq!(page.drafts(), ["K I", PROGRAM]);
}

#[test]
fn a_program_that_is_cleared_or_erased_stays_a_draft() {
    for ends in [vec![0], (0..PROGRAM.len()).rev().collect()] {
        let mut page = with_a_program();
        ends.into_iter().for_each(|end| page.act(BoardAction::edit(&PROGRAM[..end])));
        assert_eq!(page.drafts(), [PROGRAM]);
    }
}

#[test]
fn an_edited_program_is_one_draft_across_reloads() {
    let mut page = with_a_program();
    page.reload();
    page.act(BoardAction::edit(&format!("{PROGRAM} y")));
    assert_eq!(page.drafts(), [format!("{PROGRAM} y")]);
}

#[test]
fn a_draft_that_is_opened_again_is_updated_and_not_copied() {
    let mut page = with_a_program();
    for _ in 0..3 {
        let draft = page.board().document.clone();
        page.act(Action::Open(Document::new("K", System::Paper)));
        page.act(Action::Open(draft.clone()));
        page.act(BoardAction::edit(&format!("{} y", draft.text)));
    }
    assert_eq!(page.drafts(), [format!("{PROGRAM} y y y")]);
}

#[test]
fn a_second_tab_takes_nothing_from_the_first() {
    let mut first = with_a_program();
    Page::open_in(&first.storage, "").type_over("K I");
    assert_eq!(first.drafts(), ["K I", PROGRAM]);

    first.act(BoardAction::edit(&format!("{PROGRAM} a")));
    Page::open_in(&first.storage, "").act(BoardAction::edit(&format!("{PROGRAM} b")));
    first.tab.leave();
    assert_eq!(first.drafts(), [format!("{PROGRAM} a"), format!("{PROGRAM} b"), "K I".into()]);
}

#[test]
fn a_file_becomes_a_draft_and_an_example_does_not() {
    let mut page = Page::open("#term=S");
    page.act(Action::Load(PROGRAM.into()));
    page.act(Action::Open(Document::new("K", System::Paper)));
    assert_eq!(page.drafts(), [PROGRAM]);
}

#[test]
fn short_terms_never_push_a_program_out() {
    let mut page = with_a_program();
    (100..200).for_each(|number| page.type_over(&format!("x{number} I")));
    assert_eq!((page.drafts().len(), page.drafts().pop().as_deref()), (13, Some(PROGRAM)));
}

#[test]
fn a_text_that_passes_through_an_older_draft_leaves_it_there() {
    let mut page = Page::open("");
    for text in ["K I", "S S", "K I I"] {
        page.type_over(text);
    }
    assert_eq!(page.drafts(), ["K I I", "K I", "S S"]);
    page.tab.forget_draft(&Document::new("K I", SystemChoice::Auto));
    assert_eq!(page.drafts(), ["K I I", "S S"]);
}

#[test]
fn a_long_text_is_kept_even_if_it_is_replaced_before_a_worker_has_packed_it() {
    let (mut page, long) = (Page::open(""), "I ".repeat(20_000));
    page.act(BoardAction::edit(&long));
    page.act(BoardAction::edit("K"));
    assert!(page.drafts().is_empty());
    page.tab.leave();
    assert_eq!(page.drafts(), ["K", &long]);
}

#[test]
fn a_term_typed_on_a_slide_stays_a_draft_when_another_tab_changes_that_slide() {
    let mut page = Page::presenting(deck_of(&["I"]));
    page.type_over(PROGRAM);
    Page::open_in(&page.storage, "").type_deck(&deck_of(&["K"]).text);
    page.tab.follow_storage();
    page.type_over("S S");
    assert_eq!(page.drafts(), ["S S", PROGRAM]);
}

#[test]
fn an_embedded_view_stores_nothing() {
    let mut page = Page::open("#term=I&mode=embed");
    page.type_over("K I");
    page.tab.leave();
    assert!(page.storage.0.borrow().is_empty());
}

#[test]
fn typing_lambda_as_in_latex_leaves_one_draft() {
    let mut page = Page::open("");
    page.type_over("λlambd");
    page.type_over("λx.x");
    assert_eq!(page.drafts(), ["λx.x"]);
}
