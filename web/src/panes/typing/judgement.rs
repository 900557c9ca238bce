//! Γ ⊢ M : σ, and the answer to a judgement that the text claims.

use crate::panes::manner::Manner;
use crate::state::Scope;
use crate::ui::{legend, prose};
use linrank_core::Error;
use linrank_playground::{Math, Ruled, Typed};
use yew::prelude::*;

pub fn term_as_read(term: &Math, manner: Manner) -> Html {
    manner.formula(term, Scope::Typing, "The term", Some("term-read"))
}

pub fn ruling(ruling: &Result<Ruled, Error>, manner: Manner) -> Html {
    let (verdict, words) = match ruling {
        Ok(Ruled { holds, is_principal, headline, reason, notes }) => {
            let verdict = if *is_principal {
                "principal"
            } else if *holds {
                "holds"
            } else {
                "fails"
            };
            let note = |note: &String| html! { <span class="aside">{ " " }{ prose(note) }</span> };
            (verdict, html! { <><strong>{ headline }</strong>{ prose(reason) }{ for notes.iter().map(note) }</> })
        }
        Err(error) => ("undecided", prose(&error.to_string())),
    };
    let role = (manner == Manner::Live).then_some("status");
    html! { <p class="ruling" data-testid={manner.test_id("ruling")} data-verdict={verdict} {role}>{ words }</p> }
}

pub fn judgement(term: &Math, typed: &Typed, manner: Manner) -> Html {
    let size = match term.text.len() + typed.env.text.len() + typed.ty.text.len() {
        0..100 => "",
        100..200 => "medium",
        _ => "small",
    };
    let (scope, turnstile) = (Scope::Typing, Math { text: "⊢".into(), tags: Vec::new() });
    html! {
        <>
            <p class={classes!("judgement", "math", size)}>
                { manner.formula(&typed.env, scope, "The environment", Some("environment")) }
                { " " }
                { manner.formula(&turnstile, scope, "The turnstile", None) }
                { " " }
                { term_as_read(term, manner) }
                { " : " }
                <span class="inferred">{ manner.formula(&typed.ty, scope, "The type", Some("inferred-type")) }</span>
            </p>
            { legend(&typed.legend) }
        </>
    }
}
