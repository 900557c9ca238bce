//! Links that are too long to pack or unpack on the page's own thread.

use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use linrank_core::{Error, ErrorKind, Link, Reading, Strategy, System};
use serde::{Deserialize, Serialize};

/// The fragment for these keys and values.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Pack(pub Vec<(String, String)>);

impl Query for Pack {
    type Answer = String;
    const NAME: &str = "pack";
    const MODULE: Module = Module::Engine;

    fn answer(self, _: &mut Session) -> Result<String, Error> {
        let mut link = Link::default();
        link.options = self.0;
        Ok(link.encode())
    }
}

/// [`Link::decode`], or `None` if that should be left to [`Unpack`].
pub fn decode_if_short(fragment: &str) -> Option<(Link, Option<Error>)> {
    Some(Link::decode_within(fragment, 256 << 10))
        .filter(|(_, error)| error.as_ref().is_none_or(|error| error.kind() != ErrorKind::Limit))
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Unpack(pub String);

/// A [`Link`] and its damage. The public type has no serde form, since that would have to be kept for good.
#[derive(Clone, Serialize, Deserialize)]
pub struct Unpacked {
    term: Option<String>,
    system: System,
    strategy: Option<Strategy>,
    reading: Reading,
    options: Vec<(String, String)>,
    damage: Option<Error>,
}

impl Unpacked {
    pub fn into_link(self) -> (Link, Option<Error>) {
        let mut link = Link::default();
        link.term = self.term;
        link.system = self.system;
        link.strategy = self.strategy;
        link.reading = self.reading;
        link.options = self.options;
        (link, self.damage)
    }
}

impl Query for Unpack {
    type Answer = Unpacked;
    const NAME: &str = "unpack";
    const MODULE: Module = Module::Engine;

    fn answer(self, _: &mut Session) -> Result<Unpacked, Error> {
        let (Link { term, system, strategy, reading, options, .. }, damage) = Link::decode(&self.0);
        Ok(Unpacked { term, system, strategy, reading, options, damage })
    }
}
