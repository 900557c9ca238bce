//! The picture of which terms each system types, with the term in its place.

use crate::state::{Action, Document};
use crate::ui::{fault, math, on};
use crate::worker::{Lane, use_answer};
use linrank_core::System;
use linrank_playground::{Input, REGIONS, Region, TypedBy};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
}

fn typed_in_words(systems: &[System]) -> String {
    let names: Vec<&str> = systems.iter().map(|system| system.name()).collect();
    if names.is_empty() { ", typed by no system".into() } else { format!(", typed by {}", names.join(", ")) }
}

/// `own` has the systems that type the term. A region's term is opened in the `chosen` system.
fn picture(own: Option<&[System]>, chosen: System) -> Html {
    let set = |system: &System| {
        let holds = own.is_some_and(|own| own.contains(system));
        let class = classes!("set", format!("set-{system}"), holds.then_some("holds"));
        html! { <div {class} aria-hidden="true"><span>{ system.name() }</span></div> }
    };
    let region = |(at, Region { systems, least }): (usize, &Region)| {
        let is_own = own == Some(systems);
        html! {
            <button
                type="button"
                class={format!("region region-{at}")}
                aria-current={is_own.to_string()}
                onclick={on(Action::Open(Document::new(least, chosen)))}
            >
                { math(least) }
                <span class="unseen">{ typed_in_words(systems) }</span>
                if is_own {
                    <strong>{ " your term is here" }</strong>
                }
            </button>
        }
    };
    html! {
        <>
            <div class="sets">{ for System::ALL.iter().map(set) }{ for REGIONS.iter().enumerate().map(region) }</div>
            if own.is_none() {
                <p>{ "A limit was reached, so your term has no place in the picture." }</p>
            }
        </>
    }
}

#[component]
pub fn Regions(Props { input }: &Props) -> Html {
    let reply = use_answer(Lane::Slow, Some(input), Some(TypedBy));
    html! {
        <figure class="regions" data-testid="regions" aria-busy={(!reply.fresh).to_string()}>
            { for reply.answer.iter().map(|own| picture(own.as_deref(), input.system)) }
            { fault(reply.current_error()) }
            <figcaption class="aside">
                { "Each box holds the terms that one system types, and each region shows a least term. \
                   Click one to open it." }
            </figcaption>
        </figure>
    }
}
