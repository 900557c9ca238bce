//! The most general unifier, or why there is none.

use crate::panes::manner::Manner;
use crate::state::Scope;
use crate::ui::{fault, legend};
use linrank_core::Error;
use linrank_playground::{Solution, counted};
use yew::prelude::*;

pub fn solution(end: &Result<Solution, Error>, manner: Manner) -> Html {
    let Ok(solution) = end else { return fault(end.as_ref().err()) };
    let decompositions = counted(solution.decompositions.into(), "decomposition");
    html! {
        <>
            <p class="outcome">
                <span class="math">{ "S = " }</span>
                { manner.formula(&solution.substitution, Scope::Unify, "The substitution", None) }
            </p>
            { legend(&solution.legend) }
            <p class="aside standing">
                { format!("This is the most general unifier. UNIFY_Q counts {decompositions}.") }
            </p>
        </>
    }
}
