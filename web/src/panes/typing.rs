//! Γ ⊢ M : σ, or why there is none and what to try instead.

use super::{Props, pane};
use crate::state::{Action, Focus, Pane};
use crate::ui::{Button, Formula, legend, math, on, prose, typeset};
use crate::worker::{Lane, use_answer};
use linrank_core::System;
use linrank_core::page::{Math, Refused, Subterm, Typed};
use yew::prelude::*;

fn typed(term: &Math, typed: &Typed) -> Html {
    let size = match term.text.len() + typed.env.text.len() + typed.ty.text.len() {
        0..100 => "",
        100..300 => "medium",
        _ => "small",
    };
    let rank = typed.rank.as_ref().map(|(rank, span, subterm)| {
        let (point, leave) = (Action::Point(Focus::on(*span)), Action::Point(Focus::default()));
        html! {
            <p class="aside" data-testid="rank">
                { format!("It needs linear rank {rank}") }
                if *rank > 0 {
                    { ", for the type of " }
                    <button type="button" class="inline" onmouseover={on(point.clone())} onfocus={on(point)}
                        onmouseleave={on(leave.clone())} onblur={on(leave)}>{ math(subterm) }</button>
                }
                { "." }
            </p>
        }
    });
    html! {
        <>
            <p class={classes!("judgement", "math", size)}>
                <Formula math={typed.env.clone()} scope="typing" label="The environment" id="environment" />
                { " ⊢ " }
                <Formula math={term.clone()} scope="typing" label="The term" id="term-read" />
                { " : " }
                <Formula math={typed.ty.clone()} scope="typing" label="The type" id="inferred-type" />
            </p>
            { legend(&typed.legend) }
            { for rank }
        </>
    }
}

fn refused(term: &Math, refused: &Refused, stale: bool) -> Html {
    let way = |(system, sentence): &(System, String)| {
        html! { <li>{ Button::new(format!("Use {system}"), Action::SetSystem(*system)).class("offer").view() }{ " " }{ prose(sentence) }</li> }
    };
    html! {
        <>
            <p class="judgement small"><Formula math={term.clone()} scope="typing" label="The term" id="term-read" /></p>
            <p class="fault" data-testid={(!stale).then_some("error")}>{ prose(&refused.error.to_string()) }</p>
            if !refused.ways_on.is_empty() {
                <ul class="ways">{ for refused.ways_on.iter().map(way) }</ul>
            }
        </>
    }
}

#[component]
pub fn Typing(props: &Props) -> Html {
    let (analysis, system, focus) = (&props.shown.analysis, props.shown.input.system, &props.state.focus);
    let subterm = use_answer(Lane::Quick, Some(&props.shown.input), focus.subterm.map(Subterm));
    let hint = match (subterm.current(), &subterm.error, focus.variable) {
        (Some(Some(judgement)), ..) => html! { <>{ "On its own, " }{ typeset(judgement) }</> },
        (Some(None), ..) => "Inference gave this subterm no typing.".into(),
        (_, Some(error), _) => prose(&error.to_string()),
        (_, _, Some(("typing", _))) if system == System::Paper => {
            "Each type variable occurs exactly twice: once given, and once taken.".into()
        }
        _ if analysis.typing.is_ok() => "Point at a subterm, a type variable or a member of an intersection.".into(),
        _ => Html::default(),
    };
    let whole_type = props.shown.typed().filter(|typed| !typed.partial).map(|typed| typed.ty.text.as_str().into());
    let tools = html! {
        <>
            if system != System::Paper {
                <span class="badge" data-testid="extension">{ crate::header::system_name(system).1 }</span>
            }
            { for whole_type.map(|ty| Button::new("Its rank", Action::Rank(ty)).class("quiet").view()) }
        </>
    };
    let body = html! {
        <>
            <div class="scroll" tabindex="0" role="group" aria-label="The typing">
                { analysis.typing.as_ref().map_or_else(|why| refused(&analysis.term, why, props.stale), |typing| typed(&analysis.term, typing)) }
            </div>
            <p class="hint" data-testid="subterm-typing" aria-live="polite">{ hint }</p>
        </>
    };
    pane(Pane::Type, "Type", tools, body)
}
