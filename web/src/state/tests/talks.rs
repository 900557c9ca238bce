//! Giving a talk. A slide's text `5 3` has an inference of 5 steps and a reduction of 3.

use super::support::{Page, deck_of};
use crate::state::action::{Action, Go};
use crate::state::board::{BoardAction, ResponseAction};
use crate::state::deck::Deck;
use crate::state::pane::Pane;
use crate::state::playback::Direction::{self, Back, Forward};
use crate::state::settings::{Setting, TermView};
use crate::state::talk::TalkAction;
use linrank_core::System;
use linrank_playground::Moment;

/// The slide, the step of the inference and the step of the reduction.
fn at(page: &Page) -> (usize, u32, u32) {
    let board = page.board();
    let inference = board.inference.sequence().unwrap().step(board.inference.position());
    (page.talk().slide, inference, board.reduction.position())
}

fn pressed(page: &mut Page, direction: Direction, times: usize) -> Vec<(usize, u32, u32)> {
    let mut press = || {
        page.act(TalkAction::Advance(direction));
        at(page)
    };
    (0..times).map(|_| press()).collect()
}

fn on_show(page: &Page) -> (usize, &str) {
    (page.talk().slide, page.text())
}

const WALKED: &str = "#mode=present&slide=2+1&slide=1+2&walk=inference.reduction";

#[test]
fn a_walk_goes_through_the_inference_and_the_reduction_and_is_retraced() {
    let page = &mut Page::open(WALKED);
    let mut places = vec![at(page)];
    places.extend(pressed(page, Forward, 7));
    assert_eq!(places, [(0, 0, 0), (0, 1, 0), (0, 2, 0), (0, 2, 1), (1, 0, 0), (1, 1, 0), (1, 1, 1), (1, 1, 2)]);
    assert_eq!(pressed(page, Forward, 1), [places.pop().unwrap()]);
    places.reverse();
    assert_eq!(pressed(page, Back, 7), places);
    assert_eq!(pressed(page, Back, 1), [(0, 0, 0)]);
}

#[test]
fn long_runs_and_slides_that_start_late_are_retraced_too() {
    let link = "#mode=present&walk=inference.reduction&slide=99+99&slide=9+9&slide-step=7&slide=5+1&slide-inference=4";
    let page = &mut Page::open(link);
    let mut places = vec![at(page)];
    places.extend(pressed(page, Forward, 87));
    assert_eq!(places[40..43], [(0, 40, 0), (0, 99, 0), (0, 99, 1)]);
    assert_eq!(places[81..], [(0, 99, 40), (1, 9, 7), (1, 9, 8), (1, 9, 9), (2, 4, 0), (2, 5, 0), (2, 5, 1)]);
    places.pop();
    places.reverse();
    assert_eq!(pressed(page, Back, 87), places);
    assert_eq!(pressed(&mut Page::open(&format!("{link}&at=3")), Back, 85), places[2..]);
}

#[test]
fn keys_that_come_before_the_panes_are_ready_are_not_lost() {
    let page = &mut Page::open(WALKED);
    (0..6).for_each(|_| page.tab.apply(TalkAction::Advance(Forward).into()));
    page.draw();
    assert_eq!(at(page), (1, 1, 1));
}

#[test]
fn with_no_walk_the_keys_take_the_reductions_steps_and_turn_to_a_slides_start() {
    let advanced = |keys: &str, direction| {
        let page = &mut Page::open(&format!("#mode=present&slide=3+99&slide=3+2&{keys}"));
        let (slide, _, step) = pressed(page, direction, 1)[0];
        (slide, step)
    };
    assert_eq!([advanced("step=39", Forward), advanced("step=40", Forward)], [(0, 40), (1, 0)]);
    assert_eq!([advanced("step=40", Back), advanced("step=0", Back)], [(0, 39), (0, 0)]);
    assert_eq!([advanced("at=2&step=2", Forward), advanced("at=2", Back)], [(1, 2), (0, 0)]);
    assert_eq!(advanced("panes=count", Forward), (1, 0));

    let page = &mut Page::open("#term=3+2&mode=present&panes=inference&step=1");
    pressed(page, Back, 1);
    assert_eq!((page.board().inference.position(), page.board().reduction.position()), (Moment::Step(1), 1));
}

#[test]
fn tokens_are_counted_out_only_while_the_inference_is_walked() {
    let page = &mut Page::open("#term=2+1&mode=present&walk=inference.reduction");
    assert_eq!(page.talk().earned(), Some(0));
    pressed(page, Forward, 2);
    assert_eq!((page.talk().earned(), Page::open("#term=2+1&mode=present&inference=0").talk().earned()), (None, None));
}

