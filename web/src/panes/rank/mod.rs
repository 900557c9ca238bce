//! A type as a tree, with the path that decides its rank.

mod ranks;
mod still;
mod subject;

pub use still::StillRank;

use super::analysed::Analysed;
use super::frame::PaneFrame;
use super::manner::Manner;
use crate::state::{BoardAction, Pane, dispatch};
use crate::ui::{Button, fault, text_field};
use crate::worker::{Lane, use_answer};
use ranks::ranks;
use std::rc::Rc;
use subject::subject;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` ranks the term's type.
    pub own: Option<Rc<str>>,
    pub shown: Option<Analysed>,
    /// Whether the user may go between the term's type and their own.
    pub has_switch: bool,
}

fn switch(is_own: bool) -> Html {
    let button = |label: &'static str, ranks_the_term: bool| {
        Button::new(label, BoardAction::RankTheTerm(ranks_the_term)).pressed(ranks_the_term != is_own).view()
    };
    html! { <span class="switch">{ button("The term’s type", true) }{ button("Another type", false) }</span> }
}

#[component]
pub fn Rank(Props { own, shown, has_switch }: &Props) -> Html {
    let subject = subject(own.as_ref(), shown.as_ref());
    let query = subject.text.as_ref().map(|text| linrank_playground::Rank(text.to_string()));
    let reply = use_answer(Lane::Quick, None, query);
    let how = "Type -o and -> for the arrows, and & for the intersection.";
    let label = if *has_switch { format!("{} {how}", subject.label) } else { format!("An intersection type. {how}") };
    let edit = Callback::from(|text: String| dispatch(BoardAction::SetRankedType(text.into())));
    let tools = if *has_switch { switch(own.is_some()) } else { Html::default() };
    PaneFrame::new(Pane::Rank).test_id("rank-view").tools(tools).view(html! {
        <>
            if own.is_none() && !has_switch {
                <p class="aside">{ subject.label }</p>
            }
            { text_field(label, "math", subject.text.as_deref().unwrap_or_default(), edit) }
            { fault(reply.error.as_ref()) }
            { reply.answer.as_deref().map(|ranked| ranks(ranked, Manner::Live)).unwrap_or_default() }
        </>
    })
}
