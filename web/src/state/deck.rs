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
    /// Another tab has changed the stored deck.
    Follow {
        from: Rc<[Slide]>,
        to: Rc<[Slide]>,
    },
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
            DeckEdit::Follow { from, to } => {
                let old = std::mem::replace(&mut slides, merged(&self.slides, &from, &to));
                // A slide that is not found was changed in place, if none has come or gone.
                let in_place = |at: usize| (slides.len() == count).then_some(at);
                self.renumber(|at| slides.iter().position(|slide| Some(slide) == old.get(at)).or(in_place(at)));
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

/// `own`, without the slides that went between `from` and `to`, and with those that came.
/// A slide that both sides changed is kept in both forms.
fn merged(own: &[Slide], from: &[Slide], to: &[Slide]) -> Vec<Slide> {
    fn take(slides: &mut Vec<Slide>, slide: &Slide) -> bool {
        slides.iter().position(|other| other == slide).map(|at| slides.remove(at)).is_some()
    }
    if own == from {
        return to.to_vec();
    }
    let (mut slides, mut gone) = (own.to_vec(), from.to_vec());
    let new: Vec<(usize, &Slide)> = to.iter().enumerate().filter(|(_, slide)| !take(&mut gone, slide)).collect();
    for slide in &gone {
        take(&mut slides, slide);
    }
    for (at, slide) in new {
        slides.insert(at.min(slides.len()), slide.clone());
    }
    slides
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
    fn another_tabs_changes_are_merged_with_this_ones() {
        let slides = |names: &str| names.split(' ').map(slide).collect();
        let follow = |from, to| after([DeckEdit::Follow { from: slides(from), to: slides(to) }]);
        assert_eq!(follow("a b c", "c a"), ("cCaA".into(), Some(0)));
        assert_eq!(follow("a b c", "a b x"), ("aAbBxX".into(), Some(2)));
        assert_eq!(follow("a b", "b x"), ("bBxXcC".into(), Some(2)));
        assert_eq!(follow("a b z", "a b z a"), ("aAbBcCaA".into(), Some(2)));
        assert_eq!(follow("a y c", "a x c").0, "aAxXbBcC");
    }

    #[test]
    fn an_update_keeps_the_caption_and_is_undone_wherever_the_slide_has_gone() {
        let update = || DeckEdit::Replace(0, Box::new(slide("x")));
        assert_eq!(after([update()]), ("xAbBcC".into(), None));
        assert_eq!(after([update(), DeckEdit::Swap(0), DeckEdit::Undo]).0, "bBaAcC");
    }
}
