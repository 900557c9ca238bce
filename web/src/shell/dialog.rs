//! Gives the open dialog its title and its props.

use crate::dialogs::{DeckDialog, Examples, ExportDialog, HelpDialog, Modal, Overview, Share};
use crate::state::{Dialog, State, Stored};
use linrank_playground::Input;
use std::rc::Rc;
use yew::prelude::*;

pub fn open_dialog(state: &State, input: &Rc<Input>) -> Html {
    let (settings, copied) = (state.settings, state.notices.copied);
    let titled = |dialog: &Dialog| match dialog {
        Dialog::Examples => ("Examples", html! { <Examples system={state.board().document.system} /> }),
        Dialog::Share(place) => ("Share", html! { <Share place={place.clone()} {copied} /> }),
        &Dialog::Deck(whose) => {
            let is_saved = !state.notices.unsaved.contains(&Stored::Deck);
            let conversion = state.notices.conversion.clone();
            ("Deck", html! { <DeckDialog decks={state.decks.clone()} {whose} {settings} {is_saved} {conversion} /> })
        }
        Dialog::Overview => {
            let (deck, current) = state.talk().map(|talk| (talk.deck.clone(), talk.slide)).unwrap_or_default();
            ("All slides", html! { <Overview {deck} {current} {settings} /> })
        }
        Dialog::Help => ("Help", html! { <HelpDialog {copied} /> }),
        Dialog::Export(what) => {
            ("Export", html! { <ExportDialog input={input.clone()} what={what.clone()} {copied} /> })
        }
        Dialog::ExportOfExercise(input, what) => {
            ("Export", html! { <ExportDialog input={input.clone()} what={what.clone()} {copied} /> })
        }
    };
    let (title, body) = state.dialog.as_ref().map(titled).unzip();
    html! { <Modal {title}>{ body.unwrap_or_default() }</Modal> }
}
