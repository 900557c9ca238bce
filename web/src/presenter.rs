//! What presenter mode and the embedded view have in place of the page's own header and tabs.

use crate::browser::{base_address, closest, find, set_full_screen};
use crate::state::{Action, Dialog, Mode, Pane, Place, State, address, dispatch};
use crate::ui::{Button, Icon, prose};
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// In a deck, the keys leave a slide after this many steps, so that a long reduction cannot hold up a talk.
const STEPS_ON_A_SLIDE: u32 = 40;

pub fn caption(state: &State) -> Html {
    const LONGEST: usize = 1_000;
    let caption: String = state
        .place
        .slides
        .get(state.place.slide)
        .iter()
        .flat_map(|slide| slide.caption.chars())
        .take(LONGEST)
        .collect();
    html! {
        <header class="caption">
            <h1 class="unseen">{ "linrank" }</h1>
            if !caption.is_empty() { <p data-testid="caption" aria-live="polite">{ prose(&caption) }</p> }
        </header>
    }
}

pub fn pane_switches(place: &Place) -> Html {
    let switch =
        |&pane: &Pane| Button::new(pane.label(), Action::TogglePane(pane)).pressed(place.panes.contains(&pane)).view();
    html! { <span class="switch" role="group" aria-label="Panes to show">{ for Pane::ALL.iter().map(switch) }</span> }
}

pub fn bar(state: &State) -> Html {
    let place = &state.place;
    let (at, count) = (place.slide, place.slides.len());
    let full_page = Place { mode: Mode::Normal, ..place.clone() };
    let open = Button::with("Open in linrank", move || {
        let _ = gloo::utils::window()
            .open_with_url_and_target(&(base_address() + &address::fragment(&full_page)), "_blank");
    });
    html! {
        <nav class="bar" aria-label="Presentation">
            if count > 0 {
                { Button::new("Previous slide", Action::GoToSlide(at.wrapping_sub(1))).icon(Icon::BACK).enabled(at > 0).view() }
                <span data-testid="slide-number">{ format!("{} / {count}", at + 1) }</span>
                { Button::new("Next slide", Action::GoToSlide(at + 1)).icon(Icon::FORWARD).enabled(at + 1 < count).view() }
            }
            <span class="gap" />
            if place.mode == Mode::Present {
                { pane_switches(place) }
                { Button::new("QR code", Action::ShowDialog(Some(Dialog::Share))).view() }
                { Button::with("Full screen", || set_full_screen(gloo::utils::document().fullscreen_element().is_none())).view() }
                { Button::new("Exit", Action::SetMode(Mode::Normal)).view() }
            } else {
                { open.class("quiet").view() }
            }
        </nav>
    }
}

/// Presses a button, unless it is missing or off.
fn press(id: &str) -> bool {
    find(&format!("[data-testid={id}]:not([aria-disabled])")).map(|button| button.click()).is_some()
}

/// The keys move the reduction if it is shown, and the unification otherwise.
fn advance(state: &State, forward: bool, whole_slide: bool) {
    let place = &state.place;
    let sequence = if state.shows(Pane::Reduction) { "step" } else { "unify" };
    let leaves = whole_slide || (forward && place.step >= STEPS_ON_A_SLIDE && place.slide + 1 < place.slides.len());
    if leaves || !press(&format!("{sequence}-{}", if forward { "forward" } else { "back" })) {
        dispatch(Action::GoToSlide(if forward { place.slide + 1 } else { place.slide.wrapping_sub(1) }));
    }
}

fn key_down(state: &State, event: &KeyboardEvent) {
    let key = event.key();
    let typing = closest(event, "textarea, input[type=text]").is_some() && !key.starts_with("Page") && key != "Escape";
    // Space presses a button that was reached by keyboard, and the arrows move within a formula or a menu.
    let own = closest(
        event,
        if key == " " { "button:focus-visible" } else { ".formula:focus-visible, select:focus-visible" },
    );
    if typing
        || (own.is_some() && (key == " " || key.starts_with("Arrow")))
        || event.ctrl_key()
        || event.meta_key()
        || event.alt_key()
    {
        return;
    }
    match key.as_str() {
        "ArrowRight" | "ArrowDown" | "PageDown" | " " => advance(state, true, event.shift_key()),
        "ArrowLeft" | "ArrowUp" | "PageUp" => advance(state, false, event.shift_key()),
        "p" | "P" => drop(press("play")),
        "Escape" if state.place.mode == Mode::Present => dispatch(Action::SetMode(Mode::Normal)),
        _ => return,
    }
    event.prevent_default();
    event.stop_propagation();
}

#[hook]
pub fn use_keys(state: &Rc<State>) {
    use_effect_with(state.clone(), |state| {
        let state = state.clone();
        let listeners = (state.place.mode != Mode::Normal && state.dialog.is_none()).then(|| {
            let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
            // A control that was clicked lets go of the keyboard, so that the clicker goes on working.
            let release = |event: &Event| {
                let by_pointer = event.type_() == "change" || event.unchecked_ref::<MouseEvent>().detail() > 0;
                let control = closest(event, if event.type_() == "change" { "select" } else { "button, .formula" });
                if let Some(control) = control.filter(|_| by_pointer) {
                    let _ = control.unchecked_into::<web_sys::HtmlElement>().blur();
                }
            };
            let document = gloo::utils::document();
            let keys = EventListener::new_with_options(&document, "keydown", options, move |event| {
                key_down(&state, event.unchecked_ref())
            });
            [keys, EventListener::new(&document, "click", release), EventListener::new(&document, "change", release)]
        });
        move || drop(listeners)
    });
}
