//! The calls of T, and the unification that each one does.

use super::{Props, StepButtons, pane};
use crate::state::{Action, Cursor, Dialog, Focus, Pane};
use crate::ui::{Button, Formula, ListWindow, Problems, math, on, problems, prose, unit_badge, use_list_window};
use crate::worker::{Lane, use_answer};
use linrank_core::System;
use linrank_core::page::{CallDetail, CallRow, Calls, Detail, Exported, Overview};
use web_sys::Element;
use yew::prelude::*;

fn detail(call: &CallDetail, made: u32, focus: &Focus) -> Html {
    let unit = |nth: u32| {
        let pair = *call.units.get(nth as usize)?;
        Some((Focus::on_unit(Some(pair), None, Some((call.call, nth))), focus.unit == Some((call.call, nth))))
    };
    let done = call.unification.as_ref().is_none_or(|unification| made == unification.length);
    html! {
        <>
            <p class={classes!("rule-line", unit(0).filter(|unit| unit.1).map(|_| "marked"))}>
                <span><span class="rule-name">{ format!("Rule {}. ", call.rule) }</span>{ prose(&call.sentence) }</span>
                { for unit(0).map(|(focus, _)| unit_badge(focus)) }
            </p>
            { for call.unification.iter().map(|unification| problems(Problems { unification, made, scope: "trace", unit: &unit })) }
            <div class={classes!("result", (!done).then_some("later"))}>
                <p><Formula math={call.judgement.clone()} scope="trace" label="This call’s typing" /></p>
                { for call.sum.iter().map(|sum| html! { <p class="aside">{ sum }</p> }) }
            </div>
        </>
    }
}

fn row(list: &ListWindow, row: &CallRow, focus: &Focus) -> Html {
    let content = html! {
        <>
            <span class="number">{ &row.rule }</span>
            { math(&row.term) }
            if row.units > 0 { <span class="units">{ format!("+{}", row.units) }</span> }
        </>
    };
    let select = Action::SetCursor(Cursor { call: row.call, transformation: None });
    list.row(row.call, focus.unit.is_some_and(|unit| unit.0 == row.call), (Focus::on(row.span), select), content)
}

#[component]
pub fn Inference(props: &Props) -> Html {
    let (state, input) = (&props.state, Some(&props.shown.input));
    let overview = use_answer(Lane::Quick, input, Some(Overview));
    let (calls, first_shown, cut) =
        overview.answer.as_ref().map_or((0, 0, false), |trace| (trace.calls, trace.first_shown, trace.cut));
    let chosen = state.cursor.unwrap_or(Cursor { call: first_shown, transformation: None });
    // Pointing at a token or a step brings its unit into view.
    let pointed = state.focus.unit.filter(|_| state.focus.step.is_some());
    let cursor =
        pointed.filter(|unit| unit.0 != chosen.call).map_or(chosen, |(call, _)| Cursor { call, transformation: None });
    let list = use_list_window(calls, chosen.call, cursor.call);
    let rows = use_answer(Lane::Quick, input, Some(Calls { from: list.first, count: ListWindow::ROWS }));
    let reply = use_answer(
        Lane::Quick,
        input,
        Some(Detail {
            call: cursor.call,
            page: cursor.transformation.unwrap_or(0) / Detail::PAGE,
            unit: pointed.map(|unit| unit.1),
        }),
    );
    let call = reply.answer.as_deref().and_then(Option::as_ref);
    let length = call.and_then(|call| call.unification.as_ref()).map_or(0, |unification| unification.length);
    let made = cursor.transformation.unwrap_or(length).min(length);

    let scroller = use_node_ref();
    use_effect_with((cursor, state.focus.step, reply.fresh), {
        let scroller = scroller.clone();
        move |(cursor, ..)| {
            scroller
                .cast::<Element>()
                .and_then(|scroller| reveal(&scroller, cursor.transformation.is_some()))
                .unwrap_or(())
        }
    });
    let go = |call: u32, transformation: Option<u32>| on(Action::SetCursor(Cursor { call, transformation }));
    let back = made
        .checked_sub(1)
        .map(|made| go(cursor.call, Some(made)))
        .or_else(|| Some(go(cursor.call.checked_sub(1)?, None)));
    let forward = if made < length {
        Some(go(cursor.call, Some(made + 1)))
    } else {
        (cursor.call + 1 < calls).then(|| go(cursor.call + 1, Some(0)))
    };
    let names = [
        ("First rule", "unify-start"),
        ("Previous unification step", "unify-back"),
        ("Next unification step", "unify-forward"),
    ];
    let tools = html! {
        if calls > 0 {
            { StepButtons { names, moves: [back.is_some().then(|| go(0, Some(0))), back, forward] }.view() }
            { Button::new("LaTeX", Action::ShowDialog(Some(Dialog::Export(Exported::Calls)))).class("quiet export").id("export-calls").view() }
        }
    };
    let stopped = props.shown.analysis.typing.is_err() && cursor.call + 1 == calls && !cut;
    let body = html! {
        <div class="calls" data-testid="unification-steps">
            if props.shown.input.system == System::AnyRank {
                <p class="aside">{ "The any-rank system solves no equations. It evaluates the term, and notes the type at which each argument is used." }</p>
            } else {
                { list.view("Calls of the algorithm", "", rows.answer.iter().flat_map(|rows| rows.iter()).map(|call| row(&list, call, &state.focus)).collect()) }
                <div class="scroll" ref={scroller} tabindex="0" role="group" aria-label="The chosen call">
                    { for call.map(|call| detail(call, made, &state.focus)) }
                    if stopped { <p class="fault">{ "The next call fails. The Type pane says why." }</p> }
                    if cut { <p class="aside">{ format!("The trace keeps its limit of the first {} calls.", linrank_core::page::grouped(&calls)) }</p> }
                </div>
            }
        </div>
    };
    pane(Pane::Inference, "Inference and unification", tools, body)
}

/// Scrolls to the marked line, or to the current one if the user is stepping, or else to the top.
fn reveal(scroller: &Element, stepping: bool) -> Option<()> {
    let find = |selector: &str| scroller.query_selector(selector).ok().flatten();
    let line = find("li.marked").or_else(|| find("li[aria-current]").filter(|_| stepping));
    scroller.set_scroll_top(0);
    let overhang = line?.get_bounding_client_rect().bottom() - scroller.get_bounding_client_rect().bottom();
    scroller.set_scroll_top(overhang as i32 + scroller.client_height() / 4);
    Some(())
}
