//! The name, and the controls that are about the page as a whole.

use crate::browser;
use crate::state::{Action, Dialog, Mode, Settings, State, Theme, dispatch};
use crate::ui::{Button, Select};
use linrank_core::System;
use yew::prelude::*;

/// A system's name, with what it is.
pub fn system_name(system: System) -> (String, String) {
    let kind = match system {
        System::Paper => "linear rank 2",
        System::Simple => "Curry, to compare",
        System::Rank2 => "Jim, to compare",
        _ => "extension",
    };
    (system.name().into(), format!("{system} ({kind})"))
}

pub fn view(state: &State) -> Html {
    let settings = state.settings;
    let opens = |label: &'static str, dialog: Dialog| Button::new(label, Action::ShowDialog(Some(dialog)));
    let system = Select::new("System", (System::ALL, state.place.document.system), system_name, |system| {
        dispatch(Action::SetSystem(system))
    });
    let theme = Select::new(
        "Theme",
        (Theme::ALL, settings.theme),
        |theme| (theme.key().into(), theme.label().into()),
        move |theme| {
            dispatch(Action::Configure(Settings { theme, ..settings }));
        },
    );
    let present = Button::with("Present", || {
        browser::set_full_screen(true);
        dispatch(Action::SetMode(Mode::Present));
    });
    html! {
        <header class="header">
            <h1>{ "linrank" }</h1>
            <p>{ "types that count steps" }</p>
            <nav aria-label="Page">
                { opens("Examples", Dialog::Examples).view() }
                { system.view() }
                { opens("Share", Dialog::Share).view() }
                { opens("Deck", Dialog::Deck).view() }
                { present.view() }
                { Button::new("Tour", Action::Tour(Some(0))).view() }
                { opens("Help", Dialog::Help).view() }
                { theme.view() }
            </nav>
        </header>
    }
}
