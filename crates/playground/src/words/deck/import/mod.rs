//! Converts a file that was written for pandoc, Marp or Slidev. A stored or linked deck is never converted.

mod blocks;
mod changes;
mod headings;
mod html;
mod lines;
mod lists;
mod notes;
mod settings;

use super::scan::{Kind, scan};
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use crate::words::symbols::symbols;
use changes::Changes;
use linrank_core::Error;
use serde::{Deserialize, Serialize};
use settings::Origin;

/// The text of a file.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Import(pub String);

#[derive(Debug, Serialize, Deserialize)]
pub struct Imported {
    pub deck: String,
    /// A sentence for each kind of change. There is none if the deck is the file's text.
    pub changes: Vec<String>,
}

fn has_code_with_symbols(text: &str) -> bool {
    scan(text, 0)
        .into_iter()
        .any(|span| matches!(span.kind, Kind::Code(code) if symbols(&text[code.clone()]) != text[code.clone()]))
}

impl Query for Import {
    type Answer = Imported;
    const NAME: &str = "import";

    fn answer(self, _: &mut Session) -> Result<Imported, Error> {
        let (origin, mut changes) = (Origin::of(&self.0), Changes::default());
        let mut text = settings::converted(&self.0, &origin, &mut changes);
        if let Some(tool) = origin.tool {
            text = notes::converted(&text, &mut changes);
            text = lists::converted(&text, tool, &mut changes);
            text = html::converted(&text, &mut changes);
        }
        text = lines::converted(&text, &origin, &mut changes);
        text = headings::converted(&text, &origin, &mut changes);
        if origin.tool.is_some() && origin.has_live_terms {
            text = blocks::converted(&text, &blocks::defaults(&self.0, &mut changes), &mut changes);
        }
        let mut changes = changes.sentences();
        if !changes.is_empty() && !origin.has_live_terms && has_code_with_symbols(&text) {
            changes.push("Backticks hold a term here, so \\, -o, -> and & in them show as symbols.".into());
        }
        Ok(Imported { deck: if changes.is_empty() { self.0 } else { text.trim_start().into() }, changes })
    }
}
