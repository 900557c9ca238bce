//! A short walk round the page.

use crate::browser::find;
use crate::state::{Action, dispatch};
use crate::ui::{Button, prose};
use yew::prelude::*;

struct Stop {
    /// The class of the part that it is about.
    target: &'static str,
    text: &'static str,
}

const STOPS: &[Stop] = &[
    Stop { target: "editor", text: "Write a λ-term here. Type `\\` for `λ`. Everything below follows as you type." },
    Stop {
        target: "type",
        text: "This is its type. Each use of a variable has a type of its own, and `∩` joins them. Point at any part.",
    },
    Stop {
        target: "count",
        text: "Inference also finds a number, b, without running the term. \
               The paper conjectures that b is the number of steps.",
    },
    Stop {
        target: "inference",
        text: "Here is where b comes from. Each +1 is a `λ` meeting an application, in a rule or in unification.",
    },
    Stop {
        target: "reduction",
        text: "Press Play. Each β-step spends one token of b, and the last one goes at the normal form.",
    },
    Stop {
        target: "tabs",
        text: "Below are the derivation that proves this count, other type systems, and a hunt for a counterexample.",
    },
];

pub fn target(at: usize) -> Option<&'static str> {
    STOPS.get(at).map(|stop| stop.target)
}

/// Going past the last stop ends the tour.
fn go_to(at: usize) {
    dispatch(Action::Tour((at < STOPS.len()).then_some(at)));
    let Some(part) = target(at).and_then(|target| find(&format!(".board .{target}"))) else { return };
    let bounds = part.get_bounding_client_rect();
    if bounds.top() < 0.0 || bounds.bottom() > gloo::utils::document_element().client_height().into() {
        part.scroll_into_view();
    }
}

pub fn view(at: usize) -> Html {
    let Stop { target, text } = STOPS[at.min(STOPS.len() - 1)];
    let back = Button::with("Back", move || go_to(at.saturating_sub(1)));
    let next = Button::with(if at + 1 < STOPS.len() { "Next" } else { "Done" }, move || go_to(at + 1));
    html! {
        <section class={classes!("tour", format!("at-{target}"))} aria-label="Tour" data-testid="tour">
            <p role="status">{ prose(text) }</p>
            <p class="actions">
                <span class="aside">{ format!("{} of {}", at + 1, STOPS.len()) }</span>
                { Button::new("End tour", Action::Tour(None)).class("quiet").view() }
                { back.enabled(at > 0).view() }
                { next.class("primary").view() }
            </p>
        </section>
    }
}
