//! One exercise, with what a worker says of the answers that it has been given.

use super::building::Builder;
use super::field::answer_field;
use super::sight::{use_help_in_sight, use_remark_in_sight};
use super::work::{work, worked_answer};
use crate::browser::set_value;
use crate::panes::Manner;
use crate::state::{Response, ResponseAction, Solutions};
use crate::ui::{Button, fault, lines, prose};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Attempt, Feedback, Grade, Help, Input, Posed, Skill, Task, Work};
use std::rc::Rc;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub task: Task,
    /// Its first line.
    pub heading: Html,
    /// Whether it writes the term out, because no editor does.
    pub states_term: bool,
    pub response: Response,
    pub solutions: Solutions,
    pub onresponse: Callback<ResponseAction>,
    /// Called with `true` when it is solved, and with `false` when its solution is asked for.
    pub onend: Callback<bool>,
    pub onanother: Callback<()>,
}

fn feedback(feedback: Option<&Feedback>, node: &NodeRef) -> Html {
    let named = |feedback: &Feedback| match feedback.grade {
        Grade::Right => ("right", "Right. "),
        Grade::Wrong => ("wrong", "Not yet. "),
        Grade::AskAgain => ("unmarked", "Not marked. "),
        Grade::Noted => ("noted", ""),
    };
    let (verdict, word) = feedback.map(named).unzip();
    html! {
        <p class="feedback" ref={node} role="status" data-testid="feedback" data-verdict={verdict}>
            if let Some((feedback, word)) = feedback.zip(word) {
                <strong>{ word }</strong>{ prose(&feedback.words) }
            }
        </p>
    }
}

/// One button gives a hint, and then the solution, so that it keeps the keyboard's focus.
fn help_button(help: Help, is_solved: bool, solutions: Solutions, ask: Callback<Help>) -> Html {
    let (label, next) = match help {
        _ if solutions == Solutions::Shown => return Html::default(),
        Help::None if !is_solved => ("Hint", Help::Hint),
        _ if solutions == Solutions::Hidden => return Html::default(),
        Help::None | Help::Hint => ("Worked solution", Help::Solution),
        Help::Solution => ("Hide the solution", Help::None),
    };
    Button::with(label, move || ask.emit(next)).view()
}

fn help_given(posed: &Posed, input: &Rc<Input>, task: &Task, node: &NodeRef) -> Html {
    html! {
        <div aria-live="polite" ref={node}>
            if let Some(hint) = &posed.hint {
                <p class="help-given" data-testid="hint">{ prose(hint) }</p>
            }
            if let Some(solution) = &posed.solution {
                <div class="help-given" data-testid="solution">
                    { worked_answer(solution, input, task, Manner::Live) }
                </div>
            }
        </div>
    }
}

