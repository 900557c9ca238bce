//! The line under the stage: where the reduction is, and the key to the colours.

use crate::state::{BoardAction, Focus};
use crate::ui::{on, prose};
use crate::worker::Reply;
use linrank_core::ErrorKind;
use linrank_playground::{Form, Scene, Taken, counted, grouped};
use yew::prelude::*;

fn sentence(frame: &Reply<Scene>, length: Option<&Taken>) -> String {
    let Some(scene) = &frame.answer else {
        return frame.error.as_ref().map_or(String::new(), ToString::to_string);
    };
    let mut status = match length.map(|taken| (taken.steps, &taken.end)) {
        Some((steps, Ok(_))) => format!("Step {} of {}", grouped(&scene.step), grouped(&steps)),
        Some((_, Err(error))) if error.kind() == ErrorKind::Loop => {
            format!("Step {} of a loop", grouped(&scene.step))
        }
        _ => format!("Step {}", grouped(&scene.step)),
    };
    if scene.next.is_none() {
        status += &format!(": {}", scene.route.strategy.form().title());
    }
    status += ".";
    for (old, new) in &scene.renamed {
        status += &format!(" `{old}` is renamed `{new}` to avoid capture.");
    }
    if scene.shown.inside || scene.shown.nodes.iter().any(|node| node.form == Form::Folded) {
        status += &format!(" Only part of its {} is shown.", counted(scene.size.into(), "node"));
    }
    status
}

pub fn status(frame: &Reply<Scene>, length: Option<&Taken>) -> Html {
    let next = frame.answer.as_ref().and_then(|scene| scene.next);
    let unfolds = frame.answer.as_ref().is_some_and(|scene| scene.unfolded.is_some());
    html! {
        <div class="status">
            <p data-testid="step-status">{ prose(&sentence(frame, length)) }</p>
            <p
                class="key"
                hidden={next.is_none()}
                onmouseover={on(BoardAction::Point(Focus::on_unit(next, None, None)))}
                onmouseleave={on(BoardAction::StopPointing)}
            >
                <span class="redex">{ "redex" }</span>
                if unfolds {
                    <span class="hiding">{ "unfolds" }</span>
                } else {
                    <span class="variable">{ "variable" }</span>
                }
                <span class="argument">{ "argument" }</span>
            </p>
        </div>
    }
}
