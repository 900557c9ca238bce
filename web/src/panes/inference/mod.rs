//! The calls of T, and the unification that each one does.

mod call;

use super::analysed::Analysed;
use super::frame::{PaneFrame, export_button};
use super::playback::{screen_of, use_report};
use super::step_buttons::StepButtons;
use crate::state::playback::{Playback, Report};
use crate::state::{Action, Cursor, Focus, Pane, Trace};
use crate::ui::{ListWindow, use_list_window};
use crate::worker::{Lane, use_answer};
use linrank_core::Standing;
use linrank_playground::{Calls, Detail, Exported, Overview, TraceOverview, grouped};
use web_sys::Element;
use yew::prelude::*;

const STEP_BUTTONS: StepButtons = StepButtons {
    start: "First rule",
    back: "Previous unification step",
    forward: "Next unification step",
    test_id: "unify",
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
    pub playback: Playback<Trace>,
    pub focus: Focus,
}

/// Scrolls to the marked line, or to the current one if the user is stepping, or else to the top.
fn reveal(scroller: &Element, stepping: bool) {
    let find = |selector: &str| scroller.query_selector(selector).ok().flatten();
    let line = find("li.marked").or_else(|| find("li[aria-current]").filter(|_| stepping));
    scroller.set_scroll_top(0);
    if let Some(line) = line {
        let overhang = line.get_bounding_client_rect().bottom() - scroller.get_bounding_client_rect().bottom();
        scroller.set_scroll_top(overhang as i32 + scroller.client_height() / 4);
    }
}

#[component]
pub fn Inference(props: &Props) -> Html {
    let Props { shown, playback, focus } = props;
    let input = Some(&shown.input);
    let overview = use_answer(Lane::Quick, input, Some(Overview));
    let TraceOverview { calls, first_shown, cut } =
        *overview.answer.as_deref().unwrap_or(&TraceOverview { calls: 0, first_shown: 0, cut: false });

    let chosen = playback.position().unwrap_or(Cursor::end_of(first_shown));
    // Pointing at a token or a step brings its unit into view.
    let pointed = focus.unit.filter(|_| focus.step.is_some());
    let cursor = pointed.filter(|unit| unit.call != chosen.call).map_or(chosen, |unit| Cursor::end_of(unit.call));

    let list = use_list_window(calls, chosen.call, cursor.call);
    let rows = use_answer(Lane::Quick, input, Some(Calls { from: list.first, count: ListWindow::ROWS }));
    let page = cursor.made.unwrap_or(0) / Detail::PAGE;
    let query = Detail { call: cursor.call, page, unit: pointed.map(|unit| unit.nth) };
    let reply = use_answer(Lane::Quick, input, Some(query));
    let detail = reply.answer.as_deref().and_then(Option::as_ref);

    let length = detail.and_then(|call| call.unification.as_ref()).map_or(0, |unification| unification.length);
    let trace = Trace { calls, call: cursor.call, length };
    use_report(*playback, Action::Inference, Report { sequence: trace, screen: screen_of(&reply) });

    let scroller = use_node_ref();
    use_effect_with((cursor, focus.step, reply.fresh), {
        let scroller = scroller.clone();
        move |_| {
            if let Some(scroller) = scroller.cast::<Element>() {
                reveal(&scroller, cursor.made.is_some());
            }
        }
    });

    let tools = html! {
        if calls > 0 {
            { STEP_BUTTONS.view(*playback, Action::Inference) }
            { export_button("LaTeX", Exported::Calls).test_id("export-calls").view() }
        }
    };
    let rows = rows.answer.iter().flat_map(|rows| rows.iter()).map(|row| list.row(call::row(row, focus)));
    let next_call_fails = shown.typed().is_none() && cursor.call + 1 == calls && !cut;
    PaneFrame::new(Pane::Inference).title("Inference and unification").tools(tools).view(html! {
        <div class="calls" data-testid="unification-steps">
            if shown.input.system.standing() == Some(Standing::Evaluated) {
                <p class="aside">
                    { "The any-rank system solves no equations. \
                       It evaluates the term, and notes the type at which each argument is used." }
                </p>
            } else {
                { list.view("Calls of the algorithm", "", rows.collect()) }
                <div class="scroll" ref={scroller} tabindex="0" role="group" aria-label="The chosen call">
                    { for detail.map(|detail| call::detail(detail, trace.made(Some(cursor)), focus)) }
                    if next_call_fails {
                        <p class="fault">{ "The next call fails. The Type pane says why." }</p>
                    }
                    if cut {
                        <p class="aside">
                            { format!("The trace keeps its limit of the first {} calls.", grouped(&calls)) }
                        </p>
                    }
                </div>
            }
        </div>
    })
}
