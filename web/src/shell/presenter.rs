//! What presenter mode and the embedded view have in place of the page's own header and tabs.

use crate::browser::{base_address, set_full_screen};
use crate::panes::strategy_menu;
use crate::slides::{Room, Words};
use crate::state::playback::Direction;
use crate::state::{Action, Dialog, Mode, Pane, Place, address, dispatch};
use crate::ui::{Button, Icon, Select, names, on, pane_switches};
use linrank_core::{System, TypeStyle};
use yew::prelude::*;

/// The words above the panes, or all the words of a slide that has no panes.
pub fn caption(place: &Place) -> Html {
    let room = if place.panes.is_empty() { Room::Whole } else { Room::AbovePanes };
    html! {
        <header class={classes!("caption", place.panes.is_empty().then_some("alone"))} aria-live="polite">
            <h1 class="unseen">{ "linrank" }</h1>
            if let Some(slide) = place.current_slide() {
                <Words words={slide.above.clone()} {room} fault={slide.fault.clone()} test_id="caption" />
            }
        </header>
    }
}

fn slide_buttons(at: usize, count: usize) -> Html {
    let previous = Button::new("Previous slide", Action::TurnSlide(Direction::Back)).icon(Icon::BACK);
    let next = Button::new("Next slide", Action::TurnSlide(Direction::Forward)).icon(Icon::FORWARD);
    html! {
        <>
            { previous.enabled(at > 0).view() }
            <span class="slide-number" data-testid="slide-number">{ format!("{} / {count}", at + 1) }</span>
            { next.enabled(at + 1 < count).view() }
        </>
    }
}

fn full_page_button(place: &Place, types: TypeStyle) -> Html {
    let full_page = Place { mode: Mode::Normal, ..place.clone() };
    let open = move || {
        let link = base_address() + &address::fragment(&full_page, types);
        let _ = gloo::utils::window().open_with_url_and_target(&link, "_blank");
    };
    Button::with("Open in linrank", open).class("quiet").view()
}

/// For a question from the room.
fn term_menus(place: &Place) -> Html {
    let choose = |system| dispatch(Action::SetSystem(system));
    html! {
        <>
            { Select::new("System", System::ALL, place.document.system, names::system, choose).view() }
            // The Reduction pane has this menu itself.
            if !place.shows(Pane::Reduction) {
                { strategy_menu((!place.bookmark.manual).then_some(place.route().strategy)) }
            }
        </>
    }
}

/// The words below the panes, and the controls.
pub fn bar(place: &Place, types: TypeStyle) -> Html {
    let (slides, system) = (place.deck.slides.len(), place.document.system);
    html! {
        <>
            if let Some(slide) = place.current_slide() {
                <Words words={slide.below.clone()} room={Room::BelowPanes} />
            }
            <nav class="bar" aria-label="Presentation">
                if slides > 0 {
                    { slide_buttons(place.slide, slides) }
                }
                if place.shows_the_term() && system != System::Paper {
                    <span class="system-name" data-testid="system-name">{ format!("In the system {system}") }</span>
                }
                <span class="gap" />
                if place.mode == Mode::Present {
                    if place.shows_the_term() {
                        { term_menus(place) }
                    }
                    if !place.panes.is_empty() && !place.hides_answers() {
                        { pane_switches(&place.panes, Action::TogglePane) }
                    }
                    if slides > 1 {
                        { Button::new("All slides", Action::ShowDialog(Some(Dialog::Overview))).view() }
                    }
                    { Button::new("Deck", Action::ShowDialog(Some(Dialog::Deck))).view() }
                    { Button::new("QR code", Action::ShowDialog(Some(Dialog::Share))).view() }
                    { Button::with("Full screen", || set_full_screen(true)).class("enlarge").view() }
                    { Button::new("Exit", Action::SetMode(Mode::Normal)).view() }
                } else {
                    { full_page_button(place, types) }
                }
            </nav>
        </>
    }
}

pub fn blank() -> Html {
    html! {
        <button type="button" class="blank" aria-label="Show the screen again" onclick={on(Action::ToggleBlank)} />
    }
}
