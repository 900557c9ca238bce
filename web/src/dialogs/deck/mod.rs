//! Writing a deck.

mod files;
mod text;

use crate::browser::set_full_screen;
use crate::state::{Action, Deck, Dialog, Settings, dispatch};
use crate::ui::Button;
use linrank_playground::counted;
use text::DeckText;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Deck,
    /// The deck of a link or a file, which may be somebody else's.
    pub linked: Deck,
    pub settings: Settings,
    pub is_saved: bool,
}

pub fn present(deck: &Deck) -> impl Fn() + use<> {
    let deck = deck.clone();
    move || {
        set_full_screen(true);
        dispatch(Action::Present(deck.clone()));
    }
}

fn offer_of_linked_deck(own: &Deck, linked: &Deck) -> Html {
    html! {
        <p class="actions">
            { format!("You have opened another deck, of {}.", counted(linked.slides.len() as u64, "slide")) }
            { Button::with("Present it", present(linked)).view() }
            { Button::new("Add it to my deck", Action::SetDeck(own.followed_by(linked))).view() }
        </p>
    }
}

fn keeping(is_saved: bool) -> Html {
    html! {
        if is_saved {
            <p class="aside">
                { "The browser keeps this deck, but Safari clears it after seven days without a visit. \
                   Save a file or a link." }
            </p>
        } else {
            <p class="fault" role="alert">
                { "This browser did not save the deck. Save it as a file, or share it as a link, before you leave." }
            </p>
        }
    }
}

#[component]
pub fn DeckDialog(Props { deck, linked, settings, is_saved }: &Props) -> Html {
    let has_slides = !deck.slides.is_empty();
    let shared = deck.clone();
    let share = Button::with("Share as one link", move || {
        dispatch(Action::Present(shared.clone()));
        dispatch(Action::ShowDialog(Some(Dialog::Share)));
    });
    html! {
        <>
            if !linked.slides.is_empty() && linked != deck {
                { offer_of_linked_deck(deck, linked) }
            }
            <p class="aside">
                { "Write Markdown. A line --- starts a slide, $…$ and $$…$$ hold LaTeX, and backticks hold a term. \
                   A block ```qr holds an address to scan, and a block ```linrank practice=b holds an exercise." }
            </p>
            <DeckText deck={deck.clone()} settings={*settings} />
            <p class="actions">
                { Button::new("Add the current screen", Action::AddSlide).class("primary").view() }
                { Button::with("Present the deck", present(deck)).enabled(has_slides).view() }
                { Button::new("Read it as a sheet", Action::ReadSheet(deck.clone())).enabled(has_slides).view() }
                { share.enabled(has_slides).view() }
                { files::buttons(deck, *settings) }
            </p>
            { keeping(*is_saved) }
        </>
    }
}
