//! An exercise's question, standing still.

use super::work::{work, worked_answer};
use crate::panes::Manner;
use crate::ui::{fault, lines, prose};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Attempt, Help, Input, Task};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub task: Task,
    #[prop_or_default]
    pub shows_solution: bool,
}

#[component]
pub fn StillExercise(Props { input, task, shows_solution }: &Props) -> Html {
    let help = if *shows_solution { Help::Solution } else { Help::None };
    let attempt = Attempt { task: task.clone(), answers: Vec::new(), help };
    let reply = use_answer(Lane::Slow, Some(input), Some(attempt));
    html! {
        <>
            if let Some(posed) = &reply.answer {
                <p>{ prose(&posed.question) }</p>
                <div>{ lines(&posed.subject) }{ work(posed.work.as_ref(), None) }</div>
                if let Some(solution) = &posed.solution {
                    <div class="help-given">{ worked_answer(solution, input, task, Manner::Still) }</div>
                }
            }
            { fault(reply.current_error()) }
        </>
    }
}
