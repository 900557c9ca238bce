//! What the user wrote.

use crate::state::settings::{Budgets, Settings};
use linrank_core::{Reading, Strategy};
use linrank_playground::{Input, Pick, Route, SystemChoice, may_be_a_script};
use std::rc::Rc;

/// A source text with the choices that decide what it means.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    pub text: Rc<str>,
    /// Which of the text's terms is meant, counted from 0. `None` is the last.
    pub statement: Option<u32>,
    pub system: SystemChoice,
    /// `None` follows the system.
    pub strategy: Option<Strategy>,
    pub reading: Reading,
    /// Whether definitions, the prelude's names and numerals are shown written out.
    pub expanded: bool,
}

impl Document {
    pub fn new(text: &str, system: impl Into<SystemChoice>) -> Self {
        Self { text: text.into(), system: system.into(), ..Self::default() }
    }

    /// What the workers are asked about.
    pub fn input(&self, settings: Settings) -> Input {
        let Self { statement, system, reading, expanded, .. } = *self;
        let Budgets { max_steps, max_size } = settings.budgets;
        Input {
            source: self.text.to_string(),
            reading,
            statement,
            system: system.first(),
            auto: system == SystemChoice::Auto,
            expanded,
            types: settings.types,
            max_steps,
            max_size,
        }
    }

    pub fn route(&self, picks: &[Pick]) -> Route {
        Route { strategy: self.strategy.or(self.system.first().strategy()).unwrap_or_default(), picks: picks.into() }
    }

    pub fn may_be_a_script(&self) -> bool {
        may_be_a_script(&self.text)
    }
}
