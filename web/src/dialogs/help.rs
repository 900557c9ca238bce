//! The syntax, the keys and the glossary. Their texts are `web/content/help.md` and `docs/glossary.md`.

use crate::ui::{fault, prose};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Entry, Reference, Section};
use yew::prelude::*;

fn section(Section { title, entries }: &Section) -> Html {
    let row = |Entry { words, meaning }: &Entry| html! { <><dt>{ prose(words) }</dt><dd>{ prose(meaning) }</dd></> };
    html! {
        <>
            <h3>{ title }</h3>
            <dl class="help">{ for entries.iter().map(row) }</dl>
        </>
    }
}

#[component]
pub fn HelpDialog() -> Html {
    let reply = use_answer(Lane::Quick, None, Some(Reference));
    html! {
        <>
            <p class="aside">{ "Point at a technical word anywhere on the page, or tap it, to see what it means." }</p>
            { for reply.answer.iter().flat_map(|sections| sections.iter()).map(section) }
            { fault(reply.error.as_ref()) }
        </>
    }
}
