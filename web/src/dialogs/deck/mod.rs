//! Writing a deck, and using one that was received.

mod earlier;
mod files;
mod flaws;
mod folding;
mod pictures;
mod preview;
mod text;

use crate::browser::set_full_screen;
use crate::state::{
    Action, Conversion, Deck, DeckAction, Dialog, Go, Settings, Shelf, Solutions, Whose, dispatch, link,
};
use crate::ui::Button;
use earlier::EarlierDecks;
use linrank_playground::counted;
use pictures::PictureButton;
use std::rc::Rc;
use text::DeckText;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub decks: Shelf,
    /// The deck on show. The buttons under it are all about that one.
    pub whose: Whose,
    pub settings: Settings,
    pub is_saved: bool,
    pub conversion: Option<Rc<Conversion>>,
}

pub fn present(deck: &Deck) -> impl Fn() + use<> {
    let deck = deck.clone();
    move || {
        set_full_screen(true);
        dispatch(Go::Present(deck.clone()));
    }
}

fn offer(own: &Deck, received: &Deck, shown: Whose) -> Html {
    let show = |name: &str, deck: &Deck, whose: Whose| {
        let label = format!("{name} ({})", counted(deck.slides.len() as u64, "slide"));
        Button::new(label, Action::ShowDialog(Some(Dialog::Deck(whose)))).pressed(shown == whose).view()
    };
    html! {
        <p class="actions">
            <span class="switch" role="group" aria-label="The deck on show">
                { show("My deck", own, Whose::Own) }
                { show("The deck that I opened", received, Whose::Received) }
            </span>
            { Button::new("Add it to my deck", DeckAction::AddReceived).once().view() }
            if !own.is_empty() {
                { Button::new("Replace my deck with it", DeckAction::TakeReceived).once().view() }
            }
        </p>
    }
}

fn converted(Conversion { changes, unchanged, .. }: &Conversion) -> Html {
    let undo = Button::new("Open it unchanged", Action::ReceiveDeck(unchanged.clone(), Solutions::default()));
    html! {
        <p class="conversion scroll" role="status" data-testid="conversion">
            <strong>{ "The file was converted. " }</strong>{ changes.join(" ") }{ " " }{ undo.class("inline").view() }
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
pub fn DeckDialog(Props { decks, whose, settings, is_saved, conversion }: &Props) -> Html {
    let (deck, is_own) = (decks.of(*whose), *whose == Whose::Own);
    let talk = |carried: Settings| link::of_talk(deck, decks.solutions_of(deck), carried);
    let shared = Settings { types: settings.types, ..Settings::default() };
    let share = Action::ShowDialog(Some(Dialog::Share(Rc::new(talk(shared)))));
    let uses = [
        Button::with("Present the deck", present(deck)),
        Button::new("Read it as a sheet", Go::Sheet(deck.clone())),
        Button::new("Share as one link", share),
    ];
    // A user with no deck of their own makes this one theirs by typing in it.
    let is_editable = is_own || decks.own.text.trim().is_empty();
    html! {
        <>
            { for decks.received.iter().map(|received| offer(&decks.own, received, *whose)) }
            { for conversion.as_deref().map(converted) }
            <p class="aside" hidden={conversion.is_some()}>
                if is_editable {
                    { "Write Markdown. A line --- starts a slide, and a line . . . waits for a key. $…$ and $$…$$ hold \
                       LaTeX, backticks hold a term, and a block ```linrank holds a live term." }
                } else {
                    { "You can present, print and save this deck as it is. To change it, make it yours first." }
                }
            </p>
            <DeckText
                deck={deck.clone()}
                whose={*whose}
                {is_editable}
                commands={decks.commands}
                undoes={is_own && decks.can_undo() && decks.typing.is_none()}
                settings={*settings}
            />
            <p class="actions">
                if is_own {
                    { Button::new("Add the current screen", Action::AddSlide).class("primary").once().view() }
                    { Button::new("Undo", DeckAction::Undo).enabled(decks.can_undo()).view() }
                }
                <PictureButton />
                { for uses.map(|button| button.enabled(!deck.is_empty()).view()) }
                { files::buttons(deck, talk(Settings { theme: settings.theme, ..shared })) }
                <EarlierDecks own={decks.own.clone()} kept={decks.kept} />
            </p>
            if is_own {
                { keeping(*is_saved) }
            }
        </>
    }
}
