//! The line under a proof tree: the rule of the node that was last pointed at, or else the kernel's verdict.

use crate::state::{Action, Hint};
use crate::ui::{Button, invitation, math, prose, typeset};
use linrank_core::Calculus;
use linrank_playground::{Certificate, Drawn, DrawnLine, Piece, counted};
use yew::prelude::*;

fn verdict(drawn: &Drawn, calculus: Calculus) -> Html {
    let proves = |theorem: &str| format!(" It is tight, so by {theorem} its index is the number of steps.");
    let meaning = match drawn.certificate {
        Some(Certificate::Certified) => proves("the paper’s theorem"),
        Some(Certificate::Proved) => proves(&format!("our theorem for {calculus}")),
        Some(Certificate::Checked) => " It is tight, under rules that the paper’s theorem does not cover.".into(),
        None => String::new(),
    };
    // Under `affine`, a step may discard an argument that was typed, and its uses with it.
    let effect = if calculus == Calculus::Affine { "" } else { ", and the type stays" };
    html! {
        <>
            if drawn.lines.iter().any(|line| line.goes_next) {
                <span class="going">{ format!("The next step removes the boxed rules{effect}.") }</span>{ " " }
            }
            <span class="standing">
                { format!("The checker accepted this derivation of {}.{meaning}", counted(drawn.nodes.into(), "node")) }
            </span>
            { invitation(Hint::Derivation, " Point at a node for its rule, and click to fold it.") }
        </>
    }
}

fn about(line: &DrawnLine, piece: &Piece) -> Html {
    match piece {
        Piece::Reference(name) | Piece::Title(name) => {
            html! { <>{ math(name) }{ " derives " }{ typeset(&line.judgement) }{ "." }</> }
        }
        Piece::Judgement => html! {
            <>
                { prose(&format!("({}) {}", line.label, line.statement)) }
                if let Some(definition) = &line.definition {
                    { " The rule looks inside the name: " }{ typeset(definition) }{ "." }
                }
            </>
        },
    }
}

fn fold_button(line: &DrawnLine, fold: Callback<()>) -> Html {
    Button::with(if line.hidden > 0 { "Unfold" } else { "Fold" }, move || fold.emit(())).class("quiet").view()
}

/// What the line speaks of.
pub enum Topic<'a> {
    Verdict,
    Pointed((&'a DrawnLine, &'a Piece)),
    /// The rule that appeared last, while the derivation is shown rule by rule.
    Newest(Option<&'a DrawnLine>),
}

pub fn statement(drawn: &Drawn, calculus: Calculus, topic: Topic<'_>, fold: Callback<()>) -> Html {
    let (words, pointed) = match topic {
        Topic::Verdict => (verdict(drawn, calculus), None),
        Topic::Pointed((line, piece)) => (about(line, piece), Some((line, piece))),
        Topic::Newest(line) => (line.map(|line| about(line, &Piece::Judgement)).unwrap_or_default(), None),
    };
    html! {
        <div class="statement">
            <p class="scroll" tabindex="0" data-testid="rule-statement" aria-live="polite">
                { words }
            </p>
            if let Some((line, Piece::Judgement)) = pointed.filter(|(line, _)| line.has_premises) {
                { fold_button(line, fold) }
            }
            if let Some(ty) = pointed.and_then(|(line, _)| line.ty.as_deref()) {
                { Button::new("Rank of its type", Action::ShowRank(Some(ty.into()))).class("quiet").view() }
            }
        </div>
    }
}
