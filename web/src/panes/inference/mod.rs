//! The calls of T, and the unification that each one does.

mod expansion;
mod reason;
mod rows;
mod step;
mod still;
mod sum;

pub use still::{StillInference, listed_calls, listed_sums};

use super::frame::{PaneFrame, export_button};
use super::playback::{screen_of, use_clock, use_report};
use super::transport::{Scrubber, Transport};
use crate::state::playback::{Playback, Report};
use crate::state::{BoardAction, Focus, Pane, Trace, Withheld};
use crate::ui::prose;
use crate::worker::{Lane, use_answer};
use linrank_core::{ErrorKind, Standing};
use linrank_playground::{
    Application, Detail, Exported, FoundUnit, InferenceStep, Input, Moment, Shown, Summary, grouped,
};
use reason::Reason;
use rows::Rows;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// At normal speed.
const STEP_MS: u32 = 2_000;

const TRANSPORT: Transport = Transport {
    play: "Play the inference",
    pause: "Pause the inference",
    start: "First rule",
    back: "Previous unification step",
    forward: "Next unification step",
    scrubber: "Inference step",
    step_ids: "unify-",
    other_ids: "unify-",
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    /// Whether the reduction on the stage is the one that b counts.
    pub is_counted: bool,
    /// Whether the Type pane, on the same screen, says why the term has no typing.
    pub is_refusal_told: bool,
    pub playback: Playback<Trace>,
    /// The calls whose names are open.
    pub opened: Rc<[u32]>,
    /// In per cent.
    pub speed: u32,
    pub focus: Focus,
}

/// Scrolls no further than it takes to show what the step is about.
fn reveal(scroller: &Element) {
    scroller.set_scroll_top(0);
    let bounds = |selector: &str| Some(scroller.query_selector(selector).ok()??.get_bounding_client_rect());
    let Some(first) = bounds(".summary, li.used, .result, .quiet-calls > :last-child") else { return };
    let bottom = bounds("li.used ~ li.changed").map_or(first.bottom(), |changed| changed.bottom());
    let view = scroller.get_bounding_client_rect();
    scroller.set_scroll_top((bottom - view.bottom()).min(first.top() - view.top()).ceil() as i32);
}

fn found_unit(step: &InferenceStep) -> Option<&FoundUnit> {
    if let Shown::Application(call) = &step.shown { call.unit.as_ref() } else { None }
}

fn summary(step: &InferenceStep) -> Option<(&Application, &Summary)> {
    if let Shown::Application(call) = &step.shown { Some((call, call.summary.as_ref()?)) } else { None }
}

fn counter(step: &InferenceStep) -> Html {
    let text = format!("{} / {}", grouped(&step.step), grouped(&step.last));
    html! { <span class="counter" data-testid="inference-step">{ text }</span> }
}

#[component]
pub fn Inference(props: &Props) -> Html {
    let Props { input, is_counted, is_refusal_told, playback, opened, speed, focus } = props;
    let ask = |at: Moment| Detail { opened: opened.to_vec(), at };
    let chosen = use_answer(Lane::Quick, Some(input), Some(ask(playback.position())));
    // Pointing at a token or a step brings its unit into view for as long as that lasts.
    let pointed = use_answer(Lane::Quick, Some(input), focus.unit.map(|unit| ask(Moment::Unit(unit))));
    let position = chosen.answer.as_deref().and_then(Option::as_ref);
    let shown = pointed.current().and_then(Option::as_ref).or(position);

    let trace = position.map_or(Trace::default(), |step| Trace {
        shown: step.step,
        last: step.last,
        earned: step.earned.as_ref().and_then(|units| units.parse().ok()),
        meeting: found_unit(step).map(|found| found.pair),
    });
    use_report(*playback, BoardAction::Inference, Report { sequence: trace, screen: screen_of(&chosen) });
    use_clock(*playback, BoardAction::Inference, STEP_MS * 100 / speed);
    let scroller = use_node_ref();
    use_effect_with((shown.map(|step| (step.step, step.row)), chosen.input.clone()), {
        let scroller = scroller.clone();
        move |_| scroller.cast::<Element>().iter().for_each(reveal)
    });

    let withheld = use_context::<Withheld>().unwrap_or_default();
    // The step at which it opens is not read out, since that would happen after every keystroke.
    let stepped_to = if playback.position() == Moment::Opening { None } else { position };
    let scrubber = Scrubber { value: trace.step(playback.position()), last: trace.last, position: Moment::Step };
    // A summary has the call's result.
    let summary = if withheld.typing { None } else { shown.and_then(summary) };
    let export = shown.map(|step| export_button("LaTeX", Exported::calls(step, opened)).test_id("export-calls").view());
    PaneFrame::new(Pane::Inference).title("Inference and unification").tools(export.unwrap_or_default()).view(html! {
        <div class="inferrer" data-testid="unification-steps">
            if let Some(error) = chosen.error.as_ref() {
                <p class="aside">
                    { "There are no calls to show. " }
                    if !is_refusal_told || error.kind() == ErrorKind::Limit {
                        { prose(&error.to_string()) }
                    }
                </p>
            } else if let Some(step) = shown {
                if input.system.standing() == Some(Standing::Evaluated) {
                    { expansion::note(step.beyond_rank_2.as_ref()) }
                }
                <div class="calls">
                    if !withheld.typing {
                        <Rows
                            input={input.clone()}
                            opened={opened.clone()}
                            rows={step.rows}
                            call={step.call}
                            current={step.row}
                            unit={focus.unit}
                        />
                    }
                    <div class="scroll" ref={scroller} tabindex="0" role="group" aria-label="The chosen call">
                        if let Some((call, summary)) = summary {
                            { step::summarised(call, summary, step.step) }
                        } else {
                            { step::view(step, focus, *is_refusal_told) }
                        }
                        if let Some(calls) = step.cut_after {
                            <p class="aside">
                                { format!("Only the first {} calls are kept. That is the limit.", grouped(&calls)) }
                            </p>
                        }
                    </div>
                </div>
                if input.system.strategy().is_some() && summary.is_none() {
                    <p class="meaning-of-unit" tabindex={found_unit(step).map(|_| "0")}>
                        if let Some(FoundUnit { unit, meeting, .. }) = found_unit(step) {
                            <span class="plus">{ "+1: " }</span>
                            <Reason input={input.clone()} unit={*unit} meeting={meeting.clone()} {is_counted} />
                        }
                    </p>
                }
                { sum::view(step, withheld.typing, summary.is_some()) }
                { TRANSPORT.view(*playback, BoardAction::Inference, scrubber, counter(step)) }
            }
            <p class="unseen" aria-live="polite" aria-atomic="true" data-testid="inference-spoken">
                { for stepped_to.map(step::spoken) }
            </p>
        </div>
    })
}
