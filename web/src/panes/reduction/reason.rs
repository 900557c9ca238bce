//! The sentence that says where inference found the step on the stage.

use crate::panes::analysed::Analysed;
use crate::panes::prices::tokens;
use crate::state::playback::Command;
use crate::state::{BoardAction, Focus};
use crate::ui::{on, prose};
use linrank_playground::{Moment, Reason, Scene, grouped, readable};
use yew::prelude::*;

/// What a step spends, if that is not one token.
fn price(spends: &str, expands: bool) -> String {
    match spends {
        "1" => String::new(),
        "0" => " It is inside an argument that is discarded, so it spends no token.".into(),
        _ if expands => {
            format!(" The expansion has {} copies of it, so it spends {}.", readable(spends), tokens(spends))
        }
        _ => format!(" It spends {}.", tokens(spends)),
    }
}

fn sentence(reason: &Reason, expands: bool) -> Html {
    let point =
        BoardAction::Point(Focus::on_unit(reason.pair, Some(reason.step), reason.found.as_ref().map(|it| it.0)));
    html! {
        <>
            { prose(&format!("In step {}, {}.", grouped(&reason.step), reason.meeting)) }
            if let Some((unit, how)) = &reason.found {
                { " Inference found it by " }
                <span
                    class="found"
                    onclick={on(BoardAction::Inference(Command::Seek(Moment::Unit(*unit))))}
                    onmouseover={on(point)}
                    onmouseleave={on(BoardAction::StopPointing)}
                >
                    { prose(how) }
                </span>
                { "." }
            }
            { for reason.spends.as_deref().map(|spends| price(spends, expands)) }
        </>
    }
}

/// A term with no b has no tokens to explain.
pub fn reason(scene: Option<&Scene>, shown: &Analysed) -> Html {
    let reason = scene.and_then(|scene| scene.reason.as_ref());
    html! {
        if shown.b().is_some_and(|b| b != "0") || reason.is_some_and(|reason| reason.spends.is_some()) {
            <p class="reason aside scroll" tabindex="0" data-testid="why">
                { for reason.map(|reason| sentence(reason, shown.input.system.expands())) }
            </p>
        }
    }
}
