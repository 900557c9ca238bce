//! What each mode keeps, and what it gives back.

use super::support::{Page, deck_of};
use crate::state::action::{Action, Go};
use crate::state::board::{BoardAction, Bookmark, Document, ResponseAction, Solutions};
use crate::state::deck::{Deck, DeckAction};
use crate::state::pane::Pane;
use crate::state::playback::Command;
use crate::state::reader::{Answered, ReaderAction};
use linrank_core::System;
use linrank_playground::{Help, Located};

const SHEET: &str = "```linrank practice=b\nK\n```\n---\n```linrank\nI\n```\n---\n```linrank practice=b\nK\n```";

fn answered(page: &Page, at: usize) -> Answered {
    page.state().own.answers.of(page.state().reader().unwrap().exercises[at].as_ref().unwrap())
}

#[test]
fn an_edit_stops_and_rewinds_the_playback() {
    let mut page = Page::open("#term=5+5&step=1");
    page.act(BoardAction::Reduction(Command::PlayOrPause));
    page.act(BoardAction::Inference(Command::Restart));
    let Bookmark { reduction, inference, .. } = page.board().bookmark();
    assert_eq!((reduction, inference, page.board().is_playing()), (2, Some(0), true));
    page.act(BoardAction::edit("K"));
    assert_eq!((page.board().bookmark(), page.board().is_playing()), (Bookmark::default(), false));
}

#[test]
fn nothing_plays_on_behind_a_dialog() {
    let mut page = Page::open("#term=5+5");
    page.act(BoardAction::Reduction(Command::PlayOrPause));
    page.act(Action::Share);
    assert_eq!((page.board().is_playing(), page.address().as_str()), (false, "#term=5%205&step=1"));
}

#[test]
fn the_unify_pane_keeps_its_place_until_its_equations_change_or_it_closes() {
    let cases: [(Action, u32); 3] = [
        (BoardAction::edit("K").into(), 2),
        (BoardAction::SetEquations("a = b".into()).into(), 0),
        (Action::ShowView(None), 0),
    ];
    for (action, position) in cases {
        let mut page = Page::open("#term=I&tab=unify&transformation=2");
        page.act(action);
        assert_eq!(page.board().unify.position(), position);
    }
}

#[test]
fn each_replaced_term_comes_back_as_it_was() {
    let link = "#term=5%203&system=affine&step=2&tab=compare";
    let mut page = Page::open(link);
    for text in ["a", "b"] {
        page.act(Action::Open(Document::new(text, System::Paper)));
    }
    page.act(BoardAction::edit("b x"));
    assert!(!page.state().can_undo());
    page.act(BoardAction::edit("b"));
    (0..3).for_each(|_| page.act(Action::Undo));
    assert_eq!((page.state().can_undo(), page.address().as_str()), (false, link));
}

#[test]
fn the_certificate_is_about_the_first_term_wherever_the_reduction_is() {
    let mut page = Page::open("#term=5+3&step=3&tab=derivation&rules=linear&root=2&follow=yes");
    page.act(Action::ShowCertificate);
    assert_eq!(page.address(), "#term=5%203&step=3&multi-types=shown&follow=no&tab=derivation");
}

#[test]
fn the_chosen_term_of_a_script_stays_chosen() {
    let mut page = Page::open("#term=a+I%0Ab+I%0Ac+I");
    page.act(BoardAction::Choose {
        term: Located { statement: 1, start: 4 },
        system: System::Paper.into(),
        strategy: None,
    });
    let mut statement_after = |text: &str, caret: usize| {
        page.act(BoardAction::Edit { text: text.into(), caret });
        page.board().document.statement.unwrap()
    };
    // A line is typed just above it, starting with the same letter. Then an open bracket swallows it for a while.
    assert_eq!(statement_after("a I\nbb I\nc I", 5), 1);
    assert_eq!(statement_after("a I\nb\nb I\nc I", 6), 2);
    statement_after("a I\nb (\nb I\nc I", 7);
    assert_eq!(statement_after("a I\nb (x)\nb I\nc I", 9), 2);
    assert_eq!(statement_after("b (x)\nb I\nc I", 0), 1);
    assert_eq!(statement_after("b (x)\nb I\nK\nc I", 11), 1);
}

