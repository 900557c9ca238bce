//! What the editor colours.

use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use linrank_core::{Error, Role, Span, roles};
use serde::{Deserialize, Serialize};

/// The role of each word and comment of the source, in order. It is answered even if the source is no term.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Highlight;

impl Highlight {
    /// The page redraws each part at each keystroke. Beyond this many, bound variables are left plain,
    /// and then the end of the text.
    pub const MOST_PARTS: usize = 800;
}

impl Query for Highlight {
    type Answer = Vec<(Span, Role)>;
    const NAME: &str = "highlight";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<Self::Answer, Error> {
        let input = &session.facts.input;
        let mut parts = roles(&input.source, input.reading);
        if parts.len() > Self::MOST_PARTS {
            parts.retain(|&(_, role)| role != Role::Variable);
            parts.truncate(Self::MOST_PARTS);
        }
        Ok(parts)
    }
}
