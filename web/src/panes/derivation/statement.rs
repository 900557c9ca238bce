//! The line under a proof tree: the rule of the node that was last pointed at, or else the kernel's verdict.

use crate::state::Action;
use crate::ui::{Button, prose};
use linrank_core::Calculus;
use linrank_playground::{Drawn, DrawnLine, counted};
use yew::prelude::*;

fn verdict(drawn: &Drawn, calculus: Calculus) -> String {
    let meaning = match (drawn.tight, calculus == Calculus::Quantitative) {
        (true, true) => " It is tight, so by the paper’s theorem its index is the number of steps.",
        (true, false) => " It is tight, under rules that the paper’s theorem does not cover.",
        (false, _) => "",
    };
    format!(
        "The kernel accepted this derivation of {}.{meaning} Point at a node for its rule, and click to fold it.",
        counted(drawn.nodes.into(), "node")
    )
}

pub fn statement(drawn: &Drawn, calculus: Calculus, pointed: Option<&DrawnLine>) -> Html {
    let text = match pointed {
        Some(line) => format!("({}) {}", line.placed.label, line.statement),
        None => verdict(drawn, calculus),
    };
    html! {
        <div class="statement">
            <p data-testid="rule-statement" aria-live="polite">{ prose(&text) }</p>
            if let Some(ty) = pointed.and_then(|line| line.ty.as_deref()) {
                { Button::new("Rank of its type", Action::Rank(ty.into())).class("quiet").view() }
            }
        </div>
    }
}
