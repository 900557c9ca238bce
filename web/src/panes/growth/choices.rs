//! The controls of the Growth view.

use crate::browser::value_of;
use crate::panes::frame::export_button;
use crate::state::{BoardAction, dispatch};
use crate::ui::{Button, Name, Select, math, names};
use linrank_playground::{Exported, Findings, GrowthChoices};
use yew::prelude::*;

const RANGES: [u32; 6] = [4, 8, 12, 20, 100, GrowthChoices::LARGEST];
/// A slider goes at least this far.
const SLIDER: u32 = 12;

pub fn tools(choices: &GrowthChoices, findings: &Findings) -> Html {
    let scale = |label: &'static str, is_logarithmic: bool| {
        let action = BoardAction::SetGrowth(GrowthChoices { is_logarithmic, ..choices.clone() });
        Button::new(label, action).pressed(choices.is_logarithmic == is_logarithmic).view()
    };
    let mut ranges: Vec<u32> = RANGES.into_iter().chain([choices.to]).collect();
    ranges.sort_unstable();
    ranges.dedup();
    let (old, unknowns) = (choices.clone(), findings.unknowns.clone());
    let range = Select::new("Up to", &ranges, choices.to, names::number, move |to| {
        dispatch(BoardAction::SetGrowth(GrowthChoices { to, ..old.clone() }));
    });
    let (old, positions) = (choices.clone(), (0..unknowns.len()).collect::<Vec<_>>());
    let name = |at: usize| Name::new(&*findings.unknowns[at], &*findings.unknowns[at]);
    let axis = Select::new("Along", &positions, findings.along, name, move |at| {
        dispatch(BoardAction::SetGrowth(GrowthChoices {
            along: (at > 0).then(|| unknowns[at].clone()),
            ..old.clone()
        }));
    });
    html! {
        <>
            { for (positions.len() > 1).then(|| axis.labelled().view()) }
            { for (!findings.is_series).then(|| range.labelled().view()) }
            <span class="switch" role="group" aria-label="Axis of the steps">
                { scale("Linear", false) }{ scale("Log", true) }
            </span>
            { export_button("SVG", Exported::GrowthSvg(choices.clone())).view() }
            { export_button("CSV", Exported::GrowthCsv(choices.clone())).view() }
            { export_button("LaTeX", Exported::Growth(choices.clone())).view() }
        </>
    }
}

/// One for each unknown that does not run along the axis.
pub fn sliders(choices: &GrowthChoices, findings: &Findings) -> Html {
    let slider = |(name, &found): (&String, &u32)| {
        // The thumb follows the hand, and does not wait for the worker.
        let value = choices.at.iter().rfind(|(other, _)| other == name).map_or(found, |&(_, value)| value);
        let (old, unknown) = (choices.clone(), name.clone());
        let oninput = move |event: InputEvent| {
            let mut new = old.clone();
            new.at.retain(|(other, _)| *other != unknown);
            new.at.extend(value_of(&event).parse().map(|value| (unknown.clone(), value)));
            dispatch(BoardAction::SetGrowth(new));
        };
        let largest = SLIDER.max(choices.to).max(value.min(GrowthChoices::LARGEST));
        html! {
            <label class="slider">
                { math(&format!("{name} = {value}")) }
                <input
                    type="range"
                    aria-label={name.clone()}
                    min="0"
                    max={largest.to_string()}
                    value={value.to_string()}
                    {oninput}
                />
            </label>
        }
    };
    let values = findings.unknowns.iter().zip(&findings.rows[0].at).enumerate();
    html! { <p class="sliders">{ for values.filter(|(at, _)| *at != findings.along).map(|(_, it)| slider(it)) }</p> }
}
