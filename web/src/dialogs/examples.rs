//! The gallery, and the user's own drafts.

use super::deck::present;
use super::excerpt::excerpt;
use crate::gallery::{Example, GALLERY};
use crate::state::deck::READY_TALK;
use crate::state::storage::{Local, drafts};
use crate::state::{Action, Deck, Document, forget_draft};
use crate::ui::{Button, Icon, math, on, prose};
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

fn draft(document: &Document, forget: &Callback<Document>) -> Html {
    let (forgotten, forget) = (document.clone(), forget.clone());
    let button = Button::with("Forget this draft", move || forget.emit(forgotten.clone()));
    let button = button.icon(Icon::CLOSE).once();
    html! { <div class="draft">{ entry(document.clone(), "", "draft") }{ button.view() }</div> }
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
    let own = use_state(|| drafts(&Local));
    let forget = Callback::from({
        let own = own.setter();
        move |document: Document| {
            forget_draft(&document);
            own.set(drafts(&Local).into_iter().filter(|other| *other != document).collect());
        }
    });
    html! {
        <>
            { group("A ready talk", vec![ready_talk()]) }
            { for GALLERY.iter().map(|(title, examples)| group(title, examples.iter().map(example).collect())) }
            { group("Your drafts", own.iter().map(|document| draft(document, &forget)).collect()) }
        </>
    }
}
