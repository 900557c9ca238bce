//! The table of the steps that each strategy takes.

use super::table::{figure, reason, table};
use crate::panes::analysed::Analysed;
use crate::panes::manner::Manner;
use crate::panes::reduction::normal_form;
use crate::state::BoardAction;
use crate::ui::{Button, prose};
use crate::worker::{Lane, use_answer};
use linrank_core::{ErrorKind, Standing, Strategy};
use linrank_playground::{Background, Length, Route, Taken, abridged, grouped};
use yew::prelude::*;

fn steps(taken: &Taken) -> Html {
    match &taken.end {
        Ok(_) => html! { <strong>{ figure(&grouped(&taken.steps)) }</strong> },
        Err(error) if error.kind() == ErrorKind::Loop => "never ends".into(),
        Err(_) => format!("at least {}", grouped(&taken.steps)).into(),
    }
}

fn end(taken: &Taken, strategy: Strategy, max_steps: u32) -> Html {
    match &taken.end {
        Ok(end) => {
            html! { <>{ normal_form(end) }<span class="aside form">{ " " }{ strategy.form().title() }</span></> }
        }
        Err(error) if error.kind() == ErrorKind::Loop => html! { <span class="aside">{ "in a loop" }</span> },
        Err(_) if taken.steps >= max_steps => html! { <span class="aside">{ "past the step budget" }</span> },
        Err(_) => html! { <span class="aside">{ "past the size budget" }</span> },
    }
}

fn prediction(shown: &Analysed, strategy: Strategy) -> Html {
    let system = shown.input.system;
    let standing = match system.standing_of(strategy) {
        Some(Standing::Proved) => " proved",
        Some(Standing::Evaluated) => " evaluated",
        _ => " only tested",
    };
    match shown.steps_of(strategy) {
        Some(steps) => html! { <>{ figure(&abridged(steps)) }<span class="aside">{ standing }</span></> },
        None => html! { <span class="aside">{ "none" }</span> },
    }
}

/// Why some strategies have no prediction. Each reason is given once.
fn reasons(shown: &Analysed) -> Html {
    let system = shown.input.system;
    let mut reasons: Vec<&str> = Vec::new();
    for reason in Strategy::ALL.iter().filter_map(|&strategy| system.why_no_prediction(strategy)) {
        if !reasons.contains(&reason) {
            reasons.push(reason);
        }
    }
    let words = match (shown.typed(), reasons.is_empty()) {
        (None, _) => format!("The system `{system}` has no typing, so it predicts nothing."),
        (Some(_), true) => return Html::default(),
        (Some(_), false) => reasons.join(" "),
    };
    html! { <p class="aside">{ prose(&words) }</p> }
}

#[derive(PartialEq, Properties)]
struct Props {
    shown: Analysed,
    strategy: Strategy,
    manner: Manner,
}

#[component]
fn StrategyRow(props: &Props) -> Html {
    let Props { ref shown, strategy, manner } = *props;
    let length = Background(Length(Route { strategy, picks: Vec::new() }));
    let reply = use_answer(Lane::Slow, Some(&shown.input), Some(length));
    let heading = match manner {
        Manner::Live => {
            Button::new(strategy.adjective(), BoardAction::SetStrategy(Some(strategy))).class("inline").view()
        }
        Manner::Still => strategy.adjective().into(),
    };
    let ending = reply.current().map(|taken| end(taken, strategy, shown.input.max_steps));
    html! {
        <tr data-testid={manner.test_id(strategy.name())}>
            <th scope="row">{ heading }</th>
            <td data-heading="Steps">{ for reply.current().map(steps) }</td>
            <td data-heading="From the typing">{ prediction(shown, strategy) }</td>
            <td>{ ending.unwrap_or_else(|| reason(reply.current_error())) }</td>
        </tr>
    }
}

pub fn strategies(shown: &Analysed, manner: Manner) -> Html {
    let rows =
        Strategy::ALL.iter().map(|&strategy| html! { <StrategyRow shown={shown.clone()} {strategy} {manner} /> });
    let headings = ["Strategy", "Steps", "From the typing", "Where it stops"];
    html! { <div>{ table("strategies", &headings, rows.collect()) }{ reasons(shown) }</div> }
}
