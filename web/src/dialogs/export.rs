//! LaTeX, SVG, JSON and CSV, to copy or to save.

use super::copying::{copy_button, copy_status, text_box};
use crate::browser::download;
use crate::ui::{Button, fault};
use crate::worker::{Lane, use_answer};
use linrank_core::print::DocumentClass;
use linrank_playground::{Export, Exported, Input};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub what: Exported,
    pub copied: Option<bool>,
}

/// Two buttons, of which one is pressed. `chosen` is true for the second.
fn switch(name: &'static str, [first, second]: [&'static str; 2], chosen: &UseStateHandle<bool>) -> Html {
    let button = |label: &'static str, value: bool| {
        let setter = chosen.setter();
        Button::with(label, move || setter.set(value)).pressed(**chosen == value).view()
    };
    html! {
        <span class="switch" role="group" aria-label={name}>{ button(first, false) }{ button(second, true) }</span>
    }
}

#[component]
pub fn ExportDialog(props: &Props) -> Html {
    let (beamer, one_call, whole_document) = (use_state(|| false), use_state(|| false), use_state(|| false));
    let class = if *beamer { DocumentClass::Beamer } else { DocumentClass::Article };
    let export = Export { what: props.what.clone(), class, one_call: *one_call, document: *whole_document };
    let reply = use_answer(Lane::Slow, Some(&props.input), Some(export));
    let is_a_line = props.what == Exported::Typing;
    let name = match props.what {
        Exported::Typing => "typing.tex",
        Exported::Calls { .. } | Exported::Equations(_) => "unification.tex",
        Exported::Reduction(..) => "reduction.tex",
        Exported::Expansion => "expansion.tex",
        Exported::ExpansionSvg => "expansion.svg",
        Exported::Proof(_) => "derivation.tex",
        Exported::ProofSvg(_) => "derivation.svg",
        Exported::ProofJson(_) => "derivation.json",
        Exported::Growth(_) => "growth.tex",
        Exported::GrowthSvg(_) => "growth.svg",
        Exported::GrowthCsv(_) => "growth.csv",
    };
    html! {
        <>
            if is_a_line {
                <p class="aside">{ "Put it between dollars. It needs the package amssymb." }</p>
            } else if name.ends_with(".tex") {
                <p class="export-choices">
                    { switch("Document class", ["Article", "Beamer"], &beamer) }
                    if matches!(props.what, Exported::Calls { .. }) {
                        { switch("Calls", ["All calls", "This call"], &one_call) }
                    }
                    { switch("Extent", ["Fragment", "Whole document"], &whole_document) }
                </p>
            }
            if let Some(text) = reply.answer.clone() {
                { text_box("Exported text", "export-text", if is_a_line { "4" } else { "14" }, &text) }
                <p class="actions">
                    { copy_button("Copy", &text) }
                    { Button::with(format!("Save {name}"), move || download(name, &text)).view() }
                    { copy_status(props.copied) }
                </p>
            } else if reply.error.is_some() {
                { fault(reply.error.as_ref()) }
            } else {
                <p>{ "Writing…" }</p>
            }
        </>
    }
}
