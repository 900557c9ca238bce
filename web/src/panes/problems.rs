//! A run of UNIFY_Q, one problem a line, as the paper sets it.

use crate::state::{Action, Focus, Scope};
use crate::ui::{Formula, legend, on, prose};
use linrank_playground::{Math, Problem, Unification};
use yew::prelude::*;

/// The `+1` that stands for one unit of b.
#[derive(Default)]
pub struct UnitBadge {
    /// What pointing at it means.
    pub focus: Focus,
    /// Whether its unit is being pointed at, here or elsewhere.
    pub marked: bool,
}

impl UnitBadge {
    pub fn view(self) -> Html {
        let point = Action::Point(self.focus);
        html! {
            <button
                type="button"
                class="unit"
                aria-label="+1 to b: mark its token and its step"
                onclick={on(point.clone())}
                onmouseover={on(point.clone())}
                onfocus={on(point)}
                onmouseleave={on(Action::StopPointing)}
                onblur={on(Action::StopPointing)}
            >
                { "+1" }
            </button>
        }
    }
}

pub struct Problems<'a> {
    pub unification: &'a Unification,
    /// The number of transformations made.
    pub made: u32,
    pub scope: Scope,
    /// The badge of the n-th decomposition, if it counts.
    pub badge: &'a dyn Fn(u32) -> Option<UnitBadge>,
}

impl Problems<'_> {
    pub fn view(&self) -> Html {
        let Self { unification, made, scope, .. } = *self;
        html! {
            <>
                <ol class="problems">{ for unification.problems.iter().map(|problem| self.line(problem)) }</ol>
                if unification.has_more_problems() {
                    <p class="aside">{ "More transformations follow." }</p>
                }
                <p class={classes!("outcome", (made < unification.length).then_some("later"))}>
                    if let Some(error) = &unification.error {
                        { prose(&error.to_string()) }
                    } else {
                        <span class="math">{ "S = " }</span>
                        <Formula math={unification.substitution_line()} {scope} label="The substitution" />
                    }
                </p>
                { legend(&unification.legend) }
            </>
        }
    }

    fn line(&self, problem: &Problem) -> Html {
        let badge = problem.counts().then(|| (self.badge)(problem.b)).flatten();
        let is_marked = badge.as_ref().is_some_and(|badge| badge.marked);
        let class = classes!((problem.number > self.made).then_some("later"), is_marked.then_some("marked"));
        html! {
            <li {class} aria-current={(problem.number == self.made).then_some("step")}>
                <span class="math arrow">{ if problem.number > 0 { "⇒" } else { "" } }</span>
                if problem.failed() {
                    <span class="set">{ "FAIL" }</span>
                } else {
                    { self.equations(problem) }
                }
                <span class="rule">{ &problem.rule }{ for badge.map(UnitBadge::view) }</span>
            </li>
        }
    }

    fn equations(&self, problem: &Problem) -> Html {
        let equation = |(at, math): (u32, &Math)| {
            let is_next = problem.number == self.made && problem.next == Some(at);
            let start = if at == 0 { "{" } else { "" };
            let end = if at as usize + 1 < problem.equations.len() { "," } else { "}" };
            html! {
                <>
                    <span class={classes!("equation", is_next.then_some("next"))}>
                        { start }<Formula math={math.clone()} scope={self.scope} />{ end }
                    </span>
                    { " " }
                </>
            }
        };
        let empty = problem.equations.is_empty().then_some("{ }");
        html! { <span class="math set">{ for (0..).zip(&problem.equations).map(equation) }{ for empty }</span> }
    }
}
