//! The gallery, and the user's own drafts.

use super::deck::present;
use super::excerpt::excerpt;
use crate::gallery::{Example, GALLERY};
use crate::state::deck::READY_TALK;
use crate::state::{Action, Deck, Document, storage};
use crate::ui::{math, on, prose};
use linrank_core::System;
use yew::prelude::*;

fn entry(document: Document, caption: &str, test_id: &'static str) -> Html {
    html! {
        <button type="button" data-testid={test_id} onclick={on(Action::Open(document.clone()))}>
            <span class="term">
                { math(&excerpt(&document.text)) }
                if document.system != System::Paper {
                    <span class="badge">{ document.system.name() }</span>
                }
            </span>
            <span class="aside">{ prose(caption) }</span>
        </button>
    }
}

fn ready_talk() -> Html {
    let talk = Deck::new(READY_TALK);
    let (start, title) = (present(&talk), READY_TALK.lines().next().unwrap_or("").trim_start_matches("# "));
    html! {
        <button type="button" class="talk" data-testid="talk" onclick={move |_| start()}>
            <span class="term">{ title }</span>
            <span class="aside">
                { format!("The paper in {} slides. Page Down goes through all of them.", talk.slides.len()) }
            </span>
        </button>
    }
}

fn group(title: &'static str, entries: Vec<Html>) -> Html {
    html! {
        if !entries.is_empty() {
            <h3>{ title }</h3>
            <div class="examples">{ for entries }</div>
        }
    }
}

#[component]
pub fn Examples() -> Html {
    let example = |example: &Example| entry(Document::new(example.term, example.system), example.caption, "example");
    let drafts = storage::drafts(storage::DRAFTS_KEPT).into_iter().filter(|draft| !draft.text.trim().is_empty());
    html! {
        <>
            { group("A ready talk", vec![ready_talk()]) }
            { for GALLERY.iter().map(|(title, examples)| group(title, examples.iter().map(example).collect())) }
            { group("Your drafts", drafts.map(|draft| entry(draft, "", "draft")).collect()) }
        </>
    }
}
