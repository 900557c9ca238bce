//! Says what an expansion shows, and why a system has none.

use super::systems_that;
use crate::print::readable;
use crate::{Expansion, System};

impl Expansion {
    /// Why b is right, in one sentence.
    pub fn explanation(&self) -> String {
        let [lambdas, left, b] = [self.lambdas(), self.lambdas_left(), self.b()].map(readable);
        let noun = if *self.lambdas() == 1 { "λ" } else { "λs" };
        format!("This has {lambdas} {noun}, the result has {left}, and each step removes one, so b = {b}.")
    }
}

/// Why a system that does not [expand](System::expands) terms does not.
pub(super) fn no_expansion(system: System) -> String {
    let reason = if system.counts_discarded_arguments() {
        "It types an argument even if the function discards it. The step that discards the argument drops all its λs \
         at once, so counting λs does not count steps."
    } else {
        "It does not keep one type for each use of a variable, so it does not say how many copies there are."
    };
    format!("The system `{system}` has no expansions. {reason} Use {}.", systems_that(System::expands, "or"))
}
