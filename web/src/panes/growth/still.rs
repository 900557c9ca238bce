//! The formula and its plot, standing still.

use super::{claims, plot, subject, table};
use crate::state::Withheld;
use crate::ui::{fault, math};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Grow, GrowthChoices, Input};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub choices: GrowthChoices,
}

#[component]
pub fn StillGrowth(Props { input, choices }: &Props) -> Html {
    let reply = use_answer(Lane::Slow, Some(input), Some(Grow(choices.clone())));
    let is_withheld = use_context::<Withheld>().unwrap_or_default().typing;
    let Some(grown) = reply.answer.as_deref() else { return fault(reply.current_error()) };
    let Ok(findings) = &grown.findings else { return fault(grown.findings.as_ref().err()) };
    let values = findings.unknowns.iter().zip(&findings.rows[0].at).enumerate();
    let fixed = values.filter(|(at, _)| *at != findings.along).map(|(_, (name, value))| format!("{name} = {value}"));
    let fixed = fixed.collect::<Vec<_>>().join(", ");
    let has_sources = !is_withheld && findings.claims[0].1.as_ref().is_some_and(|claim| !claim.sources.is_empty());
    html! {
        <div class={classes!("grown", findings.is_series.then_some("series"))}>
            <div class="claims">
                if !findings.is_series {
                    { subject::view(&grown.subject, None) }
                }
                { if is_withheld { claims::withheld() } else { claims::view(findings, None) } }
            </div>
            <div class="chart">
                { plot::view(findings, None) }
                { plot::legend(findings, None) }
                if !fixed.is_empty() {
                    <p>{ "with " }{ math(&fixed) }</p>
                }
            </div>
            <div class="details">
                { if has_sources { claims::first_sources(findings) } else { table::view(findings, None) } }
            </div>
        </div>
    }
}
