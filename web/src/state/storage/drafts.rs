//! Lists of texts that the user wrote: their drafts, and their earlier decks. Each line of a list is a fragment.

use super::browser::Storage;
use crate::gallery::FIRST_TERM;
use crate::state::board::Document;
use crate::state::deck::Deck;
use crate::state::keys::Pairs;
use crate::state::link::read_document;
use linrank_playground::{SystemChoice, may_be_a_script};

pub const DRAFTS: &str = "linrank.v1.drafts";
pub const EARLIER_DECKS: &str = "linrank.v2.earlier-decks";

/// Programs and short terms are counted apart, so that no number of short terms pushes a program out.
const MOST_PROGRAMS: usize = 24;
const MOST_SHORT_TERMS: usize = 12;
/// In characters. A text of one line is a program too if it is longer.
const SHORT: usize = 60;

/// The latest first.
pub fn drafts(storage: &dyn Storage) -> Vec<Document> {
    storage.text(DRAFTS).lines().filter_map(read_draft).collect()
}

/// `None` if the user has none.
pub(super) fn own_latest(storage: &dyn Storage) -> Option<(Document, String)> {
    let line = storage.text(DRAFTS).lines().next()?.to_owned();
    Some((read_draft(&line)?, line))
}

/// A visitor who has none starts with the first term, under `auto`.
pub fn latest_draft(storage: &dyn Storage) -> Document {
    own_latest(storage).map_or_else(|| Document::new(FIRST_TERM, SystemChoice::Auto), |(draft, _)| draft)
}

fn read_draft(line: &str) -> Option<Document> {
    read_document(&Pairs::decode(line)).filter(|draft| !draft.text.trim().is_empty())
}

/// The latest first.
pub fn earlier_decks(storage: &dyn Storage) -> Vec<Deck> {
    storage.text(EARLIER_DECKS).lines().filter_map(|line| Pairs::decode(line).get("deck").map(Deck::new)).collect()
}

/// It tells cheaply whether [`earlier_decks`] has changed.
pub fn earlier_decks_as_stored(storage: &dyn Storage) -> String {
    storage.text(EARLIER_DECKS)
}

fn is_program(line: &str) -> bool {
    /// No short term has a longer line, so a longer one need not be unpacked.
    const LONGEST_LINE: usize = 1_000;
    let is_long = |text: &str| may_be_a_script(text) || text.chars().nth(SHORT).is_some();
    line.len() > LONGEST_LINE || Pairs::decode(line).iter().next().is_some_and(|(_, text)| is_long(text))
}

/// A change to a list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    /// The text is being written from now on. If the list has it already, later saves replace that line.
    Begin,
    /// The same if the list has the text, as when a draft is opened again. Otherwise nothing is stored yet.
    Adopt,
    /// The text that is being written now reads like this.
    Save,
    /// The text stays as it is, in the place of the one that was being written.
    Keep,
    /// The text that was being written is now blank.
    Drop,
    /// The user wants the text off the list.
    Forget,
}

pub struct List {
    pub key: &'static str,
    /// The line that this tab is writing.
    pub writing: Option<String>,
}

impl List {
    /// The list is read afresh, so that tabs keep each other's texts. Says whether the list could be written.
    pub fn change(&mut self, storage: &dyn Storage, change: Change, line: String) -> bool {
        let stored = storage.text(self.key);
        if change == Change::Adopt {
            self.writing = stored.lines().any(|other| other == line).then_some(line);
            return true;
        }
        let replaced = if matches!(change, Change::Begin | Change::Forget) { None } else { self.writing.as_deref() };
        let mut lines: Vec<&str> = stored.lines().filter(|&other| Some(other) != replaced || other == line).collect();
        // A text that only passes through the words of another draft does not take that draft over.
        let is_anothers = lines.contains(&line.as_str()) && replaced != Some(&line);
        match change {
            Change::Keep if lines.contains(&line.as_str()) => {}
            Change::Drop | Change::Adopt => {}
            Change::Forget => lines.retain(|&other| other != line),
            Change::Begin | Change::Save | Change::Keep => {
                lines.retain(|&other| other != line);
                lines.insert(0, &line);
            }
        }
        let text = if self.key == DRAFTS { within_limits(lines) } else { within_room(within_limits(lines)) }.join("\n");
        let worked = text == stored || storage.set(self.key, &text);
        match change {
            Change::Forget | Change::Adopt => {}
            Change::Begin if !worked => self.writing = None,
            Change::Save if !worked => {}
            Change::Save if is_anothers => self.writing = None,
            Change::Begin | Change::Save => self.writing = Some(line),
            Change::Keep | Change::Drop => self.writing = None,
        }
        worked
    }
}

fn within_limits(mut lines: Vec<&str>) -> Vec<&str> {
    let (mut programs, mut short_terms) = (0..MOST_PROGRAMS, 0..MOST_SHORT_TERMS);
    lines.retain(|line| if is_program(line) { programs.next() } else { short_terms.next() }.is_some());
    lines
}

/// Earlier decks with pictures must leave room in storage for the deck itself. The latest stays whatever its size.
fn within_room(mut lines: Vec<&str>) -> Vec<&str> {
    const MOST_BYTES: usize = 2_000_000;
    let mut bytes = 0;
    lines.retain(|line| {
        let is_first = bytes == 0;
        bytes += line.len();
        is_first || bytes <= MOST_BYTES
    });
    lines
}
