//! What the user has chosen in the Growth view.

use crate::input::facts::Facts;
use linrank_core::{Error, Strategy, Variation};
use serde::{Deserialize, Serialize};

/// The fields are those of [`Variation`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GrowthChoices {
    pub vary: Vec<String>,
    pub along: Option<String>,
    pub to: u32,
    pub at: Vec<(String, u32)>,
    pub strategies: Vec<Strategy>,
    pub is_logarithmic: bool,
}

impl Default for GrowthChoices {
    fn default() -> Self {
        let Variation { vary, along, to, at, strategies, .. } = Variation::default();
        Self { vary, along, to, at, strategies, is_logarithmic: false }
    }
}

impl GrowthChoices {
    /// The largest value that an unknown may be given.
    pub const LARGEST: u32 = 1_000;

    /// The same, without what is about one particular text.
    pub fn varying(&self, vary: Vec<String>) -> Self {
        Self { vary, along: None, at: Vec::new(), ..self.clone() }
    }

    /// An edit may have taken away what a choice names. Such a choice is left out.
    pub(crate) fn variation(&self, facts: &Facts) -> Result<Variation, Error> {
        let (program, mut variation) = (facts.written_program()?, Variation::default());
        let sites = program.sites();
        variation.vary = self.vary.iter().filter(|key| sites.iter().any(|site| site.is_called(key))).cloned().collect();
        let unknowns = program.with_unknowns(&program.varied(&variation.vary).unwrap_or_default()).names();
        variation.along = self.along.clone().filter(|name| unknowns.contains(name));
        variation.at = self.at.iter().filter(|(name, _)| unknowns.contains(name)).cloned().collect();
        (variation.to, variation.strategies) = (self.to, self.strategies.clone());
        variation.statement = facts.input.statement.map(|at| at as usize);
        Ok(variation)
    }
}
