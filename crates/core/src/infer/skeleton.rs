//! The syntax-directed part of a derivation, read off a run: each subterm's final type and multi-type.
//!
//! An arrow is *consumed* once it is half of a unit of b. A consumed arrow is an arrow in the
//! multi-type too. Any other is `Abs` if a λ made it and `Neutral` if an application did, and a
//! variable is `Neutral`.

use super::any_rank::{Cell, Evaluation};
use super::engine::{Arguments, Engine};
use super::export::{Exporter, Graph, Multi, Style};
use super::store::CellId;
use super::trace::AtTime;
use super::{Refusal, System};
use crate::limits::{Limit, TYPE_NODES};
use crate::term::{Node, NodeId};
use crate::types::{Ty, Type, Types};
use crate::{Error, Program};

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
    pub(crate) fn new(program: &Program, system: System, detail: Detail, capacity: usize) -> Result<Self, Error> {
        if system == System::AnyRank {
            let run = Evaluation::run(&program.term, TYPE_NODES, Some(capacity))?;
            let constant = |cell: u32| match run.cells[cell as usize] {
                Cell::Argument { consumed: true, .. } => None,
                Cell::Binder { .. } => Some(Type::Abs),
                _ => Some(Type::Neutral),
            };
            let mut skeleton =
                Self::export(&run, constant, detail, run.visits.iter().map(|visit| (visit.node, visit.ty)));
            for (at, visit) in (0..).zip(&run.visits).skip(1) {
                skeleton.instances[visit.parent as usize].premises.push(at);
            }
            return Ok(skeleton);
        }
        let mut engine = Engine::new(system, Arguments::Reinferred, capacity);
        engine.run(&program.term).map_err(|failure| Refusal::new(&engine, failure).explain(program))?;
        let record = &engine.record;
        if record.overflowed {
            return Err(Limit::Derivation.into());
        }
        let mut consumed = vec![false; engine.store.len()];
        for arrow in record.units.iter().flat_map(|unit| unit.arrows) {
            consumed[arrow.index()] = true;
        }
        let constant = |cell: u32| {
            let (_, _, origin) = engine.store.arrow(CellId(cell)).filter(|_| !consumed[cell as usize])?;
            Some(if matches!(program.term.node(origin), Node::Lam(_)) { Type::Abs } else { Type::Neutral })
        };
        let typed = record.entries.iter().rev().map(|entry| (entry.node, entry.ty.0));
        let mut skeleton = Self::export(AtTime::now(&engine.store), constant, detail, typed);
        let last = record.entries.len() - 1;
        for (at, instance) in skeleton.instances.iter_mut().enumerate() {
            instance.premises = record.children(last - at).into_iter().map(|child| (last - child) as u32).collect();
        }
        Ok(skeleton)
    }

    fn export<G: Graph + Copy>(
        graph: G,
        constant: impl Fn(u32) -> Option<Type>,
        detail: Detail,
        typed: impl Iterator<Item = (NodeId, u32)>,
    ) -> Self {
        let style = if detail == Detail::Plain { Style::Plain } else { Style::Interned };
        let mut types = Types::default();
        let mut plain = Exporter::new(graph, style);
        let mut multi = Exporter::new(Multi { graph, constant }, style);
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
