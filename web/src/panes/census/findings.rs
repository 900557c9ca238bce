//! How far a census has come, and what it has found.

use super::plot::open;
use super::search::Search;
use crate::ui::Button;
use linrank_core::System;
use linrank_playground::{Hunted, counted, grouped};
use yew::prelude::*;

const MOST_COUNTEREXAMPLES: usize = 20;

fn tally(search: &Search) -> String {
    let found = &search.found;
    let state = if search.running {
        "Running"
    } else if found.closed < found.terms {
        "Stopped"
    } else {
        "Done"
    };
    let (tried, all) = (grouped(&found.closed), counted(found.terms, "closed term"));
    let mut tally = format!("{state}: {tried} of {all}, {} typable.", grouped(&found.typable));
    if found.undecided > 0 {
        tally += &format!(" A budget ran out on {}.", grouped(&found.undecided));
    }
    tally
}

fn verdict(found: &Hunted, system: System) -> Html {
    let item = |term: &String| {
        let button = Button::with(term.clone(), open(term, system)).class("inline math");
        html! { <li>{ button.view() }</li> }
    };
    let wrong = found.points.iter().filter(|point| point.b != point.steps).map(|point| &point.term);
    let counterexamples: Vec<Html> = wrong.chain(&found.mispredicted).take(MOST_COUNTEREXAMPLES).map(item).collect();
    html! {
        if counterexamples.is_empty() {
            <p>
                { system.no_counterexample() }
                { for system.predicts().then_some(" Each predicted normal form and head count is right too.") }
            </p>
        } else {
            <p class="fault">{ "Counterexamples:" }</p>
            <ul>{ for counterexamples }</ul>
        }
    }
}

pub fn findings(search: &Search) -> Html {
    let Some(hunt) = &search.hunt else { return Html::default() };
    let per_mille = search.found.closed * 1000 / search.found.terms.max(1);
    html! {
        <>
            <progress aria-label="Terms tried" max="1000" value={per_mille.to_string()} />
            <p data-testid="tally" aria-live={if search.running { "off" } else { "polite" }}>{ tally(search) }</p>
            { verdict(&search.found, hunt.system) }
        </>
    }
}