#[test]
fn each_answer_appears_when_the_walk_reaches_it() {
    // Before each press: `t` if the typing is withheld, `s` if only the steps are, and `.` if neither is.
    let walked = |options: &str, presses: usize| {
        let mut page = Page::presenting(Deck::new(&format!("```linrank {options}\n2 2\n```")));
        let press = |_| {
            let withheld = page.state().withheld();
            page.act(TalkAction::Advance(Forward));
            match (withheld.typing, withheld.steps) {
                (true, _) => 't',
                (false, true) => 's',
                (false, false) => '.',
            }
        };
        (0..presses).map(press).collect::<String>()
    };
    assert_eq!(walked("", 5), "ttss.");
    assert_eq!(walked("panes=count.reduction", 4), "tss.");
    assert_eq!(walked("panes=type", 2), "t.");
    assert_eq!(walked("panes=reduction", 3), "ss.");
    assert_eq!(walked("answers=shown", 2), "..");
}

#[test]
fn a_slide_is_what_was_on_the_screen() {
    let mut page = Page::open("#term=5+3&step=2&inference=1&view=tree");
    page.act(Action::AddSlide);
    page.act(Action::ShowView(Some(Pane::Unify)));
    page.act(BoardAction::SetEquations("a = b".into()));
    page.act(Setting::View(TermView::Text));
    page.act(Action::AddSlide);
    page.act(BoardAction::edit("K"));

    page.act(Go::Present(page.state().decks.own.clone()));
    assert_eq!((page.text(), at(&page), &*page.talk().panes), ("5 3", (0, 1, 2), Pane::MAIN));
    assert_eq!((page.state().view(), page.state().settings.view), (TermView::Tree, TermView::Text));
    page.act(TalkAction::TurnSlide(Forward));
    assert_eq!((&*page.talk().panes, &*page.board().options.equations, page.text()), (&[Pane::Unify][..], "a = b", ""));
}

#[test]
fn a_slide_keeps_its_term_when_slides_are_moved_or_removed_during_the_talk() {
    let mut page = Page::presenting(deck_of(&["1", "2", "3"]));
    page.act(TalkAction::GoToSlide(1));
    page.type_deck(&deck_of(&["2", "3", "1"]).text);
    assert_eq!(on_show(&page), (0, "2"));
    page.type_deck(&deck_of(&["3", "1"]).text);
    assert_eq!(on_show(&page), (0, "3"));
    page.act(TalkAction::GoToSlide(usize::MAX));
    assert_eq!(on_show(&page), (1, "1"));
}

#[test]
fn a_slide_with_no_panes_never_gets_another_slides() {
    let mut page = Page::open("#mode=present&slide=1&slide-panes=rank&slide=2");
    assert_eq!(page.talk().panes, [Pane::Rank]);
    page.act(TalkAction::TurnSlide(Forward));
    assert_eq!(page.talk().panes, Pane::MAIN);
}

#[test]
fn f5_goes_on_where_the_talk_was_left_whatever_was_done_in_between() {
    let changes =
        [(BoardAction::SetSystem(System::Affine.into()), System::Affine), (BoardAction::edit("9"), System::Paper)];
    for (between, system) in changes {
        let mut page = Page::presenting(deck_of(&["1", "2"]));
        page.act(TalkAction::TurnSlide(Forward));
        page.act(Go::Explore);
        page.act(between);
        page.act(Go::Show);
        assert_eq!((on_show(&page), page.board().document.system), ((1, "2"), system.into()));
    }
}

#[test]
fn a_talk_that_is_resumed_hides_nothing_that_the_room_has_seen() {
    let mut page = Page::presenting(Deck::new("```linrank panes=count.reduction\n2 3\n```"));
    pressed(&mut page, Forward, 2);
    let before = page.address();
    page.act(Go::Explore);
    page.act(Go::Show);
    assert_eq!((page.state().withheld().typing, page.address()), (false, before));
}

#[test]
fn a_key_on_a_blank_screen_only_brings_it_back() {
    let mut page = Page::open("#term=5+3&mode=present");
    page.act(TalkAction::ToggleBlank);
    page.act(TalkAction::Advance(Forward));
    assert_eq!((page.talk().is_blank, page.board().reduction.position()), (false, 0));
}

#[test]
fn an_exercise_on_a_slide_keeps_its_answers_during_the_talk() {
    let mut page = Page::presenting(Deck::new("```linrank practice=b\nI\n```\n---\n```linrank practice=b\nK\n```"));
    page.act(BoardAction::Respond(ResponseAction::Answer("0".into())));
    page.act(TalkAction::Advance(Forward));
    assert!(page.board().response.answers.is_empty());
    page.act(TalkAction::Advance(Back));
    assert_eq!(page.board().response.answers, ["0"]);
}
