//! The exercise on the page's own term, which takes the place of the panes.

use super::drawing::use_drawing;
use super::exercise::Exercise;
use crate::state::{Action, Practice, Solutions, dispatch};
use crate::ui::{Button, Name, Select};
use linrank_playground::{Input, Skill, Task};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub task: Task,
    /// The seed from which another exercise is being drawn.
    pub drawing: Option<u32>,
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
pub fn OwnExercise(Props { input, task, drawing, solutions, has_tools }: &Props) -> Html {
    let take = |drawn: Result<String, String>| {
        dispatch(drawn.map_or_else(Action::DrawingFailed, |it| Action::TakeDrawn(it.into())))
    };
    use_drawing(input, task, *drawing, Callback::from(take));
    let choose = |skill| dispatch(Action::SetPractice(Some(Practice::OnTerm(skill))));
    let heading = html! {
        if *has_tools {
            <h2>{ "Exercise" }</h2>
            { Select::new("Kind of exercise", Skill::ALL, task.skill, skill_name, choose).view() }
            { Button::new("Stop practising", Action::SetPractice(None)).class("quiet").view() }
        }
    };
    html! {
        <Exercise
            input={input.clone()}
            task={task.clone()}
            {heading}
            states_term=false
            solutions={*solutions}
            onend={|_| dispatch(Action::EndExercise)}
            onanother={|()| dispatch(Action::AskForAnother)}
        />
    }
}
