//! How many times each subterm is typed, which is how many times it stands in the expansion.

use super::any_rank::{Cell, Evaluation};
use super::engine::{Arguments, Engine};
use super::sum::Sum;
use super::system::Method;
use super::{Cases, Count, Effort, Refusal, System};
use crate::limits::Limit;
use crate::term::{Node, NodeId, Subterm, Term};

/// How many copies of each subterm a term's [expansion](crate::Expansion) has.
///
/// Contracting a redex in the term contracts all its copies, so b falls by their number.
#[derive(Clone, Debug)]
pub struct Copies(Table);

/// Each is indexed by the positions of the term.
#[derive(Clone, Debug)]
enum Table {
    /// At linear rank 2, all copies of an application have the same number of arguments.
    Arities(Arities),
    /// At any rank they may differ, so each subterm has its total.
    Totals(Vec<u32>),
}

/// For each application, the number of copies of its argument.
#[derive(Clone, Debug)]
pub(crate) struct Arities(Vec<u32>);

impl Term {
    /// The number of copies of each subterm, in a system that [has expansions](System::expands).
    ///
    /// ```
    /// use linrank_core::{Effort, System, parse};
    ///
    /// let program = parse("(λx.x x) ((λz.z) (λy.y))")?;
    /// let copies = program.term().copies(System::Paper, Effort::Thorough)?;
    /// let redexes = program.term().subterms().filter(|subterm| subterm.is_redex());
    /// assert_eq!(redexes.map(|redex| copies.of(redex).to_string()).collect::<Vec<_>>(), ["1", "2"]);
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn copies(&self, system: System, effort: Effort) -> Result<Copies, Refusal> {
        Ok(self.copies_and_b(system, effort)?.0)
    }

    /// The run that finds the copies finds b too.
    pub(crate) fn copies_and_b(&self, system: System, effort: Effort) -> Result<(Copies, Count), Refusal> {
        let type_nodes = effort.type_nodes(self);
        match system.description().method {
            _ if !system.expands() => Err(Refusal::NoExpansion { system }),
            Method::Unification(cases) => {
                let (arities, b) = Arities::within(self, cases, type_nodes)?;
                Ok((Copies(Table::Arities(arities)), b))
            }
            Method::Evaluation => {
                let mut totals = vec![0; self.size()];
                // A visit makes a type node, or else uses one up. So the limit on type nodes bounds the visits too.
                let run = Evaluation::run(self, type_nodes, Some(usize::MAX))?;
                for visit in run.visits {
                    totals[visit.node.index()] += 1;
                }
                Ok((Copies(Table::Totals(totals)), run.steps.into()))
            }
        }
    }
}

impl Copies {
    /// The copies of a subterm of the term that this was made from. One in a discarded argument has none.
    pub fn of(&self, subterm: Subterm<'_>) -> Count {
        match &self.0 {
            Table::Arities(arities) => arities.copies(subterm, |id| id),
            Table::Totals(totals) => totals.get(subterm.id().index()).map_or(0, |&total| u64::from(total)).into(),
        }
    }

    /// The copies of a subterm of a later term of a reduction, whose nodes come from `origin`. Totals do not tell that.
    pub(crate) fn of_descendant(&self, subterm: Subterm<'_>, origin: impl Fn(NodeId) -> NodeId) -> Option<Count> {
        match &self.0 {
            Table::Arities(arities) => Some(arities.copies(subterm, origin)),
            Table::Totals(_) => None,
        }
    }
}

impl Arities {
    /// `None` if the system does not find them by unification.
    pub(crate) fn new(term: &Term, system: System) -> Option<Result<Self, Refusal>> {
        match system.description().method {
            Method::Unification(cases) => {
                Some(Self::within(term, cases, Effort::Thorough.type_nodes(term)).map(|(arities, _)| arities))
            }
            Method::Evaluation => None,
        }
    }

    /// The arities, and the term's b.
    fn within(term: &Term, cases: Cases, type_nodes: usize) -> Result<(Self, Count), Refusal> {
        let mut engine = Engine::new(cases, Arguments::Copied, 0);
        engine.store.room = type_nodes;
        engine.arities = vec![0; term.size()];
        let typed = engine.run(term).map_err(|failure| Refusal::new(&engine, failure))?;
        Ok((Self(engine.arities), typed.b.value()))
    }

    pub(crate) fn of(&self, application: NodeId) -> u32 {
        self.0.get(application.index()).copied().unwrap_or(0)
    }

    /// The product of the arities of the applications in whose arguments a subterm lies.
    ///
    /// No β-step changes the arity of an application that it keeps or copies. So the subterm may be of a later term
    /// of a reduction, if `origin` says where that term's nodes come from.
    fn copies(&self, subterm: Subterm<'_>, origin: impl Fn(NodeId) -> NodeId) -> Count {
        let has_it_in_its_argument =
            |above: &Subterm<'_>| above.children().nth(1).is_some_and(|it| it.id <= subterm.id);
        let mut product = Sum::from(1);
        for application in subterm.ancestors().filter(has_it_in_its_argument) {
            match self.of(origin(application.id)) {
                0 => return Count::default(),
                arity => product = product.times(arity.into()),
            }
        }
        product.value()
    }

    /// The number of λs in the expansion.
    pub(crate) fn lambdas(&self, term: &Term) -> Count {
        // The totals of the subterms whose parents are still to come. The leftmost is last.
        let mut totals: Vec<Sum> = Vec::new();
        for (at, node) in term.nodes.iter().enumerate().rev() {
            let mut child = || totals.pop().unwrap_or_default();
            let total = match node {
                Node::Bound(_) | Node::Free(_) => Sum::default(),
                Node::Lam(_) => child().plus(1.into()),
                Node::App(_) => match (child(), child(), self.0[at]) {
                    (function, _, 0) => function,
                    (function, argument, arity) => function.plus(argument.times(arity.into())),
                },
            };
            totals.push(total);
        }
        totals.pop().unwrap_or_default().value()
    }
}

/// What an evaluation did with the λs that it met.
pub(crate) struct EvaluatedLambdas {
    pub(crate) applied: u64,
    pub(crate) kept: u64,
}

impl EvaluatedLambdas {
    pub(crate) fn new(term: &Term) -> Result<Self, Limit> {
        let run = Evaluation::run(term, Effort::Thorough.type_nodes(term), None)?;
        let kept = run.cells.iter().filter(|cell| matches!(cell, Cell::Binder { .. })).count();
        Ok(Self { applied: run.steps, kept: kept as u64 })
    }
}
