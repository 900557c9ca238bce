//! One term under every system and every strategy.

use super::view;
use crate::header::system_name;
use crate::state::Action;
use crate::ui::{Button, legend, math, prose, typeset};
use crate::worker::{Lane, use_answer};
use linrank_core::page::{Input, Length, Route, Under, adjective, grouped, shortened};
use linrank_core::{Strategy, System};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    #[prop_or_default]
    system: System,
    #[prop_or_default]
    strategy: Strategy,
}

fn row(id: &'static str, heading: Button, result: Html, count: Html) -> Html {
    html! { <tr data-testid={id}><th scope="row">{ heading.class("inline").view() }</th><td>{ result }</td><td>{ count }</td></tr> }
}

fn reason(error: &linrank_core::Error) -> Html {
    html! { <span class="aside">{ prose(&error.to_string()) }</span> }
}

#[component]
fn SystemRow(props: &Props) -> Html {
    let system = props.system;
    let reply = use_answer(Lane::Slow, Some(&props.input), Some(Under(system)));
    let heading = Button::new(system_name(system).1, Action::SetSystem(system)).pressed(system == props.input.system);
    let (result, count) = match (reply.current(), reply.error.as_ref().filter(|_| reply.fresh)) {
        (Some(typed), _) => {
            let rank = typed.rank.as_ref().map_or(String::new(), |rank| format!(", linear rank {}", rank.0));
            let counts =
                system.strategy().map_or("no count".into(), |strategy| format!(" {}{rank}", adjective(strategy)));
            let typing =
                html! { <>{ typeset(&typed.env) }{ math(" ⊢ ") }{ typeset(&typed.ty) }{ legend(&typed.legend) }</> };
            (
                typing,
                html! { <>{ for typed.b.iter().map(|b| math(&format!("b = {}", shortened(b)))) }<span class="aside">{ counts }</span></> },
            )
        }
        (_, error) => (error.map_or("…".into(), reason), Html::default()),
    };
    row(system.name(), heading, result, count)
}

#[component]
fn StrategyRow(props: &Props) -> Html {
    let strategy = props.strategy;
    let reply = use_answer(Lane::Slow, Some(&props.input), Some(Length(Route { strategy, picks: Vec::new() })));
    let (result, count) = match reply.current().map(|taken| (&taken.end, taken.steps)) {
        Some((Ok(normal_form), steps)) => (math(normal_form), math(&grouped(&steps))),
        Some((Err(error), _)) => (reason(error), Html::default()),
        None => (reply.error.as_ref().map_or("…".into(), reason), Html::default()),
    };
    row(strategy.name(), Button::new(adjective(strategy), Action::SetStrategy(Some(strategy))), result, count)
}

fn table(headings: [&'static str; 3], rows: Html) -> Html {
    html! { <table><thead><tr>{ for headings.map(|heading| html! { <th scope="col">{ heading }</th> }) }</tr></thead><tbody>{ rows }</tbody></table> }
}

#[component]
pub fn Compare(props: &Props) -> Html {
    let systems = System::ALL.iter().map(|&system| html! { <SystemRow input={props.input.clone()} {system} /> });
    let strategies =
        Strategy::ALL.iter().map(|&strategy| html! { <StrategyRow input={props.input.clone()} {strategy} /> });
    let body = html! {
        <>
            { table(["System", "Typing, or why there is none", "Count"], systems.collect()) }
            { table(["Strategy", "Normal form", "Steps"], strategies.collect()) }
        </>
    };
    view("Compare systems", "compare", Html::default(), body)
}
