//! The parts of one section, which in a talk would be one slide.

use crate::practice::{Exercise, use_drawing};
use crate::slides::StillPanes;
use crate::state::{Action, Document, Mode, Settings, Slide, Solutions, dispatch};
use crate::ui::{Button, fault, nodes};
use crate::worker::{Lane, use_answer};
use linrank_core::System;
use linrank_playground::{Explained, Task, Typeset};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ProseProps {
    pub words: Typeset,
}

#[component]
pub fn Prose(ProseProps { words }: &ProseProps) -> Html {
    let query = (!words.markdown.trim().is_empty()).then(|| Explained(words.clone()));
    let reply = use_answer(Lane::Quick, None, query);
    html! { <div class="words">{ for reply.current().map(|set| nodes(set)) }{ fault(reply.current_error()) }</div> }
}

fn system_badge(system: System) -> Html {
    html! { if system != System::Paper { <span class="badge">{ system.name() }</span> } }
}

#[derive(PartialEq, Properties)]
pub struct ExerciseProps {
    pub slide: Slide,
    pub task: Task,
    /// The place of its section, and its own among the exercises.
    pub at: usize,
    pub number: usize,
    pub was_solved: bool,
    pub settings: Settings,
    pub solutions: Solutions,
}

/// What **Another one** has done to an exercise of the text.
#[derive(Clone, Default)]
struct Redrawn {
    times: u32,
    is_drawing: bool,
    text: Option<String>,
    failure: Option<String>,
}

#[component]
pub fn SetExercise(props: &ExerciseProps) -> Html {
    let ExerciseProps { slide, at, number, was_solved, settings, solutions, .. } = props;
    let redrawn = use_state(Redrawn::default);
    let (mut task, mut document) = (props.task.clone(), slide.live.document.clone());
    match (&redrawn.text, &mut task.equations) {
        (Some(text), Some(equations)) => equations.clone_from(text),
        (Some(text), None) => document = Document { text: text.as_str().into(), statement: None, ..document },
        (None, _) => {}
    }
    let input = use_memo((document, *settings), |(document, settings)| document.input(*settings));
    let seed = redrawn.is_drawing.then(|| slide.live.bookmark.seed.wrapping_add(redrawn.times));
    let take = {
        let redrawn = redrawn.clone();
        move |drawn: Result<String, String>| {
            let (failure, text) = (drawn.clone().err(), drawn.ok().or(redrawn.text.clone()));
            redrawn.set(Redrawn { times: redrawn.times, is_drawing: false, text, failure });
        }
    };
    use_drawing(&input, &task, seed, Callback::from(take));

    let heading = html! {
        <>
            <strong>{ format!("Exercise {number}") }</strong>
            { system_badge(input.system) }
            if *was_solved {
                <span class="solved">{ "✓ solved" }</span>
            }
            { for redrawn.failure.iter().map(|why| html! { <span class="fault">{ why }</span> }) }
        </>
    };
    let at = *at;
    let onend = move |is_solved: bool| {
        if is_solved {
            dispatch(Action::Solved(at));
        }
    };
    let onanother = move |()| redrawn.set(Redrawn { times: redrawn.times + 1, is_drawing: true, ..(*redrawn).clone() });
    html! { <Exercise {input} {task} {heading} states_term=true solutions={*solutions} {onend} {onanother} /> }
}

/// A term with its panes. Only one is live at a time, and has the `board`. On paper each of them stands still.
pub fn demonstration(slide: &Slide, at: usize, settings: Settings, board: Option<&Html>) -> Html {
    let button = match board {
        Some(_) => Button::new("Open in the playground", Action::SetMode(Mode::Normal)).class("quiet"),
        None => Button::new("Try it", Action::MakeLive(at)),
    };
    html! {
        <div class={classes!("demonstration", board.map(|_| "live"))}>
            { board.cloned().unwrap_or_default() }
            <div class="standing-still"><StillPanes slide={slide.clone()} {settings} /></div>
            <p class="actions">{ button.view() }</p>
        </div>
    }
}
