//! The kinds of value that keys have. Each reader gives `None` for a text that makes no sense.

use crate::state::pane::Pane;
use linrank_core::Strategy;
pub use linrank_playground::position;
use linrank_playground::{GrowthChoices, Instruction, Pick};
use std::str::FromStr;

/// The value that turns off a slide's manual mode, its exercise or its walk.
pub const NONE: &str = "none";

/// The two words of a key that is on or off.
pub struct Switch {
    pub on: &'static str,
    pub off: &'static str,
}

pub const YES: Switch = Switch { on: "yes", off: "no" };
pub const SHOWN: Switch = Switch { on: "shown", off: "hidden" };
pub const HIDDEN: Switch = Switch { on: "hidden", off: "shown" };
pub const LOG: Switch = Switch { on: "log", off: "linear" };
pub const OUTLINE: Switch = Switch { on: "outline", off: "tree" };

impl Switch {
    pub fn read(&self, value: &str) -> Option<bool> {
        (value == self.on || value == self.off).then_some(value == self.on)
    }

    pub fn write(&self, is_on: bool) -> String {
        if is_on { self.on } else { self.off }.into()
    }
}

/// An empty value leaves the choice open.
pub fn optional<T>(value: &str, read: impl Fn(&str) -> Option<T>) -> Option<Option<T>> {
    if value.is_empty() { Some(None) } else { read(value).map(Some) }
}

pub fn or_empty(value: Option<impl ToString>) -> String {
    value.map_or(String::new(), |value| value.to_string())
}

pub fn parsed<T: FromStr>(value: &str) -> Option<T> {
    value.parse().ok()
}

/// A number that a menu of the page offers.
pub fn among(offered: &[u32], value: &str) -> Option<u32> {
    parsed(value).filter(|number| offered.contains(number))
}

/// The inverse of [`position`].
pub fn ordinal(position: u32) -> String {
    (u64::from(position) + 1).to_string()
}

pub fn dotted(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(".")
}

pub fn items(value: &str) -> impl Iterator<Item = &str> {
    value.split(['.', ',']).filter(|item| !item.is_empty()).take(10_000)
}

pub fn numbers(value: &str) -> Option<Vec<u32>> {
    const MOST: usize = 200;
    items(value).take(MOST).map(parsed).collect()
}

pub fn read_picks(value: &str) -> Option<Vec<Pick>> {
    let pick = |item: &str| {
        let (step, position) = item.split_once('-')?;
        Some(Pick { step: parsed(step)?, position: parsed(position)? })
    };
    items(value).map(pick).collect()
}

pub fn write_picks(picks: &[Pick]) -> String {
    dotted(picks.iter().map(|Pick { step, position }| format!("{step}-{position}")))
}

/// What the Growth view varies.
pub fn read_varied(value: &str) -> Vec<String> {
    items(value).take(20).map(String::from).collect()
}

pub fn read_value(value: &str) -> Option<u32> {
    parsed(value).filter(|&number| number <= GrowthChoices::LARGEST)
}

/// Unknowns with their values, as in `m-3.k-0`.
pub fn read_values(value: &str) -> Option<Vec<(String, u32)>> {
    let pair = |item: &str| item.rsplit_once('-').and_then(|(name, value)| Some((name.into(), read_value(value)?)));
    items(value).take(20).map(pair).collect()
}

pub fn write_values(values: &[(String, u32)]) -> String {
    dotted(values.iter().map(|(name, value)| format!("{name}-{value}")))
}

/// At least one, and each once.
pub fn read_strategies(value: &str) -> Option<Vec<Strategy>> {
    let named: Vec<Strategy> = items(value).map(parsed).collect::<Option<_>>()?;
    (!named.is_empty()).then(|| Strategy::ALL.iter().copied().filter(|it| named.contains(it)).collect())
}

/// The answers to an exercise in which a derivation is built.
pub fn read_instructions(value: &str) -> Option<Vec<String>> {
    const MOST: usize = 500;
    items(value).take(MOST).map(|item| Instruction::read(item).map(|_| item.to_owned())).collect()
}

/// Panes that go side by side, or one that stands alone.
pub fn read_panes(value: &str) -> Option<Vec<Pane>> {
    let beside: Option<Vec<Pane>> = items(value).take(9).map(|key| Pane::from_key(key, Pane::PRESENTABLE)).collect();
    beside.filter(|panes| !panes.is_empty()).or_else(|| Some(vec![Pane::from_key(value, Pane::TABS)?]))
}

pub fn write_panes(panes: &[Pane]) -> String {
    dotted(panes.iter().map(|pane| pane.key()))
}

pub fn read_walk(value: &str) -> Option<Vec<Pane>> {
    let panes = items(if value == NONE { "" } else { value });
    panes.take(Pane::WALKABLE.len()).map(|key| Pane::from_key(key, Pane::WALKABLE)).collect()
}
