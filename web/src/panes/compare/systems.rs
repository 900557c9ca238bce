//! The table of the term's typing in each system.

use super::table::{reason, row, table};
use crate::panes::manner::Manner;
use crate::state::BoardAction;
use crate::ui::{Button, legend, math, names, typeset};
use crate::worker::{Lane, use_answer};
use linrank_core::System;
use linrank_playground::{Input, Typed, Under, abridged};
use std::rc::Rc;
use yew::prelude::*;

fn typing(typed: &Typed) -> Html {
    html! { <>{ typeset(&typed.env) }{ math(" ⊢ ") }{ typeset(&typed.ty) }{ legend(&typed.legend) }</> }
}

/// A long b widens its column. Digits that wrapped would read as a number of their own.
fn figure(b: &str) -> Html {
    const MOST_NARROW_DIGITS: usize = 18;
    let class = (b.len() > MOST_NARROW_DIGITS).then_some("long-figure");
    html! { <span {class}>{ math(&format!("b = {}", abridged(b))) }</span> }
}

fn count(typed: &Typed, system: System) -> Html {
    let rank = typed.rank.as_ref().map_or(String::new(), |needed| format!(", linear rank {}", needed.rank));
    let what = system.strategy().map_or("no count".into(), |strategy| format!(" {}{rank}", strategy.adjective()));
    html! {
        <>
            { for typed.b.as_deref().map(figure) }
            <span class="aside">{ what }</span>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    input: Rc<Input>,
    system: System,
    manner: Manner,
}

#[component]
fn SystemRow(props: &Props) -> Html {
    let Props { ref input, system, manner } = *props;
    let reply = use_answer(Lane::Slow, Some(input), Some(Under(system)));
    let heading = match manner {
        Manner::Live => {
            let choose = Button::new(names::system(system).text, BoardAction::SetSystem(system.into()));
            choose.pressed(system == input.system).class("inline").view()
        }
        Manner::Still => system.name().into(),
    };
    let test_id = manner.test_id(system.name());
    match reply.current() {
        Some(typed) => row(test_id, heading, typing(typed), Some(count(typed, system))),
        None => row(test_id, heading, reason(reply.current_error()), None),
    }
}

pub fn systems(input: &Rc<Input>, manner: Manner) -> Html {
    let rows = System::ALL.iter().map(|&system| html! { <SystemRow input={input.clone()} {system} {manner} /> });
    table(["System", "Typing, or why there is none", "Count"], rows.collect())
}
