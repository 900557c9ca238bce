//! What menus call the core's choices.

use super::select::Name;
use linrank_core::{Calculus, Reading, Strategy, System};
use linrank_playground::{SystemChoice, grouped};

pub fn system(system: System) -> Name {
    Name::new(system.name(), format!("{system} ({})", system.summary()))
}

pub fn system_choice(choice: SystemChoice) -> Name {
    match choice {
        SystemChoice::Auto => Name::new(choice.name(), "auto (first that fits)"),
        SystemChoice::Only(only) => system(only),
    }
}

pub fn calculus(calculus: Calculus) -> Name {
    Name::new(calculus.name(), calculus.title())
}

pub fn reading(reading: Reading) -> Name {
    Name::new(reading.name(), reading.title())
}

pub fn strategy(strategy: Strategy) -> Name {
    Name::new(strategy.name(), strategy.adjective())
}

pub fn number(number: u32) -> Name {
    Name::new(number.to_string(), grouped(&number))
}
