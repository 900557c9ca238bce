//! What the loader shows before the page has arrived.

use linrank_playground::{FIRST_TERM, FirstAnswer, FirstScreen, Query, Session};

fn screen(address: &str, draft: &str) -> Option<FirstScreen> {
    FirstAnswer { address: address.into(), draft: draft.into(), typed: None }.answer(&mut Session::default()).unwrap()
}

#[test]
fn the_link_comes_before_the_draft_and_the_draft_before_the_first_term() {
    let source = |address, draft| screen(address, draft).unwrap().source;
    assert_eq!([source("#term=I", "#term=K"), source("#tab=rank", "#term=K")], ["I", "K"]);
    assert_eq!([source("", ""), source("", "#term=+")], [FIRST_TERM; 2]);
}

#[test]
fn it_follows_the_links_system_and_statement() {
    let typed = screen("#term=K+I+I%0AI&statement=1&system=erasing", "").unwrap();
    assert_eq!((typed.ty.as_deref(), typed.b.as_deref()), (Some("α₁ ⊸ α₁"), Some("2")));
    let refused = screen("#term=K+I+I", "").unwrap();
    assert!(refused.ty.is_none() && refused.refusal.unwrap().contains("2(a)"));
}

#[test]
fn a_talk_and_an_embedded_view_reveal_nothing() {
    assert_eq!([screen("#slide=I", ""), screen("#term=I&mode=embed", "")], [None, None]);
}
