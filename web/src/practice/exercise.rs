//! One exercise. It keeps the answers that it has been given, until its term or its task changes.

use super::field::answer_field;
use super::work::{work, worked_answer};
use crate::state::Solutions;
use crate::ui::{Button, fault, lines, prose};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Attempt, Feedback, Help, Input, Posed, Task};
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
    pub solutions: Solutions,
    /// Called with `true` when it is solved, and with `false` when its solution is asked for.
    pub onend: Callback<bool>,
    pub onanother: Callback<()>,
}

#[derive(Clone, Default, PartialEq)]
struct Given {
    /// What the answers are to.
    exercise: Option<(Rc<Input>, Task)>,
    answers: Vec<String>,
    help: Help,
}

fn feedback(feedback: Option<&Feedback>) -> Html {
    let (verdict, word) =
        feedback.map(|it| if it.is_right { ("right", "Right. ") } else { ("wrong", "Not yet. ") }).unzip();
    html! {
        <p class="feedback" role="status" data-testid="feedback" data-verdict={verdict}>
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

fn help_given(posed: &Posed) -> Html {
    html! {
        <div aria-live="polite">
            if let Some(hint) = &posed.hint {
                <p class="help-given" data-testid="hint">{ prose(hint) }</p>
            }
            if let Some(solution) = &posed.solution {
                <div class="help-given" data-testid="solution">{ worked_answer(solution) }</div>
            }
        </div>
    }
}

#[component]
pub fn Exercise(props: &Props) -> Html {
    let Props { input, task, solutions, .. } = props;
    let (field, kept, redraw) = (use_node_ref(), use_mut_ref(Given::default), use_force_update());
    let exercise = Some((input.clone(), task.clone()));
    if kept.borrow().exercise != exercise {
        kept.replace(Given { exercise: exercise.clone(), ..Given::default() });
    }
    let Given { answers, help, .. } = kept.borrow().clone();
    let help = if *solutions == Solutions::Shown { Help::Solution } else { help };
    let last_answer = answers.last().cloned();
    let reply = use_answer(Lane::Quick, Some(input), Some(Attempt { task: task.clone(), answers, help }));
    // The verdict stays while only a hint is on its way.
    let judged = use_mut_ref(|| 0);
    if reply.fresh {
        judged.replace(kept.borrow().answers.len());
    }
    let is_judged = reply.input.as_ref() == Some(input) && *judged.borrow() == kept.borrow().answers.len();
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
    use_effect_with(exercise, {
        let field = field.clone();
        move |_| {
            if let Some(field) = field.cast::<HtmlInputElement>() {
                field.set_value("");
            }
        }
    });
    // A wrong step comes back into the field, to be mended. What a click gave was never there.
    let typed = use_mut_ref(|| None::<String>);
    let wrong_answer = if verdict.is_some_and(|it| !it.is_right) { last_answer } else { None };
    use_effect_with(wrong_answer, {
        let (field, typed) = (field.clone(), typed.clone());
        move |wrong_answer| {
            if let Some(answer) = wrong_answer
                && *wrong_answer == *typed.borrow()
                && let Some(field) = field.cast::<HtmlInputElement>()
                && field.value().is_empty()
            {
                field.set_value(answer);
            }
        }
    });

    let submit = {
        let (kept, redraw) = (kept.clone(), redraw.clone());
        Callback::from(move |answer: String| {
            kept.borrow_mut().answers.push(answer);
            redraw.force_update();
        })
    };
    let submit_typed = submit.reform(move |answer: String| typed.borrow_mut().insert(answer).clone());
    let (onend, onanother) = (props.onend.clone(), props.onanother.clone());
    let ask = Callback::from(move |help: Help| {
        kept.borrow_mut().help = help;
        redraw.force_update();
        if help == Help::Solution {
            onend.emit(false);
        }
    });
    html! {
        <div class="exercise" role="group" aria-label="Exercise" data-testid="exercise">
            <div class="heading">{ props.heading.clone() }</div>
            { fault(reply.error.as_ref()) }
            if let Some(posed) = posed {
                <p class="question">{ prose(&posed.question) }</p>
                <div class="work">
                    { for props.states_term.then(|| lines(&posed.subject)) }
                    <div aria-live="polite">{ work(posed.work.as_ref(), Some(&submit)) }</div>
                </div>
                { answer_field(&field, task.skill, &posed.format, submit_typed) }
                { feedback(verdict) }
            }
            <p class="actions">
                { for posed.map(|posed| help_button(help, posed.is_solved, *solutions, ask)) }
                { Button::with("Another one", move || onanother.emit(())).view() }
            </p>
            { for posed.map(help_given) }
        </div>
    }
}
