//! Counts the copies of each subterm in a schema's expansion, as polynomials. It needs no types.
//!
//! The *parameters* of a subterm are its λs that still wait for an argument, each with the number of times that it
//! uses its variable. An argument has one copy for each use of its function's first parameter, and one copy if there
//! is none. An unknown n is `λf.λx.…` with the parameters n and 1. `erasing` refuses an argument that has any copy,
//! unless each of its parameters is used once.

use super::polynomial::{Amount, Polynomials};
use super::schema::Schema;
use crate::Limit;
use crate::limits::Fuel;
use crate::term::{Node, NodeId, Redex};

pub(super) struct Counted {
    /// For each node.
    pub(super) copies: Vec<Amount>,
    /// How many parameters the whole term has.
    pub(super) parameters: usize,
    /// Each λ that has any copy, with the application that gives it its argument.
    pub(super) lets: Vec<Redex>,
    /// For each refused argument, the λ of its function: a parameter, or else the binder of the head variable. It is
    /// `None` if the function is an unknown or a free variable.
    pub(super) refused: Vec<Option<NodeId>>,
}

#[derive(Clone, Copy)]
struct Parameter {
    uses: Amount,
    /// `None` in an unknown.
    lambda: Option<NodeId>,
    /// Whether it and all the later ones are used once.
    are_linear: bool,
}

/// What is known of a subterm that has been walked.
#[derive(Default)]
struct Walked {
    /// The first comes last.
    parameters: Vec<Parameter>,
    /// The binder of its head variable.
    head: Option<NodeId>,
}

impl Walked {
    fn is_linear(&self) -> bool {
        self.parameters.last().is_none_or(|first| first.are_linear)
    }

    fn add_parameter(&mut self, uses: Amount, lambda: Option<NodeId>) {
        self.parameters.push(Parameter { uses, lambda, are_linear: uses == Amount::ONE && self.is_linear() });
    }
}

struct Binder {
    lambda: NodeId,
    /// How many of the factors lie outside it.
    factors: usize,
    /// The copies of each occurrence of its variable, in one copy of its body.
    uses: Vec<Amount>,
}

enum Task {
    /// A subterm, with its copies in the whole expansion.
    Enter(NodeId, Amount),
    LeaveBody,
    /// An application and its argument.
    LeaveFunction(NodeId, NodeId),
    /// What is known of the application, the λ to blame if the argument is refused, and how many factors lie outside.
    LeaveArgument(Walked, Option<NodeId>, usize),
}

struct Walk<'a> {
    schema: &'a Schema,
    polynomials: &'a mut Polynomials,
    fuel: &'a mut Fuel,
    counted: Counted,
    tasks: Vec<Task>,
    binders: Vec<Binder>,
    /// The numbers of copies of the arguments around the current node, apart from those that are 1.
    factors: Vec<Amount>,
    last: Walked,
}

impl Walk<'_> {
    fn enter(&mut self, at: NodeId, copies: Amount) -> Result<(), Limit> {
        self.counted.copies[at.index()] = copies;
        match self.schema.term.node(at) {
            Node::Lam(_) => {
                self.binders.push(Binder { lambda: at, factors: self.factors.len(), uses: Vec::new() });
                self.tasks.extend([Task::LeaveBody, Task::Enter(at.first_child(), copies)]);
            }
            Node::App(offset) => {
                self.tasks
                    .extend([Task::LeaveFunction(at, at.argument(offset)), Task::Enter(at.first_child(), copies)]);
            }
            Node::Bound(index) => {
                let level = self.binders.len() - 1 - index as usize;
                let binder = &mut self.binders[level];
                let factors = &self.factors[binder.factors..];
                self.fuel.spend(factors.len())?;
                binder.uses.push(factors.iter().try_fold(Amount::ONE, |all, &it| self.polynomials.product(all, it))?);
                self.last = Walked { parameters: Vec::new(), head: Some(binder.lambda) };
            }
            free @ Node::Free(_) => {
                self.last = Walked::default();
                if let Some(unknown) = self.schema.unknown(free) {
                    self.last.add_parameter(Amount::ONE, None);
                    self.last.add_parameter(self.polynomials.unknown(unknown)?, None);
                }
            }
        }
        Ok(())
    }

    fn leave_function(&mut self, application: NodeId, argument: NodeId) -> Result<(), Limit> {
        let first = self.last.parameters.pop();
        self.counted.lets.extend(first.and_then(|first| first.lambda).map(|lambda| Redex { lambda, application }));
        let (uses, blamed) = first.map_or((Amount::ONE, self.last.head), |first| (first.uses, first.lambda));
        if uses != Amount::ZERO {
            let copies = self.polynomials.product(self.counted.copies[application.index()], uses)?;
            let leave = Task::LeaveArgument(std::mem::take(&mut self.last), blamed, self.factors.len());
            self.tasks.extend([leave, Task::Enter(argument, copies)]);
            self.factors.extend(Some(uses).filter(|&uses| uses != Amount::ONE));
        }
        Ok(())
    }

    fn run(mut self) -> Result<Counted, Limit> {
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Enter(at, copies) => self.enter(at, copies)?,
                Task::LeaveBody => {
                    if let Some(mut binder) = self.binders.pop() {
                        self.last.add_parameter(self.polynomials.sum(&mut binder.uses)?, Some(binder.lambda));
                    }
                }
                Task::LeaveFunction(application, argument) => self.leave_function(application, argument)?,
                Task::LeaveArgument(application, blamed, factors) => {
                    if !std::mem::replace(&mut self.last, application).is_linear() {
                        self.counted.refused.push(blamed);
                    }
                    self.factors.truncate(factors);
                }
            }
        }
        Ok(Counted { parameters: self.last.parameters.len(), ..self.counted })
    }
}

pub(super) fn count(schema: &Schema, polynomials: &mut Polynomials, fuel: &mut Fuel) -> Result<Counted, Limit> {
    fuel.spend(schema.term.size())?;
    let copies = vec![Amount::ZERO; schema.term.size()];
    let counted = Counted { copies, parameters: 0, lets: Vec::new(), refused: Vec::new() };
    let (tasks, last) = (vec![Task::Enter(NodeId::ROOT, Amount::ONE)], Walked::default());
    Walk { schema, polynomials, fuel, counted, tasks, binders: Vec::new(), factors: Vec::new(), last }.run()
}
