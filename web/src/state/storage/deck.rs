//! The stored deck, which several tabs may change at once.
//!
//! A browser gives each tab its own copy of storage, a moment behind the others. So two tabs can each write a change
//! to the same text, and the later write hides the earlier. To tell that from a deletion, a tab stores the *lineage*
//! of each text that it writes: a hash of it, and hashes of the texts that it knew before. The tab whose write was
//! hidden then sees which of its own texts the other tab started from, and merges from there.

use super::browser::Storage;
use crate::state::deck::{Deck, v1};
use crate::state::keys::Pairs;
use crate::state::splice::Splice;
use std::hash::{DefaultHasher, Hash, Hasher};

pub const DECK: &str = "linrank.v2.deck";
pub const LINEAGE: &str = "linrank.v2.deck-lineage";
/// A tab that runs the release with decks of version 1 writes this key, and knows no other.
const OLD_DECK: &str = "linrank.v1.deck";
/// What that key held when its slides were last taken over.
const OLD_DECK_TAKEN: &str = "linrank.v2.deck-of-v1";

/// How many texts, and how many lineages, a tab remembers.
const REMEMBERED: usize = 24;

fn hash(deck: &Deck) -> String {
    let mut hasher = DefaultHasher::new();
    deck.text.hash(&mut hasher);
    format!("{:x}", hasher.finish())
}

fn remember<T>(list: &mut Vec<T>, item: T) {
    list.push(item);
    list.drain(..list.len().saturating_sub(REMEMBERED));
}

/// The stored deck, followed by the slides of version 1 that it has not had yet. So an old tab can add slides, but
/// cannot take any away. It is stored again if that works. `None` if there is no deck at all.
fn take_over_old_slides(storage: &dyn Storage, latest: &Deck) -> Option<Deck> {
    let stored = storage.get(DECK).map(|text| if text == *latest.text { latest.clone() } else { Deck::new(&text) });
    let (old, taken) = (storage.text(OLD_DECK), storage.text(OLD_DECK_TAKEN));
    if old == taken {
        return stored;
    }
    let [now, before] = [&old, &taken].map(|fragment| v1::deck_of(&Pairs::decode(fragment)).0);
    let deck = stored.unwrap_or_default().followed_by(&now.without(&before));
    if storage.set(DECK, &deck.text) {
        storage.set(OLD_DECK_TAKEN, &old);
    }
    Some(deck)
}

struct Version {
    hash: String,
    deck: Deck,
}

/// Another tab's change.
pub struct News {
    pub from: Deck,
    pub to: Deck,
}

#[derive(Default)]
pub struct StoredDeck {
    /// The texts that this tab has read or written. The latest is last.
    known: Vec<Version>,
    /// Those of other tabs' writes. Storage holds only the last, which may not be that of the last text.
    lineages: Vec<String>,
}

impl StoredDeck {
    pub fn hear_lineage(&mut self, lineage: String) {
        remember(&mut self.lineages, lineage);
    }

    /// Storage that has been cleared takes no slide away.
    pub fn news(&mut self, storage: &dyn Storage) -> Option<News> {
        let latest = self.known.last().map(|latest| latest.deck.clone()).unwrap_or_default();
        let to = take_over_old_slides(storage, &latest).filter(|stored| *stored != latest)?;
        let hash = hash(&to);
        let from = self.start_of(&to, &hash, &storage.text(LINEAGE)).map_or(latest, |version| version.deck.clone());
        self.know(hash, &to);
        Some(News { from, to })
    }

    /// The latest of this tab's texts that the writer of `deck` knew.
    fn start_of(&self, deck: &Deck, hash: &str, stored_lineage: &str) -> Option<&Version> {
        let lineages = || self.lineages.iter().map(String::as_str).chain([stored_lineage]).rev();
        let own = lineages().find_map(|lineage| lineage.strip_prefix(hash));
        // A key can be typed before the event that brings a lineage, and by then storage may have the writer's next.
        let is_this_tabs = |lineage: &str| self.known.iter().any(|version| lineage.starts_with(&version.hash));
        let of_a_later_text = || Some(stored_lineage.split_once(hash).filter(|(start, _)| !is_this_tabs(start))?.0);
        match own.or_else(of_a_later_text) {
            Some(ancestors) => self.known.iter().rfind(|version| ancestors.split('.').any(|it| it == version.hash)),
            // A tab of an earlier release stores no lineage.
            None if self.lineages.is_empty() => None,
            // This tab's own write has hidden it.
            None => {
                self.known.iter().rev().min_by_key(|version| Splice::between(&version.deck.text, &deck.text).size())
            }
        }
    }

    /// Says whether it worked.
    pub fn save(&mut self, storage: &dyn Storage, deck: &Deck) -> bool {
        if self.known.is_empty() {
            self.know(hash(&Deck::default()), &Deck::default());
        }
        if self.known.last().is_some_and(|latest| latest.deck == *deck) && *deck.text == storage.text(DECK) {
            return true;
        }
        let hash = hash(deck);
        let ancestors: Vec<&str> = self.known.iter().map(|version| version.hash.as_str()).collect();
        storage.set(LINEAGE, &format!("{hash}.{}", ancestors.join(".")));
        let worked = storage.set(DECK, &deck.text);
        if worked {
            self.know(hash, deck);
        }
        worked
    }

    fn know(&mut self, hash: String, deck: &Deck) {
        remember(&mut self.known, Version { hash, deck: deck.clone() });
    }
}
