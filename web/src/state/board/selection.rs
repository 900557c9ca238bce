//! Keeps the chosen term of a script chosen while the text around it is edited.
//!
//! A link names that term by its number, which a new line above it changes. So the board holds on to the byte at which
//! the term starts, moves that with each edit, and has a worker say which number it then has.

use crate::state::splice::Splice;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Selection {
    /// Only the number is known.
    #[default]
    Numbered,
    /// The term with the document's number is at this byte.
    At(usize),
    /// The term is at this byte, and its number may have changed.
    Moved(usize),
}

impl Selection {
    pub fn byte(self) -> Option<usize> {
        match self {
            Self::Numbered => None,
            Self::At(byte) | Self::Moved(byte) => Some(byte),
        }
    }

    pub fn after_edit(self, old: &str, new: &str, caret: usize) -> Self {
        self.byte().map_or(self, |byte| Self::Moved(Splice::ending_near(old, new, caret).moved(byte)))
    }
}
