//! What a worker remembers of one input between queries.

use super::player::Player;
use crate::derivation::{Calculus, Derivation, Verdict};
use crate::report::trace::Trace;
use crate::term::NodeId;
use crate::{Budget, Error, Program, Reading, System};
use serde::{Deserialize, Serialize};
use std::cell::OnceCell;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Input {
    pub source: String,
    pub reading: Reading,
    pub system: System,
    pub max_steps: u32,
    pub max_size: u32,
}

/// A derivation that the kernel has accepted, with the subterm that each node is about.
pub(super) struct Checked {
    pub(super) derivation: Derivation,
    pub(super) sources: Vec<NodeId>,
    pub(super) verdict: Verdict,
}

/// What follows from the input alone. Each part is worked out when first needed.
#[derive(Default)]
pub(super) struct Facts {
    pub(super) input: Input,
    program: OnceCell<Result<Program, Error>>,
    trace: OnceCell<Option<Trace>>,
    derivations: [OnceCell<Result<Checked, Error>>; Calculus::ALL.len()],
}

#[derive(Default)]
pub struct Session {
    pub(super) facts: Facts,
    /// One follows the animation and one the list of steps, so that each usually goes on from where it is.
    pub(super) animation: Option<Player>,
    pub(super) list: Option<Player>,
}

impl Session {
    pub fn new(input: Input) -> Self {
        Self { facts: Facts { input, ..Facts::default() }, ..Self::default() }
    }
}

impl Facts {
    pub(super) fn program(&self) -> Result<&Program, Error> {
        self.program
            .get_or_init(|| crate::parse_with(&self.input.source, self.input.reading))
            .as_ref()
            .map_err(Clone::clone)
    }

    pub(super) fn budget(&self) -> Budget {
        Budget::default().max_steps(self.input.max_steps.into()).max_size(self.input.max_size as usize)
    }

    /// `None` under `any-rank`.
    pub(super) fn trace(&self) -> Result<Option<&Trace>, Error> {
        let program = self.program()?;
        Ok(self.trace.get_or_init(|| Trace::new(program, self.input.system)).as_ref())
    }

    pub(super) fn derivation(&self, calculus: Calculus) -> Result<&Checked, Error> {
        let build = || {
            let (derivation, sources) = crate::derive::derive_with_sources(self.program()?, calculus)?;
            Ok(Checked { verdict: derivation.check()?, derivation, sources })
        };
        self.derivations[calculus as usize].get_or_init(build).as_ref().map_err(Clone::clone)
    }
}
