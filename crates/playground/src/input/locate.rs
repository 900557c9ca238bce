//! Finds the chosen term of a script again after an edit.

use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use linrank_core::Error;
use serde::{Deserialize, Serialize};

/// Asks for the term that stands at a byte of the text, or else for the next one. With no byte, it asks for the term
/// that the input names.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Locate {
    pub byte: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Located {
    /// Counted from 0.
    pub statement: u32,
    /// Its first byte.
    pub start: usize,
}

impl Query for Locate {
    /// `None` if the text has no term.
    type Answer = Option<Located>;
    const NAME: &str = "locate";
    const MODULE: Module = Module::Engine;
    const IS_URGENT: bool = true;

    fn answer(self, session: &mut Session) -> Result<Option<Located>, Error> {
        let mut last = None;
        for (statement, term) in (0..).zip(session.facts.statements()?.iter()) {
            let bytes = term.span().range();
            last = Some(Located { statement, start: bytes.start });
            if self.byte.map_or(Some(statement) == session.facts.input.statement, |byte| byte <= bytes.end) {
                break;
            }
        }
        Ok(last)
    }
}