#[test]
fn the_term_that_a_link_chose_stays_chosen_too() {
    let mut page = Page::open("#term=a%0Ab%0Ac&statement=2");
    page.act(BoardAction::Edit { text: "K\na\nb\nc".into(), caret: 2 });
    assert_eq!(page.board().document.statement, Some(2));
}

#[test]
fn a_talk_leaves_nothing_in_the_playgrounds_link() {
    let mut page = Page::open("#term=mine&step=1");
    page.act(Go::Present(Deck::new("# Words\n---\n```linrank panes=count\nI\n```")));
    page.act(Go::Explore);
    assert_eq!(page.address(), "#term=mine&step=1");
    page.act(Action::ReceiveDeck(deck_of(&["a"]), Solutions::OnRequest));
    page.act(Action::ReceiveDeck(deck_of(&["b"]), Solutions::OnRequest));
    assert_eq!(page.address(), "#term=mine&step=1");
    page.act(Go::Present(deck_of(&["c"])));
    page.act(Go::Explore);
    assert_eq!(page.address(), "#term=c");
    page.act(Action::Undo);
    assert_eq!(page.address(), "#term=mine&step=1");
}

#[test]
fn a_lesson_has_a_short_link_and_gives_the_users_term_back() {
    let mut page = Page::open("#term=mine&step=1");
    page.follow("#lesson=99");
    page.act(ReaderAction::ShowLesson(8, Deck::new(SHEET)));
    assert_eq!((page.state().reader().unwrap().live, page.text()), (Some(1), "I"));
    assert_eq!((page.address().as_str(), page.state().own.progress.lesson), ("#lesson=9", Some(8)));
    page.act(Go::Back);
    assert_eq!(page.address(), "#term=mine&step=1");
}

#[test]
fn an_example_or_a_live_term_leaves_the_lesson_behind() {
    for action in [Action::Open(Document::new("I", System::Paper)), Go::Explore.into()] {
        let mut page = Page::open("#lesson=1");
        page.act(ReaderAction::ShowLesson(0, Deck::new(SHEET)));
        page.act(action);
        assert_eq!(page.address(), "#term=I");
    }
}

#[test]
fn hidden_solutions_stay_hidden_wherever_the_sheet_goes() {
    let sheet = Deck::new(SHEET);
    let mut lecturer = Page::open("");
    lecturer.type_deck(SHEET);
    lecturer.act(Go::Sheet(sheet.clone()));
    lecturer.act(ReaderAction::SetSolutions(Solutions::Hidden));
    let mut student = Page::open(&lecturer.address());
    lecturer.act(Go::Back);
    lecturer.reload();
    // A deck that replaces the lecturer's for a moment does not bring its own choice along.
    lecturer.act(Action::ReceiveDeck(deck_of(&["a"]), Solutions::OnRequest));
    lecturer.act(DeckAction::TakeReceived);
    lecturer.act(DeckAction::Undo);
    let ways: [Action; 6] = [
        Go::Sheet(sheet.clone()).into(),
        Go::Present(sheet.clone()).into(),
        Go::Explore.into(),
        DeckAction::AddReceived.into(),
        Go::Sheet(sheet.clone()).into(),
        Go::Present(sheet).into(),
    ];
    for way in ways {
        for page in [&mut lecturer, &mut student] {
            page.act(way.clone());
            assert!(page.address().ends_with("solutions=hidden"), "{}", page.address());
        }
    }
}

