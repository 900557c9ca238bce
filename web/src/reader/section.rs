//! The parts of one section, which in a talk would be one slide.

use crate::practice::{Exercise, StillExercise, use_another};
use crate::slides::StillPanes;
use crate::state::{Answered, Document, Go, ReaderAction, Settings, Slide, Solutions, dispatch};
use crate::ui::{Button, fault, nodes};
use crate::worker::{Lane, use_answer};
use linrank_core::System;
use linrank_playground::{Another, Explained, Task, Typeset};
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
    pub answered: Answered,
    pub settings: Settings,
    pub solutions: Solutions,
}

/// How the request for another exercise stands.
#[derive(Clone, PartialEq)]
enum Request {
    None,
    Open,
    Failed(String),
}

#[component]
pub fn SetExercise(props: &ExerciseProps) -> Html {
    let ExerciseProps { slide, number, was_solved, answered, settings, solutions, .. } = props;
    let (at, start, request) = (props.at, &slide.live.start, use_state_eq(|| Request::None));
    let (mut task, mut document) = (props.task.clone(), start.document.clone());
    match (answered.drawn.as_ref().map(|drawn| &drawn.text), &mut task.equations) {
        (Some(text), Some(equations)) => *equations = text.to_string(),
        (Some(text), None) => document = Document { text: text.clone(), statement: None, ..document },
        (None, _) => {}
    }
    let input = use_memo((document, *settings), |(document, settings)| document.input(*settings));
    let seed = (*request == Request::Open).then(|| start.options.seed.wrapping_add(answered.draws).wrapping_add(1));
    let set_request = request.setter();
    let take = move |drawn: Result<String, String>| match drawn {
        Ok(text) => {
            set_request.set(Request::None);
            dispatch(ReaderAction::TakeDrawn(at, text.into()));
        }
        Err(why) => set_request.set(Request::Failed(why)),
    };
    let set = props.task.equations.clone().unwrap_or_else(|| start.document.text.to_string());
    let earlier = answered.earlier.iter().cloned().chain([set]).collect();
    use_another(&input, seed.map(|seed| Another { task: task.clone(), seed, earlier }), Callback::from(take));

    let back = Button::new(format!("Back to exercise {number}"), ReaderAction::DropDrawn(at));
    let heading = html! {
        <>
            if answered.drawn.is_some() {
                <strong>{ format!("Another like exercise {number}") }</strong>
                { back.class("inline").view() }
            } else {
                <strong>{ format!("Exercise {number}") }</strong>
            }
            { system_badge(input.system) }
            if *was_solved {
                <span class="solved">{ "✓ solved" }</span>
            }
            if let Request::Failed(why) = &*request {
                <span class="fault">{ why }</span>
            }
        </>
    };
    let onend = move |is_solved: bool| {
        if is_solved {
            dispatch(ReaderAction::Solved(at));
        }
    };
    let set_input = use_memo((start.document.clone(), *settings), |(document, settings)| document.input(*settings));
    let exercise = html! {
        <Exercise
            {input}
            {task}
            {heading}
            states_term=true
            response={answered.current().clone()}
            solutions={*solutions}
            onresponse={move |action| dispatch(ReaderAction::Respond(at, action))}
            {onend}
            onanother={move |()| request.set(Request::Open)}
        />
    };
    // The words around it are about the exercise that was set. So that one stays in sight, and it alone is printed.
    html! {
        <>
            if answered.drawn.is_some() {
                <div class="exercise set-aside" data-testid="set-exercise">
                    <div class="heading"><strong>{ format!("Exercise {number}") }</strong></div>
                    <StillExercise
                        input={set_input}
                        task={props.task.clone()}
                        shows_solution={*solutions == Solutions::Shown}
                    />
                </div>
            }
            { exercise }
        </>
    }
}

/// A term with its panes. Only one is live at a time, and has the `board`. On paper each of them stands still.
pub fn demonstration(slide: &Slide, at: usize, settings: Settings, board: Option<&Html>) -> Html {
    let button = match board {
        Some(_) => Button::new("Open in the playground", Go::Explore).class("quiet"),
        None => Button::new("Try it", ReaderAction::MakeLive(at)),
    };
    html! {
        <div class={classes!("demonstration", board.map(|_| "live"))}>
            { board.cloned().unwrap_or_default() }
            <div class="standing-still"><StillPanes slide={slide.clone()} {settings} /></div>
            <p class="actions">{ button.view() }</p>
        </div>
    }
}
