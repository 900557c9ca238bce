//! Why a system gives a term no typing.

use super::engine::{Engine, Failure};
use super::export::Exporter;
use super::store::{AtTime, CellId};
use crate::limits::Limit;
use crate::term::NodeId;
use crate::types::{OwnedType, Types};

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
        let mut types = Types::default();
        let mut exporter = Exporter::new(AtTime::now(&engine.store), engine.style());
        let mut export = |cell: CellId| {
            let ty = exporter.export(cell, &mut types);
            OwnedType { types: Box::new(types.clone()), ty }
        };
        match failure {
            Failure::UnusedBinder(lambda) => Self::UnusedBinder { lambda },
            Failure::ArgumentNotLinear { argument, ty } => {
                let ty = exporter.export(ty, &mut types);
                Self::ArgumentNotLinear { argument, ty: OwnedType { types: Box::new(types), ty } }
            }
            Failure::Occurs { application, variable, ty } => {
                Self::NotUnifiable { application, variable: export(variable), ty: export(ty) }
            }
            Failure::Limit(limit) => Self::Limit(limit),
        }
    }
}
