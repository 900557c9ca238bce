//! One term under every system and every strategy.

mod regions;
mod still;
mod systems;
mod table;

pub use still::still_comparison;

use super::analysed::Analysed;
use super::frame::PaneFrame;
use super::manner::Manner;
use super::reduction::normal_form;
use crate::state::{BoardAction, Pane};
use crate::ui::{Button, math};
use crate::worker::{Lane, use_answer};
use linrank_core::{Standing, Strategy};
use linrank_playground::{Length, Route, abridged, grouped};
use regions::Regions;
use systems::systems;
use table::{reason, row, table};
use yew::prelude::*;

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
    let heading = Button::new(strategy.adjective(), BoardAction::SetStrategy(Some(strategy))).class("inline").view();
    row(Some(strategy.name()), heading, result, Some(count))
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
}

#[component]
pub fn Compare(props: &Props) -> Html {
    let (shown, input) = (&props.shown, &props.shown.input);
    let strategies = Strategy::ALL.iter().map(|&strategy| html! { <StrategyRow shown={shown.clone()} {strategy} /> });
    PaneFrame::new(Pane::Compare).test_id("compare").view(html! {
        <div class="comparing">
            <div>
                { systems(input, Manner::Live) }
                { table(["Strategy", "Where it stops", "Steps"], strategies.collect()) }
            </div>
            <Regions input={input.clone()} />
        </div>
    })
}
