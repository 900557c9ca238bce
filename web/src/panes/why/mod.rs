//! Why b is the number of steps: the term's expansion, and the same steps in the order of inference and of reduction.

mod expansion;
mod rows;
mod still;
mod table;
mod ties;

pub use still::StillWhy;

use super::analysed::Analysed;
use super::frame::{PaneFrame, export_button};
use super::playback::{screen_of, use_clock, use_report};
use super::reduction::REST_MS;
use super::transport::{Scrubber, Transport, speed_menu};
use crate::stage::{STEP_MS, contraction_delay_ms};
use crate::state::playback::{Playback, Report, Screen};
use crate::state::{BoardAction, Focus, Numbered, Pane, TermView};
use crate::ui::{Button, fault, view_switch};
use crate::worker::{Lane, use_answer};
use expansion::Expansion;
use linrank_core::System;
use linrank_playground::{Exported, LARGEST_STEPPED, WhyStep, grouped};
use rows::Rows;
use yew::prelude::*;

const TRANSPORT: Transport = Transport {
    play: "Play both orders",
    pause: "Pause both orders",
    start: "Back to the expansion",
    back: "Previous step of both orders",
    forward: "Next step of both orders",
    scrubber: "Step of both orders",
    step_ids: "why-",
    other_ids: "why-",
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
    pub playback: Playback<Numbered>,
    pub view: TermView,
    /// In per cent.
    pub speed: u32,
    pub focus: Focus,
}

/// Buttons for the systems under which the term may have an expansion.
fn ways_on(shown: &Analysed) -> Html {
    let systems: Vec<System> = match &shown.analysis.typing {
        _ if !shown.input.system.expands() => System::ALL.to_vec(),
        Ok(_) => Vec::new(),
        Err(refused) => refused.ways_on.iter().map(|&(system, _)| system).collect(),
    };
    let offer = |system: System| {
        Button::new(format!("Use {system}"), BoardAction::SetSystem(system.into())).class("offer").view()
    };
    html! { <p class="actions">{ for systems.into_iter().filter(|system| system.expands()).map(offer) }</p> }
}

fn tools(view: TermView, has_rows: bool, equations: &UseStateHandle<bool>) -> Html {
    let (is_on, equations) = (**equations, equations.setter());
    html! {
        <>
            if has_rows {
                { Button::with("Equations", move || equations.set(!is_on)).class("quiet toggle").pressed(is_on).view() }
                { view_switch(view) }
            }
            { export_button("LaTeX", Exported::Expansion).test_id("export-expansion").view() }
            { export_button("SVG", Exported::ExpansionSvg).test_id("export-expansion-svg").view() }
        </>
    }
}

#[component]
pub fn Why(props: &Props) -> Html {
    let Props { shown, playback, view, speed, focus } = props;
    let reply = use_answer(Lane::Quick, Some(&shown.input), Some(linrank_playground::Why));
    let step = use_answer(Lane::Quick, Some(&shown.input), Some(WhyStep(playback.position())));
    let last = reply.answer.as_ref().and_then(|it| it.orders.as_ref()).map_or(0, |orders| orders.tokens.len() as u32);
    let screen = match reply.fresh {
        true if playback.position() > last => Screen::EndsAt(last),
        true => screen_of(&step),
        false => Screen::Waiting,
    };
    let at_speed = |ms: u32| ms * 100 / speed;
    use_report(*playback, BoardAction::Why, Report { sequence: Numbered { last }, screen });
    use_clock(*playback, BoardAction::Why, at_speed(STEP_MS + REST_MS));

    let has_equations = use_state(|| false);
    let pictured = use_state_eq(|| 0);
    let onshow = use_callback(pictured.setter(), |step, pictured| pictured.set(step));

    let frame = PaneFrame::new(Pane::Why).title("Why b is the number of steps").test_id("why-view");
    let Some(overview) = reply.answer.clone() else {
        return frame
            .view(html! { if reply.error.is_some() { <>{ fault(reply.error.as_ref()) }{ ways_on(shown) }</> } });
    };
    let duration_ms = at_speed(STEP_MS);
    let scrubber = Scrubber { value: playback.position(), last, position: |step| step };
    frame.tools(tools(*view, last > 0, &has_equations)).view(html! {
        <div class="explanation" style={format!("--contraction-delay:{}ms", contraction_delay_ms(duration_ms))}>
            <div class={classes!("picture", (*view == TermView::Tree && last > 0).then_some("trees"))}>
                <Expansion overview={reply.clone()} shown={shown.clone()} {duration_ms} />
                if last > 0 {
                    <Rows
                        overview={reply.clone()}
                        rows={step}
                        view={*view}
                        {duration_ms}
                        focus={focus.clone()}
                        has_equations={*has_equations}
                        pictured={*pictured}
                        {onshow}
                    />
                    { TRANSPORT.view(*playback, BoardAction::Why, scrubber, speed_menu(*speed)) }
                } else if overview.orders.is_some() {
                    <p class="aside">{ "The term is already in normal form, so there is no step to take." }</p>
                } else {
                    <p class="aside" data-testid="too-large">
                        { format!("Written out, it has more than {} nodes, ", grouped(&LARGEST_STEPPED)) }
                        { "so its steps are not shown. Try a smaller term to watch them." }
                    </p>
                }
            </div>
            { for overview.orders.iter().map(|orders| table::view(orders, Some(*pictured))) }
        </div>
    })
}
