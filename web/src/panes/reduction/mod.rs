//! The reduction: its stage, its controls and its steps.

mod reason;
mod result;
mod status;
mod steps;
mod still;

pub use result::{names_of, normal_form};
pub use still::{StillReduction, listed_steps};

use super::analysed::Analysed;
use super::frame::{PaneFrame, export_button};
use super::playback::{screen_of, use_clock, use_report};
use super::prices::tokens;
use super::transport::{Scrubber, Transport, speed_menu};
use crate::stage::{STEP_MS, Stage, use_contraction_delay};
use crate::state::playback::{Playback, Report, Screen};
use crate::state::{BoardAction, Focus, Numbered, Pane, TermView, Withheld, dispatch};
use crate::ui::{Name, Select, math, names, on, view_switch};
use crate::worker::{Lane, Reply, use_answer};
use linrank_core::{ErrorKind, Strategy};
use linrank_playground::{Exported, Frame, Offer, Route, Scene, Taken};
use reason::reason;
use result::result;
use status::status;
use steps::StepList;
use yew::prelude::*;

/// Between two steps, at normal speed.
pub const REST_MS: u32 = 150;
/// A loop is worth watching for a while.
const LOOP_STEPS: u32 = 24;

const TRANSPORT: Transport = Transport {
    play: "Play",
    pause: "Pause",
    start: "Back to the start",
    back: "Previous step",
    forward: "Next step",
    scrubber: "Step",
    step_ids: "step-",
    other_ids: "",
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
    pub route: Route,
    pub length: Reply<Taken>,
    /// Whether the user picks each redex.
    pub manual: bool,
    pub playback: Playback<Numbered>,
    pub view: TermView,
    /// In per cent.
    pub speed: u32,
    pub focus: Focus,
}

/// The last step that can be reached, as far as is known.
pub fn last_step(length: Option<&Taken>, scene: Option<&Scene>) -> u32 {
    match (length, scene) {
        (Some(Taken { steps, end: Err(error) }), _) if error.kind() == ErrorKind::Loop => LOOP_STEPS.max(*steps),
        (Some(taken), _) => taken.steps,
        (None, scene) => scene.map_or(0, |scene| scene.step + u32::from(scene.next.is_some())),
    }
}

/// `None` is the manual mode.
pub fn strategy_menu(chosen: Option<Strategy>) -> Html {
    let choices: Vec<Option<Strategy>> = Strategy::ALL.iter().copied().map(Some).chain([None]).collect();
    let name = |choice: Option<Strategy>| choice.map_or_else(|| Name::new("manual", "manual"), names::strategy);
    Select::new("Strategy", &choices, chosen, name, |choice| dispatch(BoardAction::SetStrategy(choice))).view()
}

fn tools(props: &Props, last: u32) -> Html {
    html! {
        <>
            { strategy_menu((!props.manual).then_some(props.route.strategy)) }
            { view_switch(props.view) }
            { export_button("LaTeX", Exported::Reduction(props.route.clone(), last)).test_id("export-steps").view() }
        </>
    }
}

/// The keyboard's way to pick a redex.
fn redex_buttons(scene: &Scene) -> Html {
    let button = |Offer { position, variable, within: hiding, price }: &Offer| {
        let within = |name| html! { <>{ " in " }<span class="name">{ name }</span></> };
        html! {
            <button type="button" data-testid="redex" onclick={on(BoardAction::Pick(*position))}>
                { math(&format!("λ{variable}")) }{ for hiding.as_ref().map(within) }
                if let Some(price) = price {
                    { ": " }<span class="price" data-testid="price">{ tokens(price) }</span>
                }
            </button>
        }
    };
    html! {
        <p class="redexes" role="group" aria-label="Redexes">
            <span>{ "Click a redex, or choose:" }</span>
            { for scene.redexes.iter().map(button) }
        </p>
    }
}

#[component]
pub fn Reduction(props: &Props) -> Html {
    let Props { shown, route, focus, .. } = props;
    let input = &shown.input;
    let Props { manual, playback, view, speed, .. } = *props;
    let step = playback.position();
    let length = props.length.current();
    let most_nodes = match view {
        TermView::Text => 320,
        TermView::Tree => 64,
    };
    let frame =
        use_answer(Lane::Quick, Some(input), Some(Frame { route: route.clone(), step, most_nodes, priced: manual }));
    let last = last_step(length, frame.answer.as_deref());

    let screen = match frame.current() {
        Some(scene) if scene.step != step => Screen::EndsAt(scene.step),
        _ => screen_of(&frame),
    };
    let at_speed = |ms: u32| ms * 100 / speed;
    use_report(playback, BoardAction::Reduction, Report { sequence: Numbered { last }, screen });
    use_contraction_delay(at_speed(STEP_MS));
    use_clock(playback, BoardAction::Reduction, at_speed(STEP_MS + REST_MS));

    let withheld = use_context::<Withheld>().unwrap_or_default();
    let scrubber = Scrubber { value: step, last, position: |step| step };
    let onpick = manual.then(|| Callback::from(|position| dispatch(BoardAction::Pick(position))));
    PaneFrame::new(Pane::Reduction).tools(tools(props, last)).view(html! {
        <div class="reducer" data-testid="reduction">
            if let Some(scene) = frame.answer.clone() {
                <Stage
                    {scene}
                    input={frame.input.clone()}
                    {view}
                    duration_ms={at_speed(STEP_MS)}
                    {onpick}
                    label="The term"
                    test_id="current-term"
                />
            } else {
                <div class="stage" />
            }
            { status(&frame, if withheld.steps { None } else { length }) }
            { reason(frame.answer.as_deref(), shown) }
            if withheld.steps {
                <p class="ending" />
            } else {
                { result(&props.length, route.strategy, if route.picks.is_empty() { shown.predicted() } else { None }) }
            }
            { for frame.answer.as_deref().filter(|scene| manual && scene.next.is_some()).map(redex_buttons) }
            { TRANSPORT.view(playback, BoardAction::Reduction, scrubber, speed_menu(speed)) }
            if !withheld.steps {
                <StepList input={input.clone()} route={route.clone()} {step} {last} focus={focus.clone()} />
            }
        </div>
    })
}
