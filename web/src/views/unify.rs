//! UNIFY_Q on equations that the user types.

use super::{fault, view};
use crate::panes::StepButtons;
use crate::state::{Action, Dialog, Focus, dispatch};
use crate::ui::{Button, Problems, TextField, problems};
use crate::worker::{Lane, use_answer};
use linrank_core::page::{Detail, Exported, Unify, counted};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub equations: Rc<str>,
}

#[component]
pub fn UnifyView(props: &Props) -> Html {
    let equations = &props.equations;
    let position = use_state(|| None::<(Rc<str>, u32)>);
    let chosen = position.as_ref().filter(|(old, _)| old == equations).map(|position| position.1);
    let reply = use_answer(
        Lane::Quick,
        None,
        Some(Unify { equations: equations.to_string(), page: chosen.unwrap_or(0) / Detail::PAGE }),
    );
    let length = reply.answer.as_ref().map_or(0, |unification| unification.length);
    let made = chosen.unwrap_or(length);
    let go = |made: u32| {
        let (position, equations) = (position.setter(), equations.clone());
        Callback::from(move |()| position.set(Some((equations.clone(), made))))
    };
    let names = [
        ("First problem", "solve-start"),
        ("Previous transformation", "solve-back"),
        ("Next transformation", "solve-forward"),
    ];
    let export = Action::ShowDialog(Some(Dialog::Export(Exported::Equations(equations.to_string()))));
    let tools = html! {
        <>
            { StepButtons { names, moves: [(made > 0).then(|| go(0)), made.checked_sub(1).map(go), (made < length).then(|| go(made + 1))] }.view() }
            { Button::new("LaTeX", export).class("quiet export").enabled(reply.answer.is_some()).view() }
        </>
    };
    let edit = Callback::from(|text: String| dispatch(Action::SetEquations(text.into())));
    let body = html! {
        <>
            { TextField::view("Equations between linear types, apart by commas. Type -o for the arrow.", "math", equations, edit) }
            { fault(&reply.error) }
            if let Some(unification) = &reply.answer {
                { problems(Problems { unification, made, scope: "unify", unit: &|_| Some((Focus::default(), false)) }) }
                if unification.error.is_none() {
                    <p class="aside">{ format!("This is the most general unifier. UNIFY_Q counts {}.", counted(unification.b.into(), "decomposition")) }</p>
                }
            }
        </>
    };
    view("Unify", "unify", tools, body)
}
