//! Lists what a deck cannot show, so that the speaker learns of it before the room does.

use super::outline::{count_lines, outline};
use crate::input::facts::{Facts, Input};
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use crate::words::markdown;
use crate::words::node::Fault;
use linrank_core::Error;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub deck: Rc<str>,
    /// The live terms, each with the line on which it starts.
    pub terms: Vec<(u32, Input)>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Flaw {
    /// Counted from 1.
    pub line: u32,
    pub why: String,
}

/// The number of a source's lines above the place that an error is about.
pub fn lines_above(error: &Error, source: &str) -> u32 {
    error.span().and_then(|span| source.get(..span.range().start)).map_or(0, count_lines)
}

impl Query for Check {
    type Answer = Vec<Flaw>;
    const NAME: &str = "check";

    fn answer(self, _: &mut Session) -> Result<Vec<Flaw>, Error> {
        let mut flaws = Vec::new();
        for slide in outline(&self.deck) {
            let faults = [slide.above, slide.below].into_iter().flat_map(|part| markdown::set(&part.words).faults);
            flaws.extend(faults.map(|Fault { lines_above, why }| Flaw { line: slide.first_line + lines_above, why }));
        }
        for (first_line, input) in self.terms {
            let facts = Facts::new(input);
            if let Err(error) = facts.program() {
                let line = first_line + lines_above(&error, &facts.input.source);
                flaws.push(Flaw { line, why: error.to_string() });
            }
        }
        flaws.sort();
        flaws.dedup();
        Ok(flaws)
    }
}
