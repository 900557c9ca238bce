//! The gallery, and the user's own drafts.

use super::deck::present;
use super::excerpt::excerpt;
use crate::gallery::{Example, GALLERY};
use crate::state::deck::READY_TALK;
use crate::state::storage::{Browser, drafts};
use crate::state::{Action, Deck, Document, forget_draft};
use crate::ui::{Button, Icon, math, on, prose};
use linrank_core::System;
use linrank_playground::SystemChoice;
use yew::prelude::*;

fn entry(document: Document, caption: &str, test_id: &'static str) -> Html {
    html! {
        <button type="button" data-testid={test_id} onclick={on(Action::Open(document.clone()))}>
            <span class="term">
                { math(&excerpt(&document.text)) }
                if document.system.first() != System::Paper {
                    <span class="badge">{ document.system.name() }</span>
                }
            </span>
            <span class="aside">{ prose(caption) }</span>
        </button>
    }
}

/// Versions of one program start alike, and this tells them apart.
fn ending(text: &str) -> Html {
    let lines: Vec<&str> = text.trim().lines().collect();
    html! {
        if let [_, .., last] = lines[..] {
            <p class="aside">{ format!("{} lines, ending in ", lines.len()) }{ math(&excerpt(last)) }</p>
        }
    }
}

#[derive(PartialEq, Properties)]
struct DraftProps {
    document: Document,
}

/// A draft is forgotten only when the dialog closes, so that a slip of the finger can be taken back.
#[component]
fn Draft(DraftProps { document }: &DraftProps) -> Html {
    let (is_forgotten, redraw) = (use_mut_ref(|| false), use_force_update());
    use_effect_with(document.clone(), {
        let is_forgotten = is_forgotten.clone();
        |document| {
            let document = document.clone();
            move || {
                if *is_forgotten.borrow() {
                    forget_draft(&document);
                }
            }
        }
    });
    let was_forgotten = *is_forgotten.borrow();
    let toggle = Button::with("Forget this draft", move || {
        is_forgotten.replace(!was_forgotten);
        redraw.force_update();
    });
    html! {
        <div class="draft">
            <div inert={was_forgotten}>{ entry(document.clone(), "", "draft") }{ ending(&document.text) }</div>
            { toggle.icon(Icon::CLOSE).pressed(was_forgotten).view() }
        </div>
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

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the user has chosen.
    pub system: SystemChoice,
}

#[component]
pub fn Examples(&Props { system }: &Props) -> Html {
    let example =
        |example: &Example| entry(Document::new(example.term, example.choice(system)), example.caption, "example");
    let own = use_memo((), |()| drafts(&Browser::Local));
    let draft = |document: &Document| html! { <Draft document={document.clone()} /> };
    html! {
        <>
            { group("Your drafts", own.iter().map(draft).collect()) }
            { group("A ready talk", vec![ready_talk()]) }
            { for GALLERY.iter().map(|(title, examples)| group(title, examples.iter().map(example).collect())) }
        </>
    }
}