#[test]
fn answers_on_a_sheet_survive_a_reload_and_a_correction_of_the_sheet() {
    let mut page = Page::open("");
    page.act(Go::Sheet(Deck::new(SHEET)));
    for action in
        [ResponseAction::Answer("3 & 4".into()), ResponseAction::Ask(Help::Hint), ResponseAction::Type("5 ".into())]
    {
        page.act(ReaderAction::Respond(0, action));
    }
    page.act(ReaderAction::TakeDrawn(2, "S".into()));
    let before = [answered(&page, 0), answered(&page, 2)];
    assert_eq!((before[0].response.answers.len(), before[1].response.answers.len()), (1, 0));
    page.reload();
    page.act(Go::Sheet(Deck::new(&format!("# A title\n---\n{SHEET}"))));
    assert_eq!([answered(&page, 1), answered(&page, 3)], before);
    page.act(ReaderAction::ClearAnswers);
    page.act(ReaderAction::RestoreAnswers);
    assert_eq!([answered(&page, 1), answered(&page, 3)], before);
    page.act(ReaderAction::ClearAnswers);
    page.reload();
    assert_eq!(answered(&page, 1), Answered::default());
}

#[test]
fn another_exercise_leaves_the_one_that_was_set_as_it_is() {
    let mut page = Page::open("");
    page.act(Go::Sheet(Deck::new(SHEET)));
    page.act(ReaderAction::Respond(0, ResponseAction::Answer("set".into())));
    page.act(ReaderAction::TakeDrawn(0, "S".into()));
    page.act(ReaderAction::Respond(0, ResponseAction::Answer("drawn".into())));
    page.reload();
    assert_eq!(answered(&page, 0).current().answers, ["drawn"]);
    page.act(ReaderAction::DropDrawn(0));
    assert_eq!(answered(&page, 0).current().answers, ["set"]);
}

#[test]
fn an_earlier_version_of_the_users_sheet_says_so() {
    let mut page = Page::open("");
    page.type_deck(SHEET);
    page.act(Go::Sheet(Deck::new(SHEET)));
    let earlier = page.address();
    page.follow(&earlier);
    assert_eq!(page.state().notices.message, None);
    page.type_deck(&format!("# A title\n---\n{SHEET}"));
    page.follow(&earlier);
    assert!(page.state().notices.message.as_ref().unwrap().contains("another version of your deck"));
}

#[test]
fn stored_answers_open() {
    let mut page = Page::open("");
    let stored =
        "#term=K&practice=b&lesson=2&copy=2 #answer=1&answer=2&typed=x&help=solution&drawn=S&answer=7&draws=3\n";
    page.storage.0.borrow_mut().insert("linrank.v1.answers".into(), stored.into());
    page.follow("#lesson=2");
    page.act(ReaderAction::ShowLesson(1, Deck::new(SHEET)));
    let Answered { response, drawn: Some(drawn), draws, .. } = answered(&page, 2) else { panic!("nothing was drawn") };
    assert_eq!((response.answers.join(" "), response.typed, response.help), ("1 2".into(), "x".into(), Help::Solution));
    assert_eq!((&*drawn.text, drawn.response.answers, draws), ("S", vec!["7".into()], 3));
    assert_eq!(answered(&page, 0), Answered::default());
}

#[test]
fn unify_and_rank_open_with_what_was_last_typed_there() {
    let mut page = Page::open("#term=I&tab=unify");
    page.act(BoardAction::SetEquations("p = q".into()));
    page.act(BoardAction::SetRankedType("r".into()));
    page.act(Action::ShowView(None));
    page.reload();
    page.act(Action::ShowView(Some(Pane::Rank)));
    let options = &page.board().options;
    assert_eq!((&*options.equations, &*options.ranked_type, options.ranks_the_term), ("p = q", "r", true));
    assert_eq!(&*Page::open_in(&page.storage, "#tab=unify&equations=z").board().options.equations, "z");
}

#[test]
fn a_derivation_comes_back_with_its_term() {
    let link = "#term=I%20I&practice=derivation&built=linear-elim&rules=linear";
    let mut page = Page::open(link);
    page.act(BoardAction::edit("I Iz"));
    assert!(!page.address().contains("built"));
    page.act(BoardAction::edit("I I "));
    page.act(BoardAction::SetSystem(System::Erasing.into()));
    assert!(page.address().ends_with("built=linear-elim&rules=linear"), "{}", page.address());
    let building = page.state().board().options.practice;
    for practice in [None, building] {
        page.act(BoardAction::SetPractice(practice));
    }
    assert!(page.address().contains("built=linear-elim"));
}
