//! Reads the tables of the glossary and of Help.

use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::{Error, PRELUDE};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

const HELP: &str = include_str!("../../../../../web/content/help.md");
pub static GLOSSARY: LazyLock<Vec<Section>> =
    LazyLock::new(|| sections(include_str!("../../../../../docs/glossary.md")));

/// In both fields, text between backticks is mathematics.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Entry {
    /// In the glossary, these are the forms of one word, with commas between them.
    pub words: String,
    pub meaning: String,
}

impl Entry {
    pub(super) fn headword(&self) -> &str {
        self.words.split(", ").next().unwrap_or_default()
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Section {
    pub title: String,
    pub entries: Vec<Entry>,
}

/// Each heading that has a table under it. Of a link, only the text is kept.
fn sections(markdown: &str) -> Vec<Section> {
    let (mut sections, mut cells, mut text): (Vec<Section>, Vec<String>, String) = Default::default();
    for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
        match event {
            Event::Start(Tag::Heading { .. } | Tag::TableCell) => text.clear(),
            Event::Start(Tag::TableRow) => cells.clear(),
            Event::Text(part) => text += &part,
            Event::Code(code) => text += &format!("`{code}`"),
            Event::End(TagEnd::Heading(_)) => sections.push(Section { title: text.clone(), entries: Vec::new() }),
            Event::End(TagEnd::TableCell) => cells.push(text.clone()),
            Event::End(TagEnd::TableRow) => {
                if let (Some(section), [words, meaning]) = (sections.last_mut(), &cells[..]) {
                    section.entries.push(Entry { words: words.clone(), meaning: meaning.clone() });
                }
            }
            _ => {}
        }
    }
    sections.retain(|section| !section.entries.is_empty());
    sections
}

/// Gives all that Help shows.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Reference;

impl Query for Reference {
    type Answer = Vec<Section>;
    const NAME: &str = "reference";

    fn answer(self, _: &mut Session) -> Result<Vec<Section>, Error> {
        let name = |(name, term): &(&str, &str)| Entry { words: format!("`{name}`"), meaning: format!("`{term}`") };
        let prelude =
            Section { title: "Names that need no definition".into(), entries: PRELUDE.iter().map(name).collect() };
        let mut glossary = GLOSSARY.clone();
        for section in &mut glossary {
            section.title.insert_str(0, "Glossary: ");
            section.entries.iter_mut().for_each(|entry| entry.words = entry.headword().into());
            section.entries.sort_by_key(|entry| entry.words.trim_start_matches('`').to_lowercase());
        }
        Ok([sections(HELP), glossary, vec![prelude]].concat())
    }
}
