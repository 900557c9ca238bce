//! Tells when an edit replaces a text, so that the text can be kept.

use crate::state::splice::Splice;

/// An edit replaces a text if it removes more than half of it, or this many bytes.
const MUCH: usize = 200;
/// Deleting fewer characters than this only corrects a slip.
const SLIP: usize = 3;

fn loses_much(old: &str, new: &str) -> bool {
    let removed = Splice::between(old, new).removed.len();
    !old.trim().is_empty() && (2 * removed > old.len() || removed >= MUCH)
}

/// Follows the edits of one text, which `T` holds.
pub struct Writing<T> {
    text: fn(&T) -> &str,
    /// How it stood before a run of deletions. `None` once that has been kept.
    before_deleting: Option<T>,
}

impl<T: Clone> Writing<T> {
    pub fn new(start: &T, text: fn(&T) -> &str) -> Self {
        Self { text, before_deleting: Some(start.clone()) }
    }

    /// What must be kept because of this edit. A held Backspace replaces a text as much as a single stroke does.
    pub fn edit(&mut self, old: &T, new: &T) -> Option<T> {
        let text = self.text;
        if Splice::between(text(old), text(new)).added.is_empty() {
            let whole = self.before_deleting.take_if(|whole| loses_much(text(whole), text(new)));
            return whole.filter(|whole| text(whole).chars().nth(SLIP - 1).is_some());
        }
        let whole = self.before_deleting.replace(new.clone());
        whole.into_iter().chain([old.clone()]).find(|earlier| loses_much(text(earlier), text(new)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn kept<'a>(texts: &[&'a str]) -> Vec<&'a str> {
        let mut writing = Writing::new(&texts[0], |text| text);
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
