//! The pieces of a proof, as trees or as an outline. Each has its index in `data-piece`.

use super::rule_by_rule::{Stage, stages};
use crate::panes::manner::Manner;
use crate::ui::{lettered, tab_index, typeset};
use crate::worker::Reply;
use linrank_playground::{Drawn, DrawnLine, Piece, Placed};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawn: Reply<Drawn>,
    pub manner: Manner,
    /// If it is shown rule by rule: how many are on show.
    #[prop_or_default]
    pub rules_shown: Option<u32>,
}

fn length(em: f32) -> String {
    format!("{em:.4}em")
}

fn inference(line: &DrawnLine, manner: Manner) -> Html {
    html! {
        <>
            <span class="concluded" data-testid={manner.test_id("judgement")}>{ typeset(&line.judgement) }</span>
            <small>
                <span class="rule">{ lettered(&line.label) }</span>
                if let Some(definition) = &line.definition {
                    { " " }{ typeset(definition) }
                }
            </small>
        </>
    }
}

fn place(placed: &Placed) -> String {
    let [left, width, top, height] = [placed.left, placed.right - placed.left, placed.top, placed.height].map(length);
    format!("--left:{left};--width:{width};--top:{top};--height:{height}")
}

/// A judgement that has no rule yet. Its number is in `data-goal`.
fn goal(at: usize, placed: &Placed, line: &DrawnLine, number: u32, is_chosen: bool) -> Html {
    html! {
        <button
            type="button"
            class="goal"
            style={place(placed)}
            data-piece={at.to_string()}
            data-goal={number.to_string()}
            data-testid="goal"
            aria-pressed={if is_chosen { "true" } else { "false" }}
        >
            <span class="concluded">{ typeset(&line.judgement) }</span>
        </button>
    }
}

fn piece(at: usize, placed: &Placed, line: &DrawnLine, manner: Manner, stage: Stage) -> Html {
    let is_folded = line.hidden > 0;
    let (mut class, name, content) = match &placed.piece {
        Piece::Judgement => {
            let (adds, double) = (line.adds_to_b.then_some("adds"), line.double.then_some("double"));
            let goes = line.goes_next.then_some("goes-next");
            (classes!("inference", adds, double, is_folded.then_some("folded"), goes), None, inference(line, manner))
        }
        Piece::Reference(name) => (classes!("math", "phi"), Some(format!("Go to {name}")), name.as_str().into()),
        Piece::Title(name) => {
            (classes!("math", "phi", "title"), Some(format!("Go to the use of {name}")), format!("{name} =").into())
        }
    };
    let folds = placed.piece == Piece::Judgement && line.has_premises;
    let style = place(placed);
    class.extend(match stage {
        Stage::Hidden => Some("to-come"),
        Stage::Stated => Some("unruled"),
        Stage::Newest => Some("newest"),
        Stage::Ruled => None,
    });
    if manner == Manner::Still {
        return html! { <div {class} {style} data-piece={at.to_string()}>{ content }</div> };
    }
    html! {
        <button
            type="button"
            {class}
            {style}
            data-piece={at.to_string()}
            tabindex={tab_index(at == 0)}
            aria-label={name}
            aria-expanded={folds.then_some(if is_folded { "false" } else { "true" })}
        >
            { content }
        </button>
    }
}

/// A component of its own, so that pointing at a node does not draw them all again.
#[component]
pub fn Lines(props: &Props) -> Html {
    let Some(drawn) = &props.drawn.answer else { return Html::default() };
    let stages = props.rules_shown.map(|shown| stages(drawn, shown));
    let draw = |(at, placed): (usize, &Placed)| {
        let line = &drawn.lines[placed.line as usize];
        match (line.goal, &placed.piece) {
            (Some(number), Piece::Judgement) => goal(at, placed, line, number, drawn.goal == line.goal),
            _ => piece(
                at,
                placed,
                line,
                props.manner,
                stages.as_ref().map_or(Stage::Ruled, |it| it[placed.line as usize]),
            ),
        }
    };
    let indent = drawn.placed.get(1).map_or(1.0, |premise| premise.left);
    let [scale, width, height, indent] = [drawn.scale, drawn.width, drawn.height, indent].map(length);
    html! {
        <div
            class={classes!("proof", if drawn.outline { "outline" } else { "trees" })}
            style={format!("font-size:{scale};--width:{width};--height:{height};--indent:{indent}")}
        >
            { for drawn.placed.iter().enumerate().map(draw) }
        </div>
    }
}
