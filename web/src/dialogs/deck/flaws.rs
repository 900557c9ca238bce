//! The list of what a deck cannot show, by line.

use crate::state::{Deck, Settings};
use crate::ui::{Button, prose, use_at_rest};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Check, Flaw, counted};
use yew::prelude::*;

const MOST_LISTED: usize = 200;
const UNREAD_OPTIONS: &str =
    "In a deck, lines that start with #| are comments. To make them options, write #| right after the word linrank.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Deck,
    /// Is told the line that the user wants to see.
    pub onchoose: Callback<u32>,
}

fn check(deck: &Deck) -> Check {
    let has_term = |&at: &usize| deck.slides[at].live.start.options.needs_the_term(deck.slides[at].panes());
    let term = |at: usize| {
        let slide = &deck.slides[at];
        (deck.first_line(at) + slide.lines_above_term, slide.live.start.document.input(Settings::default()))
    };
    Check { deck: deck.text.clone(), terms: (0..deck.slides.len()).filter(has_term).map(term).collect() }
}

/// Those that are found in reading the deck, before any slide is set.
fn of_outline(deck: &Deck) -> impl Iterator<Item = Flaw> {
    deck.slides.iter().enumerate().flat_map(|(at, slide)| {
        let flaw = |lines_above, why: &str| Flaw { line: deck.first_line(at) + lines_above, why: why.into() };
        let fault = slide.fault.as_ref().map(|fault| flaw(fault.lines_above, &fault.why));
        fault.into_iter().chain(slide.has_unread_options.then(|| flaw(slide.lines_above_term, UNREAD_OPTIONS)))
    })
}

#[component]
pub fn Flaws(Props { deck, onchoose }: &Props) -> Html {
    let deck = use_at_rest(deck);
    let query = use_memo(deck.clone(), check);
    let reply = use_answer(Lane::Slow, None, Some((*query).clone()));
    let mut flaws: Vec<Flaw> = of_outline(&deck).chain(reply.answer.iter().flat_map(|it| it.iter().cloned())).collect();
    flaws.sort();
    let item = |Flaw { line, why }: &Flaw| {
        let (line, choose) = (*line, onchoose.clone());
        let button = Button::with(format!("Line {line}"), move || choose.emit(line)).class("inline");
        html! { <li>{ button.view() }{ ": " }{ prose(why) }</li> }
    };
    html! {
        if !flaws.is_empty() {
            <section class="flaws scroll" aria-label="What cannot be shown" data-testid="flaws">
                <p class="fault">{ format!("{} cannot be shown as meant:", counted(flaws.len() as u64, "part")) }</p>
                <ul>{ for flaws.iter().take(MOST_LISTED).map(item) }</ul>
            </section>
        }
    }
}
