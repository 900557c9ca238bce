//! The picture of which terms each system types, with the term in its place.

use crate::browser::closest;
use crate::state::{Action, Document, dispatch};
use crate::ui::{fault, nodes};
use crate::worker::{Lane, use_answer};
use linrank_playground::Input;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
}

#[component]
pub fn Regions(Props { input }: &Props) -> Html {
    let reply = use_answer(Lane::Slow, Some(input), Some(linrank_playground::Regions));
    let system = input.system;
    let onclick = Callback::from(move |event: MouseEvent| {
        if let Some(term) = closest(&event, "[data-term]").and_then(|button| button.get_attribute("data-term")) {
            dispatch(Action::Open(Document::new(&term, system)));
        }
    });
    html! {
        <figure class="regions" data-testid="regions" aria-busy={(!reply.fresh).to_string()} {onclick}>
            { for reply.answer.iter().map(|picture| nodes(picture)) }
            { fault(reply.current_error()) }
            <figcaption class="aside">
                { "Each box holds the terms that one system types, and each region shows a least term. \
                   Click one to open it." }
            </figcaption>
        </figure>
    }
}
