//! Collecting terms with captions into a deck.

use super::excerpt;
use crate::browser::set_full_screen;
use crate::state::{Action, Dialog, Slide, State, dispatch};
use crate::ui::{Button, Icon, TextField, math};
use linrank_core::page::counted;
use std::rc::Rc;
use yew::prelude::*;

const MOST_SLIDES: usize = 200;

fn changed(deck: &[Slide], change: impl FnOnce(&mut Vec<Slide>)) -> Action {
    let mut deck = deck.to_vec();
    change(&mut deck);
    Action::SetDeck(deck.into())
}

fn present(label: &'static str, slides: &Rc<[Slide]>) -> Button {
    let deck = slides.clone();
    let start = move || {
        set_full_screen(true);
        dispatch(Action::Present(deck.clone()));
    };
    Button::with(label, start).enabled(!slides.is_empty())
}

fn slide(deck: &Rc<[Slide]>, at: usize) -> Html {
    let button = |label: &'static str, change: fn(&mut Vec<Slide>, usize)| {
        let deck = deck.clone();
        Button::with(label, move || dispatch(changed(&deck, |deck| change(deck, at))))
    };
    let slides = deck.clone();
    let edit = Callback::from(move |caption: String| dispatch(changed(&slides, |deck| deck[at].caption = caption)));
    html! {
        <li data-testid="slide">
            <div>{ math(&excerpt(&deck[at].document.text)) }{ TextField::view("Caption", "", &deck[at].caption, edit) }</div>
            { button("Move up", |deck, at| deck.swap(at - 1, at)).icon(Icon::UP).enabled(at > 0).view() }
            { button("Move down", |deck, at| deck.swap(at, at + 1)).icon(Icon::DOWN).enabled(at + 1 < deck.len()).view() }
            { button("Remove", |deck, at| drop(deck.remove(at))).icon(Icon::CLOSE).view() }
        </li>
    }
}

pub fn view(state: &State) -> Html {
    let (deck, document, shared) = (&state.deck, &state.place.document, &state.place.slides);
    let caption = crate::gallery::find(&document.text, document.system).map_or("", |example| example.caption).into();
    let add = changed(deck, |deck| deck.push(Slide { document: document.clone(), caption }));
    let slides = deck.clone();
    let share = Button::with("Share as one link", move || {
        dispatch(Action::Present(slides.clone()));
        dispatch(Action::ShowDialog(Some(Dialog::Share)));
    });
    html! {
        <>
            if !shared.is_empty() && shared != deck {
                <p class="actions">
                    { format!("The link that you opened has a deck of {}.", counted(shared.len() as u64, "slide")) }
                    { present("Present it", shared).view() }
                    { Button::new("Add it to my deck", changed(deck, |deck| deck.extend_from_slice(shared))).enabled(deck.len() + shared.len() <= MOST_SLIDES).view() }
                </p>
            }
            <p class="aside">{ "A deck is a list of terms for a talk, kept in this browser. In a caption, text between backticks is set as mathematics." }</p>
            <ol class="deck">{ for (0..deck.len()).map(|at| slide(deck, at)) }</ol>
            <p class="actions">
                { Button::new("Add the current term", add).class("primary").enabled(deck.len() < MOST_SLIDES).view() }
                { present("Present the deck", deck).view() }
                { share.enabled(!deck.is_empty()).view() }
            </p>
        </>
    }
}
