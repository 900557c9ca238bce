//! What is printed in place of the page.
//!
//! A browser prints at once, so all of it is drawn beforehand. It stays out of the page until then, where a screen
//! reader or a search would find answers that a slide still withholds.

use super::fitted::fit_all;
use super::keys::use_slide_keys;
use super::still::{Moment, still};
use crate::panes::{Analysed, StillChoices, Stills};
use crate::state::{Deck, Pane, Settings, Snapshot, Solutions};
use crate::ui::use_at_rest;
use crate::worker::Reply;
use gloo::events::EventListener;
use gloo::utils::{body, document, window};
use linrank_playground::Taken;
use web_sys::Element;
use yew::prelude::*;

const SLIDES_PRINTED: usize = 200;
const CALLS_PRINTED: u32 = 200;
const STEPS_PRINTED: u32 = 200;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub children: Html,
}

/// Puts the sheets into the page while it is being printed, and takes them out afterwards.
fn follow_printing(sheets: &Element) -> Vec<EventListener> {
    let sheets = sheets.clone();
    let place = move |is_printing: bool| {
        if is_printing && body().append_child(&sheets).is_ok() {
            fit_all(&sheets);
        } else {
            sheets.remove();
        }
    };
    let mut listeners = Vec::new();
    for (name, is_printing) in [("beforeprint", true), ("afterprint", false)] {
        let place = place.clone();
        listeners.push(EventListener::new(&window(), name, move |_| place(is_printing)));
    }
    if let Ok(Some(media)) = window().match_media("print") {
        place(media.matches());
        listeners.push(EventListener::new(&media.clone(), "change", move |_| place(media.matches())));
    }
    listeners
}

#[component]
pub fn Printout(props: &Props) -> Html {
    let sheets = use_memo((), |()| document().create_element("div").ok().inspect(|it| it.set_class_name("printout")));
    use_effect_with((*sheets).clone(), |sheets| {
        let (listeners, sheets) = (sheets.as_ref().map(follow_printing), sheets.clone());
        move || {
            drop(listeners);
            sheets.iter().for_each(Element::remove);
        }
    });
    (*sheets).clone().map_or_else(Html::default, |sheets| create_portal(props.children.clone(), sheets))
}

#[derive(PartialEq, Properties)]
pub struct DeckProps {
    pub deck: Deck,
    pub settings: Settings,
    pub solutions: Solutions,
}

/// A deck on paper. It follows the typing only at a pause.
#[component]
pub fn PrintedDeck(DeckProps { deck, settings, solutions }: &DeckProps) -> Html {
    let deck = use_at_rest(deck);
    html! { <Pages {deck} settings={*settings} solutions={*solutions} /> }
}

#[component]
fn Pages(DeckProps { deck, settings, solutions }: &DeckProps) -> Html {
    let moment = if *solutions == Solutions::Shown { Moment::Solved } else { Moment::End };
    let keys = use_slide_keys(deck).into_iter().take(SLIDES_PRINTED).enumerate();
    let pages: Html = keys.map(|(at, key)| html! { <key={key}>{ still(deck, at, *settings, moment) }</> }).collect();
    html! {
        <>
            { pages }
            if deck.slides.len() > SLIDES_PRINTED {
                <p class="aside">{ format!("Only the first {SLIDES_PRINTED} slides are printed.") }</p>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct SolutionProps {
    pub shown: Analysed,
    pub choices: StillChoices,
    /// The pane that is open below the main ones.
    pub tab: Option<Pane>,
    pub length: Reply<Taken>,
}

impl SolutionProps {
    pub fn new(shown: &Analysed, board: &Snapshot, tab: Option<Pane>, length: &Reply<Taken>) -> Self {
        let choices = StillChoices::new(board, shown.input.types);
        Self { shown: shown.clone(), choices, tab, length: length.clone() }
    }
}

/// The ordinary page on paper.
#[component]
pub fn WorkedSolution(SolutionProps { shown, choices, tab, length }: &SolutionProps) -> Html {
    let stills = Stills { shown: Some(shown), length, choices, most_calls: CALLS_PRINTED, most_steps: STEPS_PRINTED };
    let section = |&pane: &Pane| {
        let heading = if pane == Pane::Inference { "Inference and unification" } else { pane.label() };
        html! { <section><h2>{ heading }</h2>{ stills.view(pane) }</section> }
    };
    html! {
        // It waits for the page's own count, so that it neither repeats that nor holds up the certificate. Until then,
        // the page is printed as it is.
        if length.fresh {
            <article class="solution">
                <p class="aside">{ format!("linrank, in the system {}", shown.input.system) }</p>
                <section><h2>{ "Term" }</h2>{ stills.term() }</section>
                { for Pane::MAIN.iter().chain(tab).map(section) }
            </article>
        }
    }
}
