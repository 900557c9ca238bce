//! Type inference: the paper's T and T_Q, and five systems beside it. See `docs/systems.md`.

mod any_rank;
mod copy;
mod count;
mod engine;
mod export;
mod record;
mod skeleton;
mod store;
mod trace;
mod typing;
mod uses;

pub(crate) use record::Rule;
pub(crate) use skeleton::{Detail, Instance, Skeleton};
pub(crate) use trace::Run;
pub(crate) use typing::Judgement;
pub use typing::Typing;

use crate::limits::{Limit, TYPE_NODES};
use crate::term::{NodeId, Term};
use crate::types::{Ty, Types};
use crate::{Error, Program, Strategy};
use any_rank::Evaluation;
use engine::{Arguments, Engine, Failure};
use export::{Exporter, Style};
use trace::AtTime;

choice! {
    /// A type system. Only [`System::Paper`] is the paper's; the others are extensions or comparisons.
    System, "system" {
        /// Linear rank 2 intersection types. b is conjectured to count leftmost-outermost steps.
        #[default]
        Paper = "paper",
        /// An unused binder gets a fresh type. b is checked against the maximal strategy.
        Affine = "affine",
        /// An unused binder gets `[]`, and its argument is not typed.
        Erasing = "erasing",
        /// Every term with a normal form, at the rank that it needs. It evaluates the term.
        AnyRank = "any-rank",
        /// Curry's simple types. No count.
        Simple = "simple",
        /// Jim's idempotent rank 2 intersection types. No count.
        Rank2 = "rank2",
    }
}

impl System {
    /// The strategy whose steps this system's b is meant to count, if it has a b.
    pub fn strategy(self) -> Option<Strategy> {
        match self {
            Self::Paper | Self::Erasing | Self::AnyRank => Some(Strategy::Leftmost),
            Self::Affine => Some(Strategy::Maximal),
            Self::Simple | Self::Rank2 => None,
        }
    }

    fn style(self) -> Style {
        if self.strategy().is_some() { Style::Linear } else { Style::Idempotent }
    }
}

/// Why a system gives a term no typing, with the types that show it.
pub(crate) enum Refusal {
    UnusedBinder(NodeId),
    ArgumentNotLinear { argument: NodeId, types: Types, ty: Ty },
    Occurs { application: NodeId, types: Types, variable: Ty, ty: Ty },
    Limit(Limit),
}

impl Refusal {
    fn new(engine: &Engine, failure: Failure) -> Self {
        let mut types = Types::default();
        let mut exporter = Exporter::new(AtTime::now(&engine.store), engine.system.style());
        match failure {
            Failure::UnusedBinder(lambda) => Self::UnusedBinder(lambda),
            Failure::ArgumentNotLinear { argument, ty } => {
                let ty = exporter.export(ty.0, &mut types);
                Self::ArgumentNotLinear { argument, types, ty }
            }
            Failure::Occurs { application, variable, ty } => {
                let [variable, ty] = [variable, ty].map(|cell| exporter.export(cell.0, &mut types));
                Self::Occurs { application, types, variable, ty }
            }
            Failure::Limit(limit) => Self::Limit(limit),
        }
    }
}

/// Infers the principal typing of a term, and its b.
///
/// ```
/// use linrank_core::{System, infer, parse};
///
/// let typing = infer(&parse("(λx.x x) (λy.y)")?, System::Paper)?;
/// assert_eq!(typing.ty(), "α₁ ⊸ α₁");
/// assert_eq!(typing.b().as_deref(), Some("2"));
/// # Ok::<(), linrank_core::Error>(())
/// ```
pub fn infer(program: &Program, system: System) -> Result<Typing, Error> {
    infer_within(program, system, TYPE_NODES)
}

/// [`infer`], with a budget of type nodes for `any-rank`.
pub(crate) fn infer_within(program: &Program, system: System, type_nodes: usize) -> Result<Typing, Error> {
    if system == System::AnyRank {
        return Ok(Typing::evaluated(program, &Evaluation::run(&program.term, type_nodes, None)?));
    }
    let mut engine = Engine::new(system, Arguments::Copied, 0);
    match engine.run(&program.term) {
        Ok(typed) => Ok(Typing::inferred(program, &engine, &typed)),
        Err(failure) => Err(Refusal::new(&engine, failure).explain(program)),
    }
}

/// What a census needs to know of one term.
#[derive(Clone, Copy)]
pub(crate) enum Prediction {
    /// b, saturated.
    Typable(u64),
    Untypable,
    Undecided,
}

/// Infers b for one term after another, and builds no typing.
pub(crate) struct Predictor(Engine);

impl Predictor {
    /// A census meets many terms without a normal form, and each costs `any-rank` its whole budget.
    const TYPE_NODES: usize = 20_000;

    pub(crate) fn new(system: System) -> Self {
        Self(Engine::new(system, Arguments::Copied, 0))
    }

    pub(crate) fn predict(&mut self, term: &Term) -> Prediction {
        if self.0.system == System::AnyRank {
            let run = Evaluation::run(term, Self::TYPE_NODES, None);
            return run.map_or(Prediction::Undecided, |run| Prediction::Typable(run.steps));
        }
        match self.0.run(term) {
            Ok(typed) => Prediction::Typable(typed.b.saturated()),
            Err(Failure::Limit(_)) => Prediction::Undecided,
            Err(_) => Prediction::Untypable,
        }
    }
}
