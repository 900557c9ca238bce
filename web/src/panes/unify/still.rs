//! The problems that UNIFY_Q goes through, one under another, standing still.

use super::solution::solution;
use crate::panes::manner::Manner;
use crate::ui::{fault, math, typeset};
use crate::worker::{Lane, use_answer};
use linrank_core::TypeStyle;
use linrank_playground::{ListTransformations, ListedTransformations, Math, Problem, Transformed, Unify};
use std::rc::Rc;
use yew::prelude::*;

fn problem(Problem { equations, legend }: &Problem) -> Html {
    let entry = |(name, ty): &(Math, Math)| html! { <>{ ", with " }{ typeset(name) }{ " = " }{ typeset(ty) }</> };
    html! { <>{ math(&format!("{{{}}}", equations.join(", "))) }{ for legend.iter().map(entry) }</> }
}

fn step(Transformed { rule, counts, result }: &Transformed) -> Html {
    let unit = if *counts { ", +1" } else { "" };
    html! {
        <p>
            { math("⇒ ") }
            if let Some(result) = result {
                { problem(result) }<span class="aside">{ format!(" ({rule}{unit})") }</span>
            } else {
                { "FAIL" }
            }
        </p>
    }
}

pub fn listed_transformations(listed: &ListedTransformations) -> Html {
    html! {
        <>
            <p>{ problem(&listed.posed) }</p>
            { for listed.steps.iter().map(step) }
            if listed.is_cut {
                <p>{ math("⇒ …") }</p>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub equations: Rc<str>,
    pub types: TypeStyle,
}

#[component]
pub fn StillUnify(props: &Props) -> Html {
    let (equations, types) = (props.equations.to_string(), props.types);
    let listed = use_answer(Lane::Slow, None, Some(ListTransformations { equations: equations.clone(), types }));
    let solved = use_answer(Lane::Slow, None, Some(Unify { equations, types, step: 0 }));
    html! {
        <>
            { for listed.answer.as_deref().map(listed_transformations) }
            { for solved.answer.iter().map(|unification| solution(&unification.end, Manner::Still)) }
            { fault(listed.current_error().or(solved.current_error())) }
        </>
    }
}
