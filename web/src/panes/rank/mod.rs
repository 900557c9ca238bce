//! A type as a tree, with the path that decides its rank.

mod ranks;
mod still;

pub use still::StillRank;

use super::frame::PaneFrame;
use super::manner::Manner;
use crate::state::{Action, Pane, dispatch};
use crate::ui::{fault, text_field};
use crate::worker::{Lane, use_answer};
use ranks::ranks;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
}

#[component]
pub fn Rank(props: &Props) -> Html {
    let reply = use_answer(Lane::Quick, None, Some(linrank_playground::Rank(props.text.to_string())));
    let label = "An intersection type. Type -o and -> for the arrows, and & for the intersection.";
    let edit = Callback::from(|text: String| dispatch(Action::Rank(text.into())));
    PaneFrame::new(Pane::Rank).test_id("rank-view").view(html! {
        <>
            { text_field(label, "math", &props.text, edit) }
            { fault(reply.error.as_ref()) }
            { reply.answer.as_deref().map(|ranked| ranks(ranked, Manner::Live)).unwrap_or_default() }
        </>
    })
}
