//! The list of a text's terms, in which a click chooses the one that the panes are about.

use crate::state::{BoardAction, Focus};
use crate::ui::{ListRow, ListWindow, math, typeset, use_list_window};
use crate::worker::{Lane, use_answer};
use linrank_core::Strategy;
use linrank_playground::{Input, Located, Script, ScriptRow};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub strategy: Option<Strategy>,
    pub is_unreadable: bool,
}

fn row(list: &ListWindow, row: &ScriptRow) -> Html {
    let &ScriptRow { position, system, strategy, .. } = row;
    let term = Located { statement: position, start: row.span.range().start };
    list.row(ListRow {
        at: position,
        marked: false,
        focus: Focus { spans: vec![row.span], ..Focus::default() },
        click: BoardAction::Choose { term, system, strategy },
        content: html! {
            <>
                <span class="as-far-as-fits">
                    { math(&row.text) }
                    if !row.is_refused {
                        { typeset(&row.result) }
                    }
                </span>
                <span class={if row.is_refused { "fault" } else { "units" }}>{ row.summary.clone() }</span>
            </>
        },
    })
}

#[component]
pub fn ScriptList(props: &Props) -> Html {
    let total = use_state_eq(|| 0u32);
    let last = total.saturating_sub(1);
    let chosen = props.input.statement.map_or(last, |position| position.min(last));
    let list = use_list_window(*total, chosen, chosen);
    let reply = use_answer(Lane::Slow, Some(&props.input), Some(Script { from: list.first, count: ListWindow::ROWS }));
    use_effect_with(reply.answer.as_ref().map_or(0, |script| script.total), move |&length| total.set(length));
    let rows = || reply.answer.iter().flat_map(|script| &script.rows);
    // The panes may show the term under another system or strategy than its row has answered for.
    let differs = |row: &ScriptRow| {
        let strategy = props.strategy.or(props.input.system.strategy()).unwrap_or_default();
        row.system != props.input.choice() || row.strategy.is_some_and(|asked| asked != strategy)
    };
    // Until a term has been chosen, a mistake anywhere in the text keeps the panes from showing the last one.
    let is_shown = !props.is_unreadable || props.input.statement.is_some();
    let is_shown = is_shown && !rows().any(|row| row.position == chosen && differs(row));
    let list = if is_shown { list } else { list.without_current() };
    list.view("Terms of the text", "script", rows().map(|each| row(&list, each)).collect())
}
