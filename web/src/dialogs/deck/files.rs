//! Saving a deck, as a file or as a page, and opening one.

use crate::browser::download;
use crate::portable;
use crate::state::{Action, Slide, address, deck_file, dispatch};
use crate::ui::{Button, Expected, file_button};
use crate::worker::{Lane, ask};
use std::rc::Rc;
use yew::prelude::*;

fn report(why: &str) {
    dispatch(Action::ShowDialog(None));
    dispatch(Action::Notify(Some(format!("The page was not saved. {why}"))));
}

fn save_page(slides: &[Slide]) {
    let packing = ask(Lane::Quick, address::of_talk(slides), |packed| match packed {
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

pub fn buttons(slides: &Rc<[Slide]>) -> Html {
    let button = |label: &'static str, save: fn(&[Slide])| {
        let saved = slides.clone();
        Button::with(label, move || save(&saved)).enabled(!slides.is_empty()).view()
    };
    html! {
        <>
            { button("Save as a file", |slides| download("talk.linrank", &deck_file::write(slides))) }
            { button("Save as a web page", save_page) }
            { file_button("Open a deck", "", "deck-file", Expected::Deck) }
        </>
    }
}
