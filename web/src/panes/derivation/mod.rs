//! The proof tree.

mod lines;
mod statement;
mod viewport;

use super::frame::{PaneFrame, export_button, fault};
use crate::browser::number_at;
use crate::state::{Action, Focus, Pane, dispatch};
use crate::ui::{Button, Select, legend, names, on, rove};
use crate::worker::{Lane, use_answer};
use lines::Lines;
use linrank_core::Calculus;
use linrank_playground::{Draw, Drawn, DrawnLine, Exported, Input, ROW};
use statement::statement;
use std::rc::Rc;
use viewport::Viewport;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
}

/// A way to draw the derivation of one input.
#[derive(Clone, PartialEq)]
struct Drawing {
    input: Rc<Input>,
    draw: Draw,
}

/// A choice of rules lasts as long as the system, and a fold as long as the term.
fn carried_over(chosen: Option<&Drawing>, input: &Rc<Input>) -> Draw {
    match chosen {
        Some(old) if old.input == *input => old.draw.clone(),
        Some(old) if old.input.system == input.system => Draw { folded: Vec::new(), root: None, ..old.draw.clone() },
        _ => Draw { calculus: input.system.calculus().unwrap_or_default(), ..Draw::default() },
    }
}

/// Unfolds what the user folded, goes on from where there was no room, or else folds.
fn toggled(mut draw: Draw, line: &DrawnLine) -> Draw {
    match draw.folded.iter().position(|&node| node == line.node) {
        Some(at) => drop(draw.folded.remove(at)),
        None if line.placed.hidden > 0 => draw.root = Some(line.node),
        None if line.has_premises => draw.folded.push(line.node),
        None => {}
    }
    draw
}

/// A number that grows whenever another tree has arrived. Folding does not make it another tree.
#[hook]
fn use_tree_number(input: &Rc<Input>, draw: &Draw, has_arrived: bool) -> u32 {
    let latest = use_mut_ref(|| None::<Drawing>);
    let number = use_mut_ref(|| 0);
    let tree = Some(Drawing { input: input.clone(), draw: Draw { folded: Vec::new(), ..draw.clone() } });
    if has_arrived && latest.replace(tree.clone()) != tree {
        *number.borrow_mut() += 1;
    }
    *number.borrow()
}

fn tools(draw: &Draw, can_export: bool, onchange: &Callback<Draw>) -> Html {
    let button = |label: &'static str, draw: Draw| {
        let change = onchange.clone();
        Button::with(label, move || change.emit(draw.clone()))
    };
    let export = |label: &'static str, what: fn(Draw) -> Exported| {
        export_button(label, what(draw.clone())).enabled(can_export).view()
    };
    let Draw { calculus, structural, .. } = *draw;
    let change = onchange.clone();
    let rules = Select::new("Rules", Calculus::ALL, calculus, names::calculus, move |calculus| {
        change.emit(Draw { calculus, structural, ..Draw::default() })
    });
    let structural_rules = button("Structural rules", Draw { calculus, structural: !structural, ..Draw::default() });
    html! {
        <>
            if draw.root.is_some() {
                { button("Back to the conclusion", Draw { root: None, ..draw.clone() }).view() }
            }
            { rules.view() }
            { structural_rules.pressed(structural).view() }
            { export("LaTeX", Exported::Proof) }
            { export("SVG", Exported::ProofSvg) }
            { export("JSON", Exported::ProofJson) }
        </>
    }
}

/// The node that an event is about, with its number.
fn line_at<'a>(drawn: &'a Drawn, event: &Event) -> Option<(usize, &'a DrawnLine)> {
    let at = number_at(event, "data-line")? as usize;
    Some((at, drawn.lines.get(at)?))
}

#[component]
pub fn Derivation(props: &Props) -> Html {
    let input = &props.input;
    let chosen = use_state(|| None::<Drawing>);
    let pointed = use_state_eq(|| None::<usize>);
    let draw = carried_over(chosen.as_ref(), input);
    let reply = use_answer(Lane::Slow, Some(input), Some(draw.clone()));
    let subject = use_tree_number(input, &draw, reply.fresh);
    let change = {
        let (chosen, input) = (chosen.setter(), input.clone());
        Callback::from(move |draw: Draw| chosen.set(Some(Drawing { input: input.clone(), draw })))
    };
    let frame = PaneFrame::new(Pane::Derivation).test_id("derivation");
    let frame = frame.tools(tools(&draw, reply.answer.is_some(), &change));
    let Some(drawn) = &reply.answer else { return frame.view(fault(reply.error.as_ref())) };

    let point = {
        let (drawn, pointed) = (drawn.clone(), pointed.setter());
        Callback::from(move |event: Event| {
            if let Some((at, line)) = line_at(&drawn, &event) {
                pointed.set(Some(at));
                dispatch(Action::Point(Focus::on(line.span)));
            }
        })
    };
    let fold = {
        let (drawn, draw) = (drawn.clone(), draw.clone());
        Callback::from(move |event: MouseEvent| {
            if let Some((_, line)) = line_at(&drawn, &event) {
                change.emit(toggled(draw.clone(), line));
            }
        })
    };
    let root = &drawn.lines[0].placed;
    let centre = (root.left + root.right) / 2.0;
    frame.view(html! {
        <>
            <Viewport width={drawn.width} height={drawn.rows as f32 * ROW} {centre} {subject}>
                <div
                    onmouseover={point.reform(Event::from)}
                    onfocusin={point.reform(Event::from)}
                    onmouseleave={on(Action::StopPointing)}
                    onkeydown={rove()}
                    onclick={fold}
                >
                    <Lines drawn={reply.clone()} />
                </div>
            </Viewport>
            { statement(drawn, draw.calculus, pointed.and_then(|at| drawn.lines.get(at))) }
            if !drawn.legend.is_empty() {
                <div class="scroll" tabindex="0" role="group" aria-label="Legend">{ legend(&drawn.legend) }</div>
            }
        </>
    })
}
