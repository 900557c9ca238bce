//! The gallery, and the user's own drafts.

use super::excerpt;
use crate::gallery::GALLERY;
use crate::state::{Action, Document, storage};
use crate::ui::{math, on, prose};
use linrank_core::System;
use yew::prelude::*;

fn group(title: &'static str, entries: Vec<(Document, &'static str)>) -> Html {
    let entry = |(document, caption): (Document, &str)| {
        html! {
            <button type="button" data-testid={if caption.is_empty() { "draft" } else { "example" }} onclick={on(Action::Open(document.clone()))}>
                <span class="term">
                    { math(&excerpt(&document.text)) }
                    if document.system != System::Paper { <span class="badge">{ document.system.name() }</span> }
                </span>
                <span class="aside">{ prose(caption) }</span>
            </button>
        }
    };
    html! { if !entries.is_empty() { <h3>{ title }</h3><div class="examples">{ for entries.into_iter().map(entry) }</div> } }
}

#[component]
pub fn Examples() -> Html {
    let drafts = storage::drafts(storage::DRAFTS_KEPT).into_iter().filter(|draft| !draft.text.trim().is_empty());
    let gallery = GALLERY.iter().map(|(title, examples)| {
        group(
            title,
            examples.iter().map(|example| (Document::new(example.term, example.system), example.caption)).collect(),
        )
    });
    gallery.chain([group("Your drafts", drafts.map(|draft| (draft, "")).collect())]).collect()
}
