//! The price of a step: how many units of b it spends.

use crate::{Budget, Copies, Count, Effort, NodeId, Strategy, System, Term};

/// The price of each redex of one term, in one system. A step's price is by how much the step lowers b.
///
/// In a system that [has expansions](System::expands), that is the number of [copies](Copies) of the redex, and one
/// inference gives every price. In any other, each price takes the step and types its result.
#[derive(Clone, Debug)]
pub struct Prices {
    term: Term,
    b: Count,
    method: Method,
}

#[derive(Clone, Debug)]
enum Method {
    Copies(Copies),
    Trial { system: System, effort: Effort },
}

impl Term {
    /// The prices of the term's redexes. There are none if the system has no b, or gives the term no typing.
    ///
    /// ```
    /// use linrank_core::{Effort, System, parse};
    ///
    /// // The step discards `I I`. Only `affine` has counted the step inside that.
    /// let program = parse("(λx.I) (I I)")?;
    /// let price = |system| program.term().prices(system, Effort::Thorough)?.of(program.term().root().id());
    /// assert_eq!(price(System::Erasing), Some(1.into()));
    /// assert_eq!(price(System::Affine), Some(2.into()));
    /// assert_eq!(price(System::Paper), None);
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn prices(&self, system: System, effort: Effort) -> Option<Prices> {
        system.strategy()?;
        let (b, method) = if system.expands() {
            let (copies, b) = self.copies_and_b(system, effort).ok()?;
            (b, Method::Copies(copies))
        } else {
            (self.infer_with(system, effort).ok()?.b?, Method::Trial { system, effort })
        };
        Some(Prices { term: self.clone(), b, method })
    }
}

impl Prices {
    /// The term's b: the units that are still to be spent.
    pub fn b(&self) -> &Count {
        &self.b
    }

    /// The price of contracting this application. `None` if it is no redex of the term, or if a limit is reached.
    pub fn of(&self, application: NodeId) -> Option<Count> {
        let redex = self.term.subterm(application).filter(|subterm| subterm.is_redex())?;
        match self.method {
            Method::Copies(ref copies) => Some(copies.of(redex)),
            Method::Trial { system, effort } => {
                let budget = Budget::default().max_size(effort.type_nodes(&self.term));
                let mut trial = self.term.steps(Strategy::default(), budget);
                trial.contract(application).ok()?;
                self.b.checked_sub(trial.term().infer_with(system, effort).ok()?.count()?)
            }
        }
    }

    /// The price of each step of a strategy, with no further inference. It gives none unless the system finds its
    /// copies by unification.
    pub(crate) fn along(self, strategy: Strategy, budget: Budget) -> impl Iterator<Item = Count> {
        let mut stepper = self.term.steps(strategy, budget);
        std::iter::from_fn(move || {
            let Method::Copies(copies) = &self.method else { return None };
            let redex = stepper.next_redex().ok()??;
            let (term, lineage) = (stepper.term(), stepper.lineage());
            let price = copies.of_descendant(term.at(redex), |id| lineage[id.index()].origin)?;
            stepper.next();
            Some(price)
        })
    }
}
