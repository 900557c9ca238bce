//! The nodes of a proof tree. Each has its number in `data-line`.

use crate::ui::{lettered, tab_index, typeset};
use crate::worker::Reply;
use linrank_playground::{Drawn, DrawnLine, ROW};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawn: Reply<Drawn>,
}

fn line((at, line): (usize, &DrawnLine)) -> Html {
    let placed = &line.placed;
    let [left, width, top] =
        [placed.left, placed.right - placed.left, placed.row as f32 * ROW].map(|em| (em * 100.0) as i32);
    let is_folded = placed.hidden > 0;
    let class = classes!(
        "inference",
        placed.adds_to_b.then_some("adds"),
        placed.double.then_some("double"),
        is_folded.then_some("folded")
    );
    html! {
        <button
            type="button"
            {class}
            style={format!("left:{left}e-2em;width:{width}e-2em;top:{top}e-2em")}
            data-line={at.to_string()}
            tabindex={tab_index(at == 0)}
            aria-expanded={line.has_premises.then_some(if is_folded { "false" } else { "true" })}
        >
            { typeset(&placed.judgement) }
            <small>{ lettered(&placed.label) }</small>
        </button>
    }
}

/// A component of its own, so that pointing at a node does not draw them all again.
#[component]
pub fn Lines(props: &Props) -> Html {
    props.drawn.answer.iter().flat_map(|drawn| drawn.lines.iter().enumerate()).map(line).collect()
}
