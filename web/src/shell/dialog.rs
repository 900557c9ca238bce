//! Gives the open dialog its title and its props.

use crate::dialogs::{DeckDialog, Examples, ExportDialog, HelpDialog, Modal, Share, overview};
use crate::state::{Dialog, State, Stored};
use linrank_playground::Input;
use std::rc::Rc;
use yew::prelude::*;

pub fn open_dialog(state: &State, input: &Rc<Input>) -> Html {
    let (place, copied) = (&state.place, state.copied);
    let titled = |dialog: &Dialog| match dialog {
        Dialog::Examples => ("Examples", html! { <Examples /> }),
        Dialog::Share => {
            let (view, types) = (state.view(), state.settings.types);
            ("Share", html! { <Share place={place.clone()} {view} {types} {copied} /> })
        }
        Dialog::Deck => {
            let is_saved = !state.unsaved.contains(&Stored::Deck);
            let (deck, linked) = (state.deck.clone(), place.deck.clone());
            ("Deck", html! { <DeckDialog {deck} {linked} settings={state.settings} {is_saved} /> })
        }
        Dialog::Overview => ("All slides", overview(&place.deck, place.slide, state.settings)),
        Dialog::Help => ("Help", html! { <HelpDialog /> }),
        Dialog::Export(what) => {
            ("Export", html! { <ExportDialog input={input.clone()} what={what.clone()} {copied} /> })
        }
    };
    let (title, body) = state.dialog.as_ref().map(titled).unzip();
    html! { <Modal {title}>{ body.unwrap_or_default() }</Modal> }
}