#[component]
pub fn Exercise(props: &Props) -> Html {
    let Props { input, task, solutions, onresponse, .. } = props;
    let (field, answers) = (use_node_ref(), &props.response.answers);
    let help = match solutions {
        Solutions::Shown => Help::Solution,
        Solutions::Hidden => props.response.help.min(Help::Hint),
        Solutions::OnRequest => props.response.help,
    };
    let attempt = Attempt { task: task.clone(), answers: answers.clone(), help };
    let reply = use_answer(Lane::Quick, Some(input), Some(attempt));
    // The verdict stays while only a hint is on its way.
    let judged = use_mut_ref(|| None::<(Task, Vec<String>)>);
    let asked = Some((task.clone(), answers.clone()));
    if reply.fresh {
        judged.replace(asked.clone());
    }
    let is_judged = reply.input.as_ref() == Some(input) && *judged.borrow() == asked;
    let posed = reply.answer.as_deref();
    let verdict = if is_judged { posed.and_then(|posed| posed.feedback.as_ref()) } else { None };

    let is_solved = reply.current().is_some_and(|posed| posed.is_solved);
    use_effect_with(is_solved, {
        let onend = props.onend.clone();
        move |&is_solved| {
            if is_solved {
                onend.emit(true);
            }
        }
    });
    // While the user types, the field is ahead of what is drawn here.
    let filled_for = use_mut_ref(|| None::<(Rc<Input>, Task)>);
    use_effect({
        let (field, text, exercise) =
            (field.clone(), props.response.typed.clone(), Some((input.clone(), task.clone())));
        move || {
            let Some(field) = field.cast::<HtmlInputElement>() else { return };
            if filled_for.replace(exercise.clone()) != exercise || !field.matches(":focus").unwrap_or(false) {
                set_value(&field, &text);
            }
        }
    });
    let ontype = onresponse.reform(ResponseAction::Type);
    // A wrong step comes back into the field, to be mended. What a click gave was never there.
    let typed = use_mut_ref(|| None::<String>);
    let wrong_answer = if verdict.is_some_and(|it| !it.is_right()) { answers.last().cloned() } else { None };
    use_effect_with(wrong_answer, {
        let (field, typed, ontype) = (field.clone(), typed.clone(), ontype.clone());
        move |wrong_answer| {
            if let Some(answer) = wrong_answer
                && *wrong_answer == *typed.borrow()
                && let Some(field) = field.cast::<HtmlInputElement>()
                && field.value().is_empty()
            {
                field.set_value(answer);
                ontype.emit(answer.clone());
            }
        }
    });

    let remark = use_remark_in_sight(verdict.filter(|it| it.grade == Grade::Wrong).cloned());
    let has_hint = posed.is_some_and(|posed| posed.hint.is_some());
    let has_solution = posed.is_some_and(|posed| posed.solution.is_some());
    let given = use_help_in_sight(has_hint, has_solution, props.response.help != Help::None);

    let submit = onresponse.reform(ResponseAction::Answer);
    let submit_typed = submit.reform(move |answer: String| typed.borrow_mut().insert(answer).clone());
    let (onresponse, onend, onanother) = (onresponse.clone(), props.onend.clone(), props.onanother.clone());
    let ask = Callback::from(move |help: Help| {
        onresponse.emit(ResponseAction::Ask(help));
        if help == Help::Solution {
            onend.emit(false);
        }
    });
    let is_wide = task.skill == Skill::Derivation;
    html! {
        <div
            class={classes!("exercise", is_wide.then_some("wide"))}
            role="group"
            aria-label="Exercise"
            data-testid="exercise"
        >
            <div class="heading">{ props.heading.clone() }</div>
            { fault(reply.error.as_ref()) }
            if let Some(posed) = posed {
                <p class="question">{ prose(&posed.question) }</p>
                if let Some(Work::Derivation(building)) = &posed.work {
                    // The tree has the term, but not a program's definitions.
                    if props.states_term && posed.subject.len() > 1 {
                        <div class="work">{ lines(&posed.subject) }</div>
                    }
                    <Builder
                        input={input.clone()}
                        rules={task.rules}
                        answers={answers.clone()}
                        building={building.clone()}
                        is_current={is_judged}
                        format={posed.format.clone()}
                        onresponse={props.onresponse.clone()}
                    >
                        { feedback(verdict, &remark) }
                    </Builder>
                } else {
                    <div class="work">
                        { for props.states_term.then(|| lines(&posed.subject)) }
                        <div aria-live="polite">{ work(posed.work.as_ref(), Some(&submit)) }</div>
                    </div>
                    { answer_field(&field, task.skill, &posed.format, submit_typed, ontype) }
                    { feedback(verdict, &remark) }
                }
            }
            <p class="actions">
                { for posed.map(|posed| help_button(help, posed.is_solved, *solutions, ask)) }
                { Button::with("Another one", move || onanother.emit(())).view() }
            </p>
            { for posed.map(|posed| help_given(posed, input, task, &given)) }
        </div>
    }
}
