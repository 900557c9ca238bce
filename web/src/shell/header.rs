//! The name, and the controls that are about the page as a whole.

use crate::browser::{closest, set_full_screen};
use crate::editor::file_buttons;
use crate::state::{Action, BoardAction, Deck, Dialog, Go, Setting, Theme, dispatch};
use crate::ui::{Button, Name, Select, names};
use gloo::events::EventListener;
use linrank_playground::SystemChoice;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub system: SystemChoice,
    pub theme: Theme,
    /// The lesson that **Learn** opens.
    pub lesson: u32,
    /// What **Save file** saves.
    pub text: Rc<str>,
    /// A sheet that the user has left.
    pub sheet: Option<Deck>,
    /// Whether a lesson or a sheet is open.
    pub is_reading: bool,
}

fn opens(label: &'static str, dialog: Dialog) -> Button {
    Button::new(label, Action::ShowDialog(Some(dialog)))
}

fn in_front(props: &Props) -> Html {
    let choose = |system| dispatch(BoardAction::SetSystem(system));
    html! {
        <>
            if props.is_reading {
                { Button::new("Playground", Go::Back).view() }
            } else {
                { Button::new("Learn", Go::Lesson(props.lesson)).view() }
                { opens("Examples", Dialog::Examples).view() }
                { Select::new("System", &SystemChoice::all(), props.system, names::system_choice, choose).view() }
            }
            { Button::new("Share", Action::Share).view() }
        </>
    }
}

fn the_rest(props: &Props) -> Html {
    let present = Button::with("Present", || {
        set_full_screen(true);
        dispatch(Go::PresentScreen);
    });
    html! {
        <>
            { Button::new("Deck", Action::ShowDeck).class("quiet").view() }
            if !props.is_reading {
                { present.class("quiet").view() }
            }
            { opens("Help", Dialog::Help).class("quiet").view() }
        </>
    }
}

fn rare(props: &Props) -> Html {
    let theme_name = |theme: Theme| Name::new(theme.key(), theme.label());
    html! {
        <>
            if !props.is_reading {
                { file_buttons(&props.text) }
            }
            { Select::new("Theme", Theme::ALL, props.theme, theme_name, |it| dispatch(Setting::Theme(it))).view() }
        </>
    }
}

/// Whether **More** is open. Esc closes it, and so does a click on anything but itself and its menu of themes.
#[hook]
fn use_more() -> UseStateHandle<bool> {
    let is_open = use_state_eq(|| false);
    let close = is_open.setter();
    use_effect_with(*is_open, move |&is_open| {
        let listen = |name: &'static str| {
            let close = close.clone();
            EventListener::new(&gloo::utils::document(), name, move |event| {
                let closes = match event.dyn_ref::<KeyboardEvent>() {
                    Some(key) => key.key() == "Escape",
                    None => closest(event, ".header .more, .header .rare select").is_none(),
                };
                if closes {
                    close.set(false);
                }
            })
        };
        let listeners = is_open.then(|| ["click", "keydown"].map(listen));
        move || drop(listeners)
    });
    is_open
}

/// The files and the theme wait behind **More**. On a phone, so do Deck, Present and Help.
#[component]
pub fn Header(props: &Props) -> Html {
    let more = use_more();
    let (is_open, toggle) = (*more, move |_| more.set(!*more));
    html! {
        <header class="header">
            <h1>{ "linrank" }</h1>
            if let (Some(sheet), false) = (&props.sheet, props.is_reading) {
                <p>{ Button::new("Back to the sheet", Go::Sheet(sheet.clone())).class("inline").view() }</p>
            } else {
                <p>{ "types that count steps" }</p>
            }
            <nav class="front" aria-label="Page">{ in_front(props) }</nav>
            <nav class={classes!("rest", is_open.then_some("open"))} aria-label="Talks and help">
                { the_rest(props) }
            </nav>
            <button type="button" class="quiet more" aria-expanded={is_open.to_string()} onclick={toggle}>
                { "More" }
            </button>
            <nav class="rare" aria-label="Files and theme" hidden={!is_open}>{ rare(props) }</nav>
        </header>
    }
}
