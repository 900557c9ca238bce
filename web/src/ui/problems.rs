//! A run of UNIFY_Q, one problem a line, as the paper sets it.

use super::{Formula, legend, on, prose};
use crate::state::{Action, Focus};
use linrank_core::page::{Problem, Unification};
use yew::prelude::*;

pub struct Problems<'a> {
    pub unification: &'a Unification,
    /// The number of transformations made.
    pub made: u32,
    pub scope: &'static str,
    /// For the n-th decomposition, if it counts: what pointing at it means, and whether it is marked.
    pub unit: &'a dyn Fn(u32) -> Option<(Focus, bool)>,
}

fn equations(problem: &Problem, current: bool, scope: &'static str) -> Html {
    let equation = |(at, math): (u32, &linrank_core::page::Math)| {
        let class = classes!("equation", (current && problem.next == Some(at)).then_some("next"));
        let end = if at as usize + 1 < problem.equations.len() { "," } else { "}" };
        html! {
            <><span {class}>{ if at == 0 { "{" } else { "" } }<Formula math={math.clone()} {scope} />{ end }</span>{ " " }</>
        }
    };
    let empty = problem.equations.is_empty().then_some("{ }");
    html! { <span class="math set">{ for (0..).zip(&problem.equations).map(equation) }{ for empty }</span> }
}

pub fn problems(view: Problems<'_>) -> Html {
    let Problems { unification, made, scope, unit } = view;
    let line = |problem: &Problem| {
        let unit = problem.counts().then(|| unit(problem.b)).flatten();
        let class =
            classes!((problem.number > made).then_some("later"), unit.as_ref().filter(|unit| unit.1).map(|_| "marked"));
        html! {
            <li {class} aria-current={(problem.number == made).then_some("step")}>
                <span class="math arrow">{ if problem.number > 0 { "⇒" } else { "" } }</span>
                if problem.failed() { <span class="set">{ "FAIL" }</span> } else { { equations(problem, problem.number == made, scope) } }
                <span class="rule">{ &problem.rule }{ for unit.map(|(focus, _)| unit_badge(focus)) }</span>
            </li>
        }
    };
    html! {
        <>
            <ol class="problems">{ for unification.problems.iter().map(line) }</ol>
            if unification.has_more_problems() {
                <p class="aside">{ "More transformations follow." }</p>
            }
            <p class={classes!("outcome", (made < unification.length).then_some("later"))}>
                if let Some(error) = &unification.error {
                    { prose(&error.to_string()) }
                } else {
                    <span class="math">{ "S = " }</span><Formula math={unification.substitution_line()} {scope} label="The substitution" />
                }
            </p>
            { legend(&unification.legend) }
        </>
    }
}

/// The `+1` that stands for one unit of b.
pub fn unit_badge(focus: Focus) -> Html {
    let (point, leave) = (Action::Point(focus), Action::Point(Focus::default()));
    html! {
        <button type="button" class="unit" aria-label="+1 to b: mark its token and its step" onclick={on(point.clone())}
            onmouseover={on(point.clone())} onfocus={on(point)} onmouseleave={on(leave.clone())} onblur={on(leave)}>{ "+1" }</button>
    }
}
