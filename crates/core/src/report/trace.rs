//! The calls of T, put into words.

use super::pen::{Math, Notation, Pen, TURNSTILE};
use super::types::{Legend, Printer};
use super::unification::{Extent, Unification};
use crate::infer::{Judgement, Rule, Run};
use crate::limits::TRACE_LINES;
use crate::term::{Naming, NodeId, Shadowing};
use crate::types::Ty;
use crate::{Program, Span, System};

impl Rule {
    /// The case's number in the paper.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Variable => "1",
            Self::UnusedBinder => "2a",
            Self::LinearBinder => "2b",
            Self::SharedBinder => "2c",
            Self::UnknownFunction => "3a",
            Self::IntersectionFunction(_) => "3b",
            Self::LinearFunction => "3c",
        }
    }

    fn sentence(self, system: System) -> String {
        match (self, system) {
            (Self::Variable, System::Simple) => "A variable has one type for all its uses.",
            (Self::Variable, _) => "Each use of a variable gets a new type variable.",
            (Self::UnusedBinder, System::Erasing) => "The binder is never used, so it gets `[]`. The paper fails here.",
            (Self::UnusedBinder, _) => {
                "The binder is never used, so it gets a new type variable. The paper fails here."
            }
            (Self::LinearBinder, System::Simple | System::Rank2) => "The binder's type goes to the left of the arrow.",
            (Self::LinearBinder, _) => "The binder has one use, so the arrow is linear.",
            (Self::SharedBinder, _) => "The binder has several uses, so its type is their intersection.",
            (Self::UnknownFunction, _) => "The function's type is a variable, so it is made an arrow.",
            (Self::IntersectionFunction(0), _) => "The function discards its argument, which is not typed.",
            (Self::IntersectionFunction(n), _) => {
                return format!("The function has {n} uses for its argument, so that is typed {n} times.");
            }
            (Self::LinearFunction, _) => "The argument's type must be the one that the function asks for.",
        }
        .into()
    }
}

/// A recorded run, with the names to print it under.
pub(crate) struct Trace {
    pub(crate) run: Run,
    pub(crate) naming: Naming,
}

/// One call of T, in full.
pub(crate) struct Call {
    pub(crate) rule: Rule,
    pub(crate) node: NodeId,
    pub(crate) judgement: Judgement,
    pub(crate) b: Option<String>,
    /// How b adds up, if this call adds to it.
    pub(crate) sum: Option<String>,
    /// The λ and the application of each unit that this call adds.
    pub(crate) units: Vec<(Span, Span)>,
    pub(crate) unification: Option<Unification>,
}

impl Trace {
    pub(crate) fn new(program: &Program, system: System) -> Option<Self> {
        Some(Self { run: Run::new(&program.term, system)?, naming: Naming::new(&program.term, Shadowing::Allowed) })
    }

    pub(crate) fn len(&self) -> usize {
        self.run.record().entries.len()
    }

    /// The number of calls that a printed trace has, so that its cost stays bounded.
    pub(crate) fn printable(&self) -> usize {
        self.len().min(TRACE_LINES).min(20_000_000 / self.run.cost_of_a_call().max(1) + 1)
    }

    /// Whether calls are left out after the first `printed`.
    pub(crate) fn is_cut(&self, printed: usize) -> bool {
        printed < self.len() || self.run.record().overflowed
    }

    pub(crate) fn counts(&self) -> bool {
        self.run.system().strategy().is_some()
    }

    pub(crate) fn sentence(&self, entry: usize) -> String {
        self.run.record().entries[entry].rule.sentence(self.run.system())
    }

    pub(crate) fn call(&self, program: &Program, at: usize, extent: &Extent) -> Call {
        let record = self.run.record();
        let entry = &record.entries[at];
        let units = if self.counts() { record.units_of(at) } else { &[] };
        let places = units.iter().map(|unit| program.redex_place(unit.lambda, unit.application));
        Call {
            rule: entry.rule,
            node: entry.node,
            judgement: self.run.judgement(at, &self.naming),
            b: self.counts().then(|| entry.b.value().to_string()),
            sum: (!units.is_empty()).then(|| self.sum(at)),
            units: places.take(TRACE_LINES).collect(),
            unification: (!record.equations_of(at).is_empty()).then(|| Unification::new(self.run.problem(at), extent)),
        }
    }

    /// The printable calls. Together they write at most so many problems, and solve so many equations.
    pub(crate) fn calls(&self, program: &Program, notation: Notation) -> Vec<Call> {
        let (mut problems, mut work) = (2 * TRACE_LINES as u32, 0);
        let mut calls = Vec::new();
        while calls.len() < self.printable() && problems > 0 && work < 10_000_000 {
            let call =
                self.call(program, calls.len(), &Extent { notation, problems: 0..problems.min(200), entries: 100 });
            if let Some(unification) = &call.unification {
                problems -= unification.problems.len() as u32;
                work += unification.work;
            }
            calls.push(call);
        }
        calls
    }

    /// `Γ ⊢ M : σ`, where Γ and σ may each take about `bytes`.
    pub(crate) fn line(
        &self,
        program: &Program,
        node: NodeId,
        judgement: &Judgement,
        notation: Notation,
        bytes: usize,
    ) -> Math {
        let occurrence = |ty: Ty| judgement.stands_for.get(&ty).map(|&node| program.place(node).whole);
        let mut legend = Legend::default();
        let mut printer = Printer::new(&judgement.types, &mut legend);
        printer.occurrence = &occurrence;
        let mut pen = Pen::new(notation, bytes);
        printer.env(&mut pen, &judgement.env);
        pen.symbol(TURNSTILE);
        pen.plain(" ");
        pen.allow(bytes / 4);
        pen.subterm(&program.term, &self.naming, node);
        pen.plain(" : ");
        pen.allow(bytes);
        printer.ty(&mut pen, judgement.ty);
        pen.finish()
    }

    /// b₁ + Σbᵢ + b₃ + 1, with each term named.
    fn sum(&self, at: usize) -> String {
        let record = self.run.record();
        let b = |entry: usize| shortened(record.entries[entry].b.value().to_string());
        let children = record.children(at);
        let copies = match record.entries[at].rule {
            Rule::IntersectionFunction(n) => format!("{n} × "),
            _ => String::new(),
        };
        let argument = children.get(1).map_or(String::new(), |&child| format!(" + {copies}{} (argument)", b(child)));
        let decompositions = record.units_of(at).len() - 1;
        format!("b = {} (function){argument} + {decompositions} (decompose) + 1 (rule) = {}", b(children[0]), b(at))
    }
}

/// A number of any length, in at most 40 characters.
pub(crate) fn shortened(digits: String) -> String {
    if digits.len() <= 40 {
        digits
    } else {
        format!("{}…{} ({} digits)", &digits[..8], &digits[digits.len() - 8..], digits.len())
    }
}
