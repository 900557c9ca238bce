//! The proof tree.

use super::viewport::Viewport;
use super::{fault, view};
use crate::browser::number_at;
use crate::state::{Action, Dialog, Focus, dispatch};
use crate::ui::{Button, Select, legend, lettered, on, prose, rove, typeset};
use crate::worker::{Lane, Reply, use_answer};
use linrank_core::Calculus;
use linrank_core::page::{Draw, Drawn, DrawnLine, Exported, Input, ROW, calculus_of, counted};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
}

fn calculus_name(calculus: Calculus) -> (String, String) {
    let label = match calculus {
        Calculus::Quantitative => "Linear Rank 2 Quantitative".into(),
        Calculus::Linear => "Linear Rank 2".into(),
        Calculus::CoppoDezani => "Coppo–Dezani".into(),
        _ => format!("{calculus} (extension)"),
    };
    (calculus.name().into(), label)
}

fn line((at, line): (usize, &DrawnLine)) -> Html {
    let placed = &line.placed;
    let [left, width, top] =
        [placed.left, placed.right - placed.left, placed.row as f32 * ROW].map(|em| (em * 100.0) as i32);
    let class = classes!(
        "inference",
        placed.adds_to_b.then_some("adds"),
        placed.double.then_some("double"),
        (placed.hidden > 0).then_some("folded")
    );
    html! {
        <button type="button" {class} style={format!("left:{left}e-2em;width:{width}e-2em;top:{top}e-2em")} data-line={at.to_string()}
            tabindex={if at == 0 { "0" } else { "-1" }} aria-expanded={line.has_premises.then_some(if placed.hidden > 0 { "false" } else { "true" })}>
            { typeset(&placed.judgement) }<small>{ lettered(&placed.label) }</small>
        </button>
    }
}

#[derive(PartialEq, Properties)]
struct LinesProps {
    drawn: Reply<Drawn>,
}

/// A component of its own, so that pointing at a node does not draw them all again.
#[component]
fn Lines(props: &LinesProps) -> Html {
    props.drawn.answer.iter().flat_map(|drawn| drawn.lines.iter().enumerate()).map(line).collect()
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

fn summary(drawn: &Drawn, calculus: Calculus) -> String {
    let meaning = match calculus {
        Calculus::Quantitative if drawn.tight => {
            " It is tight, so by the paper’s theorem its index is the number of steps."
        }
        _ if drawn.tight => " It is tight, under rules that the paper’s theorem does not cover.",
        _ => "",
    };
    format!(
        "The kernel accepted this derivation of {}.{meaning} Point at a node for its rule, and click to fold it.",
        counted(drawn.nodes.into(), "node")
    )
}

#[component]
pub fn Derivation(props: &Props) -> Html {
    let input = &props.input;
    // A choice of rules lasts as long as the system, and a fold as long as the term.
    let chosen = use_state(|| None::<(Rc<Input>, Draw)>);
    let pointed = use_state_eq(|| None::<usize>);
    let own = calculus_of(input.system);
    let draw = match &*chosen {
        Some((old, draw)) if old == input => draw.clone(),
        Some((old, draw)) if old.system == input.system => Draw { folded: Vec::new(), root: None, ..draw.clone() },
        _ => Draw { calculus: own, ..Draw::default() },
    };
    let reply = use_answer(Lane::Slow, Some(input), Some(draw.clone()));
    let subject = use_mut_ref(|| (0, None));
    if let (true, (count, shown)) = (reply.fresh, &mut *subject.borrow_mut()) {
        let now = Some((input.clone(), draw.calculus, draw.structural, draw.root));
        *count += u32::from(std::mem::replace(shown, now.clone()) != now);
    }
    let change = {
        let (chosen, input) = (chosen.setter(), input.clone());
        Callback::from(move |draw: Draw| chosen.set(Some((input.clone(), draw))))
    };
    let changes = |label: &'static str, draw: Draw| {
        let change = change.clone();
        Button::with(label, move || change.emit(draw.clone()))
    };
    let exports = |label: &'static str, what: fn(Draw) -> Exported| {
        Button::new(label, Action::ShowDialog(Some(Dialog::Export(what(draw.clone())))))
            .class("quiet export")
            .enabled(reply.answer.is_some())
            .view()
    };
    let (choose, structural) = (change.clone(), draw.structural);
    let rules = Select::new("Rules", (Calculus::ALL, draw.calculus), calculus_name, move |calculus| {
        choose.emit(Draw { calculus, structural, ..Draw::default() })
    });
    let tools = html! {
        <>
            { for draw.root.map(|_| changes("Back to the conclusion", Draw { root: None, ..draw.clone() }).view()) }
            { rules.view() }
            { changes("Structural rules", Draw { calculus: draw.calculus, structural: !structural, ..Draw::default() }).pressed(structural).view() }
            { exports("LaTeX", Exported::Proof) }{ exports("SVG", Exported::ProofSvg) }{ exports("JSON", Exported::ProofJson) }
        </>
    };
    let body = reply.answer.clone().map(|drawn| {
        let point = {
            let (drawn, pointed) = (drawn.clone(), pointed.setter());
            Callback::from(move |event: Event| {
                if let Some(at) = number_at(&event, "data-line").map(|at| at as usize).filter(|&at| at < drawn.lines.len()) {
                    pointed.set(Some(at));
                    dispatch(Action::Point(Focus::on(drawn.lines[at].span)));
                }
            })
        };
        let (lines, draw) = (drawn.clone(), draw.clone());
        let (current, root) = (pointed.and_then(|at| drawn.lines.get(at)), &drawn.lines[0].placed);
        let statement = current.map_or_else(|| summary(&drawn, draw.calculus), |line| format!("({}) {}", line.placed.label, line.statement));
        let fold = change.filter_reform(move |event: MouseEvent| Some(toggled(draw.clone(), lines.lines.get(number_at(&event, "data-line")? as usize)?)));
        html! {
            <>
                <Viewport width={drawn.width} height={drawn.rows as f32 * ROW} centre={(root.left + root.right) / 2.0} subject={subject.borrow().0}>
                    <div onmouseover={point.reform(Event::from)} onfocusin={point.reform(Event::from)} onkeydown={rove()}
                        onclick={move |event| { fold.emit(event); }} onmouseleave={on(Action::Point(Focus::default()))}>
                        <Lines drawn={reply.clone()} />
                    </div>
                </Viewport>
                <div class="statement">
                    <p data-testid="rule-statement" aria-live="polite">{ prose(&statement) }</p>
                    { for current.and_then(|line| line.ty.as_deref()).map(|ty| Button::new("Rank of its type", Action::Rank(ty.into())).class("quiet").view()) }
                </div>
                if !drawn.legend.is_empty() {
                    <div class="scroll" tabindex="0" role="group" aria-label="Legend">{ legend(&drawn.legend) }</div>
                }
            </>
        }
    });
    view("Derivation", "derivation", tools, html! { <>{ fault(&reply.error) }{ for body }</> })
}
