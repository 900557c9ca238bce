//! Keys with their values, in order.

use linrank_core::{Link, Reading, System};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pairs(pub Vec<(String, String)>);

impl Pairs {
    /// A [`Link`] has fields of its own for four keys. Here they are pairs like the rest.
    pub fn of_link(link: Link) -> Self {
        let mut pairs = Self::default();
        pairs.0.extend(link.term.map(|term| ("term".into(), term)));
        if link.system != System::default() {
            pairs.add("system", link.system.name());
        }
        if let Some(strategy) = link.strategy {
            pairs.add("strategy", strategy.name());
        }
        if link.reading != Reading::default() {
            pairs.add("reading", link.reading.name());
        }
        pairs.0.extend(link.options);
        pairs
    }

    /// Whatever can be read of a fragment.
    pub fn decode(fragment: &str) -> Self {
        Self::of_link(Link::decode(fragment).0)
    }

    pub fn encode(self) -> String {
        let mut link = Link::default();
        link.options = self.0;
        link.encode()
    }

    pub fn add(&mut self, key: &str, value: &str) {
        self.0.push((key.into(), value.into()));
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    /// The last value of a key.
    pub fn get(&self, wanted: &str) -> Option<&str> {
        self.iter().rfind(|&(key, _)| key == wanted).map(|(_, value)| value)
    }

    pub fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    /// Whether packing them would hold up the page, and so should be left to a worker.
    pub fn is_long(&self) -> bool {
        const MOST_BYTES: usize = 20_000;
        self.0.iter().map(|(_, value)| value.len()).sum::<usize>() > MOST_BYTES
    }
}
