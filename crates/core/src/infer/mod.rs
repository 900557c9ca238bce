//! Type inference: the paper's T and T_Q, and the systems beside it. See `docs/systems.md`.

mod any_rank;
mod applied;
mod cell_id;
mod copies;
mod copy;
mod costs;
mod count;
mod engine;
mod every_copy;
mod expansion;
mod export;
mod numbering;
mod prediction;
mod record;
mod refusal;
mod skeleton;
mod store;
mod sum;
mod system;
mod ticks;
mod trace;
mod typing;
mod uses;

pub(crate) use applied::Groups;
pub use copies::Copies;
pub(crate) use copies::{Arities, EvaluatedLambdas};
pub use count::Count;
pub(crate) use every_copy::EveryCopy;
pub use every_copy::Finding;
pub(crate) use numbering::Subscripts;
pub use prediction::Prediction;
pub(crate) use prediction::Reader;
pub use record::Case;
pub use refusal::Refusal;
pub(crate) use skeleton::{Detail, Instance, Skeleton};
pub(crate) use system::{Cases, Intersection, Method, UnusedBinder};
pub use system::{Standing, System};
pub use trace::{Call, Trace};
pub use typing::{Judgement, NeededRank, Typing};

use crate::Strategy;
use crate::limits::TYPE_NODES;
use crate::term::Term;
use any_rank::Evaluation;
use costs::Costs;
use engine::{Arguments, Engine, Failure};
use ticks::Ticks;

impl Term {
    /// The term's principal typing, with its b.
    ///
    /// ```
    /// use linrank_core::{Refusal, System, parse};
    ///
    /// let typing = parse("(λx.x x) (λy.y)")?.term().infer(System::Paper)?;
    /// assert_eq!(typing.count(), Some(&2.into()));
    /// assert!(matches!(parse("K")?.term().infer(System::Paper), Err(Refusal::UnusedBinder { .. })));
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn infer(&self, system: System) -> Result<Typing, Refusal> {
        self.infer_with(system, Effort::Thorough)
    }

    /// [`Term::infer`], which may give up sooner.
    pub fn infer_with(&self, system: System, effort: Effort) -> Result<Typing, Refusal> {
        self.typing(system, effort, false)
    }

    /// [`Term::infer`], with every count of [`Typing::steps`] that the system has, and with a [`Typing::prediction`] if
    /// the system [predicts](System::predicts).
    ///
    /// ```
    /// use linrank_core::{System, parse};
    ///
    /// let typing = parse("2 (2 I)")?.term().predict(System::Paper).unwrap();
    /// let prediction = typing.prediction().unwrap();
    /// assert_eq!(prediction.normal_form().to_string(), "λx.x");
    /// assert!(*prediction.head_steps() == 9 && *prediction.weak_head_steps() == 1);
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn predict(&self, system: System) -> Result<Typing, Refusal> {
        self.typing(system, Effort::Thorough, true)
    }

    pub(crate) fn typing(&self, system: System, effort: Effort, predicts: bool) -> Result<Typing, Refusal> {
        let type_nodes = effort.type_nodes(self);
        match system.description().method {
            Method::Evaluation => Ok(Typing::evaluated(self, system, &Evaluation::run(self, type_nodes, None)?)),
            Method::Unification(cases) => {
                let mut engine = Engine::new(cases, Arguments::Copied, 0);
                engine.store.room = type_nodes;
                let mut reader = if predicts { prepare_to_predict(&mut engine, system) } else { None };
                let typed = engine.run(self).map_err(|failure| Refusal::new(&engine, failure))?;
                reader.iter_mut().for_each(|reader| reader.read(self, &mut engine, typed.ty));
                Ok(Typing::inferred(self, system, &engine, &typed, reader))
            }
        }
    }
}

/// Makes the engine keep what the system's predictions need. Returns a reader if its typings spell the normal form.
fn prepare_to_predict(engine: &mut Engine, system: System) -> Option<Reader> {
    engine.store.ticks = system.predicts().then(Ticks::default);
    engine.store.costs = system.standing_of(Strategy::CallByValue).map(|_| Costs::default());
    system.predicts().then(Reader::default)
}

/// How long inference may work before it refuses with a limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Effort {
    /// About as long as a keystroke may take.
    Quick,
    /// Up to the usual limits.
    Thorough,
}

impl Effort {
    /// The most type nodes that inference on this term may build.
    pub(crate) fn type_nodes(self, term: &Term) -> usize {
        const QUICK_TYPE_NODES: usize = 300_000;
        match self {
            Self::Quick => QUICK_TYPE_NODES.max(4 * term.size()).min(TYPE_NODES),
            Self::Thorough => TYPE_NODES,
        }
    }
}

/// What a census needs to know of one term.
#[derive(Clone, Copy)]
pub(crate) enum Foreseen {
    /// b, saturated.
    Typable(u64),
    Untypable,
    Undecided,
}

/// Infers b for one term after another, and builds no typing.
pub(crate) struct Counter {
    /// `None` if the system evaluates.
    engine: Option<Engine>,
    /// The normal form and step counts read off the last typing, if the system predicts them.
    pub(crate) reader: Option<Reader>,
}

impl Counter {
    /// The limit for one evaluation. It is small because a census meets many terms with no normal form, and each of
    /// them runs until the limit.
    const TYPE_NODES: usize = 20_000;

    pub(crate) fn new(system: System) -> Self {
        let Method::Unification(cases) = system.description().method else {
            return Self { engine: None, reader: None };
        };
        let mut engine = Engine::new(cases, Arguments::Copied, 0);
        let reader = prepare_to_predict(&mut engine, system);
        Self { engine: Some(engine), reader }
    }

    /// The steps of call-by-value or of applicative order that the last run found, saturated.
    pub(crate) fn steps(&self, strategy: Strategy) -> Option<u64> {
        Some(self.engine.as_ref()?.store.costs.as_ref()?.steps(strategy)?.saturated())
    }

    pub(crate) fn count(&mut self, term: &Term) -> Foreseen {
        let Some(engine) = &mut self.engine else {
            let run = Evaluation::run(term, Self::TYPE_NODES, None);
            return run.map_or(Foreseen::Undecided, |run| Foreseen::Typable(run.steps));
        };
        match engine.run(term) {
            Ok(typed) => {
                self.reader.iter_mut().for_each(|reader| reader.read(term, engine, typed.ty));
                Foreseen::Typable(typed.b.saturated())
            }
            Err(Failure::Limit(_)) => Foreseen::Undecided,
            Err(_) => Foreseen::Untypable,
        }
    }
}
