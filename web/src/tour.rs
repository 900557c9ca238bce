//! A short walk round the page.

use crate::state::Action;
use crate::ui::{Button, prose};
use yew::prelude::*;

/// The class of the part that each stop is about, and what it says.
const STOPS: [(&str, &str); 6] = [
    ("editor", "Write a λ-term here. Type `\\` for `λ`. Everything below follows as you type."),
    ("type", "This is its type. Each use of a variable has a type of its own, and `∩` joins them. Point at any part."),
    (
        "count",
        "Inference also finds a number, b, without running the term. The paper conjectures that b is the number of steps.",
    ),
    ("inference", "Here is where b comes from. Each +1 is a `λ` meeting an application, in a rule or in unification."),
    ("reduction", "Press Play. Each β-step spends one token of b, and the last one goes at the normal form."),
    ("tabs", "Below are the derivation that proves this count, other type systems, and a hunt for a counterexample."),
];

pub fn target(stop: usize) -> Option<&'static str> {
    STOPS.get(stop).map(|stop| stop.0)
}

pub fn view(at: usize) -> Html {
    let (target, text) = STOPS[at.min(STOPS.len() - 1)];
    let go = |label: &'static str, to: usize| {
        Button::with(label, move || {
            crate::state::dispatch(Action::Tour(Some(to).filter(|&to| to < STOPS.len())));
            let part = STOPS.get(to).and_then(|stop| crate::browser::find(&format!(".board .{}", stop.0)));
            let below = part.filter(|part| {
                part.get_bounding_client_rect().top() < 0.0
                    || part.get_bounding_client_rect().bottom() > window_height()
            });
            below.iter().for_each(|part| part.scroll_into_view());
        })
    };
    html! {
        <section class={classes!("tour", format!("at-{target}"))} aria-label="Tour" data-testid="tour">
            <p role="status">{ prose(text) }</p>
            <p class="actions">
                <span class="aside">{ format!("{} of {}", at + 1, STOPS.len()) }</span>
                { Button::new("End tour", Action::Tour(None)).class("quiet").view() }
                { go("Back", at.saturating_sub(1)).enabled(at > 0).view() }
                { go(if at + 1 < STOPS.len() { "Next" } else { "Done" }, at + 1).class("primary").view() }
            </p>
        </section>
    }
}

fn window_height() -> f64 {
    gloo::utils::document_element().client_height().into()
}
