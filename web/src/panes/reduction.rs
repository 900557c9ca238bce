//! The reduction: its stage, its controls and its steps.

use super::steps::StepList;
use super::{PropsWithLength, StepButtons, pane};
use crate::browser::value_of;
use crate::stage::Stage;
use crate::state::{Action, Dialog, Focus, Pane, Settings, State, dispatch};
use crate::ui::{Button, Icon, Select, on, prose};
use crate::worker::{Lane, Reply, use_answer};
use gloo::timers::callback::Timeout;
use linrank_core::page::{Exported, Form, Frame, Length, Scene, Taken, adjective, counted, grouped};
use linrank_core::{ErrorKind, Strategy};
use yew::prelude::*;

/// At normal speed.
const STEP_MS: u32 = 1_100;
const REST_MS: u32 = 350;
/// A loop is worth watching for a while.
const LOOP_STEPS: u32 = 24;

/// The last step that can be reached, as far as is known.
fn last_step(length: Option<&Taken>, scene: Option<&Scene>) -> u32 {
    match (length, scene) {
        (Some(Taken { steps, end: Err(error) }), _) if error.kind() == ErrorKind::Loop => LOOP_STEPS.max(*steps),
        (Some(taken), _) => taken.steps,
        (None, scene) => scene.map_or(0, |scene| scene.step + u32::from(scene.next.is_some())),
    }
}

fn status(frame: &Reply<Scene>, length: Option<&Taken>) -> String {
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
    status += if scene.next.is_none() { ": normal form." } else { "." };
    for (old, new) in &scene.renamed {
        status += &format!(" `{old}` is renamed `{new}` to avoid capture.");
    }
    if scene.inside || scene.nodes.iter().any(|node| node.form == Form::Folded) {
        status += &format!(" Folded from {}.", counted(scene.size.into(), "node"));
    }
    status
}

fn tools(state: &State, last: u32) -> Html {
    const STRATEGIES: &[Option<Strategy>] =
        &[Some(Strategy::Leftmost), Some(Strategy::Applicative), Some(Strategy::Maximal), None];
    let (settings, route) = (state.settings, state.route());
    let name = |strategy: Option<Strategy>| {
        strategy.map_or(("manual".into(), "manual".into()), |s| (s.name().into(), adjective(s).into()))
    };
    let chosen = Some(route.strategy).filter(|_| !state.place.manual);
    let view = |label: &'static str, tree: bool| {
        Button::new(label, Action::Configure(Settings { tree, ..settings })).pressed(settings.tree == tree).view()
    };
    html! {
        <>
            { Select::new("Strategy", (STRATEGIES, chosen), name, |strategy| dispatch(Action::SetStrategy(strategy))).view() }
            <span class="switch">{ view("Text", false) }{ view("Tree", true) }</span>
            { Button::new("LaTeX", Action::ShowDialog(Some(Dialog::Export(Exported::Reduction(route, last))))).class("quiet export").id("export-steps").view() }
        </>
    }
}

fn transport(state: &State, step: u32, last: u32) -> Html {
    let (settings, playing) = (state.settings, state.playing);
    let names = [("Back to the start", "step-start"), ("Previous step", "step-back"), ("Next step", "step-forward")];
    let back = step.checked_sub(1).map(|step| on(Action::Seek(step)));
    let moves = [back.is_some().then(|| on(Action::Seek(0))), back, (step < last).then(|| on(Action::Seek(step + 1)))];
    let play = Button::with(if playing { "Pause" } else { "Play" }, move || {
        if !playing && step >= last {
            dispatch(Action::Seek(0));
        }
        dispatch(Action::Play(!playing));
    });
    let times = |speed: u32| {
        (
            speed.to_string(),
            ["¼×".into(), "½×".into(), format!("{}×", speed / 100)][(speed as usize / 50).min(2)].clone(),
        )
    };
    let speed = Select::new("Speed", (Settings::SPEEDS, settings.speed), times, move |speed| {
        dispatch(Action::Configure(Settings { speed, ..settings }))
    });
    let oninput =
        Callback::from(|event: InputEvent| dispatch(Action::Seek(js_sys::parse_float(&value_of(&event)) as u32)));
    html! {
        <div class="transport">
            { play.icon(if playing { Icon::PAUSE } else { Icon::PLAY }).class("icon primary").id("play").enabled(last > 0).view() }
            { StepButtons { names, moves }.view() }
            <input type="range" aria-label="Step" data-testid="scrubber" min="0" max={last.to_string()} value={step.to_string()} {oninput} />
            { speed.view() }
        </div>
    }
}

