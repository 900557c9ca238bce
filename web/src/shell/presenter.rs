//! What presenter mode and the embedded view have in place of the page's own header and tabs.

use crate::browser::{base_address, set_full_screen};
use crate::state::playback::Direction;
use crate::state::{Action, DeckEdit, Dialog, Mode, Place, Slide, address};
use crate::ui::{Button, Icon, caption_text, on, pane_switches};
use linrank_core::TypeStyle;
use yew::prelude::*;

pub fn caption(slide: Option<&Slide>) -> Html {
    const LONGEST: usize = 1_000;
    let caption: String = slide.iter().flat_map(|slide| slide.caption.chars()).take(LONGEST).collect();
    html! {
        <header class="caption">
            <h1 class="unseen">{ "linrank" }</h1>
            if !caption.is_empty() {
                <p data-testid="caption" aria-live="polite">{ caption_text(&caption) }</p>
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

pub fn bar(place: &Place, types: TypeStyle) -> Html {
    html! {
        <nav class="bar" aria-label="Presentation">
            if !place.slides.is_empty() {
                { slide_buttons(place.slide, place.slides.len()) }
            }
            <span class="gap" />
            if place.mode == Mode::Present {
                { pane_switches(&place.panes, Action::TogglePane) }
                { Button::new("Deck", Action::ShowDialog(Some(Dialog::Deck))).view() }
                { Button::new("QR code", Action::ShowDialog(Some(Dialog::Share))).view() }
                { Button::with("Full screen", || set_full_screen(true)).class("enlarge").view() }
                { Button::new("Exit", Action::SetMode(Mode::Normal)).view() }
            } else {
                { full_page_button(place, types) }
            }
        </nav>
    }
}

pub fn blank() -> Html {
    html! {
        <button type="button" class="blank" aria-label="Show the screen again" onclick={on(Action::ToggleBlank)} />
    }
}

/// On the normal page, while one of the user's slides is being changed.
pub fn open_slide(at: usize) -> Html {
    html! {
        <div class="notice open-slide" role="status" data-testid="open-slide">
            <p>{ format!("Slide {} is open. Change anything, and then update it.", at + 1) }</p>
            { Button::new("Update the slide", Action::UpdateSlide(at)).class("primary").view() }
            { Button::new("Leave it as it was", Action::Deck(DeckEdit::Close)).view() }
        </div>
    }
}
