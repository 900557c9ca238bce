//! The controls by which a derivation follows the reduction.

use super::choices::Choices;
use crate::panes::playback::{screen_of, use_clock, use_report};
use crate::panes::reduction::REST_MS;
use crate::panes::transport::{Scrubber, Transport};
use crate::stage::STEP_MS;
use crate::state::playback::{Playback, Report};
use crate::state::{BoardAction, Numbered};
use crate::ui::Button;
use crate::worker::Reply;
use linrank_playground::{Drawn, Route, grouped, readable};
use yew::prelude::*;

const TRANSPORT: Transport = Transport {
    play: "Play the derivations",
    pause: "Pause the derivations",
    start: "First derivation",
    back: "Previous derivation",
    forward: "Next derivation",
    scrubber: "Step of the derivation’s term",
    step_ids: "derivation-",
    other_ids: "derivation-",
};

/// The reduction that a derivation can follow.
#[derive(Clone, PartialEq)]
pub struct Followed {
    pub route: Route,
    pub playback: Playback<Numbered>,
    pub last: u32,
    /// In per cent.
    pub speed: u32,
    /// Whether the Reduction pane is there to run the playback.
    pub has_stage: bool,
}

#[derive(PartialEq, Properties)]
struct ClockProps {
    reduction: Followed,
    drawn: Reply<Drawn>,
}

/// Runs the playback where there is no Reduction pane.
#[component]
fn Clock(ClockProps { reduction, drawn }: &ClockProps) -> Html {
    let Followed { playback, last, speed, .. } = *reduction;
    use_report(playback, BoardAction::Reduction, Report { sequence: Numbered { last }, screen: screen_of(drawn) });
    use_clock(playback, BoardAction::Reduction, (STEP_MS + REST_MS) * 100 / speed);
    Html::default()
}

/// Which term the derivation is about, and its index.
fn status(drawn: &Drawn, last: u32) -> String {
    let term = match drawn.step {
        Some(step) => format!("Step {} of {}", grouped(&step), grouped(&last)),
        None => "Before any step".into(),
    };
    drawn.index.as_ref().map_or(term.clone(), |index| format!("{term}: index {}", readable(index)))
}

/// `told` is the derivation, unless a slide withholds it.
pub fn controls(
    reduction: &Followed,
    choices: &Choices,
    drawn: &Reply<Drawn>,
    told: Option<&Drawn>,
    onchange: &Callback<Choices>,
) -> Html {
    let (playback, last) = (reduction.playback, reduction.last);
    // At step 0 both are the same derivation, so one that will follow is shown as following.
    let follows = choices.follows.unwrap_or(playback.position() == 0);
    let switch = Button::with("Follow", {
        let (chosen, change) =
            (Choices { follows: Some(!follows), ..choices.with(choices.afresh()) }, onchange.clone());
        move || change.emit(chosen.clone())
    });
    let extra = html! {
        <>
            <span class="index" data-testid="derivation-status" aria-live="polite">
                { for told.map(|drawn| status(drawn, last)) }
            </span>
            { switch.pressed(follows).test_id("derivation-follow").view() }
        </>
    };
    let scrubber = Scrubber { value: playback.position(), last, position: |step| step };
    html! {
        <>
            if !reduction.has_stage {
                <Clock reduction={reduction.clone()} drawn={drawn.clone()} />
            }
            if last > 0 {
                { TRANSPORT.view(playback, BoardAction::Reduction, scrubber, extra) }
            }
        </>
    }
}
