//! A pane's SVG export, shown as its still.

use crate::ui::fault;
use crate::worker::{Lane, use_answer};
use linrank_core::print::DocumentClass;
use linrank_playground::{Export, Exported, Input};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub what: Exported,
    pub description: &'static str,
    #[prop_or_default]
    pub class: Option<&'static str>,
}

#[component]
pub fn Picture(Props { input, what, description, class }: &Props) -> Html {
    let export = Export { what: what.clone(), class: DocumentClass::default(), one_call: false, document: false };
    let reply = use_answer(Lane::Slow, Some(input), Some(export));
    let address = |svg: &str| format!("data:image/svg+xml,{}", String::from(js_sys::encode_uri_component(svg)));
    html! {
        <>
            if let Some(svg) = &reply.answer {
                <img class={*class} src={address(svg)} alt={*description} />
            }
            { fault(reply.current_error()) }
        </>
    }
}
