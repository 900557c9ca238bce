//! The two rows that start from the expansion. One follows inference, and the other the reduction.

use super::ties::ties;
use crate::stage::Stage;
use crate::state::{BoardAction, Focus, Hint, Scope, TermView, Withheld, dispatch};
use crate::ui::{Formula, invitation, prose, typeset};
use crate::worker::Reply;
use linrank_playground::{self as playground, BothOrders, Equations, Form, Math, Overview, Row, SceneNode, counted};
use std::rc::Rc;
use yew::prelude::*;

type Step = Reply<Option<playground::Rows>>;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub overview: Reply<Overview>,
    pub rows: Step,
    pub view: TermView,
    pub duration_ms: u32,
    pub focus: Focus,
    pub has_equations: bool,
    /// The step that the stages show, and who is told when that changes.
    pub pictured: u32,
    pub onshow: Callback<u32>,
}

fn rows_of(step: &Step) -> Option<&playground::Rows> {
    step.answer.as_deref()?.as_ref()
}

/// The step that the words beside the stages are about. While the stages take a step, that is the one before.
#[hook]
fn use_words(step: &Step, pictured: u32) -> Step {
    let answers = use_mut_ref(|| [step.clone(), step.clone()]);
    let [before, latest] = &mut *answers.borrow_mut();
    if !latest.is_same_answer(step) {
        *before = std::mem::replace(latest, step.clone());
    }
    let lags = before.input == step.input && rows_of(before).is_some_and(|rows| rows.step == pictured);
    if lags { before.clone() } else { step.clone() }
}

/// The node on show that is, or stands for, the one with this identity.
fn shown_for(row: &Row, identity: u32) -> Option<&SceneNode> {
    row.scene.shown.nodes.iter().find(|node| {
        node.in_expansion.as_ref().is_some_and(|own| (own.identity..own.identity + node.size).contains(&identity))
    })
}

fn formula(math: &Math, label: &'static str) -> Html {
    html! { <Formula math={math.clone()} scope={Scope::Why} {label} /> }
}

fn equations(found: &Equations) -> Html {
    let (how, label) = match &found.rule {
        Some(rule) => {
            (format!("It is the +1 of {rule}, since the function’s type is an arrow: "), "The function’s type")
        }
        None => ("It is the +1 for decomposing their two arrows: ".into(), "The equation that is decomposed"),
    };
    let equation = |equation: &Math| html! { <li>{ formula(equation, "An equation that it gives") }</li> };
    html! {
        <div data-testid="why-equations">
            <p class="aside">{ how }</p>
            <p>{ formula(&found.arrows, label) }</p>
            if !found.gives.is_empty() {
                <ul class="gives">
                    <li class="aside">{ "which gives" }</li>
                    { for found.gives.iter().map(equation) }
                    if found.more > 0 {
                        <li class="aside">{ format!("and {} more", found.more) }</li>
                    }
                </ul>
            }
        </div>
    }
}

/// What the row does next, or else where it has ended.
fn next(row: &Row, orders: &BothOrders) -> Html {
    match &row.next {
        Some(next) => html! { <p class="next">{ "Next, " }{ prose(&next.meeting) }{ "." }</p> },
        None => {
            html! { <p class="next">{ "No redex is left. Both rows end in " }{ typeset(&orders.end) }{ "." }</p> }
        }
    }
}

/// The type of the one node that is pointed at.
fn hint(rows: &playground::Rows, orders: &BothOrders, focus: &Focus, view: TermView) -> Html {
    let pointed = if let [identity] = focus.nodes[..] { Some(identity) } else { None };
    let node = pointed.and_then(|it| shown_for(&rows.inference, it).or_else(|| shown_for(&rows.reduction, it)));
    let typed = node.and_then(|node| Some((node, orders.types.get(node.in_expansion.as_ref()?.identity as usize)?)));
    let Some((node, ty)) = typed else {
        let target = if view == TermView::Tree { "wire" } else { "variable" };
        let advice = format!("Point at a {target} for its type, or at an arrow in an equation for its node.");
        let mut nodes = [&rows.inference, &rows.reduction].into_iter().flat_map(|row| &row.scene.shown.nodes);
        let has_numbers = view == TermView::Text && nodes.any(|node| node.number.is_some());
        return html! {
            <>
                if has_numbers {
                    <span class="aside">{ "Small grey numbers tell apart variables of one name. " }</span>
                }
                { invitation(Hint::Expansion, &advice) }
            </>
        };
    };
    let what = match node.form {
        Form::Var => format!("This use of `{}`", node.name),
        Form::Lam => format!("This `λ{}`", node.name),
        Form::Name => format!("This copy of `{}`", node.name),
        Form::App | Form::Copies(_) | Form::Folded => "This application".into(),
    };
    html! { <>{ prose(&what) }{ " ends up with the type " }{ typeset(ty) }{ "." }</> }
}

#[component]
pub fn Rows(props: &Props) -> Html {
    let Props { overview, rows: step, view, duration_ms, focus, pictured, onshow, .. } = props;
    let words = use_words(step, *pictured);
    let withheld = use_context::<Withheld>().unwrap_or_default();
    let orders = overview.answer.as_ref().and_then(|overview| overview.orders.as_ref());
    let (Some(orders), Some(rows), Some(words)) = (orders, rows_of(step), rows_of(&words)) else {
        return html! { <div class="orders" /> };
    };
    let onpoint = Callback::from(|node: Option<u32>| {
        dispatch(BoardAction::Point(Focus { nodes: node.into_iter().collect(), ..Focus::default() }));
    });
    let stage = |row: &Row, label: &'static str, test_id: &'static str| {
        let marked = focus.nodes.iter().filter_map(|&identity| shown_for(row, identity)?.in_expansion.as_ref());
        html! {
            <Stage
                scene={Rc::new(row.scene.clone())}
                input={step.input.clone()}
                view={*view}
                duration_ms={*duration_ms}
                {label}
                {test_id}
                marked={marked.map(|node| node.identity).collect::<Vec<u32>>()}
                onpoint={onpoint.clone()}
                onshow={onshow.clone()}
            />
        }
    };
    let lambdas = counted(orders.lambdas.saturating_sub(words.step).into(), "λ");
    let heading = |title: &'static str, order: &'static str| {
        html! { <h3>{ title }<small>{ order }</small><span class="lambdas">{ &lambdas }</span></h3> }
    };
    html! {
        <div class="orders">
            <section class="order" aria-label="In the order of inference">
                { heading("Inference", "from the inside out") }
                { stage(&rows.inference, "The expansion under inference", "why-inference") }
                <div class="beside scroll" tabindex="0">
                    { next(&words.inference, orders) }
                    if let (Some(found), true) = (&words.equations, props.has_equations) {
                        { equations(found) }
                    }
                </div>
            </section>
            { ties(orders, rows.step, withheld.why, focus) }
            <section class="order" aria-label="In the order of reduction">
                { heading("Reduction", "leftmost-outermost") }
                { stage(&rows.reduction, "The expansion under reduction", "why-reduction") }
                <div class="beside scroll" tabindex="0">
                    { next(&words.reduction, orders) }
                    <p><span class="aside">{ "The term itself is now " }</span>{ typeset(&words.term) }</p>
                </div>
            </section>
            <p class="hint" data-testid="why-hint" aria-live="polite">{ hint(rows, orders, focus, *view) }</p>
        </div>
    }
}
