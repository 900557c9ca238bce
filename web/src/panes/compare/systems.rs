//! The table of the term's typing in each system.

use super::table::{figure, reason, table};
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

fn count(typed: &Typed, system: System) -> Html {
    let rank = typed.rank.as_ref().map_or(String::new(), |needed| format!(", linear rank {}", needed.rank));
    let what = system.strategy().map_or("no count".into(), |strategy| format!(" {}{rank}", strategy.adjective()));
    html! {
        <>
            { for typed.b.as_deref().map(|b| figure(&format!("b = {}", abridged(b)))) }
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
    html! {
        <tr data-testid={manner.test_id(system.name())}>
            <th scope="row">{ heading }</th>
            if let Some(typed) = reply.current() {
                <td>{ typing(typed) }</td>
                <td>{ count(typed, system) }</td>
            } else {
                <td colspan="2">{ reason(reply.current_error()) }</td>
            }
        </tr>
    }
}

pub fn systems(input: &Rc<Input>, manner: Manner) -> Html {
    let rows = System::ALL.iter().map(|&system| html! { <SystemRow input={input.clone()} {system} {manner} /> });
    table("systems", &["System", "Typing, or why there is none", "Count"], rows.collect())
}
