//! The calls of T one under another, standing still.

use super::sum::total;
use crate::panes::unify::listed_transformations;
use crate::ui::{fault, gradually, typeset};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Input, ListCalls, ListedCall, ListedCalls, Math, Sum, counted, rule_name};
use std::rc::Rc;
use yew::prelude::*;

fn call(call: &ListedCall) -> Html {
    html! {
        <div class="call">
            <p><span class="rule-name">{ rule_name(&call.rule) }</span>{ " " }{ typeset(&call.judgement) }</p>
            { for call.transformations.iter().map(listed_transformations) }
            if let Some(sum) = &call.sum {
                <p class="sum">{ total(sum) }</p>
            }
        </div>
    }
}

pub fn listed_calls(ListedCalls { earlier, calls, refusal }: &ListedCalls) -> Html {
    let calls = calls.clone();
    html! {
        <>
            // One call alone is there for its result, and nobody expects the others.
            if *earlier > 0 && calls.len() > 1 {
                <p class="aside">{ format!("After {}:", counted((*earlier).into(), "call")) }</p>
            }
            { gradually(calls.len(), move |at| call(&calls[at])) }
            { fault(refusal.as_ref()) }
        </>
    }
}

/// What inference finds for each of some subterms.
pub fn listed_sums(sums: &[(Math, Sum)]) -> Html {
    let line = |(subterm, sum): &(Math, Sum)| {
        html! {
            <p class="sum">
                <span class="aside">{ "For " }</span>{ typeset(subterm) }
                <span class="aside">{ ", inference finds " }</span>{ total(sum) }
            </p>
        }
    };
    sums.iter().map(line).collect()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    /// The number of last calls that there is room for.
    pub most: u32,
}

#[component]
pub fn StillInference(props: &Props) -> Html {
    let reply = use_answer(Lane::Slow, Some(&props.input), Some(ListCalls { most: props.most }));
    html! { <>{ for reply.answer.as_deref().map(listed_calls) }{ fault(reply.current_error()) }</> }
}
