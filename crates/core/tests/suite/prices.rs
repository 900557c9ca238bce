//! The price of a step, against the b of the terms before and after it.

use crate::support::random_terms;
use linrank_core::{Budget, Effort, NodeId, Strategy, System, parse};

#[test]
fn in_every_system_a_redex_costs_as_much_as_it_lowers_b() {
    let terms: Vec<_> = random_terms(290, 600).iter().map(|term| parse(&term.to_string()).unwrap()).collect();
    for &system in System::ALL {
        let mut priced = 0;
        for term in terms.iter().map(|program| program.term()) {
            let b = term.infer_with(system, Effort::Quick).ok().and_then(|typing| typing.count().cloned());
            let prices = term.prices(system, Effort::Quick);
            assert_eq!(prices.as_ref().map(|prices| prices.b()), b.as_ref(), "{system} {term}");
            let Some(prices) = prices else { continue };
            for subterm in term.subterms() {
                let mut stepper = term.steps(Strategy::Leftmost, Budget::default());
                let fall = stepper.contract(subterm.id()).unwrap().map(|_| {
                    let after = stepper.term().infer(system).unwrap();
                    prices.b().checked_sub(after.count().unwrap()).unwrap()
                });
                assert_eq!(prices.of(subterm.id()), fall, "{system} {term}");
                priced += usize::from(fall.is_some());
            }
            assert_eq!(prices.of(NodeId::new(term.size())), None);
        }
        assert_eq!(priced > 100, system.strategy().is_some(), "{system} {priced}");
    }
}
