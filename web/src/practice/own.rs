//! The exercise on the page's own term, which takes the place of the panes.

use super::another::use_another;
use super::exercise::Exercise;
use crate::state::{Action, BoardAction, Practice, Response, Solutions, dispatch};
use crate::ui::{Button, Name, Select};
use linrank_playground::{Input, Skill, Task};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub task: Task,
    /// The seed from which another exercise is being drawn.
    pub wanted_seed: Option<u32>,
    pub response: Response,
    pub solutions: Solutions,
    /// Whether the user may choose another kind of exercise, or none.
    pub has_tools: bool,
}

fn skill_name(skill: Skill) -> Name {
    let text = match skill {
        Skill::Count => "Find b",
        Skill::Typing => "Find the typing",
        Skill::Unification => "Unify",
        Skill::Reduction => "Reduce",
    };
    Name::new(skill.key(), text)
}

#[component]
pub fn OwnExercise(Props { input, task, wanted_seed, response, solutions, has_tools }: &Props) -> Html {
    let take = |drawn: Result<String, String>| dispatch(Action::TakeDrawn(drawn.map(Into::into)));
    use_another(input, task, *wanted_seed, Callback::from(take));
    let choose = |skill| dispatch(BoardAction::SetPractice(Some(Practice::OnTerm(skill))));
    let heading = html! {
        if *has_tools {
            <h2>{ "Exercise" }</h2>
            { Select::new("Kind of exercise", Skill::ALL, task.skill, skill_name, choose).view() }
            { Button::new("Stop practising", BoardAction::SetPractice(None)).class("quiet").view() }
        }
    };
    html! {
        <Exercise
            input={input.clone()}
            task={task.clone()}
            {heading}
            states_term=false
            response={response.clone()}
            solutions={*solutions}
            onresponse={|action| dispatch(BoardAction::Respond(action))}
            onend={|_| dispatch(BoardAction::EndExercise)}
            onanother={|()| dispatch(BoardAction::AskForAnother)}
        />
    }
}
