//! The list of a reduction's terms.

use crate::state::playback::Command;
use crate::state::{BoardAction, Focus};
use crate::ui::{ListRow, ListWindow, typeset, use_list_window};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Input, Math, Route, StepRow, Steps};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub route: Route,
    pub step: u32,
    pub last: u32,
    pub focus: Focus,
}

#[derive(PartialEq, Properties)]
struct TermProps {
    term: Math,
}

/// A component, so that a step does not typeset every row again.
#[component]
fn Term(props: &TermProps) -> Html {
    typeset(&props.term)
}

#[component]
pub fn StepList(props: &Props) -> Html {
    let Props { input, route, step, last, focus } = props;
    let shown = focus.step.unwrap_or(*step);
    let list = use_list_window(last.saturating_add(1), *step, shown);
    // A question that is withdrawn may cost the worker its checkpoints, so a list that is about to scroll asks none.
    let has_moved = use_mut_ref(|| shown).replace(shown) != shown;
    let will_scroll = has_moved && shown <= *last && !(list.first..list.first + ListWindow::ROWS).contains(&shown);
    let query = Steps { route: route.clone(), from: list.first, count: ListWindow::ROWS };
    let rows = use_answer(Lane::Quick, Some(input), (!will_scroll).then_some(query));
    let row = |row: &StepRow| {
        let button = list.row(ListRow {
            at: row.step,
            marked: focus.marks(row.step, row.unit),
            focus: Focus::on_unit(row.pair, Some(row.step), row.unit),
            click: BoardAction::Reduction(Command::Seek(row.step)),
            content: html! { <><span class="number">{ row.step }</span><Term term={row.term.clone()} /></> },
        });
        html! { <key={row.step}>{ button }</> }
    };
    let rows = rows.answer.iter().flat_map(|rows| rows.iter()).map(row).collect();
    html! { <div class="steps-room">{ list.view("Steps", "steps", rows) }</div> }
}
