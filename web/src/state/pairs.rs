//! Keys with their values, as far as links and the blocks of slides share them.

use super::bookmark_keys::{dotted, items};
use super::document::Document;
use super::pane::Pane;
use linrank_core::{Link, Reading, System};

/// The values of the key `names`.
const EXPANDED: &str = "expanded";
const KEPT: &str = "kept";

#[derive(Clone, Default, PartialEq)]
pub struct Keys(pub Vec<(String, String)>);

impl Keys {
    pub(super) fn add(&mut self, key: &str, value: &str) {
        self.0.push((key.into(), value.into()));
    }

    pub(super) fn add_unless(&mut self, key: &str, value: &str, default: &str) {
        if value != default {
            self.add(key, value);
        }
    }

    pub fn bytes(&self) -> usize {
        self.0.iter().map(|(_, value)| value.len()).sum()
    }

    pub fn encode(self) -> String {
        let mut link = Link::default();
        link.options = self.0;
        link.encode()
    }

    pub fn of_document(document: &Document) -> Self {
        let mut keys = Self::default();
        keys.add("term", &document.text);
        if let Some(position) = document.statement {
            keys.add("statement", &(u64::from(position) + 1).to_string());
        }
        keys.add_unless("system", document.system.name(), System::Paper.name());
        keys.add_unless("strategy", document.strategy.map_or("", |strategy| strategy.name()), "");
        keys.add_unless("reading", document.reading.name(), Reading::Auto.name());
        if document.expanded {
            keys.add("names", EXPANDED);
        }
        keys
    }
}

pub(super) fn pane_keys(panes: &[Pane]) -> String {
    dotted(panes.iter().map(|pane| pane.key().into()))
}

/// Links count from 1.
pub(super) fn position(number: &str) -> Option<u32> {
    number.parse::<u32>().ok()?.checked_sub(1)
}

pub(super) fn is_expanded(names: &str) -> Option<bool> {
    match names {
        EXPANDED => Some(true),
        KEPT => Some(false),
        _ => None,
    }
}

/// Panes that go side by side, or one that stands alone.
pub(super) fn read_panes(value: &str) -> Option<Vec<Pane>> {
    let beside: Option<Vec<Pane>> = items(value).take(9).map(|key| Pane::from_key(key, Pane::PRESENTABLE)).collect();
    beside.filter(|panes| !panes.is_empty()).or_else(|| Some(vec![Pane::from_key(value, Pane::TABS)?]))
}

pub(super) fn read_walk(value: &str) -> Option<Vec<Pane>> {
    items(value).take(Pane::WALK.len()).map(|key| Pane::from_key(key, Pane::WALK)).collect()
}
