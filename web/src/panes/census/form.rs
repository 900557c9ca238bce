//! The menus of a census.

use crate::state::{BoardAction, CensusOptions, dispatch};
use crate::ui::{Name, Select, names, text_field};
use linrank_core::System;
use yew::prelude::*;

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
            Self::All => CensusOptions::SIZES,
            Self::Random => CensusOptions::RANDOM_SIZES,
        }
    }

    fn usual_size(self) -> u32 {
        match self {
            Self::All => CensusOptions::default().size,
            Self::Random => 61,
        }
    }
}

fn choose(options: CensusOptions) {
    dispatch(BoardAction::SetCensus(options));
}

pub fn form(now: CensusOptions) -> Html {
    let systems: Vec<System> = System::ALL.iter().copied().filter(CensusOptions::can_test).collect();
    let kind = if now.is_random() { Terms::Random } else { Terms::All };
    let system = Select::new("Census system", &systems, now.system, names::system, move |system| {
        choose(CensusOptions { system, ..now })
    });
    let terms = Select::new("Terms", &[Terms::All, Terms::Random], kind, Terms::name, move |terms| {
        choose(CensusOptions { system: now.system, size: terms.usual_size(), ..CensusOptions::default() })
    });
    let size =
        Select::new("Size", kind.sizes(), now.size, names::number, move |size| choose(CensusOptions { size, ..now }));
    let count = Select::new("How many", CensusOptions::COUNTS, now.count, names::number, move |count| {
        choose(CensusOptions { count, ..now })
    });
    let set_seed = Callback::from(move |text: String| choose(CensusOptions { seed: text.parse().unwrap_or(0), ..now }));
    html! {
        <div class="form">
            { system.labelled().view() }
            { terms.labelled().view() }
            { size.labelled().view() }
            if now.is_random() {
                { count.labelled().view() }
                { text_field("Seed", "seed", &now.seed.to_string(), set_seed) }
            }
        </div>
    }
}
