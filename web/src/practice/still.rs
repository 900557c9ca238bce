//! An exercise's question, standing still.

use super::work::work;
use crate::ui::{fault, lines, prose};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Attempt, Help, Input, Task};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub task: Task,
}

#[component]
pub fn StillExercise(Props { input, task }: &Props) -> Html {
    let attempt = Attempt { task: task.clone(), answers: Vec::new(), help: Help::None };
    let reply = use_answer(Lane::Slow, Some(input), Some(attempt));
    html! {
        <>
            if let Some(posed) = &reply.answer {
                <p>{ prose(&posed.question) }</p>
                <div>{ lines(&posed.subject) }{ work(posed.work.as_ref(), None) }</div>
            }
            { fault(reply.current_error()) }
        </>
    }
}
