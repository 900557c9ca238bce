//! Brings back a term that an example or a file replaced. The browser's own undo knows only of typing.

use super::document::Document;
use super::model::{Replaced, State};
use super::place::Mode;

const MOST_KEPT: usize = 20;

impl State {
    /// Opens a document in the place of the one that is there, which can be brought back.
    pub(super) fn replace(&mut self, document: Document) {
        if self.place.mode == Mode::Read {
            self.return_from_reading(Document::default());
        }
        if document != self.place.document && !self.place.document.text.is_empty() {
            let old = self.place.document.clone();
            self.replaced.push(Replaced { document: old, was_edited: self.edited, by: document.text.clone() });
            self.replaced.drain(..self.replaced.len().saturating_sub(MOST_KEPT));
        }
        self.visit(document);
    }

    /// What has been typed since must be undone first.
    pub fn can_undo(&self) -> bool {
        self.place.mode == Mode::Normal && self.replaced.last().is_some_and(|last| last.by == self.place.document.text)
    }

    pub(super) fn undo(&mut self) {
        if self.can_undo()
            && let Some(Replaced { document, was_edited, .. }) = self.replaced.pop()
        {
            self.visit(document);
            self.edited = was_edited;
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::state::testing::opened;
    use crate::state::{Action, Document};
    use linrank_core::System;

    #[test]
    fn each_replaced_term_comes_back_with_its_system() {
        let mut state = opened("#term=mine&system=affine");
        for text in ["a", "b"] {
            state.apply(Action::Open(Document::new(text, System::Paper)));
        }
        state.apply(Action::Edit("b x".into()));
        assert!(!state.can_undo());
        state.apply(Action::Edit("b".into()));
        (0..3).for_each(|_| state.apply(Action::Undo));
        assert_eq!((state.can_undo(), state.place.document), (false, Document::new("mine", System::Affine)));
    }
}
