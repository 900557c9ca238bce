//! Collecting screens with captions into a deck.

mod files;
mod slide;

use crate::browser::{find, set_full_screen};
use crate::state::{Action, Deck, DeckEdit, Dialog, Loss, Slide, dispatch};
use crate::ui::Button;
use linrank_playground::counted;
use slide::{Next, slide};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Deck,
    /// The deck of a link or a file, which may be somebody else's.
    pub linked: Rc<[Slide]>,
    pub is_saved: bool,
}

pub fn present(slides: &Rc<[Slide]>) -> impl Fn() + use<> {
    let slides = slides.clone();
    move || {
        set_full_screen(true);
        dispatch(Action::Present(slides.clone()));
    }
}

fn offer_of_linked_deck(own: &Deck, linked: &Rc<[Slide]>) -> Html {
    let add = Button::new("Add it to my deck", Action::Deck(DeckEdit::Append(linked.clone())));
    html! {
        <p class="actions">
            { format!("You have opened another deck, of {}.", counted(linked.len() as u64, "slide")) }
            { Button::with("Present it", present(linked)).view() }
            { add.enabled(own.has_room_for(linked.len())).view() }
        </p>
    }
}

fn undo(loss: &Loss, next: &Callback<Next>) -> Html {
    let (at, what) = match *loss {
        Loss::Removed(at, _) => (at, "removed"),
        Loss::Replaced(at, _) => (at, "updated"),
    };
    let next = next.clone();
    let undo = Button::with("Undo", move || next.emit(Next::new(DeckEdit::Undo, at, "open")));
    html! { <>{ format!("Slide {} was {what}.", at + 1) }{ undo.class("undo").view() }</> }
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
pub fn DeckDialog(Props { deck, linked, is_saved }: &Props) -> Html {
    // What gets the keyboard once the deck has changed.
    let wanted = use_mut_ref(|| None::<String>);
    let next = {
        let wanted = wanted.clone();
        Callback::from(move |Next { edit, focus }| {
            wanted.replace(Some(focus));
            dispatch(Action::Deck(edit));
        })
    };
    use_effect_with(deck.slides.clone(), move |_| {
        if let Some(control) = wanted.take().and_then(|selector| find(&selector)) {
            let _ = control.focus();
        }
    });
    let (own, has_slides) = (&deck.slides, !deck.slides.is_empty());
    let add = Button::new("Add the current term", Action::AddSlide).enabled(deck.has_room_for(1));
    let slides = own.clone();
    let share = Button::with("Share as one link", move || {
        dispatch(Action::Present(slides.clone()));
        dispatch(Action::ShowDialog(Some(Dialog::Share)));
    });
    html! {
        <>
            if !linked.is_empty() && linked != own {
                { offer_of_linked_deck(deck, linked) }
            }
            <p class="aside">
                { "A slide is what is on the screen when you add it: the term, its steps, and any open view. \
                   In a caption, text between backticks is set as mathematics." }
            </p>
            <ol class="deck">{ for (0..own.len()).map(|at| slide(own, at, &next)) }</ol>
            <div class="deck-actions">
                <p class="actions" role="status">{ for deck.losses.last().map(|loss| undo(loss, &next)) }</p>
                <p class="actions">
                    { add.class("primary").view() }
                    { Button::with("Present the deck", present(own)).enabled(has_slides).view() }
                    { share.enabled(has_slides).view() }
                    { files::buttons(own) }
                </p>
                { keeping(*is_saved) }
            </div>
        </>
    }
}
