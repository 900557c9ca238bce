//! The state as keys and values, which is the form of links, of a slide's options and of most of storage.

mod pairs;
mod place;
mod table;
mod values;

pub use pairs::Pairs;
pub use place::Place;
pub use table::{Home, KEYS, Key, Part, find};
pub use values::{dotted, items, position};
