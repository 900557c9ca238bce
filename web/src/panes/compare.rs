//! One term under every system and every strategy.

use super::analysed::Analysed;
use super::frame::PaneFrame;
use super::reduction::normal_form;
use super::regions::Regions;
use crate::state::{Action, Pane};
use crate::ui::{Button, legend, math, names, prose, typeset};
use crate::worker::{Lane, use_answer};
use linrank_core::{Error, Standing, Strategy, System};
use linrank_playground::{Input, Length, Route, Typed, Under, abridged, grouped};
use std::rc::Rc;
use yew::prelude::*;

/// With no count, the result has that room too.
fn row(test_id: &'static str, heading: Button, result: Html, count: Option<Html>) -> Html {
    html! {
        <tr data-testid={test_id}>
            <th scope="row">{ heading.class("inline").view() }</th>
            <td colspan={count.is_none().then_some("2")}>{ result }</td>
            if let Some(count) = count {
                <td>{ count }</td>
            }
        </tr>
    }
}

/// Why a row has no result. With no error, it is still to come.
fn reason(error: Option<&Error>) -> Html {
    match error {
        Some(error) => html! { <span class="aside">{ prose(&error.to_string()) }</span> },
        None => "…".into(),
    }
}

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
struct SystemProps {
    input: Rc<Input>,
    system: System,
}

#[component]
fn SystemRow(props: &SystemProps) -> Html {
    let system = props.system;
    let reply = use_answer(Lane::Slow, Some(&props.input), Some(Under(system)));
    let is_chosen = system == props.input.system;
    let heading = Button::new(names::system(system).text, Action::SetSystem(system)).pressed(is_chosen);
    match reply.current() {
        Some(typed) => row(system.name(), heading, typing(typed), Some(count(typed, system))),
        None => row(system.name(), heading, reason(reply.current_error()), None),
    }
}

#[derive(PartialEq, Properties)]
struct StrategyProps {
    shown: Analysed,
    strategy: Strategy,
}

#[component]
fn StrategyRow(props: &StrategyProps) -> Html {
    let StrategyProps { ref shown, strategy } = *props;
    let reply = use_answer(Lane::Slow, Some(&shown.input), Some(Length(Route { strategy, picks: Vec::new() })));
    let (result, count) = match reply.current().map(|taken| (&taken.end, taken.steps)) {
        Some((Ok(end), steps)) => {
            let form = format!(" {}", strategy.form().title());
            (html! { <>{ normal_form(end) }<span class="aside form">{ form }</span></> }, math(&grouped(&steps)))
        }
        Some((Err(error), _)) => (reason(Some(error)), Html::default()),
        None => (reason(reply.error.as_ref()), Html::default()),
    };
    let system = shown.input.system;
    let prediction = match (system.why_no_prediction(strategy), shown.steps_of(strategy)) {
        (Some(reason), _) => format!(" (No prediction. {reason})"),
        (None, Some(steps)) => {
            let standing =
                if system.standing_of(strategy) == Some(Standing::Proved) { "proved" } else { "only tested" };
            format!(" ({} predicted, {standing})", abridged(steps))
        }
        (None, None) => " (no typing, so no prediction)".into(),
    };
    let count = html! { <>{ count }<span class="aside">{ prediction }</span></> };
    row(strategy.name(), Button::new(strategy.adjective(), Action::SetStrategy(Some(strategy))), result, Some(count))
}

fn table(headings: [&'static str; 3], rows: Html) -> Html {
    html! {
        <table>
            <thead>
                <tr>{ for headings.map(|heading| html! { <th scope="col">{ heading }</th> }) }</tr>
            </thead>
            <tbody>{ rows }</tbody>
        </table>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
}

#[component]
pub fn Compare(props: &Props) -> Html {
    let (shown, input) = (&props.shown, &props.shown.input);
    let systems = System::ALL.iter().map(|&system| html! { <SystemRow input={input.clone()} {system} /> });
    let strategies = Strategy::ALL.iter().map(|&strategy| html! { <StrategyRow shown={shown.clone()} {strategy} /> });
    PaneFrame::new(Pane::Compare).test_id("compare").view(html! {
        <div class="comparing">
            <div>
                { table(["System", "Typing, or why there is none", "Count"], systems.collect()) }
                { table(["Strategy", "Where it stops", "Steps"], strategies.collect()) }
            </div>
            <Regions input={input.clone()} />
        </div>
    })
}
