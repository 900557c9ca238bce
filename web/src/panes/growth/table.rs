//! The steps of each instance, as numbers.

use crate::ui::{math, typeset};
use linrank_core::Strategy;
use linrank_core::print::Mark;
use linrank_playground::{Cell, Findings, Instance};
use yew::prelude::*;

/// Without `open`, there is nothing to press.
pub fn view(findings: &Findings, open: Option<&Callback<(usize, Strategy)>>) -> Html {
    let strategy = findings.claims[0].0;
    let row = |(at, instance): (usize, &Instance)| {
        let cell = |(column, cell): (usize, &Cell)| {
            let (mark, _) = findings.plot.curves[column].marks[at];
            html! {
                <td class={(!mark.has_count()).then_some("aside")} title={cell.sentence.clone()}>
                    if mark == Mark::Predicted {
                        <span class="aside">{ "predicted " }</span>
                    }
                    { &cell.text }
                </td>
            }
        };
        let class = (instance.is_current && open.is_some()).then_some("current");
        html! {
            <tr {class} onclick={open.map(|open| open.reform(move |_| (at, strategy)))}>
                <th scope="row">{ instance.at[findings.along] }</th>
                { for instance.term.iter().map(|term| html! { <td class="term">{ typeset(term) }</td> }) }
                { for instance.bound.iter().map(|bound| html! { <td>{ bound }</td> }) }
                { for instance.cells.iter().enumerate().map(cell) }
            </tr>
        }
    };
    let heading = |text: &str| html! { <th scope="col">{ text }</th> };
    html! {
        <table class="instances" data-testid={open.map(|_| "growth-table")}>
            <thead>
                <tr>
                    <th scope="col">{ math(&findings.unknowns[findings.along]) }</th>
                    if findings.is_series {
                        <th scope="col" class="term">{ "term" }</th>
                    }
                    { for findings.rows[0].bound.iter().map(|_| heading("bound")) }
                    { for findings.claims.iter().map(|(strategy, _)| heading(strategy.name())) }
                </tr>
            </thead>
            <tbody>{ for findings.rows.iter().enumerate().map(row) }</tbody>
        </table>
    }
}
