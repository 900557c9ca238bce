//! What is printed in place of the page.
//!
//! A browser prints at once, so all of it is drawn beforehand. It stays out of the page until then, where a screen
//! reader or a search would find answers that a slide still withholds.

use super::fitted::fit_all;
use super::gradual::Gradual;
use super::still::shot;
use crate::state::{Pane, Place};
use crate::worker::{Lane, Reply, use_answer};
use gloo::events::EventListener;
use gloo::utils::{body, document, window};
use linrank_playground::{Input, Node, Shot, Still, Taken};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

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
pub fn Paper(props: &Props) -> Html {
    let sheets = use_memo((), |()| document().create_element("div").ok().inspect(|it| it.set_class_name("paper")));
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
pub struct SolutionProps {
    pub input: Rc<Input>,
    /// Each with its heading.
    pub shots: Vec<(&'static str, Shot)>,
    pub length: Reply<Taken>,
}

impl SolutionProps {
    pub fn new(input: Rc<Input>, place: &Place, length: Reply<Taken>) -> Self {
        let of = |pane: Pane| (pane.label(), shot(pane, &place.document, &place.bookmark));
        let mut shots = vec![
            ("Term", Shot::Term),
            of(Pane::Type),
            of(Pane::Count),
            ("Inference and unification", Shot::Calls { most: CALLS_PRINTED }),
            ("Reduction", Shot::Steps { route: place.route(), most: STEPS_PRINTED }),
        ];
        shots.extend(place.open_tab().map(of));
        Self { input, shots, length }
    }
}

/// The ordinary page on paper.
#[component]
pub fn WorkedSolution(SolutionProps { input, shots, length }: &SolutionProps) -> Html {
    // It waits for the page's own count, so that it neither repeats that nor holds up the certificate.
    let still = Still { shots: shots.iter().map(|(_, shot)| shot.clone()).collect(), taken: length.current().cloned() };
    let reply = use_answer(Lane::Slow, Some(input), length.fresh.then_some(still));
    let section = |((heading, _), lines): (&(&'static str, Shot), &Vec<Node>)| {
        html! { <section><h2>{ *heading }</h2><Gradual lines={Rc::<[Node]>::from(lines.clone())} /></section> }
    };
    html! {
        // Until the answers are there, the page is printed as it is.
        if let Some(all) = reply.current() {
            <article class="solution">
                <p class="aside">{ format!("linrank, in the system {}", input.system) }</p>
                { for shots.iter().zip(all).map(section) }
            </article>
        }
    }
}
