//! The Markdown of a slide, once a worker has set it.

use super::fitted::Fitted;
use crate::ui::{FaultOnLine, fault, nodes_up_to};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Fault, Typeset};
use yew::prelude::*;

/// Where on a slide the words stand.
#[derive(Clone, Copy, PartialEq)]
pub enum Room {
    Whole,
    AbovePanes,
    BelowPanes,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub words: Typeset,
    pub room: Room,
    /// How many of its pauses have been passed.
    pub pauses: u32,
    /// What is wrong with the rest of the slide.
    #[prop_or_default]
    pub fault: Option<Fault>,
    #[prop_or_default]
    pub test_id: Option<&'static str>,
    /// Whether the words before stay until the new ones are set, as they should while someone types.
    #[prop_or_default]
    pub lingers: bool,
}

#[component]
pub fn Words(props: &Props) -> Html {
    let is_empty = props.words.markdown.trim().is_empty();
    let reply = use_answer(Lane::Quick, None, (!is_empty).then(|| props.words.clone()));
    if is_empty && props.fault.is_none() {
        return Html::default();
    }
    let (class, largest) = match props.room {
        Room::Whole => ("whole", 54),
        Room::AbovePanes => ("above", 48),
        Room::BelowPanes => ("below", 40),
    };
    let set = if props.lingers { reply.answer.as_deref() } else { reply.current() };
    html! {
        <Fitted class={classes!("words", class)} {largest} test_id={props.test_id}>
            { for set.map(|set| nodes_up_to(props.pauses, set)) }
            { fault(reply.current_error()) }
            if let Some(fault) = props.fault.clone() {
                <p><FaultOnLine {fault} /></p>
            }
        </Fitted>
    }
}
