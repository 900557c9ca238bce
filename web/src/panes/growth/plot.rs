//! The steps against an unknown. The core has laid it out.

use crate::state::{BoardAction, dispatch};
use crate::ui::{Name, Select, lettered, math, names, plot_point, rove};
use linrank_core::Strategy;
use linrank_core::print::{Curve, Mark};
use linrank_playground::{Findings, GrowthChoices};
use yew::prelude::*;

fn class_of(mark: Mark) -> &'static str {
    match mark {
        Mark::Measured => "measured",
        Mark::Confirmed => "measured foreseen",
        Mark::Predicted => "foreseen",
        Mark::Limit => "limit",
        Mark::Loop => "loop",
    }
}

fn line(points: &[[f32; 2]], class: Option<&'static str>) -> Html {
    let points: Vec<String> = points.iter().map(|[x, y]| format!("{x:.3},{:.3}", 1.0 - y)).collect();
    html! { <polyline {class} points={points.join(" ")} /> }
}

fn curve(findings: &Findings, column: usize, curve: &Curve, open: Option<&Callback<(usize, Strategy)>>) -> Html {
    let strategy = curve.strategy;
    let mark = |(row, &(mark, [x, y])): (usize, &(Mark, [f32; 2]))| {
        let instance = &findings.rows[row];
        let class = classes!("dot", class_of(mark), (instance.is_current && open.is_some()).then_some("current"));
        let style = format!("left:{:.1}%;bottom:{:.1}%", x * 100.0, y * 100.0);
        let Some(open) = open else { return html! { <span {class} {style} /> } };
        let label = format!("{} Open it.", instance.cells[column].sentence);
        plot_point(class, style, label, row == 0, open.reform(move |_| (row, strategy)))
    };
    html! {
        <div class="curve" data-strategy={curve.strategy.name()} onkeydown={rove()}>
            <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
                { line(&curve.bound, Some("bound")) }
                { for curve.lines().map(|points| line(&points, None)) }
            </svg>
            <div>{ for curve.marks.iter().enumerate().map(mark) }</div>
        </div>
    }
}

/// Without `open`, there is nothing to press.
pub fn view(findings: &Findings, open: Option<&Callback<(usize, Strategy)>>) -> Html {
    let plot = &findings.plot;
    let tick = |side: &'static str, (at, label): &(f32, String)| {
        let style = format!("{side}:{:.1}%", at * 100.0);
        html! { <span class="tick" {style}><span>{ lettered(label) }</span></span> }
    };
    let widest = plot.up.iter().map(|(_, label)| label.chars().count()).max().unwrap_or(0);
    let unknown = math(&findings.unknowns[findings.along]);
    html! {
        <figure class="graph" style={format!("--widest:{widest}")}>
            <div class="field-of-plot" role="group" aria-label="The steps against the input">
                <div class="up" aria-hidden="true">{ for plot.up.iter().map(|it| tick("bottom", it)) }</div>
                <div class="across" aria-hidden="true">{ for plot.across.iter().map(|it| tick("left", it)) }</div>
                { for plot.curves.iter().enumerate().map(|(column, it)| curve(findings, column, it, open)) }
            </div>
            <figcaption>
                { if findings.is_series { "steps of the term in place " } else { "steps against " } }{ unknown }
            </figcaption>
        </figure>
    }
}

fn choose(choices: &GrowthChoices, toggled: Strategy) {
    let is_chosen = |strategy: &Strategy| choices.strategies.contains(strategy) != (*strategy == toggled);
    let strategies = Strategy::ALL.iter().copied().filter(is_chosen).collect();
    dispatch(BoardAction::SetGrowth(GrowthChoices { strategies, ..choices.clone() }));
}

fn adding(choices: &GrowthChoices) -> Html {
    let others = Strategy::ALL.iter().copied().filter(|strategy| !choices.strategies.contains(strategy));
    let offered: Vec<Option<Strategy>> = [None].into_iter().chain(others.map(Some)).collect();
    let name = |offer: Option<Strategy>| offer.map_or(Name::new("", "Add a strategy…"), names::strategy);
    let choices = choices.clone();
    let menu = Select::new("Add a strategy", &offered, None, name, move |it| {
        it.into_iter().for_each(|it| choose(&choices, it))
    });
    html! { if offered.len() > 1 { <span class="controls">{ menu.view() }</span> } }
}

/// Without `choices`, there is nothing to press.
pub fn legend(findings: &Findings, choices: Option<&GrowthChoices>) -> Html {
    let strategy = |curve: &Curve| {
        let strategy = curve.strategy;
        let remove = choices.filter(|it| it.strategies.len() > 1).cloned().map(|choices| {
            let label = format!("Take {} out", strategy.adjective());
            let onclick = move |_| choose(&choices, strategy);
            html! { <button type="button" class="quiet controls" aria-label={label} {onclick}>{ "×" }</button> }
        });
        // A later curve with the same points lies on top of it.
        let places = |curve: &Curve| curve.marks.iter().map(|&(_, place)| place).collect::<Vec<_>>();
        let cover = findings.plot.curves.iter().rfind(|other| places(other) == places(curve));
        let cover = cover.filter(|other| other.strategy != strategy).map(|it| it.strategy.adjective());
        html! {
            <span class="of-strategy" data-strategy={strategy.name()}>
                { strategy.adjective() }{ for cover.map(|other| format!(" (under {other})")) }{ for remove }
            </span>
        }
    };
    let mark = |(mark, meaning): (Mark, &str)| {
        html! { <span><span class={classes!("dot", class_of(mark))} />{ meaning }</span> }
    };
    html! {
        <p class="graph-key">
            { for findings.plot.curves.iter().map(strategy) }
            { for findings.plot.legend().map(mark) }
            if findings.plot.curves.iter().any(|curve| !curve.bound.is_empty()) {
                <span class="of-bound">{ "the bound" }</span>
            }
            { for choices.map(adding) }
        </p>
    }
}
