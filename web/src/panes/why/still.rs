//! The expansion and its steps, standing still.

use super::table;
use crate::ui::{fault, math};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Input, Why};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    /// A table of more steps is left out.
    pub most_steps: u32,
}

#[component]
pub fn StillWhy(Props { input, most_steps }: &Props) -> Html {
    let reply = use_answer(Lane::Slow, Some(input), Some(Why));
    let Some(overview) = &reply.answer else { return fault(reply.current_error()) };
    let orders = overview.orders.as_ref().filter(|orders| orders.tokens.len() <= *most_steps as usize);
    html! {
        <>
            if overview.text.is_empty() {
                <p class="aside">{ "The expansion is too large to write." }</p>
            } else {
                <p><span class="aside">{ "The expansion is " }</span>{ math(&overview.text) }</p>
            }
            <p>{ &overview.explanation }</p>
            { for orders.map(|orders| table::view(orders, None)) }
        </>
    }
}
