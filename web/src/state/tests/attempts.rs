//! The answers to an exercise that is not on a sheet.

use super::support::Page;
use crate::state::board::{BoardAction, Practice, Response, ResponseAction};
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

#[test]
fn a_reload_does_not_bring_back_what_was_started_afresh() {
    let practise = BoardAction::SetPractice(Some(Practice::OnTerm(Skill::Count)));
    for actions in [[BoardAction::SetPractice(None), practise], [BoardAction::edit("2"), BoardAction::edit("2 I")]] {
        let mut page = answered("term=2+I&practice=b");
        actions.into_iter().for_each(|action| page.act(action));
        page.reload();
        assert_eq!(page.board().response, Response::default());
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
