//! What became of the conjecture, and a census of b against the steps, in a worker of its own.

mod findings;
mod form;
mod plot;
mod search;
mod still;

pub use still::StillCensus;

use super::frame::PaneFrame;
use super::manner::Manner;
use crate::state::{CensusOptions, Pane};
use crate::ui::{Button, fault};
use crate::worker::Lane;
use findings::findings;
use form::form;
use linrank_playground::Hunt;
use plot::plot;
use search::{Search, use_parts};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub options: CensusOptions,
    /// A census goes on while the pane is not visible.
    pub visible: bool,
    /// Whether to start a census unasked, for a talk that is given with a clicker.
    pub starts: bool,
}

#[component]
pub fn Census(props: &Props) -> Html {
    let (options, search) = (props.options, use_state(Search::default));
    use_parts(&search, Lane::Census);
    // Findings belong to the choices that they were found under.
    let is_current = search.hunt.as_ref().is_some_and(|hunt| Hunt { part: 0, ..hunt.clone() } == options.hunt());
    let (set_search, starts) = (search.setter(), props.starts);
    use_effect_with(props.visible.then_some(options), move |shown| {
        if shown.is_some() && !is_current {
            set_search.set(if starts { Search::start(options.hunt()) } else { Search::default() });
        }
    });
    if !props.visible {
        return Html::default();
    }

    let set_search = search.setter();
    let search = if is_current { &*search } else { &Search::default() };
    let (label, after_click) = match search.running {
        true => ("Stop", search.clone().stopped()),
        false => ("Start", Search::start(options.hunt())),
    };
    let button = Button::with(label, move || set_search.set(after_click.clone()));
    PaneFrame::new(Pane::Census).test_id("conjecture").view(html! {
        <div class="hunt">
            <div>
                <p>
                    { "The paper conjectures that b is always the number of steps. We prove that for its system, \
                       affine and erasing, and Coq checks the proofs. This page runs a faster program than the proved \
                       one, so it is tested too: here it infers b for many terms, and counts their steps \
                       separately. A term’s size is its number of abstractions and applications." }
                </p>
                <div class="controls">
                    { form(options) }
                    <p>{ button.class("primary").view() }</p>
                </div>
                { fault(search.error.as_ref()) }
                { findings(search) }
            </div>
            { plot(&search.found.points, options.system, Manner::Live) }
        </div>
    })
}
