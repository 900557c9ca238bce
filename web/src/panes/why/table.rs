//! Both orders as two columns, to read without playing them.

use crate::state::BoardAction;
use crate::state::playback::Command;
use crate::ui::{on, typeset};
use linrank_playground::{BothOrders, Math};
use yew::prelude::*;

/// In a still, no row is the `current` one.
pub fn view(orders: &BothOrders, current: Option<u32>) -> Html {
    let row = |(step, (inference, reduction)): (u32, &(Math, Math))| {
        let onclick = current.map(|_| on(BoardAction::Why(Command::Seek(step))));
        html! {
            <tr class={(Some(step) == current).then_some("current")} {onclick}>
                <th scope="row">{ orders.lambdas - step }</th>
                <td>{ typeset(inference) }</td>
                <td>{ typeset(reduction) }</td>
            </tr>
        }
    };
    html! {
        if orders.table.len() > 1 {
            <table class="both-orders" data-testid={current.map(|_| "why-table")}>
                <caption class="aside">
                    { "That both orders take the same steps is tested, but not proved." }
                </caption>
                <thead>
                    <tr>
                        <th scope="col">{ "λs" }</th>
                        <th scope="col">{ "Inference" }</th>
                        <th scope="col">{ "Leftmost-outermost reduction" }</th>
                    </tr>
                </thead>
                <tbody>{ for (0..).zip(&orders.table).map(row) }</tbody>
            </table>
        }
    }
}
