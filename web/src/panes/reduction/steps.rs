//! The list of a reduction's terms.

use crate::state::playback::Command;
use crate::state::{Action, Focus};
use crate::ui::{ListRow, ListWindow, typeset, use_list_window};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Input, Route, StepRow, Steps};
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

#[component]
pub fn StepList(props: &Props) -> Html {
    let Props { input, route, step, last, focus } = props;
    let list = use_list_window(last.saturating_add(1), *step, focus.step.unwrap_or(*step));
    let query = Steps { route: route.clone(), from: list.first, count: ListWindow::ROWS };
    let rows = use_answer(Lane::Quick, Some(input), Some(query));
    let row = |row: &StepRow| {
        list.row(ListRow {
            at: row.step,
            marked: focus.marks(row.step, row.unit),
            focus: Focus::on_unit(row.pair, Some(row.step), row.unit),
            click: Action::Reduction(Command::Seek(row.step)),
            content: html! { <><span class="number">{ row.step }</span>{ typeset(&row.term) }</> },
        })
    };
    list.view("Steps", "steps", rows.answer.iter().flat_map(|rows| rows.iter()).map(row).collect())
}
