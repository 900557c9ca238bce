//! A type with its ranks, standing still.

use super::ranks::ranks;
use super::subject::subject;
use crate::panes::analysed::Analysed;
use crate::panes::manner::Manner;
use crate::ui::{fault, typeset};
use crate::worker::{Lane, use_answer};
use linrank_playground::Rank;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` ranks the term's type.
    pub own: Option<Rc<str>>,
    pub shown: Option<Analysed>,
}

#[component]
pub fn StillRank(props: &Props) -> Html {
    let subject = subject(props.own.as_ref(), props.shown.as_ref());
    let reply = use_answer(Lane::Slow, None, subject.text.map(|text| Rank(text.to_string())));
    html! {
        <>
            if props.own.is_none() {
                <p class="aside">{ subject.label }</p>
            }
            if let Some(ranked) = &reply.answer {
                <p>{ typeset(&ranked.ty) }</p>
                { ranks(ranked, Manner::Still) }
            }
            { fault(reply.current_error()) }
        </>
    }
}
