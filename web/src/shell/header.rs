//! The name, and the controls that are about the page as a whole.

use crate::browser::set_full_screen;
use crate::state::{Action, BoardAction, Deck, Dialog, Go, Setting, Theme, dispatch};
use crate::ui::{Button, Name, Select, names};
use linrank_playground::SystemChoice;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub system: SystemChoice,
    pub theme: Theme,
    /// The lesson that **Learn** opens.
    pub lesson: u32,
    /// Whether to invite to the course.
    pub is_newcomer: bool,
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
    let theme_name = |theme: Theme| Name::new(theme.key(), theme.label());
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
            { Select::new("Theme", Theme::ALL, props.theme, theme_name, |it| dispatch(Setting::Theme(it))).view() }
        </>
    }
}

/// On a phone, the controls that are needed less often wait behind **More**.
#[component]
pub fn Header(props: &Props) -> Html {
    let shows_all = use_state(|| false);
    let (is_open, toggle) = (*shows_all, move |_| shows_all.set(!*shows_all));
    html! {
        <header class="header">
            <h1>{ "linrank" }</h1>
            if let (Some(sheet), false) = (&props.sheet, props.is_reading) {
                <p>{ Button::new("Back to the sheet", Go::Sheet(sheet.clone())).class("inline").view() }</p>
            } else if props.is_newcomer && !props.is_reading {
                <p data-testid="invitation">
                    { "New here? " }{ Button::new("Take the course", Go::Lesson(0)).class("inline").view() }
                </p>
            } else {
                <p>{ "types that count steps" }</p>
            }
            <nav class="front" aria-label="Page">{ in_front(props) }</nav>
            <button type="button" class="quiet more" aria-expanded={is_open.to_string()} onclick={toggle}>
                { "More" }
            </button>
            <nav class={classes!("rest", is_open.then_some("open"))} aria-label="More">{ the_rest(props) }</nav>
        </header>
    }
}
