//! The terms of a reduction one under another, standing still.

use super::result::normal_form;
use crate::ui::{fault, gradually, math, prose, typeset};
use crate::worker::{Lane, Reply, use_answer};
use linrank_playground::{Input, ListSteps, ListedSteps, Route, Taken, grouped};
use std::rc::Rc;
use yew::prelude::*;

fn line(arrow: &str, term: Html, step: u32) -> Html {
    html! {
        <p>
            if step == 0 {
                { term }
            } else {
                { math(arrow) }{ term }<span class="aside">{ format!(" (step {})", grouped(&step)) }</span>
            }
        </p>
    }
}

/// `next` is the first step that is not listed.
fn last_line(taken: &Taken, next: u32) -> Html {
    match &taken.end {
        Ok(end) => line(if taken.steps == next { "→ " } else { "→ ⋯ → " }, normal_form(end), taken.steps),
        Err(error) => html! { <p>{ math("→ ⋯ ") }<span class="aside">{ prose(&error.to_string()) }</span></p> },
    }
}

pub fn listed_steps(ListedSteps { terms, ending }: &ListedSteps) -> Html {
    let (terms, count) = (terms.clone(), terms.len());
    html! {
        <>
            { gradually(count, move |step| line("→ ", typeset(&terms[step]), step as u32)) }
            { for ending.iter().map(|taken| last_line(taken, count as u32)) }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub route: Route,
    pub length: Reply<Taken>,
    /// The number of first steps that there is room for.
    pub most: u32,
}

#[component]
pub fn StillReduction(Props { input, route, length, most }: &Props) -> Html {
    // It waits for the length, so that the worker does not count the steps again.
    let query = length.fresh.then(|| ListSteps { route: route.clone(), most: *most, taken: length.current().cloned() });
    let reply = use_answer(Lane::Slow, Some(input), query);
    // The steps before stay until the new ones are there, so that a preview does not flicker while someone types.
    let latest = use_mut_ref(|| None);
    if reply.fresh {
        latest.replace(reply.answer.clone());
    }
    let listed = latest.borrow().clone();
    html! { <>{ for listed.as_deref().map(listed_steps) }{ fault(reply.current_error()) }</> }
}
