//! The pieces of a proof, as trees or as an outline. Each has its index in `data-piece`.

use crate::panes::manner::Manner;
use crate::ui::{lettered, tab_index, typeset};
use crate::worker::Reply;
use linrank_playground::{Drawn, DrawnLine, Piece, Placed};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawn: Reply<Drawn>,
    pub manner: Manner,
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

fn piece(at: usize, placed: &Placed, line: &DrawnLine, manner: Manner) -> Html {
    let is_folded = line.hidden > 0;
    let (class, name, content) = match &placed.piece {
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
    let [left, width, top, height] = [placed.left, placed.right - placed.left, placed.top, placed.height].map(length);
    let style = format!("--left:{left};--width:{width};--top:{top};--height:{height}");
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
    let pieces = drawn.placed.iter().enumerate();
    let indent = drawn.placed.get(1).map_or(1.0, |premise| premise.left);
    let [scale, width, height, indent] = [drawn.scale, drawn.width, drawn.height, indent].map(length);
    html! {
        <div
            class={classes!("proof", if drawn.outline { "outline" } else { "trees" })}
            style={format!("font-size:{scale};--width:{width};--height:{height};--indent:{indent}")}
        >
            { for pieces.map(|(at, placed)| piece(at, placed, &drawn.lines[placed.line as usize], props.manner)) }
        </div>
    }
}
