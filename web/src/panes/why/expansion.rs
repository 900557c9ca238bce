//! The top of the Why view: the term unfolds into its expansion, and one sentence gives the point.

use crate::browser::prefers_reduced_motion;
use crate::panes::analysed::Analysed;
use crate::stage::Stage;
use crate::state::{TermView, Withheld};
use crate::ui::{Button, math, typeset};
use crate::worker::Reply;
use linrank_core::Standing;
use linrank_playground::{Math, Overview, readable};
use std::rc::Rc;
use yew::prelude::*;

const QUESTION: &str = "Each step removes one λ. How many steps will there be?";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub overview: Reply<Overview>,
    pub shown: Analysed,
    pub duration_ms: u32,
}

fn what_b_is(shown: &Analysed, is_withheld: bool) -> Html {
    let value = shown.b().filter(|b| !is_withheld && b.len() < 20).map(|b| format!(" = {}", readable(b)));
    let source = match shown.input.system.standing() {
        Some(Standing::Evaluated) => " counts the +1s of this system’s inference, and it is the number of steps that ",
        _ => " counts the +1s that inference finds without running the term, and it is the number of steps that ",
    };
    let b = format!("b{}", value.unwrap_or_default());
    html! { <>{ math(&b) }{ source }{ typeset(&shown.analysis.term) }{ " takes." }</> }
}

fn definitions(overview: &Overview) -> Html {
    let definition = |(at, (name, term)): (usize, &(String, Math))| {
        let lead = if at > 0 { "; " } else { ": " };
        html! { <>{ lead }<span class="name">{ name }</span>{ " = " }{ typeset(term) }</> }
    };
    html! {
        <>
            if overview.is_folded {
                { " “× n” stands for n copies that expand alike." }
            }
            if overview.discards {
                { " An argument that is never used has no copies." }
            }
            if !overview.names.is_empty() {
                { " Under each name is the number of λs that it expands to" }
                { for overview.names.iter().enumerate().map(definition) }
                { "." }
            }
        </>
    }
}

#[component]
pub fn Expansion(props: &Props) -> Html {
    let Props { overview: reply, shown, duration_ms } = props;
    // The overview whose term has been on the stage, so that its expansion can follow.
    let begun = use_state(|| None::<Reply<Overview>>);
    let has_begun = begun.as_ref().is_some_and(|begun| begun.is_same_answer(reply));
    use_effect_with((has_begun, reply.clone()), {
        let begun = begun.setter();
        move |(has_begun, reply)| {
            if !has_begun {
                begun.set(Some(reply.clone()));
            }
        }
    });
    let withheld = use_context::<Withheld>().unwrap_or_default();
    let Some(overview) = &reply.answer else { return Html::default() };
    let before = if prefers_reduced_motion() { None } else { overview.term.as_ref() };
    let point = if withheld.why { QUESTION } else { &overview.explanation };
    let scene = if has_begun { None } else { before }.or(overview.expansion.as_ref());
    html! {
        <div class="unfolding">
            <p class="lead">
                { what_b_is(shown, withheld.why) }
                { " To see why, write the term’s " }<dfn>{ "expansion" }</dfn>
                { ", which has in ⟨ ⟩ one copy of each argument for each use. " }
                { "A step then only moves each copy to its use." }
                if before.is_some() {
                    { " " }{ Button::with("Unfold again", move || begun.set(None)).class("inline again").view() }
                }
            </p>
            if let Some(scene) = scene {
                <Stage
                    scene={Rc::new(scene.clone())}
                    input={reply.input.clone()}
                    view={TermView::Text}
                    duration_ms={*duration_ms}
                    label="The expansion"
                    test_id={None::<&'static str>}
                />
                <span class="unseen" aria-hidden="true" data-testid="expansion-term">{ &overview.text }</span>
            } else {
                <p class="aside">{ "The expansion is too large to write, even with equal copies folded." }</p>
            }
            <p class="point" data-testid="why-point">{ point }</p>
            <p class="aside notation">{ definitions(overview) }</p>
        </div>
    }
}
