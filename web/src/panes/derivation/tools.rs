//! The controls above a derivation.

use super::choices::Choices;
use crate::panes::frame::export_button;
use crate::ui::{Button, Icon, Select, names};
use linrank_core::Calculus;
use linrank_playground::{Draw, Exported, Scale};
use yew::prelude::*;

/// `query` is what was asked for, and `shown` the scale of the drawing if there is one.
pub fn tools(choices: &Choices, query: &Draw, shown: Option<f32>, onchange: &Callback<Choices>) -> Html {
    let button = |label: &'static str, chosen: Choices| {
        let change = onchange.clone();
        Button::with(label, move || change.emit(chosen.clone()))
    };
    let (draw, scale, is_drawn) = (&choices.draw, shown.unwrap_or(1.0), shown.is_some());
    let rules = Select::new("Rules", Calculus::ALL, draw.calculus, names::calculus, {
        let (choices, change) = (choices.clone(), onchange.clone());
        move |calculus| change.emit(choices.with(Draw { calculus, ..choices.afresh() }))
    });
    let other_form = choices.with(Draw { scale: Scale::Legible, ..draw.clone() });
    let other_form = Choices { outline: Some(!query.outline), ..other_form };
    let structural = choices.with(Draw { structural: !draw.structural, ..choices.afresh() });
    let multi_types = choices.with(Draw { hides_multi_types: !draw.hides_multi_types, ..draw.clone() });
    let counts = draw.calculus.counts();
    let zoom = |label: &'static str, icon: Icon, factor: f32| {
        button(label, choices.zoomed(scale, factor)).icon(icon).enabled(is_drawn).view()
    };
    let whole = choices.with(Draw { scale: Scale::Whole, ..draw.clone() });
    let export = |label: &'static str, what: fn(Draw) -> Exported| {
        export_button(label, what(Draw { scale: Scale::Exactly(scale), ..query.clone() })).enabled(is_drawn).view()
    };
    html! {
        <>
            if draw.root.is_some() {
                { button("Back to the conclusion", choices.with(Draw { root: None, ..draw.clone() })).view() }
            }
            { rules.view() }
            { button("Outline", other_form).pressed(query.outline).view() }
            { button("Multi-types", multi_types).pressed(counts && !draw.hides_multi_types).enabled(counts).view() }
            { button("Structural rules", structural).pressed(draw.structural).view() }
            <span class="switch">
                { zoom("Zoom out", Icon::MINUS, 0.8) }
                { zoom("Zoom in", Icon::PLUS, 1.25) }
                { button("Fit", whole).enabled(is_drawn).view() }
            </span>
            <span class="switch">
                { export("LaTeX", Exported::Proof) }
                { export("SVG", Exported::ProofSvg) }
                { export("JSON", Exported::ProofJson) }
            </span>
        </>
    }
}
