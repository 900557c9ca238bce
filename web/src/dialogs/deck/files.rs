//! Saving a deck, as a file, as a page or on paper, and opening one.

use crate::browser::download;
use crate::portable;
use crate::state::{Action, Deck, Settings, address, dispatch};
use crate::ui::{Button, Expected, file_button};
use crate::worker::{Lane, ask};
use yew::prelude::*;

fn report(why: &str) {
    dispatch(Action::ShowDialog(None));
    dispatch(Action::Notify(Some(format!("The page was not saved. {why}"))));
}

fn save_page(deck: &Deck, settings: Settings) {
    let packing = ask(Lane::Quick, address::of_talk(deck, settings), |packed| match packed {
        Err(error) => report(&error.to_string()),
        Ok(fragment) => yew::platform::spawn_local(async move {
            match portable::page(&fragment).await {
                Some(page) => download("talk.html", &page),
                None => report("A part of linrank could not be fetched. Try again once you are online."),
            }
        }),
    });
    // The answer is wanted even if the dialog closes first.
    std::mem::forget(packing);
}

pub fn buttons(deck: &Deck, settings: Settings) -> Html {
    let button = |label: &'static str, save: fn(&Deck, Settings)| {
        let saved = deck.clone();
        Button::with(label, move || save(&saved, settings)).enabled(!deck.slides.is_empty()).view()
    };
    html! {
        <>
            { button("Print or PDF", |_, _| _ = gloo::utils::window().print()) }
            { button("Save as a file", |deck, _| download("talk.md", &deck.text)) }
            { button("Save as a web page", save_page) }
            { file_button("Open a deck", "", "deck-file", Expected::Deck) }
        </>
    }
}
