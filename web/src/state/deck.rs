//! The user's own deck, and the changes that can be made to it.

use super::pane::Pane;
use super::slide::Slide;
use std::rc::Rc;

pub const MOST_SLIDES: usize = 200;

#[derive(Clone, Default, PartialEq)]
pub struct Deck {
    pub slides: Rc<[Slide]>,
    /// The slide that has been opened to be changed.
    pub open: Option<usize>,
    /// The latest last.
    pub losses: Vec<Loss>,
}

/// A slide that can be had back.
#[derive(Clone, PartialEq)]
pub enum Loss {
    Removed(usize, Slide),
    Replaced(usize, Slide),
}

#[derive(Clone)]
pub enum DeckEdit {
    Append(Rc<[Slide]>),
    /// Keeps the caption.
    Replace(usize, Box<Slide>),
    Remove(usize),
    /// Exchanges this slide with the next.
    Swap(usize),
    Caption(usize, String),
    TogglePane(usize, Pane),
    Undo,
    Close,
}

impl Deck {
    pub fn new(slides: Rc<[Slide]>) -> Self {
        Self { slides, ..Self::default() }
    }

    pub fn has_room_for(&self, more: usize) -> bool {
        self.slides.len() + more <= MOST_SLIDES
    }

    /// An edit of a slide that is not there does nothing.
    pub(super) fn apply(&mut self, edit: DeckEdit) {
        let mut slides = self.slides.to_vec();
        let count = slides.len();
        match edit {
            DeckEdit::Append(more) if self.has_room_for(more.len()) => slides.extend_from_slice(&more),
            DeckEdit::Replace(at, new) if at < count => {
                let new = Slide { caption: slides[at].caption.clone(), ..*new };
                self.losses.push(Loss::Replaced(at, std::mem::replace(&mut slides[at], new)));
                self.open = None;
            }
            DeckEdit::Remove(at) if at < count => {
                self.renumber(|other| (other != at).then(|| other - usize::from(other > at)));
                self.losses.push(Loss::Removed(at, slides.remove(at)));
            }
            DeckEdit::Swap(at) if at + 1 < count => {
                slides.swap(at, at + 1);
                self.renumber(|other| Some(if (at..=at + 1).contains(&other) { 2 * at + 1 - other } else { other }));
            }
            DeckEdit::Caption(at, caption) if at < count => slides[at].caption = caption,
            DeckEdit::TogglePane(at, pane) if at < count => {
                slides[at].panes = Some(pane.toggled_in(slides[at].panes.as_deref().unwrap_or(Pane::MAIN)));
            }
            DeckEdit::Undo => match self.losses.pop() {
                Some(Loss::Removed(at, slide)) => {
                    slides.insert(at.min(count), slide);
                    self.renumber(|other| Some(other + usize::from(other >= at)));
                }
                Some(Loss::Replaced(at, old)) => slides[at] = Slide { caption: slides[at].caption.clone(), ..old },
                None => {}
            },
            DeckEdit::Close => self.open = None,
            _ => {}
        }
        self.slides = slides.into();
    }

    /// Follows slides to their new places. `None` is a slide that has gone.
    fn renumber(&mut self, place: impl Fn(usize) -> Option<usize>) {
        self.open = self.open.and_then(&place);
        self.losses.retain_mut(|loss| match loss {
            Loss::Replaced(at, _) => place(*at).map(|new| *at = new).is_some(),
            Loss::Removed(..) => true,
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::Document;

    fn slide(text: &str) -> Slide {
        Slide { document: Document::new(text, Default::default()), caption: text.to_uppercase(), ..Slide::default() }
    }

    fn after(edits: impl IntoIterator<Item = DeckEdit>) -> (String, Option<usize>) {
        let mut deck = Deck { open: Some(2), ..Deck::new(["a", "b", "c"].map(slide).into()) };
        edits.into_iter().for_each(|edit| deck.apply(edit));
        (deck.slides.iter().map(|slide| format!("{}{}", slide.document.text, slide.caption)).collect(), deck.open)
    }

    #[test]
    fn removals_are_undone_in_reverse_and_the_open_slide_is_followed() {
        use DeckEdit::{Remove, Swap, Undo};
        assert_eq!(after([Remove(0), Remove(0)]), ("cC".into(), Some(0)));
        assert_eq!(after([Remove(0), Remove(0), Undo, Undo, Undo]), ("aAbBcC".into(), Some(2)));
        assert_eq!(after([Swap(1), Swap(2), Remove(7)]), ("aAcCbB".into(), Some(1)));
        assert_eq!(after([Remove(2)]).1, None);
    }

    #[test]
    fn an_update_keeps_the_caption_and_is_undone_wherever_the_slide_has_gone() {
        let update = || DeckEdit::Replace(0, Box::new(slide("x")));
        assert_eq!(after([update()]), ("xAbBcC".into(), None));
        assert_eq!(after([update(), DeckEdit::Swap(0), DeckEdit::Undo]).0, "bBaAcC");
    }
}
