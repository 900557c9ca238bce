//! A deck's text, with the slides that were found in it.

use super::outline::{self, Extent};
use crate::state::slide::Slide;
use std::rc::Rc;

const SEPARATOR: &str = "\n\n---\n\n";

/// The gallery's talk, which tells the paper.
pub const READY_TALK: &str = include_str!("../../../content/talk.md");

#[derive(Clone, Default)]
pub struct Deck {
    pub text: Rc<str>,
    pub slides: Rc<[Slide]>,
    extents: Rc<[Extent]>,
}

impl PartialEq for Deck {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl std::fmt::Debug for Deck {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.text.fmt(f)
    }
}

impl Deck {
    pub fn new(text: &str) -> Self {
        let text = text.replace("\r\n", "\n");
        let (slides, extents) = outline::slides(&text);
        Self { text: text.into(), slides: slides.into(), extents: extents.into() }
    }

    pub(super) fn of_sources<'a>(sources: impl IntoIterator<Item = &'a str>) -> Self {
        let text = sources.into_iter().collect::<Vec<_>>().join(SEPARATOR);
        Self::new(&if text.is_empty() { text } else { text + "\n" })
    }

    pub fn is_empty(&self) -> bool {
        self.slides.is_empty()
    }

    /// The line on which a slide starts, counted from 1.
    pub fn first_line(&self, slide: usize) -> u32 {
        self.extents.get(slide).map_or(1, |extent| extent.first_line)
    }

    pub fn slide_at_line(&self, line: u32) -> usize {
        self.extents.partition_point(|extent| extent.first_line <= line).saturating_sub(1)
    }

    /// One slide alone. `None` if it may need the macros of others.
    pub fn only(&self, slide: usize) -> Option<Self> {
        let (source, own) = (*self.sources().get(slide)?, self.slides.get(slide)?);
        let has_commands = [&own.above, &own.below].iter().any(|part| part.words.markdown.contains('\\'));
        (own.above.words.macros.is_empty() || !has_commands).then(|| Self::new(source))
    }

    /// The text of each slide.
    pub(super) fn sources(&self) -> Vec<&str> {
        self.extents.iter().map(|extent| self.text[extent.bytes.clone()].trim()).collect()
    }

    /// With the slides of `more` at its end. Its own text stays as it was typed.
    pub fn followed_by(&self, more: &Self) -> Self {
        let own = self.text.trim_end();
        match own.strip_suffix("\n---").unwrap_or(own).trim_end() {
            _ if more.slides.is_empty() => self.clone(),
            "" => more.clone(),
            own => Self::new(&format!("{own}{SEPARATOR}{}", Self::of_sources(more.sources()).text)),
        }
    }

    /// The slides that `earlier` does not have.
    pub fn without(&self, earlier: &Self) -> Self {
        let mut old = earlier.sources();
        Self::of_sources(self.sources().into_iter().filter(|slide| !take(&mut old, slide)))
    }

    /// Where the slide that `old` has at `at` is now. If it is not found, it was changed in place or removed.
    pub fn place_of(&self, old: &Self, at: usize) -> usize {
        let (now, wanted) = (self.sources(), old.sources().get(at).copied());
        let same = (0..now.len()).filter(|&other| Some(now[other]) == wanted).min_by_key(|other| other.abs_diff(at));
        same.unwrap_or(at.min(now.len().saturating_sub(1)))
    }
}

/// Removes one such slide, and says whether there was one.
pub(super) fn take(slides: &mut Vec<&str>, slide: &str) -> bool {
    slides.iter().position(|&other| other == slide).map(|at| slides.remove(at)).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn deck(slides: &str) -> Deck {
        Deck::of_sources(slides.split(' '))
    }

    #[test]
    fn slides_are_added_after_what_was_typed() {
        assert_eq!(&*Deck::new("# a\n\n---\n").followed_by(&deck("b")).text, "# a\n\n---\n\nb\n");
        assert_eq!(Deck::new(" \n").followed_by(&deck("b c")), deck("b c"));
        assert_eq!(deck("a b a c").without(&deck("a b x")), deck("a c"));
    }

    #[test]
    fn the_ready_talk_has_no_fault() {
        let talk = Deck::new(READY_TALK);
        assert!(talk.slides.len() >= 10 && talk.slides.iter().all(|slide| slide.fault.is_none()));
    }
}
