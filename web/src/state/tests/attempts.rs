//! The answers to an exercise that is not on a sheet.

use super::support::Page;
use crate::state::action::Action;
use crate::state::board::{BoardAction, Practice, Response, ResponseAction};
use crate::state::talk::TalkAction;
use linrank_playground::{Help, Skill};

const ON_A_SLIDE: &str = "deck=```linrank+practice%3Db%0A2+I%0A```";
const IN_NOTES: &str = "mode=embed&deck=```linrank+practice%3Db+answers%3Dshown%0A2+I%0A```";

fn answered(fragment: &str) -> Page {
    let mut page = Page::open(fragment);
    let actions =
        [ResponseAction::Answer("2".into()), ResponseAction::Ask(Help::Hint), ResponseAction::Type("3".into())];
    actions.into_iter().for_each(|action| page.act(BoardAction::Respond(action)));
    page
}

#[test]
fn they_survive_reloads_of_their_own_tab() {
    let expected = Response { answers: vec!["2".into()], typed: "3".into(), help: Help::Hint };
    for fragment in ["term=2+I&practice=b", "term=I&practice=unification&equations=a%3Db", IN_NOTES] {
        let mut page = answered(fragment);
        for _ in 0..2 {
            page.reload();
            assert_eq!(page.board().response, expected, "{fragment}");
        }
        assert_eq!(Page::open_in(&page.storage, fragment).board().response, Response::default());
    }
}

fn practise(skill: Skill) -> BoardAction {
    BoardAction::SetPractice(Some(Practice::OnTerm(skill)))
}

#[test]
fn they_come_back_with_their_exercise() {
    for [away, back] in [
        [BoardAction::SetPractice(None), practise(Skill::Count)],
        [practise(Skill::Typing), practise(Skill::Count)],
        [BoardAction::edit("2 I x"), BoardAction::edit("2 I")],
    ] {
        let mut page = answered("term=2+I&practice=b");
        page.act(away);
        assert_eq!(page.board().response, Response::default());
        page.act(back);
        assert_eq!(page.board().response.answers, ["2"]);
        for fragment in ["lesson=1", "term=2+I&practice=b", "term=2+I&practice=b"] {
            page.follow(fragment);
        }
        assert_eq!(page.board().response.answers, ["2"]);
    }
}

#[test]
fn a_finished_exercise_starts_afresh() {
    let mut page = answered("term=2+I&practice=b");
    for action in [BoardAction::EndExercise, BoardAction::SetPractice(None), practise(Skill::Count)] {
        page.act(action);
    }
    page.reload();
    assert_eq!(page.board().response, Response::default());
}

#[test]
fn in_notes_there_is_a_way_back_to_the_exercise_that_was_set() {
    for fragment in [IN_NOTES.into(), IN_NOTES.replace("%3Db", "%3Dderivation")] {
        let mut page = answered(&fragment);
        assert!(!page.talk().has_left_exercise());
        page.act(BoardAction::AskForAnother);
        page.act(Action::TakeDrawn(Ok("3 I".into())));
        assert!(page.talk().has_left_exercise() && page.board().response.answers.is_empty());
        page.act(TalkAction::ReturnToExercise);
        assert_eq!((page.text(), &page.board().response.answers[..]), ("2 I", &["2".into()][..]));
    }
}

#[test]
fn a_rehearsal_leaves_no_answers_on_a_slide() {
    for mode in ["present", "embed"] {
        let mut page = answered(&format!("mode={mode}&{ON_A_SLIDE}"));
        assert_eq!(page.board().response.answers, ["2"]);
        page.reload();
        assert_eq!(page.board().response, Response::default());
    }
}
