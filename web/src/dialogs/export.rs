//! LaTeX, SVG and JSON, to copy or to save.

use super::copying::{copy_button, copy_status, text_box};
use crate::browser::download;
use crate::ui::{Button, prose};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Export, Exported, Input};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub what: Exported,
    pub copied: Option<bool>,
}

#[component]
pub fn ExportDialog(props: &Props) -> Html {
    let whole_document = use_state(|| false);
    let reply = use_answer(
        Lane::Slow,
        Some(&props.input),
        Some(Export { what: props.what.clone(), document: *whole_document }),
    );
    let name = match props.what {
        Exported::Calls | Exported::Equations(_) => "unification.tex",
        Exported::Reduction(..) => "reduction.tex",
        Exported::Proof(_) => "derivation.tex",
        Exported::ProofSvg(_) => "derivation.svg",
        Exported::ProofJson(_) => "derivation.json",
    };
    let form = |label: &'static str, whole: bool| {
        let setter = whole_document.setter();
        Button::with(label, move || setter.set(whole)).pressed(*whole_document == whole).view()
    };
    html! {
        <>
            if name.ends_with(".tex") {
                <p class="switch">{ form("Fragment", false) }{ form("Whole document", true) }</p>
            }
            if let Some(text) = reply.answer.clone() {
                { text_box("Exported text", "export-text", "14", &text) }
                <p class="actions">
                    { copy_button("Copy", &text) }
                    { Button::with(format!("Save {name}"), move || download(name, &text)).view() }
                    { copy_status(props.copied) }
                </p>
            } else {
                <p>{ prose(&reply.error.map_or("Writing…".into(), |error| error.to_string())) }</p>
            }
        </>
    }
}
