//! Explains a technical word anywhere on the page, when the pointer rests on it or a finger taps it.
//!
//! The word is found by its place on the screen, so no part of the page has to mark its words.

use crate::browser::{Point, covers, text_range, text_under};
use crate::ui::{prose, stand_by};
use crate::worker::{Lane, Ticket, ask};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use linrank_playground::{Define, Definition};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, Range};
use yew::prelude::*;

const REST_MS: u32 = 400;
/// In UTF-16 units. A longer text is a term or a type.
const LONGEST: u32 = 2_000;
/// These explain their own parts, or hold the user's text. A dialog would cover the note.
const LEFT_ALONE: &str = "dialog, select, .source, .stage, .formula";

#[derive(Clone)]
struct Note {
    word: Range,
    definition: Definition,
}

/// The note that is on show, and the one that is on its way. Dropping either handle gives that one up.
#[derive(Default)]
struct Pointing {
    word: Option<Range>,
    resting: Option<Timeout>,
    asking: Option<Ticket>,
}

#[derive(Clone)]
struct Notes {
    pointing: Rc<RefCell<Pointing>>,
    show: UseStateSetter<Option<Note>>,
}

impl Notes {
    fn look_up(&self, element: &Element, point: Point) -> Option<()> {
        let is_in = |selector: &str| element.closest(selector).ok().flatten().is_some();
        let text = text_under(element, point).filter(|text| text.length() <= LONGEST && !is_in(LEFT_ALONE))?;
        let query = Define { text: text.data(), is_formula: is_in(".math, pre") && !is_in("small, .aside") };
        let notes = self.clone();
        let ticket = ask(Lane::Quick, query, move |found| {
            let under = |definition: &Definition| {
                let word = text_range(&text, definition.start..definition.end).filter(|word| covers(word, point))?;
                Some(Note { word, definition: definition.clone() })
            };
            if let Some(note) = found.ok().and_then(|found| found.iter().find_map(under)) {
                notes.pointing.borrow_mut().word = Some(note.word.clone());
                notes.show.set(Some(note));
            }
        });
        self.pointing.borrow_mut().asking = Some(ticket);
        Some(())
    }

    fn dismiss(&self) {
        if self.pointing.take().word.is_some() {
            self.show.set(None);
        }
    }

    fn handle(&self, event: &Event) -> Option<()> {
        let Some(event) = event.dyn_ref::<MouseEvent>() else {
            self.dismiss();
            return None;
        };
        let point = Point { x: event.client_x().into(), y: event.client_y().into() };
        if self.pointing.borrow().word.as_ref().is_some_and(|word| covers(word, point)) {
            return None;
        }
        self.dismiss();
        let element: Element = event.target()?.dyn_into().ok()?;
        if event.type_() == "click" {
            // A tap on a control works it. In a derivation, a tap only explains.
            let control = element.closest("a, label, button:not(.proof *)").ok()?;
            return control.is_none().then(|| self.look_up(&element, point))?;
        }
        let notes = self.clone();
        let rest = Timeout::new(REST_MS, move || notes.look_up(&element, point).unwrap_or_default());
        self.pointing.borrow_mut().resting = Some(rest);
        Some(())
    }
}

#[component]
pub fn Definitions() -> Html {
    let (node, note) = (use_node_ref(), use_state(|| None::<Note>));
    let notes = Notes { pointing: use_mut_ref(Pointing::default), show: note.setter() };
    use_effect_with((), move |()| {
        let listeners = ["mousemove", "click", "keydown", "scroll", "hashchange"].map(|name| {
            let (notes, options) = (notes.clone(), EventListenerOptions::run_in_capture_phase());
            EventListener::new_with_options(&gloo::utils::window(), name, options, move |event| _ = notes.handle(event))
        });
        move || drop((listeners, notes.pointing.take()))
    });
    use_effect({
        let (node, note) = (node.clone(), note.clone());
        move || {
            if let Some(note) = &*note {
                stand_by(&node, &note.word.get_bounding_client_rect(), false);
            }
        }
    });
    html! {
        if let Some(Note { definition, .. }) = &*note {
            <p ref={node} class="meaning" role="tooltip" data-testid="definition">
                <strong>{ prose(&definition.word) }</strong>{ ": " }{ prose(&definition.meaning) }
            </p>
        }
    }
}
