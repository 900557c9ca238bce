//! What the System menu offers.

use linrank_core::System;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SystemChoice {
    /// The first of [`System::AUTO`] that types the term.
    Auto,
    Only(System),
}

/// What a link or a draft means if it names no system.
impl Default for SystemChoice {
    fn default() -> Self {
        Self::Only(System::default())
    }
}

impl From<System> for SystemChoice {
    fn from(system: System) -> Self {
        Self::Only(system)
    }
}

impl SystemChoice {
    /// In the order of the menu.
    pub fn all() -> Vec<Self> {
        [Self::Auto].into_iter().chain(System::ALL.iter().copied().map(Self::Only)).collect()
    }

    /// The system that is tried first.
    pub fn first(self) -> System {
        match self {
            Self::Auto => System::default(),
            Self::Only(system) => system,
        }
    }

    /// Its value for the key `system`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Only(system) => system.name(),
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::all().into_iter().find(|choice| choice.name() == name)
    }
}
