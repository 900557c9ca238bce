//! How the b of the call on show adds up.

use crate::ui::math;
use linrank_playground::{InferenceStep, Progress, Shown, Sum, grouped};
use yew::prelude::*;

/// A term of the sum, with what it is under it.
fn term(sign: &str, value: &str, label: &str, class: &'static str) -> Html {
    html! {
        <>
            <span class={classes!("term", class)}>
                { math(sign) }
                <span><span class="math value">{ value }</span>{ " " }<small>{ label }</small></span>
            </span>
            { " " }
        </>
    }
}

/// With `is_open`, nothing tells how many decompositions are still to come.
fn terms(sum: &Sum, decomposed: u32, is_open: bool) -> Html {
    let argument = sum.argument.as_ref().map(|b| match sum.copies {
        1 => b.clone(),
        copies => format!("{copies} × {b}"),
    });
    let decompositions = sum.decompositions.map(|all| {
        html! {
            <>
                if decomposed > 0 || (all == 0 && !is_open) {
                    { term("+ ", &grouped(&decomposed), "decompose", "") }
                }
                if decomposed < all && !is_open {
                    { term("+ ", &grouped(&(all - decomposed)), "decompose, to come", "later") }
                }
            </>
        }
    });
    html! {
        <>
            { term("b = ", &sum.function, "function", "") }
            { for argument.map(|argument| term("+ ", &argument, "argument", "")) }
            { for decompositions.is_some().then(|| term("+ ", "1", "rule", "")) }
            { for decompositions }
            if is_open {
                { term("+ ", "…", "", "later") }
            } else {
                { term("= ", &sum.b, "", "total") }
            }
        </>
    }
}

/// The sum of a call that has ended.
pub fn total(sum: &Sum) -> Html {
    terms(sum, sum.decompositions.unwrap_or(0), false)
}

pub fn view(step: &InferenceStep, withholds_b: bool, is_summarised: bool) -> Html {
    let line = match &step.shown {
        Shown::Application(call) if is_summarised => call.sum.as_ref().map(total),
        Shown::Application(call) => {
            let is_open = withholds_b && matches!(call.progress, Progress::Posed | Progress::Transforming);
            call.sum.as_ref().map(|sum| terms(sum, call.working.decomposed, is_open))
        }
        Shown::Quiet(calls, _) => {
            calls.last().and_then(|call| Some(term("b = ", call.b.as_ref()?, "this call", "total")))
        }
        Shown::Refusal(..) => None,
    };
    let is_long = step.earned.as_ref().is_none_or(|earned| earned.len() > 9);
    html! {
        if let Some(line) = line {
            <p class={classes!("sum", is_long.then_some("long"))} data-testid="sum">{ line }</p>
        }
    }
}
