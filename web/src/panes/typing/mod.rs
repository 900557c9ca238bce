//! Γ ⊢ M : σ, or why there is none and what to try instead.

mod judgement;
mod still;

pub use still::still_typing;

use super::analysed::Analysed;
use super::frame::{PaneFrame, export_button};
use super::manner::Manner;
use super::reduction::names_of;
use crate::state::{Action, Answer, BoardAction, Focus, Hint, Pane, Scope, Setting, Withheld};
use crate::ui::{Button, Formula, invitation, names, on, prose, typeset, unknown};
use crate::worker::{Lane, Reply, use_answer};
use judgement::{judgement, ruling, term_as_read};
use linrank_core::{System, TypeStyle};
use linrank_playground::{Boundary, Exported, Math, NeededRank, Predicted, Refused, Subterm, SystemChoice, Typed};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
    /// Whether the editor holds a later text, which cannot be read.
    pub stale: bool,
    pub focus: Focus,
}

fn needed_rank(NeededRank { rank, subterm, span, .. }: &NeededRank) -> Html {
    let point = BoardAction::Point(Focus::on(*span));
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
                    onmouseleave={on(BoardAction::StopPointing)}
                    onblur={on(BoardAction::StopPointing)}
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

/// With `has_boundary`, the rank has been said.
fn typing(term: &Math, typed: &Typed, withheld: Withheld, has_boundary: bool) -> Html {
    html! {
        <>
            { judgement(term, typed, Manner::Live) }
            if !withheld.steps {
                { for typed.predicted.iter().map(spelt) }
            }
            <p class="in-words" data-testid="type-in-words">{ prose(&typed.sentence) }</p>
            if !has_boundary {
                { for typed.rank.iter().map(needed_rank) }
            }
        </>
    }
}

/// The line that says why `auto` left the paper's system. A click opens the paper's refusal.
fn boundary(Boundary { summary, refusal }: &Boundary) -> Html {
    html! {
        <details class="boundary" data-testid="boundary">
            <summary>{ prose(summary) }</summary>
            <p>{ prose(&refusal.to_string()) }</p>
        </details>
    }
}

fn refusal(shown: &Analysed, refused: &Refused, stale: bool) -> Html {
    let term = &shown.analysis.term;
    let way = |(system, sentence): &(System, String)| {
        let offer = Button::new(format!("Use {system}"), BoardAction::SetSystem((*system).into())).class("offer");
        html! { <li>{ offer.view() }{ " " }{ prose(sentence) }</li> }
    };
    html! {
        <>
            <p class="judgement small refused">{ term_as_read(term, Manner::Live) }</p>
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
        (_, _, Some((Scope::Typing, _))) if props.shown.input.system.predicts() => {
            "Each type variable occurs exactly twice: as an input and as an output.".into()
        }
        _ if props.focus.spelt.is_some() => "Each arrow is one λ or application of the normal form.".into(),
        _ if props.shown.typed().is_some() => {
            invitation(Hint::Symbols, "Point at or tap any symbol, subterm or technical word to learn about it.")
        }
        _ => Html::default(),
    }
}

fn tools(shown: &Analysed, withheld: Withheld) -> Html {
    let system = shown.input.system;
    let is_multisets = shown.input.types == TypeStyle::Multisets;
    let other_style = if is_multisets { TypeStyle::Intersections } else { TypeStyle::Multisets };
    let multisets = Button::new("Multisets", Setting::Types(other_style)).class("quiet toggle");
    html! {
        <>
            if !withheld.typing && shown.analysis.typing.as_ref().is_err_and(|refused| refused.offers_auto) {
                { Button::new("Use auto", BoardAction::SetSystem(SystemChoice::Auto)).class("primary").view() }
            }
            if system != System::Paper {
                <span class="badge" data-testid="extension">{ names::system(system).text }</span>
            }
            // Only the systems that count uses have multisets.
            if system.strategy().is_some() {
                { multisets.pressed(is_multisets).view() }
            }
            if shown.type_to_rank().is_some() {
                { Button::new("Its rank", Action::ShowRank(None)).class("quiet").view() }
            }
            if !withheld.typing && shown.typed().is_some() {
                { export_button("LaTeX", Exported::Typing).test_id("export-typing").view() }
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
        _ if withheld.typing => html! {
            <p class="judgement math">
                { term_as_read(&analysis.term, Manner::Live) }{ " : " }{ unknown(Answer::Typing) }
            </p>
        },
        Ok(typed) => typing(&analysis.term, typed, withheld, analysis.boundary.is_some()),
        Err(refused) => refusal(&props.shown, refused, props.stale),
    };
    PaneFrame::new(Pane::Type).tools(tools(&props.shown, withheld)).view(html! {
        <>
            <div class="scroll" tabindex="0" role="group" aria-label="The typing">
                if !withheld.typing {
                    { for analysis.boundary.iter().map(boundary) }
                    { for analysis.ruling.iter().map(|it| ruling(it, Manner::Live)) }
                }
                { typing }
            </div>
            <p class="hint" data-testid="subterm-typing" aria-live="polite">{ hint(props, &subterm) }</p>
        </>
    })
}
