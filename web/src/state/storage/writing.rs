//! Tells when an edit replaces a text, so that the text can be kept.

use crate::state::board::Document;
use crate::state::deck::Deck;
use crate::state::splice::Splice;

/// An edit replaces a text if it removes more than half of it, or this many bytes.
const MUCH: usize = 200;
/// Deleting fewer characters than this only corrects a slip.
const SLIP: usize = 3;

fn is_short(text: &str) -> bool {
    text.chars().nth(SLIP - 1).is_none()
}

pub trait Written: Clone {
    fn text(&self) -> &str;

    /// Whether deleting it only corrects a slip.
    fn is_a_slip(&self) -> bool {
        is_short(self.text())
    }

    /// Whether an edit that leads to `new` takes away a whole part, however small.
    fn loses_a_part(&self, _new: &Self) -> bool {
        false
    }
}

impl Written for Document {
    fn text(&self) -> &str {
        &self.text
    }

    /// The editor takes back the letters of a typed `\lambda` by itself.
    fn is_a_slip(&self) -> bool {
        is_short(self.text.strip_suffix("λlambd").unwrap_or(&self.text))
    }
}

impl Written for Deck {
    fn text(&self) -> &str {
        &self.text
    }

    /// Removing a line `---` only joins two slides.
    fn loses_a_part(&self, new: &Self) -> bool {
        let removed = &self.text[Splice::between(&self.text, &new.text).removed];
        let has_fewer = new.slides.len() < self.slides.len();
        has_fewer && removed.chars().filter(|letter| letter.is_alphanumeric()).nth(SLIP - 1).is_some()
    }
}

fn loses_much<T: Written>(old: &T, new: &T) -> bool {
    let (text, removed) = (old.text(), Splice::between(old.text(), new.text()).removed.len());
    !text.trim().is_empty() && (2 * removed > text.len() || removed >= MUCH || old.loses_a_part(new))
}

/// Follows the edits of one text.
pub struct Writing<T> {
    /// How it stood before a run of deletions. `None` once that has been kept.
    before_deleting: Option<T>,
}

impl<T: Written> Writing<T> {
    pub fn new(start: &T) -> Self {
        Self { before_deleting: Some(start.clone()) }
    }

    /// What must be kept because of this edit. A held Backspace replaces a text as much as a single stroke does.
    pub fn edit(&mut self, old: &T, new: &T) -> Option<T> {
        if Splice::between(old.text(), new.text()).added.is_empty() {
            let whole = self.before_deleting.take_if(|whole| loses_much(whole, new));
            return whole.filter(|whole| !whole.is_a_slip());
        }
        let whole = self.before_deleting.replace(new.clone());
        whole.into_iter().chain([old.clone()]).find(|earlier| loses_much(earlier, new))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Written for &str {
        fn text(&self) -> &str {
            self
        }
    }

    fn kept<'a>(texts: &[&'a str]) -> Vec<&'a str> {
        let mut writing = Writing::new(&texts[0]);
        texts.windows(2).filter_map(|edit| writing.edit(&edit[0], &edit[1])).collect()
    }

    #[test]
    fn a_text_is_kept_once_however_it_is_replaced() {
        assert_eq!(kept(&["two I", "K", "K ", "K I"]), ["two I"]);
        assert_eq!(kept(&["two I", "", "K"]), ["two I"]);
        assert_eq!(kept(&["two I", "two ", "two", "tw", "t", "", "K"]), ["two I"]);
        assert_eq!(kept(&["K I", "S K", "I"]), ["K I", "S K"]);
    }

    #[test]
    fn a_correction_keeps_nothing() {
        assert!(kept(&["", "t", "", "two", "two J", "two ", "two I", "two (I)"]).is_empty());
    }
}
