//! b against the steps taken. A counterexample would lie off the diagonal.

use crate::state::{Action, Document, dispatch};
use crate::ui::rove;
use linrank_core::System;
use linrank_core::page::{Point, counted, grouped};
use yew::prelude::*;

/// More would overlap. Counterexamples are always drawn.
const MOST_POINTS: usize = 120;

pub fn open(point: &Point, system: System) -> impl Fn() + use<> {
    let document = Document::new(&point.term, system);
    move || {
        dispatch(Action::Open(document.clone()));
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
    }
}

pub fn plot(points: &[Point], system: System) -> Html {
    let top = points.iter().map(|point| point.b.max(point.steps)).max().unwrap_or(0).max(4).next_multiple_of(4);
    let per_mille = |value: u32| u64::from(value) * 1000 / u64::from(top);
    let stride = points.len().div_ceil(MOST_POINTS).max(1);
    let dot = |(at, point): (usize, &Point)| {
        let label = format!(
            "b = {}, {}: {}. Open one.",
            point.b,
            counted(point.steps.into(), "step"),
            counted(point.count, "term")
        );
        let style = format!(
            "left:{}e-1%;bottom:{}e-1%;--digits:{}",
            per_mille(point.steps),
            per_mille(point.b),
            point.count.max(1).ilog10()
        );
        let open = open(point, system);
        html! {
            <button type="button" class={classes!("point", (point.b != point.steps).then_some("off"))} {style} data-testid="point"
                tabindex={if at == 0 { "0" } else { "-1" }} aria-label={label.clone()} title={label} onclick={move |_| open()} />
        }
    };
    let ticks = |axis: &'static str| html! { <div class={classes!("ticks", axis)}>{ for (0..=4).map(|at| html! { <span>{ grouped(&(top / 4 * at)) }</span> }) }</div> };
    html! {
        <figure class="plot">
            <span class="math axis-b">{ "b" }</span>
            { ticks("up") }
            <div class="area" role="group" aria-label="b against steps taken" onkeydown={rove()}>
                { for points.iter().enumerate().filter(|(at, point)| at % stride == 0 || point.b != point.steps).map(dot) }
            </div>
            { ticks("across") }
            <figcaption>{ "steps taken" }</figcaption>
        </figure>
    }
}
