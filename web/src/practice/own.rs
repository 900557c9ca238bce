//! The exercise on the page's own term, which takes the place of the panes.

use super::another::use_another;
use super::exercise::Exercise;
use crate::state::{Action, BoardAction, Practice, Response, Solutions, TalkAction, dispatch};
use crate::ui::{Button, Name, Select, names};
use linrank_core::Calculus;
use linrank_playground::{Another, Input, Skill, Task};
use std::rc::Rc;
use yew::prelude::*;

const RULES: &[Calculus] = &[Calculus::Linear, Calculus::Quantitative];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub task: Task,
    /// The seed from which another exercise is being drawn.
    pub wanted_seed: Option<u32>,
    /// The texts of the exercises that came before this one.
    pub earlier: Vec<String>,
    pub response: Response,
    pub solutions: Solutions,
    /// Whether the user may choose another kind of exercise, or none.
    pub has_tools: bool,
    /// Whether it stands in the place of the exercise that a slide or a block has set.
    pub has_original: bool,
}

fn skill_name(skill: Skill) -> Name {
    let text = match skill {
        Skill::Count => "Find b",
        Skill::Typing => "Find the typing",
        Skill::Unification => "Unify",
        Skill::Reduction => "Reduce",
        Skill::Derivation => "Build a derivation",
        Skill::Formula => "Find the formula",
    };
    Name::new(skill.key(), text)
}

#[component]
pub fn OwnExercise(props: &Props) -> Html {
    let Props { input, task, wanted_seed, earlier, response, solutions, has_tools, has_original } = props;
    let take = |drawn: Result<String, String>| dispatch(Action::TakeDrawn(drawn.map(Into::into)));
    let wanted = wanted_seed.map(|seed| Another { task: task.clone(), seed, earlier: earlier.clone() });
    use_another(input, wanted, Callback::from(take));
    let choose_rules = |rules| dispatch(BoardAction::SetRules(rules));
    let choose = |skill| dispatch(BoardAction::SetPractice(Some(Practice::OnTerm(skill))));
    let heading = html! {
        if *has_tools {
            <h2>{ "Exercise" }</h2>
            { Select::new("Kind of exercise", Skill::ALL, task.skill, skill_name, choose).view() }
            if task.skill == Skill::Derivation {
                { Select::new("Rules", RULES, task.rules, names::calculus, choose_rules).view() }
            }
            { Button::new("Stop practising", BoardAction::SetPractice(None)).class("quiet").view() }
        } else if *has_original {
            { Button::new("Back to the original exercise", TalkAction::ReturnToExercise).view() }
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
