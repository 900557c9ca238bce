//! A type as a tree, with the path that decides its rank.

use super::frame::PaneFrame;
use crate::state::{Action, Pane, dispatch};
use crate::ui::{fault, prose, text_field, tree};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Branch, Ranked};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
}

/// In sixteenths of a rem, as are all lengths here.
const LEVEL: u32 = 54;

const DEFINITION: &str = " A type has rank `k` if no path from its root to a `∩` passes to the left of `k` arrows.";

fn figure(branches: &[Branch]) -> Html {
    let node =
        |branch: &Branch| tree::Node { depth: branch.depth, width: 34.0 + 11.0 * branch.label.chars().count() as f32 };
    let layout = tree::layout(&branches.iter().map(node).collect::<Vec<_>>());
    let point = |at: usize| (layout.centres[at] as u32, branches[at].depth * LEVEL + 20);
    let drawn = |(at, branch): (usize, &Branch)| {
        let (x, y) = point(at);
        html! {
            <g class={branch.on_path.then_some("on-path")}>
                if let Some((parent_x, parent_y)) = layout.parents[at].map(point) {
                    <path d={format!("M{parent_x} {}L{x} {}", parent_y + 15, y - 15)} />
                }
                if branch.on_path {
                    <path d={format!("M{} {}h32v30h-32z", x - 16, y - 15)} />
                }
                <text x={x.to_string()} y={(y + 6).to_string()}>{ &branch.label }</text>
            </g>
        }
    };
    let width = layout.width as u32;
    let height = branches.iter().map(|branch| branch.depth).max().unwrap_or(0) * LEVEL + 42;
    let view_box = format!("0 0 {width} {height}");
    html! {
        <div class="scroll figure" tabindex="0" role="group" aria-label="The type as a tree">
            <svg class="math" viewBox={view_box} style={format!("--width:{width}")} aria-hidden="true">
                { for branches.iter().enumerate().map(drawn) }
            </svg>
        </div>
    }
}

fn ranks(ranked: &Ranked) -> Html {
    let linear_rank = ranked.linear_rank.map_or("no linear rank".into(), |rank| format!("linear rank {rank}"));
    html! {
        <>
            <p class="ranks" data-testid="ranks">{ format!("Rank {}, {linear_rank}.", ranked.rank) }</p>
            <p class="aside">
                { prose(&ranked.explanation) }
                <span class="standing">{ prose(DEFINITION) }</span>
            </p>
            { figure(&ranked.tree) }
        </>
    }
}

#[component]
pub fn Rank(props: &Props) -> Html {
    let reply = use_answer(Lane::Quick, None, Some(linrank_playground::Rank(props.text.to_string())));
    let label = "An intersection type. Type -o and -> for the arrows, and & for the intersection.";
    let edit = Callback::from(|text: String| dispatch(Action::Rank(text.into())));
    PaneFrame::new(Pane::Rank).test_id("rank-view").view(html! {
        <>
            { text_field(label, "math", &props.text, edit) }
            { fault(reply.error.as_ref()) }
            { reply.answer.as_deref().map(ranks).unwrap_or_default() }
        </>
    })
}
