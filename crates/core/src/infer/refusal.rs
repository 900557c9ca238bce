//! Why a system gives a term no typing.

use super::System;
use super::cell_id::CellId;
use super::engine::{Engine, Failure};
use super::export::Exporter;
use super::store::AtTime;
use crate::limits::Limit;
use crate::term::NodeId;
use crate::types::OwnedType;

/// Why a term got no typing, or no derivation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Refusal {
    /// Case 2(a): a binder is never used.
    #[non_exhaustive]
    UnusedBinder {
        /// The abstraction.
        lambda: NodeId,
    },
    /// Case 3(d): an argument's type has an intersection in it.
    #[non_exhaustive]
    ArgumentNotLinear {
        /// The argument.
        argument: NodeId,
        /// Its type.
        ty: OwnedType,
        /// The abstraction that puts the first intersection into that type.
        lambda: NodeId,
        /// How many times the parameter of that abstraction is used. It is never 1.
        uses: usize,
    },
    /// The occurs check fails, as it can under `simple` and `rank2`.
    #[non_exhaustive]
    NotUnifiable {
        /// The application whose equations have no solution.
        application: NodeId,
        /// The variable that would have to equal `ty`.
        variable: OwnedType,
        /// A type in which it occurs.
        ty: OwnedType,
    },
    /// An expansion was asked for, in a system that [has none](System::expands).
    #[non_exhaustive]
    NoExpansion {
        /// The system.
        system: System,
    },
    /// A limit was reached. That says nothing about the answer.
    Limit(Limit),
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

impl Refusal {
    pub(super) fn new(engine: &Engine, failure: Failure) -> Self {
        let mut types = engine.types();
        let mut exporter = Exporter::new(AtTime::now(&engine.store), engine.style());
        let mut export = |cell: CellId| {
            let ty = exporter.export(cell, &mut types);
            OwnedType { types: Box::new(types.clone()), ty }
        };
        match failure {
            Failure::UnusedBinder(lambda) => Self::UnusedBinder { lambda },
            Failure::ArgumentNotLinear { argument, ty } => {
                let mut spine = std::iter::successors(engine.store.arrow(ty), |arrow| engine.store.arrow(arrow.1));
                let intersection = spine.find(|(members, ..)| members.len() != 1);
                let (lambda, uses) = intersection.map_or((argument, 0), |(members, _, lambda)| (lambda, members.len()));
                let ty = exporter.export(ty, &mut types);
                Self::ArgumentNotLinear { argument, ty: OwnedType { types: Box::new(types), ty }, lambda, uses }
            }
            Failure::Occurs { application, variable, ty } => {
                Self::NotUnifiable { application, variable: export(variable), ty: export(ty) }
            }
            Failure::Limit(limit) => Self::Limit(limit),
        }
    }
}
