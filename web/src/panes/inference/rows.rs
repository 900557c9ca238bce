//! The list of calls.

use crate::state::playback::Command;
use crate::state::{BoardAction, Focus};
use crate::ui::{ListRow, ListWindow, math, typeset, use_list_window};
use crate::worker::{Lane, use_answer};
use linrank_playground::{CallRow, Calls, Input, Moment, Unit, grouped};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub opened: Rc<[u32]>,
    pub rows: u32,
    /// The call that is on show, and its row.
    pub call: u32,
    pub current: u32,
    /// The unit of b that is pointed at.
    pub unit: Option<Unit>,
}

/// `1,234`, or `3.8·10³⁰` where there is no room for the digits.
fn rounded(b: &str) -> String {
    if b.len() <= 6 {
        return grouped(b);
    }
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    let exponent: String = (b.len() - 1).to_string().chars().filter_map(raised).collect();
    format!("{}.{}·10{exponent}", &b[..1], &b[1..2])
}

fn row(row: &CallRow, unit: Option<Unit>) -> ListRow {
    // The words have room only beside a short term, and nothing else.
    let is_short = row.term.text.chars().count() <= 5 && row.b.is_none() && !row.leaves_rank_2 && row.depth == 0;
    let says_times = is_short && (2..1_000).contains(&row.times);
    ListRow {
        at: row.row,
        marked: unit.is_some_and(|unit| (row.first_call..=row.call).contains(&unit.call)),
        focus: Focus::on(row.span),
        click: BoardAction::Inference(Command::Seek(Moment::Call(row.call))),
        content: html! {
            <>
                <span class="number" style={format!("margin-left:{}ex", row.depth.min(4))} hidden={says_times}>
                    { row.rule.as_deref().unwrap_or("") }
                </span>
                <span class="as-far-as-fits">
                    { typeset(&row.term) }
                    if let Some(ty) = &row.ty {
                        <span>{ math(" : ") }{ typeset(ty) }</span>
                    }
                </span>
                if says_times {
                    <span class="times">{ format!("typed {} times", row.times) }</span>
                } else if row.times > 1 {
                    <span class="times" title="How often it is typed">{ format!("×{}", grouped(&row.times)) }</span>
                }
                if row.leaves_rank_2 {
                    <span class="beyond" title="The first call that needs more than linear rank 2">{ "> 2" }</span>
                }
                if let Some(b) = &row.b {
                    <span class="units" title="This call’s b">{ rounded(b) }</span>
                }
            </>
        },
    }
}

#[component]
pub fn Rows(props: &Props) -> Html {
    let list = use_list_window(props.rows, props.current, props.current);
    let query = Calls { opened: props.opened.to_vec(), current: props.call, from: list.first, count: ListWindow::ROWS };
    let rows = use_answer(Lane::Quick, Some(&props.input), Some(query));
    let rows = rows.answer.iter().flat_map(|rows| rows.iter()).map(|each| list.row(row(each, props.unit)));
    list.view("Calls of the algorithm", "", rows.collect())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_long_b_is_rounded_down_to_two_digits() {
        assert_eq!(["9", "786429", "1572861"].map(super::rounded), ["9", "786,429", "1.5·10⁶"]);
    }
}
