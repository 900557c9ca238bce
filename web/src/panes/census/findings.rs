//! How far a census has come, and what it has found.

use super::plot::open;
use super::search::Search;
use crate::panes::manner::Manner;
use crate::ui::{Button, math};
use linrank_core::System;
use linrank_playground::{Hunted, counted, grouped};
use yew::prelude::*;

const MOST_COUNTEREXAMPLES: usize = 20;
/// In bytes. A longer term is opened without being shown here.
const LONGEST_TERM: usize = 200;

pub fn tally(search: &Search) -> String {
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

pub fn verdict(found: &Hunted, system: System, manner: Manner) -> Html {
    let button = |term: &String| {
        if manner == Manner::Still {
            return math(term);
        }
        let (label, class) =
            if term.len() > LONGEST_TERM { ("Open the term", "inline") } else { (&**term, "inline math") };
        Button::with(label.to_owned(), open(term, system)).class(class).view()
    };
    let item = |term| html! { <li>{ button(term) }</li> };
    let wrong = found.points.iter().filter(|point| point.b != point.steps).map(|point| &point.term);
    let counterexamples: Vec<Html> = wrong.chain(&found.mispredicted).take(MOST_COUNTEREXAMPLES).map(item).collect();
    html! {
        <>
            if counterexamples.is_empty() {
                <p>
                    { system.no_counterexample() }
                    { for system.no_misprediction().map(|right| format!(" {right} too.")) }
                </p>
            } else {
                <p class="fault">{ "Counterexamples:" }</p>
                <ul>{ for counterexamples }</ul>
            }
            if let Some(largest) = found.points.last() {
                <p data-testid={manner.test_id("largest")}>
                    { format!("The largest b found is {}. ", grouped(&largest.b)) }
                    { button(&largest.term) }
                </p>
            }
        </>
    }
}

pub fn findings(search: &Search) -> Html {
    let Some(hunt) = &search.hunt else { return Html::default() };
    let per_mille = search.found.closed * 1000 / search.found.terms.max(1);
    html! {
        <>
            <progress aria-label="Terms tried" max="1000" value={per_mille.to_string()} />
            <p data-testid="tally" aria-live={if search.running { "off" } else { "polite" }}>{ tally(search) }</p>
            { verdict(&search.found, hunt.system, Manner::Live) }
        </>
    }
}
