//! The menu of the decks that the user has typed over or replaced.

use crate::dialogs::excerpt::start_of;
use crate::state::storage::{Local, earlier_decks, earlier_decks_as_stored};
use crate::state::{Action, Deck, DeckAction, Dialog, Whose, dispatch};
use crate::ui::{Name, Select};
use linrank_playground::counted;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The user's deck. When it changes, the list may have grown.
    pub own: Deck,
}

fn name(at: usize, deck: &Deck) -> Name {
    let title = deck.text.lines().find(|line| line.contains(char::is_alphanumeric)).unwrap_or_default();
    let slides = counted(deck.slides.len() as u64, "slide");
    let words = counted(
        deck.text.split_whitespace().filter(|word| word.contains(char::is_alphanumeric)).count() as u64,
        "word",
    );
    Name::new(at.to_string(), format!("{} ({slides}, {words})", start_of(title.trim_start_matches(['#', ' ']), 30)))
}

#[component]
pub fn EarlierDecks(_: &Props) -> Html {
    let decks = use_memo(earlier_decks_as_stored(&Local), |_| earlier_decks(&Local));
    if decks.is_empty() {
        return Html::default();
    }
    let choices: Vec<Option<usize>> = [None].into_iter().chain((0..decks.len()).map(Some)).collect();
    let named = |choice: Option<usize>| choice.map_or(Name::new("", "Earlier decks…"), |at| name(at, &decks[at]));
    let restore = {
        let decks = decks.clone();
        move |choice: Option<usize>| {
            if let Some(at) = choice {
                dispatch(DeckAction::Restore(decks[at].clone()));
                dispatch(Action::ShowDialog(Some(Dialog::Deck(Whose::Own))));
            }
        }
    };
    Select::new("Earlier decks", &choices, None, named, restore).view()
}
