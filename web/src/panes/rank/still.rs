//! A type with its ranks, standing still.

use super::ranks::ranks;
use crate::panes::manner::Manner;
use crate::ui::{fault, typeset};
use crate::worker::{Lane, use_answer};
use linrank_playground::Rank;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
}

#[component]
pub fn StillRank(props: &Props) -> Html {
    let reply = use_answer(Lane::Slow, None, Some(Rank(props.text.to_string())));
    html! {
        <>
            if let Some(ranked) = &reply.answer {
                <p>{ typeset(&ranked.ty) }</p>
                { ranks(ranked, Manner::Still) }
            }
            { fault(reply.current_error()) }
        </>
    }
}
