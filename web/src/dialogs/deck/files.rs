//! Saving a deck, as a file, as a page or on paper, and opening one.

use crate::browser::download;
use crate::portable;
use crate::state::{Action, Deck, NoticeAction, Place, dispatch, link};
use crate::ui::{Button, Expected, file_button};
use crate::worker::{Lane, ask};
use linrank_playground::Pack;
use yew::prelude::*;

fn report(why: &str) {
    dispatch(Action::ShowDialog(None));
    dispatch(NoticeAction::Say(Some(format!("The page was not saved. {why}"))));
}

fn save_page(talk: &Place) {
    let packing = ask(Lane::Quick, Pack(link::write(talk).0), |packed| match packed {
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

/// `talk` is where a saved page opens.
pub fn buttons(deck: &Deck, talk: Place) -> Html {
    let text = deck.text.clone();
    let buttons = [
        Button::with("Print or PDF", || _ = gloo::utils::window().print()),
        Button::with("Save as a file", move || download("talk.md", &text)),
        Button::with("Save as a web page", move || save_page(&talk)),
    ];
    html! {
        <>
            { for buttons.map(|button| button.enabled(!deck.is_empty()).view()) }
            { file_button("Open a deck", "", "deck-file", Expected::Deck) }
        </>
    }
}
