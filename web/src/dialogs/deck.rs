//! Collecting terms with captions into a deck.

use super::excerpt::excerpt;
use crate::browser::set_full_screen;
use crate::gallery;
use crate::state::{Action, Dialog, Document, Slide, dispatch};
use crate::ui::{Button, Icon, math, text_field};
use linrank_playground::counted;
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
    let up = button("Move up", |deck, at| deck.swap(at - 1, at)).enabled(at > 0);
    let down = button("Move down", |deck, at| deck.swap(at, at + 1)).enabled(at + 1 < deck.len());
    let remove = button("Remove", |deck, at| drop(deck.remove(at)));
    html! {
        <li data-testid="slide">
            <div>
                { math(&excerpt(&deck[at].document.text)) }
                { text_field("Caption", "", &deck[at].caption, edit) }
            </div>
            { up.icon(Icon::UP).view() }
            { down.icon(Icon::DOWN).view() }
            { remove.icon(Icon::CLOSE).view() }
        </li>
    }
}

fn offer_of_linked_deck(own: &[Slide], linked: &Rc<[Slide]>) -> Html {
    let add = Button::new("Add it to my deck", changed(own, |deck| deck.extend_from_slice(linked)));
    html! {
        <p class="actions">
            { format!("The link that you opened has a deck of {}.", counted(linked.len() as u64, "slide")) }
            { present("Present it", linked).view() }
            { add.enabled(own.len() + linked.len() <= MOST_SLIDES).view() }
        </p>
    }
}

/// `linked` is the deck in the address, which may be somebody else's.
pub fn deck(own: &Rc<[Slide]>, linked: &Rc<[Slide]>, current: &Document) -> Html {
    let caption = gallery::find(&current.text, current.system).map_or("", |example| example.caption).into();
    let add = changed(own, |deck| deck.push(Slide { document: current.clone(), caption }));
    let slides = own.clone();
    let share = Button::with("Share as one link", move || {
        dispatch(Action::Present(slides.clone()));
        dispatch(Action::ShowDialog(Some(Dialog::Share)));
    });
    html! {
        <>
            if !linked.is_empty() && linked != own {
                { offer_of_linked_deck(own, linked) }
            }
            <p class="aside">
                { "A deck is a list of terms for a talk, kept in this browser. \
                   In a caption, text between backticks is set as mathematics." }
            </p>
            <ol class="deck">{ for (0..own.len()).map(|at| slide(own, at)) }</ol>
            <p class="actions">
                { Button::new("Add the current term", add).class("primary").enabled(own.len() < MOST_SLIDES).view() }
                { present("Present the deck", own).view() }
                { share.enabled(!own.is_empty()).view() }
            </p>
        </>
    }
}
