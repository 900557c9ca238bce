//! What menus call the core's choices.
//!
//! The core's enums may grow, so no `match` on one can be exhaustive here. Each table has the length of the core's
//! list instead: a new choice does not compile until it has its words.

use super::select::Name;
use linrank_core::page::{adjective, grouped};
use linrank_core::{Calculus, Reading, Strategy, System};

const SYSTEMS: [(System, &str); System::ALL.len()] = [
    (System::Paper, "linear rank 2"),
    (System::Affine, "extension"),
    (System::Erasing, "extension"),
    (System::AnyRank, "extension"),
    (System::Simple, "Curry, to compare"),
    (System::Rank2, "Jim, to compare"),
];

const CALCULI: [(Calculus, &str); Calculus::ALL.len()] = [
    (Calculus::Quantitative, "Linear Rank 2 Quantitative"),
    (Calculus::Linear, "Linear Rank 2"),
    (Calculus::CoppoDezani, "Coppo–Dezani"),
    (Calculus::Affine, "affine (extension)"),
    (Calculus::Erasing, "erasing (extension)"),
    (Calculus::AnyRank, "any-rank (extension)"),
];

const READINGS: [(Reading, &str); Reading::ALL.len()] =
    [(Reading::Auto, "automatic"), (Reading::Words, "whole words"), (Reading::Letters, "single letters")];

fn words<T: PartialEq>(table: &[(T, &'static str)], choice: T) -> &'static str {
    table.iter().find(|(listed, _)| *listed == choice).map(|&(_, words)| words).expect("each choice has a row")
}

pub fn system(system: System) -> Name {
    Name::new(system.name(), format!("{system} ({})", words(&SYSTEMS, system)))
}

pub fn calculus(calculus: Calculus) -> Name {
    Name::new(calculus.name(), words(&CALCULI, calculus))
}

pub fn reading(reading: Reading) -> Name {
    Name::new(reading.name(), words(&READINGS, reading))
}

pub fn strategy(strategy: Strategy) -> Name {
    Name::new(strategy.name(), adjective(strategy))
}

pub fn number(number: u32) -> Name {
    Name::new(number.to_string(), grouped(&number))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tables_follow_the_lists_of_the_core() {
        assert_eq!(SYSTEMS.map(|(system, _)| system), System::ALL);
        assert_eq!(CALCULI.map(|(calculus, _)| calculus), Calculus::ALL);
        assert_eq!(READINGS.map(|(reading, _)| reading), Reading::ALL);
    }
}
