//! What is written under an exercise's question: the student's work so far, and the worked solution.

use crate::panes::{
    Manner, ProofWindow, StillDerivation, formula, listed_calls, listed_steps, listed_sums, listed_transformations,
    sources,
};
use crate::state::DerivationOptions;
use crate::ui::{lettered, math, prose, typeset};
use linrank_core::Strategy;
use linrank_playground::{Draw, Input, Math, Task, TermPart, Work, WorkedAnswer};
use std::rc::Rc;
use yew::prelude::*;

fn term_part(TermPart { text, is_name, answer }: &TermPart, submit: Option<&Callback<String>>) -> Html {
    let name = is_name.then_some("name");
    match answer.clone().zip(submit) {
        Some((answer, submit)) => {
            let onclick = submit.reform(move |_| answer.clone());
            html! { <button type="button" class={classes!("inline", name)} {onclick}>{ lettered(text) }</button> }
        }
        None => html! { <span class={name}>{ lettered(text) }</span> },
    }
}

fn reduction(terms: &[Math], open: Option<&[TermPart]>, submit: Option<&Callback<String>>) -> Html {
    let open = open.map(|parts| {
        html! { <span class="math">{ for parts.iter().map(|part| term_part(part, submit)) }</span> }
    });
    let terms: Vec<Html> = terms.iter().map(typeset).chain(open).collect();
    let count = terms.len();
    let line = |(step, term): (usize, Html)| {
        html! { <p class={(step + 1 < count).then_some("earlier")}>{ for (step > 0).then(|| math("→ ")) }{ term }</p> }
    };
    terms.into_iter().enumerate().map(line).collect()
}

fn unification(earlier: &[(Vec<String>, String)], equations: Option<&[String]>) -> Html {
    let line = |(equations, rule): &(Vec<String>, String)| {
        html! { <p class="earlier">{ math(&equations.join(",  ")) }<span class="aside">{ " ⇒ " }{ rule }</span></p> }
    };
    let now = match equations {
        None => html! { <p>{ "FAIL" }</p> },
        Some([]) => html! { <p><span class="aside">{ "No equation is left." }</span></p> },
        Some(equations) => html! { <ol>{ for equations.iter().map(|it| html! { <li>{ math(it) }</li> }) }</ol> },
    };
    earlier.iter().map(line).chain([now]).collect()
}

/// `submit` takes the answer that a click gives. Without it, there is nothing to click.
pub fn work(work: Option<&Work>, submit: Option<&Callback<String>>) -> Html {
    match work {
        Some(Work::Reduction { terms, open }) => reduction(terms, open.as_deref(), submit),
        Some(Work::Unification { earlier, equations }) => unification(earlier, equations.as_deref()),
        Some(Work::Derivation(_)) | None => Html::default(),
    }
}

pub fn worked_answer(answer: &WorkedAnswer, input: &Rc<Input>, task: &Task, manner: Manner) -> Html {
    let lines = match answer {
        WorkedAnswer::Derivation if manner == Manner::Still => {
            let drawing = DerivationOptions { rules: Some(task.rules), hides_multi_types: false, ..Default::default() };
            html! { <StillDerivation input={input.clone()} {drawing} /> }
        }
        WorkedAnswer::Derivation => {
            let draw = Draw { calculus: task.rules, ..Draw::default() };
            return html! { <ProofWindow input={input.clone()} {draw} /> };
        }
        WorkedAnswer::Steps(steps, sums) => html! { <>{ listed_steps(steps) }{ listed_sums(sums) }</> },
        WorkedAnswer::Formula(claim) => html! { <>{ sources(claim) }{ formula(claim, Strategy::Leftmost, None) }</> },
        WorkedAnswer::Calls(calls) => listed_calls(calls),
        WorkedAnswer::Transformations(transformations) => listed_transformations(transformations),
        WorkedAnswer::Refusal(refusal) => html! { <p>{ prose(&refusal.to_string()) }</p> },
    };
    html! { <div class="pane-still">{ lines }</div> }
}
