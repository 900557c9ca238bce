//! A type's two ranks, and its tree with the path that decides them.

use crate::panes::manner::Manner;
use crate::ui::{prose, tree};
use linrank_playground::{Branch, Ranked};
use yew::prelude::*;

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
        <svg class="math" viewBox={view_box} style={format!("--width:{width}")} aria-hidden="true">
            { for branches.iter().enumerate().map(drawn) }
        </svg>
    }
}

pub fn ranks(ranked: &Ranked, manner: Manner) -> Html {
    let linear_rank = ranked.linear_rank.map_or("no linear rank".into(), |rank| format!("linear rank {rank}"));
    html! {
        <>
            <p class="ranks" data-testid={manner.test_id("ranks")}>
                { format!("Rank {}, {linear_rank}.", ranked.rank) }
            </p>
            <p class="aside">
                { prose(&ranked.explanation) }
                <span class="standing">{ prose(DEFINITION) }</span>
            </p>
            if manner == Manner::Live {
                <div class="scroll figure" tabindex="0" role="group" aria-label="The type as a tree">
                    { figure(&ranked.tree) }
                </div>
            } else {
                <div class="figure">{ figure(&ranked.tree) }</div>
            }
        </>
    }
}
