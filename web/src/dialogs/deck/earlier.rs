//! The menu of the decks that the user has typed over or replaced.

use crate::dialogs::excerpt::start_of;
use crate::state::storage::{Browser, earlier_decks, earlier_decks_as_stored};
use crate::state::{Action, Deck, DeckAction, Dialog, Whose, dispatch};
use crate::ui::{Name, Select};
use linrank_playground::{counted, pictures};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The user's deck, and how often this tab has kept one. When either changes, the list may have grown.
    pub own: Deck,
    pub kept: u32,
}

fn name(at: usize, deck: &Deck) -> Name {
    let is_words = |line: &&str| line.contains(char::is_alphanumeric) && !line.starts_with(['\\', '%', '$']);
    let title = deck.text.lines().find(is_words).unwrap_or_default();
    let pictures = match pictures(&deck.text).count() {
        0 => String::new(),
        count => format!(", {}", counted(count as u64, "picture")),
    };
    let slides = counted(deck.slides.len() as u64, "slide");
    let words = counted(
        deck.text.split_whitespace().filter(|word| word.contains(char::is_alphanumeric)).count() as u64,
        "word",
    );
    Name::new(
        at.to_string(),
        format!("{} ({slides}, {words}{pictures})", start_of(title.trim_start_matches(['#', ' ']), 30)),
    )
}

#[component]
pub fn EarlierDecks(_: &Props) -> Html {
    let decks = use_memo(earlier_decks_as_stored(&Browser::Local), |_| earlier_decks(&Browser::Local));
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
