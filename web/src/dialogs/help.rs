//! The syntax, the keys and the glossary. Their texts are `web/content/help.md` and `docs/glossary.md`.

use super::citation::citation;
use crate::ui::{fault, prose, text_field};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Entry, Reference, Section};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub copied: Option<bool>,
}

fn section(Section { title, entries }: &Section) -> Html {
    let row = |Entry { words, meaning }: &Entry| html! { <><dt>{ prose(words) }</dt><dd>{ prose(meaning) }</dd></> };
    html! {
        <>
            <h3>{ title }</h3>
            <dl class="help">{ for entries.iter().map(row) }</dl>
        </>
    }
}

/// The entries that have the text in their words or in their meaning.
fn matching(sections: &[Section], text: &str) -> Vec<Section> {
    let text = text.trim().to_lowercase();
    let has_it = |entry: &&Entry| [&entry.words, &entry.meaning].iter().any(|it| it.to_lowercase().contains(&text));
    let narrowed = |Section { title, entries }: &Section| Section {
        title: title.clone(),
        entries: entries.iter().filter(has_it).cloned().collect(),
    };
    sections.iter().map(narrowed).filter(|section| !section.entries.is_empty()).collect()
}

#[component]
pub fn HelpDialog(props: &Props) -> Html {
    let reply = use_answer(Lane::Quick, None, Some(Reference));
    let wanted = use_state_eq(String::new);
    let found = reply.answer.as_ref().map(|sections| matching(sections, &wanted));
    let is_about_citing = "how to cite: citation in bibtex".contains(&wanted.trim().to_lowercase());
    let setter = wanted.setter();
    html! {
        <>
            <p class="aside">{ "Point at a technical word anywhere on the page, or tap it, to see what it means." }</p>
            { text_field("Search the help", "", &wanted, Callback::from(move |text| setter.set(text))) }
            { for found.iter().flatten().map(section) }
            if is_about_citing {
                { citation(props.copied) }
            } else if found.as_ref().is_some_and(Vec::is_empty) {
                <p role="status">{ "No entry has that text." }</p>
            }
            { fault(reply.error.as_ref()) }
        </>
    }
}
