//! b against the steps taken. A counterexample would lie off the diagonal.

use crate::panes::manner::Manner;
use crate::state::{Action, Document, dispatch};
use crate::ui::{plot_point, rove};
use linrank_core::System;
use linrank_playground::{Point, counted, grouped};
use yew::prelude::*;

/// More would overlap. Counterexamples are always drawn.
const MOST_POINTS: usize = 120;

/// A handler that opens a term.
pub fn open(term: &str, system: System) -> impl Fn() + use<> {
    let document = Document::new(term, system);
    move || {
        dispatch(Action::Open(document.clone()));
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
    }
}

pub fn plot(points: &[Point], system: System, manner: Manner) -> Html {
    let top = points.iter().map(|point| point.b.max(point.steps)).max().unwrap_or(0).max(4).next_multiple_of(4);
    let per_cent = |value: u32| f64::from(value) * 100.0 / f64::from(top);
    let stride = points.len().div_ceil(MOST_POINTS).max(1);
    let dot = |(at, point): (usize, &Point)| {
        let (steps, terms) = (counted(point.steps.into(), "step"), counted(point.count, "term"));
        let label = format!("b = {}, {steps}: {terms}. Open one.", point.b);
        let (left, bottom) = (per_cent(point.steps), per_cent(point.b));
        let digits = point.count.max(1).ilog10();
        let class = classes!("point", (point.b != point.steps).then_some("off"));
        let style = format!("left:{left:.1}%;bottom:{bottom:.1}%;--digits:{digits}");
        if manner == Manner::Still {
            return html! { <span {class} {style} /> };
        }
        let open = open(&point.term, system);
        plot_point(class, style, label, at == 0, Callback::from(move |_| open()))
    };
    let drawn = points.iter().enumerate().filter(|(at, point)| at % stride == 0 || point.b != point.steps);
    let tick = |at: u32| html! { <span>{ grouped(&(top / 4 * at)) }</span> };
    let ticks = |axis: &'static str| html! { <div class={classes!("ticks", axis)}>{ for (0..=4).map(tick) }</div> };
    html! {
        <figure class="plot">
            <span class="math axis-b">{ "b" }</span>
            { ticks("up") }
            <div class="area" role="group" aria-label="b against steps taken" onkeydown={rove()}>
                { for drawn.map(dot) }
            </div>
            { ticks("across") }
            <figcaption>{ "steps taken" }</figcaption>
        </figure>
    }
}
