//! The terms whose steps the page prices. The prices themselves are the core's.

use super::player::Player;
use linrank_core::{Count, Effort, Prices, System, Term};

/// Each price needs the current term to be typed, so a larger term has none.
pub(crate) const LARGEST_PRICED: usize = 20_000;
/// Without expansions, each redex on offer needs an inference of its own, so the term must be smaller.
const LARGEST_TRIED: usize = 2_000;

/// The prices in the player's current term.
pub(crate) fn current_prices(player: &Player, system: System) -> Option<Prices> {
    if player.stepper.size() > LARGEST_PRICED {
        return None;
    }
    player.stepper.term().prices(system, Effort::Quick)
}

/// The price of the player's next step. `prices` are those of its current term.
pub(crate) fn next_price(player: &mut Player, prices: Option<&Prices>) -> Option<Count> {
    prices?.of(player.next_redex().ok()??)
}

/// The prices in a term whose redexes are all on offer.
pub(crate) fn offered_prices(term: &Term, system: System) -> Option<Prices> {
    let largest = if system.expands() { LARGEST_PRICED } else { LARGEST_TRIED };
    if term.size() > largest { None } else { term.prices(system, Effort::Quick) }
}
