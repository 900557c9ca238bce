//! Γ ⊢ M : σ, or why there is none and what to try instead.

use super::analysed::Analysed;
use super::frame::PaneFrame;
use super::reduction::names_of;
use crate::state::{Action, Focus, Pane, Scope, Withheld};
use crate::ui::{Button, Formula, legend, names, on, prose, typeset};
use crate::worker::{Lane, Reply, use_answer};
use linrank_core::{Error, System, TypeStyle};
use linrank_playground::{Math, NeededRank, Predicted, Refused, Ruled, Subterm, Typed};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
    /// Whether the editor holds a later text, which cannot be read.
    pub stale: bool,
    pub focus: Focus,
}

fn term_as_read(term: &Math) -> Html {
    html! { <Formula math={term.clone()} scope={Scope::Typing} label="The term" test_id="term-read" /> }
}

fn needed_rank(NeededRank { rank, subterm, span, .. }: &NeededRank) -> Html {
    let point = Action::Point(Focus::on(*span));
    html! {
        <p class="aside" data-testid="rank">
            { format!("It needs linear rank {rank}") }
            if *rank > 0 {
                { ", for the type of " }
                <button
                    type="button"
                    class="inline"
                    onmouseover={on(point.clone())}
                    onfocus={on(point)}
                    onmouseleave={on(Action::StopPointing)}
                    onblur={on(Action::StopPointing)}
                >
                    { typeset(subterm) }
                </button>
            }
            { "." }
        </p>
    }
}

fn spelt(Predicted { normal_form, .. }: &Predicted) -> Html {
    let math = normal_form.term.clone();
    html! {
        <p class="spelt">
            <span class="aside">{ "The type gives the normal form " }</span>
            <span class="whole">
                { names_of(normal_form) }
                <Formula {math} scope={Scope::Typing} label="The normal form" test_id="spelt" />
            </span>
        </p>
    }
}

/// The answer to a judgement that the text claims.
fn ruling(ruling: &Result<Ruled, Error>) -> Html {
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
    html! { <p class="ruling" data-testid="ruling" data-verdict={verdict} role="status">{ words }</p> }
}

fn judgement(term: &Math, typed: &Typed, withheld: Withheld) -> Html {
    let size = match term.text.len() + typed.env.text.len() + typed.ty.text.len() {
        0..100 => "",
        100..200 => "medium",
        _ => "small",
    };
    let (scope, turnstile) = (Scope::Typing, Math { text: "⊢".into(), tags: Vec::new() });
    html! {
        <>
            <p class={classes!("judgement", "math", size)}>
                <Formula math={typed.env.clone()} {scope} label="The environment" test_id="environment" />
                { " " }
                <Formula math={turnstile} {scope} label="The turnstile" />
                { " " }
                { term_as_read(term) }
                { " : " }
                <Formula math={typed.ty.clone()} {scope} label="The type" class="inferred" test_id="inferred-type" />
            </p>
            { legend(&typed.legend) }
            if !withheld.steps {
                { for typed.predicted.iter().map(spelt) }
            }
            <p class="in-words" data-testid="type-in-words">{ prose(&typed.sentence) }</p>
            { for typed.rank.iter().map(needed_rank) }
        </>
    }
}

fn refusal(term: &Math, refused: &Refused, stale: bool) -> Html {
    let way = |(system, sentence): &(System, String)| {
        let offer = Button::new(format!("Use {system}"), Action::SetSystem(*system)).class("offer");
        html! { <li>{ offer.view() }{ " " }{ prose(sentence) }</li> }
    };
    html! {
        <>
            <p class="judgement small refused">{ term_as_read(term) }</p>
            <p class="fault" data-testid={(!stale).then_some("error")}>{ prose(&refused.error.to_string()) }</p>
            if !refused.ways_on.is_empty() {
                <ul class="ways">{ for refused.ways_on.iter().map(way) }</ul>
            }
        </>
    }
}

/// A line about whatever is pointed at.
fn hint(props: &Props, subterm: &Reply<Option<Math>>) -> Html {
    match (subterm.current(), &subterm.error, props.focus.variable) {
        (Some(Some(judgement)), ..) => html! { <>{ "On its own, " }{ typeset(judgement) }</> },
        (Some(None), ..) => "Inference gave this subterm no typing.".into(),
        (_, Some(error), _) => prose(&error.to_string()),
        (_, _, Some((Scope::Typing, _))) if props.shown.input.system == System::Paper => {
            "Each type variable occurs exactly twice: as an input and as an output.".into()
        }
        _ if props.focus.spelt.is_some() => "Each arrow is one λ or application of the normal form.".into(),
        _ if props.shown.typed().is_some() => {
            let invitation = "Point at any symbol, subterm or technical word to learn about it.";
            html! { <span class="invitation">{ invitation }</span> }
        }
        _ => Html::default(),
    }
}

/// The type that decides the term's rank. Under `any-rank` that may be the type of a subterm.
fn type_to_rank(typed: &Typed) -> Option<&str> {
    match &typed.rank {
        Some(needed) => needed.ty.as_deref(),
        None => (!typed.partial).then_some(&typed.ty.text),
    }
}

fn tools(shown: &Analysed) -> Html {
    let system = shown.input.system;
    let is_multisets = shown.input.types == TypeStyle::Multisets;
    let other_style = if is_multisets { TypeStyle::Intersections } else { TypeStyle::Multisets };
    let multisets = Button::new("Multisets", Action::SetTypeStyle(other_style)).class("quiet toggle");
    html! {
        <>
            if system != System::Paper {
                <span class="badge" data-testid="extension">{ names::system(system).text }</span>
            }
            // Only the systems that count uses have multisets.
            if system.strategy().is_some() {
                { multisets.pressed(is_multisets).view() }
            }
            if let Some(ty) = shown.typed().and_then(type_to_rank) {
                { Button::new("Its rank", Action::Rank(ty.into())).class("quiet").view() }
            }
        </>
    }
}

#[component]
pub fn Typing(props: &Props) -> Html {
    let Analysed { input, analysis, .. } = &props.shown;
    let subterm = use_answer(Lane::Quick, Some(input), props.focus.subterm.map(Subterm));
    let withheld = use_context::<Withheld>().unwrap_or_default();
    let typing = match &analysis.typing {
        _ if withheld.typing => html! { <p class="judgement math">{ term_as_read(&analysis.term) }{ " : ?" }</p> },
        Ok(typed) => judgement(&analysis.term, typed, withheld),
        Err(refused) => refusal(&analysis.term, refused, props.stale),
    };
    PaneFrame::new(Pane::Type).tools(tools(&props.shown)).view(html! {
        <>
            <div class="scroll" tabindex="0" role="group" aria-label="The typing">
                if !withheld.typing {
                    { for analysis.ruling.iter().map(ruling) }
                }
                { typing }
            </div>
            <p class="hint" data-testid="subterm-typing" aria-live="polite">{ hint(props, &subterm) }</p>
        </>
    })
}
