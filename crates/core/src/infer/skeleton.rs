//! The syntax-directed part of a derivation, read off a run: each subterm's final type and multi-type.
//!
//! An arrow is *consumed* once it is half of a unit of b. A consumed arrow is an arrow in the
//! multi-type too. Any other is `Abs` if a λ made it and `Neutral` if an application did, and a
//! variable is `Neutral`.

use super::any_rank::{Cell, Evaluation};
use super::cell_id::CellId;
use super::engine::{Arguments, Engine};
use super::export::{Exporter, Graph, Multi, Style};
use super::numbering::environment;
use super::store::AtTime;
use super::system::{Cases, Method};
use super::{Refusal, System};
use crate::limits::{Limit, TYPE_NODES};
use crate::term::{Node, NodeId, Term};
use crate::types::{Ty, Type, Types};

/// One typing of one subterm. An argument has as many as its function's type asks for.
pub(crate) struct Instance {
    pub(crate) node: NodeId,
    pub(crate) ty: Ty,
    pub(crate) multi: Option<Ty>,
    pub(crate) premises: Vec<u32>,
}

/// Instance 0 is the whole term, and each instance comes before its premises.
pub(crate) struct Skeleton {
    pub(crate) types: Types,
    pub(crate) instances: Vec<Instance>,
}

/// How much of a run a skeleton keeps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Linear types, and multi-types beside them.
    Multi,
    Linear,
    /// Linearity is forgotten, and every arrow is `→`.
    Plain,
}

impl Skeleton {
    /// Refuses to make more than `capacity` instances.
    pub(crate) fn new(term: &Term, system: System, detail: Detail, capacity: usize) -> Result<Self, Refusal> {
        match system.description().method {
            Method::Unification(cases) => Self::inferred(term, cases, detail, capacity),
            Method::Evaluation => Ok(Self::evaluated(term, detail, capacity)?),
        }
    }

    fn evaluated(term: &Term, detail: Detail, capacity: usize) -> Result<Self, Limit> {
        let run = Evaluation::run(term, TYPE_NODES, Some(capacity))?;
        let constant = |cell: CellId| match run.cells[cell.index()] {
            Cell::Argument { consumed: true, .. } => None,
            Cell::Binder { .. } => Some(Type::Abs),
            Cell::Argument { .. } | Cell::Open => Some(Type::Neutral),
        };
        let mut environment: Vec<CellId> =
            run.free.iter().rev().flat_map(|&list| run.list(list)).map(|it| it.ty).collect();
        environment.reverse();
        let typed = run.visits.iter().map(|visit| (visit.node, visit.ty));
        let mut skeleton = Self::export(&run, constant, detail, &environment, typed);
        for (at, visit) in (0..).zip(&run.visits).skip(1) {
            skeleton.instances[visit.parent.index()].premises.push(at);
        }
        Ok(skeleton)
    }

    fn inferred(term: &Term, cases: Cases, detail: Detail, capacity: usize) -> Result<Self, Refusal> {
        let mut engine = Engine::new(cases, Arguments::Reinferred, capacity);
        engine.run(term).map_err(|failure| Refusal::new(&engine, failure))?;
        let record = &engine.record;
        if record.overflowed {
            return Err(Limit::Derivation.into());
        }
        let mut consumed = vec![false; engine.store.len()];
        for arrow in record.units.iter().flat_map(|unit| unit.arrows) {
            consumed[arrow.index()] = true;
        }
        let constant = |cell: CellId| {
            let (_, _, origin) = engine.store.arrow(cell)?;
            if consumed[cell.index()] {
                return None;
            }
            Some(if matches!(term.node(origin), Node::Lam(_)) { Type::Abs } else { Type::Neutral })
        };
        let typed = record.entries.iter().rev().map(|entry| (entry.node, entry.ty));
        let mut skeleton = Self::export(AtTime::now(&engine.store), constant, detail, &environment(&engine), typed);
        let last = record.entries.len() - 1;
        for (at, instance) in skeleton.instances.iter_mut().enumerate() {
            instance.premises = record.children(last - at).into_iter().map(|child| (last - child) as u32).collect();
        }
        Ok(skeleton)
    }

    /// The members of `environment` come first, so that the variables get the numbers that they have in the typing.
    fn export<G: Graph + Copy>(
        graph: G,
        constant: impl Fn(CellId) -> Option<Type>,
        detail: Detail,
        environment: &[CellId],
        typed: impl Iterator<Item = (NodeId, CellId)>,
    ) -> Self {
        let style = if detail == Detail::Plain { Style::Plain } else { Style::Interned };
        let mut types = Types::default();
        let mut plain = Exporter::new(graph, style);
        let mut multi = Exporter::new(Multi { graph, constant }, style);
        for &member in environment {
            plain.export(member, &mut types);
        }
        let instance = |(node, cell)| Instance {
            node,
            ty: plain.export(cell, &mut types),
            multi: (detail == Detail::Multi).then(|| multi.export(cell, &mut types)),
            premises: Vec::new(),
        };
        let instances = typed.map(instance).collect();
        Self { types, instances }
    }
}
