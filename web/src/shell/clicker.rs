//! The keys of presenter mode and of the embedded view.

use super::escape::{follow_full_screen, leave_field};
use crate::browser::{closest, set_full_screen};
use crate::state::playback::Direction;
use crate::state::{Action, Dialog, Go, Mode, TalkAction, dispatch};
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Whether the control that has the keyboard needs this key itself.
fn belongs_to_a_control(event: &KeyboardEvent) -> bool {
    let key = event.key();
    let is_in = |selector: &str| closest(event, selector).is_some();
    let types = is_in("textarea, input[type=text]") && !key.starts_with("Page");
    let presses = key == " " && is_in("button:focus-visible");
    let moves_inside = key.starts_with("Arrow") && is_in(".formula:focus-visible, select:focus-visible");
    types || presses || moves_inside
}

/// `digits` are those typed since the last other key. With Enter they name a slide.
fn action(event: &KeyboardEvent, mode: Mode, digits: &mut String) -> Option<Action> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() || belongs_to_a_control(event) {
        return None;
    }
    // In someone's notes, these keys scroll their page.
    if closest(event, "[data-guest=notes]").is_some() {
        return None;
    }
    let key = event.key();
    // Some layouts need Shift for a digit.
    if key == "Shift" || matches!(key.as_bytes(), [b'0'..=b'9']) {
        digits.extend(key.chars().filter(char::is_ascii_digit));
        return None;
    }
    let number: Option<usize> = std::mem::take(digits).parse().ok();
    let go = if event.shift_key() { TalkAction::TurnSlide } else { TalkAction::Advance };
    let action = match (key.as_str(), mode) {
        ("ArrowRight" | "ArrowDown" | "PageDown" | " ", _) => go(Direction::Forward),
        ("ArrowLeft" | "ArrowUp" | "PageUp", _) => go(Direction::Back),
        ("p" | "P", _) => TalkAction::PlayOrPause,
        (_, Mode::Playground | Mode::Embed | Mode::Read) => return None,
        ("Enter", _) => TalkAction::GoToSlide(number?.saturating_sub(1)),
        ("Home", _) => TalkAction::GoToSlide(0),
        ("End", _) => TalkAction::GoToSlide(usize::MAX),
        ("o" | "O", _) => return Some(Action::ShowDialog(Some(Dialog::Overview))),
        ("Escape", _) => return Some(Go::Explore.into()),
        // A clicker's blank button presses the key of `.` or of B, which gives other signs in other layouts.
        ("." | "b" | "B" | ":" | "v" | "V", _) => TalkAction::ToggleBlank,
        _ => matches!(event.code().as_str(), "Period" | "KeyB").then_some(TalkAction::ToggleBlank)?,
    };
    Some(action.into())
}

/// A clicker's start button sends F5 or Shift+F5. Ctrl+F5 and Ctrl+R still reload.
fn start_on_f5() -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::document(), "keydown", options, |event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        if event.key() == "F5" && !(event.ctrl_key() || event.meta_key() || event.alt_key()) {
            event.prevent_default();
            set_full_screen(true);
            dispatch(if event.shift_key() { Go::PresentScreen } else { Go::Show });
        }
    })
}

/// A control that was clicked lets go of the keyboard, so that the clicker goes on working.
fn release(event: &Event, control: &str) {
    if let Some(control) = closest(event, control) {
        let _ = control.unchecked_into::<HtmlElement>().blur();
    }
}

fn listen(mode: Mode) -> [EventListener; 3] {
    let document = gloo::utils::document();
    let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    let mut digits = String::new();
    let keys = EventListener::new_with_options(&document, "keydown", options, move |event| {
        let key: &KeyboardEvent = event.unchecked_ref();
        if key.key() == "Escape" && leave_field() {
            event.prevent_default();
        } else if let Some(action) = action(key, mode, &mut digits) {
            event.prevent_default();
            event.stop_propagation();
            // Page Down in the editor says that the editing is over.
            leave_field();
            dispatch(action);
        }
    });
    let clicks = EventListener::new(&document, "click", |event| {
        let is_by_pointer = event.unchecked_ref::<MouseEvent>().detail() > 0;
        if is_by_pointer {
            release(event, "button, .formula");
        }
    });
    let choices = EventListener::new(&document, "change", |event| release(event, "select"));
    [keys, clicks, choices]
}

#[hook]
pub fn use_clicker(mode: Mode, slide: Option<usize>, has_dialog: bool) {
    // An effect may run only after the first slide is on the screen, and a key pressed in between would be lost.
    use_memo((mode.has_slides() && !has_dialog).then_some(mode), |&mode| mode.map(listen));
    // Otherwise the keys would go on typing where the presenter last wrote.
    use_effect_with(slide, move |slide| _ = slide.is_some() && !has_dialog && leave_field());
    use_effect_with(mode, |&mode| {
        let listeners = (
            matches!(mode, Mode::Playground | Mode::Present).then(start_on_f5),
            (mode == Mode::Present).then(follow_full_screen),
        );
        move || drop(listeners)
    });
}
