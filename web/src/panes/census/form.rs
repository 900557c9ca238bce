//! The choices that make up a census.

use crate::ui::{Name, Select, names, text_field};
use linrank_core::System;
use linrank_playground::Hunt;
use yew::prelude::*;

const SIZES: &[u32] = &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const RANDOM_SIZES: &[u32] = &[15, 31, 61, 121, 301, 1001];
const COUNTS: &[u32] = &[1_000, 10_000, 100_000, 1_000_000, 10_000_000];

#[derive(Clone, Copy, PartialEq)]
enum Terms {
    All,
    Random,
}

impl Terms {
    fn name(self) -> Name {
        match self {
            Self::All => Name::new("all", "every closed term"),
            Self::Random => Name::new("random", "random closed terms"),
        }
    }

    fn sizes(self) -> &'static [u32] {
        match self {
            Self::All => SIZES,
            Self::Random => RANDOM_SIZES,
        }
    }

    fn usual_size(self) -> u32 {
        match self {
            Self::All => 8,
            Self::Random => 61,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Form {
    pub system: System,
    terms: Terms,
    size: u32,
    /// These two matter only for random terms.
    count: u32,
    seed: u32,
}

impl Default for Form {
    fn default() -> Self {
        Self::new(System::Paper, Terms::All)
    }
}

impl Form {
    fn new(system: System, terms: Terms) -> Self {
        Self { system, terms, size: terms.usual_size(), count: 100_000, seed: 1 }
    }

    pub fn hunt(self) -> Hunt {
        let random = (self.terms == Terms::Random).then_some((self.count, self.seed));
        Hunt { system: self.system, size: self.size, random, part: 0 }
    }

    pub fn view(self, onchange: &Callback<Self>) -> Html {
        let counting: Vec<System> = System::ALL.iter().copied().filter(|system| system.strategy().is_some()).collect();
        let change = onchange.clone();
        let system = Select::new("Census system", &counting, self.system, names::system, move |system| {
            change.emit(Self { system, ..self })
        });
        let change = onchange.clone();
        let terms = Select::new("Terms", &[Terms::All, Terms::Random], self.terms, Terms::name, move |terms| {
            change.emit(Self::new(self.system, terms))
        });
        let change = onchange.clone();
        let size = Select::new("Size", self.terms.sizes(), self.size, names::number, move |size| {
            change.emit(Self { size, ..self })
        });
        let change = onchange.clone();
        let count = Select::new("How many", COUNTS, self.count, names::number, move |count| {
            change.emit(Self { count, ..self })
        });
        let set_seed = onchange.reform(move |text: String| Self { seed: text.parse().unwrap_or(0), ..self });
        html! {
            <div class="form">
                { system.labelled().view() }
                { terms.labelled().view() }
                { size.labelled().view() }
                if self.terms == Terms::Random {
                    { count.labelled().view() }
                    { text_field("Seed", "seed", &self.seed.to_string(), set_seed) }
                }
            </div>
        }
    }
}
