//! A program's steps as a formula in its input, with a plot and a table.

mod choices;
mod claims;
mod plot;
mod still;
mod subject;
mod table;

pub use claims::{formula, sources};
pub use still::StillGrowth;

use super::frame::PaneFrame;
use crate::state::{Action, Pane, Withheld, dispatch};
use crate::ui::{fault, prose};
use crate::worker::{Lane, use_answer};
use linrank_core::Strategy;
use linrank_playground::{Grow, GrowthChoices, Input, Instantiate, has_definitions};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub choices: GrowthChoices,
}

/// Gives the handler that opens a row's instance under a strategy, and the reason if the last could not be opened.
#[hook]
fn use_opening(props: &Props) -> (Callback<(usize, Strategy)>, Html) {
    let wanted = use_state(|| None::<(Rc<Input>, Instantiate, Strategy)>);
    let current = (*wanted).clone().filter(|(input, query, _)| *input == props.input && query.0 == props.choices);
    let (query, strategy) = current.map(|(_, query, strategy)| (query, strategy)).unzip();
    let reply = use_answer(Lane::Slow, Some(&props.input), query);
    use_effect_with(reply.current().cloned().zip(strategy), {
        let wanted = wanted.setter();
        move |instance| {
            if let Some((instance, strategy)) = instance {
                wanted.set(None);
                dispatch(Action::OpenInstance(instance.clone(), *strategy));
                gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
            }
        }
    });
    let (input, choices) = (props.input.clone(), props.choices.clone());
    let open = Callback::from(move |(row, strategy)| {
        wanted.set(Some((input.clone(), Instantiate(choices.clone(), row), strategy)))
    });
    (open, fault(reply.current_error()))
}

#[component]
pub fn Growth(props: &Props) -> Html {
    let Props { input, choices } = props;
    let reply = use_answer(Lane::Slow, Some(input), Some(Grow(choices.clone())));
    let (open, not_opened) = use_opening(props);
    let is_withheld = use_context::<Withheld>().unwrap_or_default().typing;
    let frame = PaneFrame::new(Pane::Growth).test_id("growth");
    let Some(grown) = reply.answer.as_deref() else { return frame.view(fault(reply.error.as_ref())) };
    let findings = grown.findings.as_ref().ok();
    // The answer to another text stays in place until the new one comes, but is not offered as the new one's.
    let is_outdated = reply.input.as_ref() != Some(input);
    let missing = grown.missing.iter().map(|key| prose(&format!("This term has no `{key}` to vary. ")));
    let claims = |it| if is_withheld { claims::withheld() } else { claims::view(it, Some("formula")) };
    let series = findings.is_some_and(|it| it.is_series).then_some("series");
    let class =
        classes!("grown", series, (!has_definitions(&input.source)).then_some("whole"), is_outdated.then_some("stale"));
    frame.tools(findings.map(|it| choices::tools(choices, it)).unwrap_or_default()).view(html! {
        <div {class} inert={is_outdated} aria-busy={if reply.fresh { "false" } else { "true" }}>
            <div class="claims">
                { subject::view(&grown.subject, Some(choices)) }
                if !grown.missing.is_empty() {
                    <p class="aside">{ for missing }</p>
                }
                { fault(grown.findings.as_ref().err()) }
                { for findings.map(claims) }
                if findings.is_some_and(|it| it.has_variable) {
                    <p class="aside of-panes">
                        { "The panes above take an unknown for a free variable. Press a point to see numerals there." }
                    </p>
                }
                { not_opened }
            </div>
            if let Some(findings) = findings {
                <div class="chart">
                    { plot::view(findings, Some(&open)) }
                    { plot::legend(findings, Some(choices)) }
                    { choices::sliders(choices, findings) }
                </div>
                <div class="details" tabindex="0" role="group" aria-label="The summands and the table">
                    if !is_withheld {
                        { claims::first_sources(findings) }
                    }
                    { table::view(findings, Some(&open)) }
                </div>
            }
        </div>
    })
}
