//! Which β-step does each unit of b pay for? This lists the units that inference finds for a term,
//! and tests that they are the redexes which leftmost-outermost reduction contracts.
//!
//! ```sh
//! cargo run --example units -- '2 (2 I)'
//! ```

use linrank_core::{Budget, Case, Error, NodeId, Redex, Strategy, System, parse};
use std::collections::BTreeMap;

fn main() -> Result<(), Error> {
    let source = std::env::args().nth(1).unwrap_or("2 (2 I)".into());
    let program = parse(&source)?;
    let term = program.term();
    let trace = term.trace(System::Paper);
    if let Some(refusal) = trace.refusal() {
        return Err(program.explain(refusal));
    }

    // Case 3(b) types its argument n times, so a unit inside that argument counts n times.
    let mut units: BTreeMap<Redex, u64> = BTreeMap::new();
    let mut pending = Vec::from_iter(trace.calls().next_back().map(|root| (root, 1_u64)));
    while let Some((call, times)) = pending.pop() {
        for unit in call.units() {
            *units.entry(unit).or_default() += times;
        }
        let copies = if let Case::IntersectionFunction(n) = call.case() { n.into() } else { 1 };
        pending.extend(call.premises().into_iter().zip([times, times.saturating_mul(copies)]));
    }

    let mut contracted: BTreeMap<Redex, u64> = BTreeMap::new();
    for redex in term.steps(Strategy::Leftmost, Budget::default()) {
        *contracted.entry(redex?).or_default() += 1;
    }

    let show = |id: NodeId| term.subterm(id).map_or(String::new(), |subterm| subterm.formula(40).text);
    for (redex, times) in &units {
        println!("{times} × {}  meets the application  {}", show(redex.lambda), show(redex.application));
    }
    assert_eq!(units, contracted);
    println!("These are the {} steps.", contracted.values().sum::<u64>());
    Ok(())
}
