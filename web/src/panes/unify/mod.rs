//! UNIFY_Q on equations that the user types.

mod solution;
mod still;

pub use still::{StillUnify, listed_transformations};

use super::frame::{PaneFrame, export_button};
use super::manner::Manner;
use super::playback::{screen_of, use_clock, use_report};
use super::transport::{Scrubber, Transport, speed_menu};
use super::working::{UnitBadge, equations, heading, narration};
use crate::state::playback::{Playback, Report};
use crate::state::{Answer, BoardAction, Numbered, Pane, Practice, Scope, Withheld, dispatch};
use crate::ui::{Button, fault, prose, text_field, unknown};
use crate::worker::{Lane, use_answer};
use linrank_core::{Note, TypeStyle};
use linrank_playground::{Exported, Unification, counted};
use solution::solution;
use std::rc::Rc;
use yew::prelude::*;

/// At normal speed.
const STEP_MS: u32 = 2_000;

const TRANSPORT: Transport = Transport {
    play: "Play the transformations",
    pause: "Pause the transformations",
    start: "First problem",
    back: "Previous transformation",
    forward: "Next transformation",
    scrubber: "Transformation",
    step_ids: "solve-",
    other_ids: "solve-",
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub equations: Rc<str>,
    pub types: TypeStyle,
    pub playback: Playback<Numbered>,
    /// In per cent.
    pub speed: u32,
}

fn working(Unification { step, last, working, .. }: &Unification) -> Html {
    let told = match &working.change {
        Some(change) => narration(&heading(change), &change.sentence, change.counts.then(UnitBadge::default)),
        None => narration("The problem.", &format!("It takes {}.", counted((*last).into(), "transformation")), None),
    };
    html! { <>{ told }{ equations(working, *step, Scope::Unify) }</> }
}

fn note(note: &Note) -> Html {
    html! { <p class="aside" data-testid="unify-note">{ prose(&note.message) }</p> }
}

#[component]
pub fn Unify(props: &Props) -> Html {
    let Props { equations, types, playback, speed } = props;
    let step = playback.position();
    let query = linrank_playground::Unify { equations: equations.to_string(), types: *types, step };
    let reply = use_answer(Lane::Quick, None, Some(query));
    let last = reply.answer.as_ref().map_or(0, |unification| unification.last);
    use_report(*playback, BoardAction::Unify, Report { sequence: Numbered { last }, screen: screen_of(&reply) });
    use_clock(*playback, BoardAction::Unify, STEP_MS * 100 / speed);

    let withheld = use_context::<Withheld>().unwrap_or_default();
    let export = export_button("LaTeX", Exported::Equations(equations.to_string())).enabled(reply.answer.is_some());
    let practise =
        Button::new("Practise on these", BoardAction::SetPractice(Some(Practice::OnEquations))).class("quiet export");
    let label = "Equations of your own between linear types, separated by commas. Type -o for the arrow.";
    let edit = Callback::from(|text: String| dispatch(BoardAction::SetEquations(text.into())));
    let scrubber = Scrubber { value: step, last, position: |step| step };
    PaneFrame::new(Pane::Unify).test_id("unify").tools(html! { <>{ practise.view() }{ export.view() }</> }).view(
        html! {
            <>
                { text_field(label, "math", equations, edit) }
                { fault(reply.error.as_ref()) }
                if let Some(unification) = &reply.answer {
                    { for unification.notes.iter().map(note) }
                    <div class="solver">
                        if withheld.solution {
                            <p class="outcome math">{ "S = " }{ unknown(Answer::All) }</p>
                        } else {
                            { solution(&unification.end, Manner::Live) }
                        }
                        { TRANSPORT.view(*playback, BoardAction::Unify, scrubber, speed_menu(*speed)) }
                        { working(unification) }
                    </div>
                }
            </>
        },
    )
}
