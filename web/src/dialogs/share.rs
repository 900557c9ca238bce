//! The current link: to copy, to scan and to embed.

use super::copying::{copy, copy_button, copy_status, text_box};
use super::embedding;
use crate::browser::base_address;
use crate::state::{Deck, Mode, Pane, Place, link};
use crate::ui::{nodes, pane_switches};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Pack, Qr};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub place: Rc<Place>,
    pub copied: Option<bool>,
}

/// `\href` can stand in a Beamer frame only if these are escaped.
fn latex_link(link: &str) -> String {
    let escaped: String = link.chars().map(|c| if "%#&".contains(c) { format!("\\{c}") } else { c.into() }).collect();
    format!("\\href{{{escaped}}}{{Open in linrank}}")
}

/// The whole address of a place, or an empty one until a worker has made it.
#[hook]
fn use_link(place: &Place) -> Rc<String> {
    let fragment = use_answer(Lane::Quick, None, Some(Pack(link::write(place).0)));
    Rc::new(fragment.current().map_or(String::new(), |fragment| base_address() + fragment))
}

/// Shorter addresses, for when a place's own is too long for a QR code. Each has a sentence that says what it opens.
fn shorter_links(place: &Place) -> Vec<(String, &'static str)> {
    let alone =
        |deck: Option<Deck>| Place { deck: deck.unwrap_or_default().text, slide: 0, pauses: 0, ..place.clone() };
    let is_of_slides = place.mode.has_slides() && !place.deck.is_empty();
    let slide = if is_of_slides { Deck::new(&place.deck).only(place.slide) } else { None };
    let places = [
        (
            slide.map(|slide| alone(Some(slide))),
            "The whole deck is too long for a QR code, so this one opens the slide alone.",
        ),
        (
            (is_of_slides && !place.live.panes().is_empty()).then(|| alone(None)),
            "The whole deck is too long for a QR code, so this one opens the current term alone.",
        ),
    ];
    let links = places.into_iter().filter_map(|(place, what)| Some((link::write(&place?), what)));
    let links =
        links.filter(|(pairs, _)| !pairs.is_long()).map(|(pairs, what)| (base_address() + &pairs.encode(), what));
    links.chain([(base_address(), "The link is too long for a QR code, so this one only opens linrank.")]).collect()
}

#[component]
pub fn Share(props: &Props) -> Html {
    let place = &props.place;
    let link = use_link(place);
    let layout = place.layout();
    let panes =
        use_state(|| if layout.mode == Mode::Playground { layout.panes_in_sight() } else { layout.panes.into() });
    let toggle = Callback::from({
        let panes = panes.clone();
        move |pane: Pane| panes.set(pane.toggled_in(&panes))
    });
    let is_one_screen = layout.mode != Mode::Read && place.deck.is_empty();
    // A deck and an exercise decide for themselves what they show.
    let has_own_panes = is_one_screen && layout.options.practice.is_none();
    let embedded = use_link(&place.embedded(&panes));
    use_effect_with(link.clone(), |link| {
        if !link.is_empty() {
            copy(link);
        }
    });
    let shorter = use_memo(place.clone(), |place| shorter_links(place));
    let addresses = [link.to_string()].into_iter().chain(shorter.iter().map(|(address, _)| address.clone()));
    let code = use_answer(Lane::Quick, None, (!link.is_empty()).then(|| Qr(addresses.collect())));
    let instead = code.current().and_then(|(at, _)| shorter.get((*at as usize).checked_sub(1)?));
    let latex = Rc::new(latex_link(&link));
    let is_local = ["file:", "http://127.", "http://localhost"].iter().any(|start| link.starts_with(start));
    html! {
        <div class="share">
            if let Some((_, code)) = code.current() {
                <figure>
                    { nodes(std::slice::from_ref(code)) }
                    { for instead.map(|(_, what)| html! { <figcaption class="aside">{ *what }</figcaption> }) }
                </figure>
            }
            <div>
                <h3>{ "Link" }</h3>
                { text_box("Link", "share-link", "3", &link) }
                <p>{ copy_button("Copy link", &link) }{ " " }{ copy_status(props.copied) }</p>
                if layout.shows_the_term() && place.deck.is_empty() && place.document().may_be_a_script() {
                    <p class="aside">{ "The link holds your whole text, with its comments and its other terms." }</p>
                }
                if is_local {
                    <p class="aside">
                        { "This copy of linrank is on your machine, so the link opens only here. \
                           What follows its # works on any other copy." }
                    </p>
                }
                { for code.current_error().map(|error| html! { <p class="aside">{ error.to_string() }</p> }) }
                <h3>{ "Link in LaTeX or Beamer" }</h3>
                { text_box("Link in LaTeX", "latex-link", "2", &latex) }
                <p>{ copy_button("Copy LaTeX", &latex) }</p>
                if is_one_screen {
                    <h3>{ "Embed in slides or notes" }</h3>
                    if has_own_panes {
                        { pane_switches(&panes, toggle) }
                    }
                    { embedding::blocks(&place.embedded(&panes), &base_address()) }
                }
                { embedding::frame(&embedded) }
            </div>
        </div>
    }
}