/// The keyboard's way to pick a redex.
fn redex_buttons(scene: &Scene) -> Html {
    let redexes = scene.nodes.windows(2).filter_map(|pair| Some((pair[0].redex?, &pair[1].name)));
    let button = |(position, name): (u32, &String)| {
        Button::new(format!("λ{name}"), Action::Pick(position)).class("math").id("redex").view()
    };
    html! { <p class="redexes" role="group" aria-label="Redexes"><span>{ "Click a redex, or choose:" }</span>{ for redexes.map(button) }</p> }
}

#[component]
pub fn Reduction(props: &PropsWithLength) -> Html {
    let PropsWithLength { state, shown, length } = props;
    let (input, route, step, settings) = (Some(&shown.input), state.route(), state.place.step, state.settings);
    let is_counted = route == shown.counted_route();
    let other = use_answer(Lane::Slow, input, (!is_counted).then(|| Length(route.clone())));
    let length = if is_counted { length } else { &other }.current();
    let most_nodes = if settings.tree { 64 } else { 320 };
    let frame = use_answer(Lane::Quick, input, Some(Frame { route: route.clone(), step, most_nodes }));
    let last = last_step(length, frame.answer.as_deref());
    let reached = frame.current().map(|scene| (scene.step, scene.next.is_some()));

    // The step whose motion the player waits for. The first press of Play has none.
    let duration_ms = STEP_MS * 100 / settings.speed;
    let started_at = use_memo(state.playing, |_| step);
    let (failed, at_end) = (frame.fresh && frame.error.is_some(), length.is_some() && step >= last);
    use_effect_with((state.playing, state.picked, reached, failed, at_end), move |&(playing, picked, reached, ..)| {
        let mut timer = None;
        match reached {
            Some((reached, _)) if reached != step => dispatch(Action::Seek(reached)),
            Some(_) if picked => dispatch(Action::Seek(step + 1)),
            Some((_, true)) if playing && !at_end => {
                let wait = if *started_at == step { 0 } else { (STEP_MS + REST_MS) * 100 / settings.speed };
                timer = Some(Timeout::new(wait, move || dispatch(Action::Reach(step + 1))));
            }
            _ if playing && (failed || reached.is_some()) => dispatch(Action::Play(false)),
            _ => {}
        }
        move || drop(timer)
    });

    let next = frame.answer.as_ref().and_then(|scene| scene.next);
    let body = html! {
        <div class="reducer" data-testid="reduction">
            if let Some(scene) = frame.answer.clone() {
                <Stage {scene} input={frame.input.clone()} tree={settings.tree} {duration_ms} manual={state.place.manual} />
            } else {
                <div class="stage" />
            }
            <div class="status">
                <p data-testid="step-status">{ prose(&status(&frame, length)) }</p>
                <p class="key" hidden={next.is_none()} onmouseover={on(Action::Point(Focus::on_unit(next, None, None)))} onmouseleave={on(Action::Point(Focus::default()))}>
                    <span class="redex">{ "redex" }</span><span class="variable">{ "variable" }</span><span class="argument">{ "argument" }</span>
                </p>
            </div>
            { for frame.answer.as_deref().filter(|scene| state.place.manual && scene.next.is_some()).map(redex_buttons) }
            { transport(state, step, last) }
            <StepList input={shown.input.clone()} {route} {step} {last} focus={state.focus.clone()} />
        </div>
    };
    pane(Pane::Reduction, "Reduction", tools(state, last), body)
}
