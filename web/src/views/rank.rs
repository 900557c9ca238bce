//! A type as a tree, with the path that decides its rank.

use super::{fault, view};
use crate::state::{Action, dispatch};
use crate::ui::{TextField, prose, tree};
use crate::worker::{Lane, use_answer};
use linrank_core::page::{Branch, Rank};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
}

/// In sixteenths of a rem, as are all lengths here.
const LEVEL: u32 = 54;

fn figure(branches: &[Branch]) -> Html {
    let sizes: Vec<(u32, f32)> =
        branches.iter().map(|branch| (branch.depth, 34.0 + 11.0 * branch.label.chars().count() as f32)).collect();
    let layout = tree::layout(&sizes);
    let point = |at: usize| (layout.centres[at] as u32, branches[at].depth * LEVEL + 20);
    let node = |(at, branch): (usize, &Branch)| {
        let (x, y) = point(at);
        html! {
            <g class={branch.on_path.then_some("on-path")}>
                { for layout.parents[at].map(point).map(|(from_x, from_y)| html! { <path d={format!("M{from_x} {}L{x} {}", from_y + 15, y - 15)} /> }) }
                if branch.on_path { <path d={format!("M{} {}h32v30h-32z", x - 16, y - 15)} /> }
                <text x={x.to_string()} y={(y + 6).to_string()}>{ &branch.label }</text>
            </g>
        }
    };
    let width = layout.width as u32;
    let height = branches.iter().map(|branch| branch.depth).max().unwrap_or(0) * LEVEL + 42;
    html! {
        <div class="scroll figure" tabindex="0" role="group" aria-label="The type as a tree">
            <svg class="math" viewBox={format!("0 0 {width} {height}")} style={format!("--width:{width}")} aria-hidden="true">
                { for branches.iter().enumerate().map(node) }
            </svg>
        </div>
    }
}

#[component]
pub fn RankView(props: &Props) -> Html {
    let reply = use_answer(Lane::Quick, None, Some(Rank(props.text.to_string())));
    let edit = Callback::from(|text: String| dispatch(Action::Rank(text.into())));
    let body = html! {
        <>
            { TextField::view("An intersection type. Type -o and -> for the arrows, and & for the intersection.", "math", &props.text, edit) }
            { fault(&reply.error) }
            if let Some(ranked) = &reply.answer {
                <p class="ranks" data-testid="ranks">
                    { format!("Rank {}, {}.", ranked.rank, ranked.linear_rank.map_or("no linear rank".into(), |rank| format!("linear rank {rank}"))) }
                </p>
                <p class="aside">
                    { prose(&ranked.explanation) }
                    { prose(" A type has rank `k` if no path from its root to a `∩` passes to the left of `k` arrows.") }
                </p>
                { figure(&ranked.tree) }
            }
        </>
    };
    view("Rank", "rank-view", Html::default(), body)
}
