//! The name, and the controls that are about the page as a whole.

use crate::browser::set_full_screen;
use crate::state::{Action, Dialog, Theme, dispatch};
use crate::ui::{Button, Name, Select, names};
use linrank_core::System;
use yew::prelude::*;

pub fn header(system: System, theme: Theme) -> Html {
    let opens = |label: &'static str, dialog: Dialog| Button::new(label, Action::ShowDialog(Some(dialog)));
    let system =
        Select::new("System", System::ALL, system, names::system, |system| dispatch(Action::SetSystem(system)));
    let theme_name = |theme: Theme| Name::new(theme.key(), theme.label());
    let theme = Select::new("Theme", Theme::ALL, theme, theme_name, |theme| dispatch(Action::SetTheme(theme)));
    let present = Button::with("Present", || {
        set_full_screen(true);
        dispatch(Action::PresentScreen);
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
