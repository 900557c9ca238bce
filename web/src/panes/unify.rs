//! UNIFY_Q on equations that the user types.

use super::frame::{PaneFrame, export_button, fault};
use super::playback::{screen_of, use_report};
use super::problems::{Problems, UnitBadge};
use super::step_buttons::StepButtons;
use crate::state::playback::{Playback, Report};
use crate::state::{Action, Pane, Scope, Trace, dispatch};
use crate::ui::text_field;
use crate::worker::{Lane, use_answer};
use linrank_playground::{Detail, Exported, Unification, counted};
use std::rc::Rc;
use yew::prelude::*;

const STEP_BUTTONS: StepButtons = StepButtons {
    start: "First problem",
    back: "Previous transformation",
    forward: "Next transformation",
    test_id: "solve",
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub equations: Rc<str>,
    pub playback: Playback<Trace>,
}

fn solution(unification: &Unification, made: u32) -> Html {
    let decompositions = counted(unification.b.into(), "decomposition");
    html! {
        <>
            { Problems { unification, made, scope: Scope::Unify, badge: &|_| Some(UnitBadge::default()) }.view() }
            if unification.error.is_none() {
                <p class="aside">{ format!("This is the most general unifier. UNIFY_Q counts {decompositions}.") }</p>
            }
        </>
    }
}

#[component]
pub fn Unify(props: &Props) -> Html {
    let Props { equations, playback } = props;
    let cursor = playback.position();
    let page = cursor.and_then(|cursor| cursor.made).unwrap_or(0) / Detail::PAGE;
    let reply =
        use_answer(Lane::Quick, None, Some(linrank_playground::Unify { equations: equations.to_string(), page }));
    let trace = Trace { calls: 1, call: 0, length: reply.answer.as_ref().map_or(0, |unification| unification.length) };
    use_report(*playback, Action::Unify, Report { sequence: trace, screen: screen_of(&reply) });

    let export = export_button("LaTeX", Exported::Equations(equations.to_string()));
    let tools = html! {
        <>
            { STEP_BUTTONS.view(*playback, Action::Unify) }
            { export.enabled(reply.answer.is_some()).view() }
        </>
    };
    let label = "Equations between linear types, apart by commas. Type -o for the arrow.";
    let edit = Callback::from(|text: String| dispatch(Action::SetEquations(text.into())));
    PaneFrame::new(Pane::Unify).test_id("unify").tools(tools).view(html! {
        <>
            { text_field(label, "math", equations, edit) }
            { fault(reply.error.as_ref()) }
            { for reply.answer.iter().map(|unification| solution(unification, trace.made(cursor))) }
        </>
    })
}
