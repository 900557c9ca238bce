//! The result of inference, with its variables numbered in reading order.

use super::System;
use super::any_rank::{Cell, Evaluation};
use super::engine::{Engine, Typed};
use super::export::{Exporter, Graph, Style};
use super::store::CellId;
use super::trace::AtTime;
use super::uses::Use;
use crate::term::{Name, NodeId};
use crate::types::rank::{left_rank, ranks};
use crate::types::{Ty, Types};
use crate::{Program, Span};
use hashbrown::HashMap;
use num_bigint::BigUint;

/// Γ and σ.
#[derive(Clone, Debug, Default)]
pub(crate) struct Judgement {
    pub(crate) types: Types,
    pub(crate) env: Vec<(String, Vec<Ty>)>,
    pub(crate) ty: Ty,
    /// The occurrence that each member of an intersection stands for, for as many as fit on a screen.
    pub(crate) stands_for: HashMap<Ty, NodeId>,
}

const MEMBERS_EXPLAINED: usize = 500;

impl Judgement {
    /// `uses` are in the order of Γ. Their slots tell variables apart, and `name` spells one.
    pub(crate) fn new<G: Graph>(
        exporter: &mut Exporter<G>,
        uses: impl Iterator<Item = Use>,
        name: impl Fn(&Use) -> String,
        ty: u32,
    ) -> Self {
        let mut position: Vec<Option<u32>> = Vec::new();
        let mut declarations: Vec<(String, Vec<(u32, NodeId)>)> = Vec::new();
        for item in uses {
            position.resize(position.len().max(item.slot as usize + 1), None);
            let at = *position[item.slot as usize].get_or_insert_with(|| {
                declarations.push((name(&item), Vec::new()));
                declarations.len() as u32 - 1
            });
            declarations[at as usize].1.push((item.ty.0, item.node));
        }
        let mut judgement = Self::default();
        for (name, members) in declarations {
            let sequence = exporter.export_sequence(members.iter().map(|member| member.0), &mut judgement.types);
            judgement.explain(exporter, members.into_iter());
            judgement.env.push((name, sequence));
        }
        judgement.ty = exporter.export(ty, &mut judgement.types);
        judgement
    }

    fn explain<G: Graph>(&mut self, exporter: &mut Exporter<G>, members: impl Iterator<Item = (u32, NodeId)>) {
        for (member, occurrence) in members.take(MEMBERS_EXPLAINED.saturating_sub(self.stands_for.len())) {
            self.stands_for.entry(exporter.export(member, &mut self.types)).or_insert(occurrence);
        }
    }

    /// Explains the intersections on the right spine of `ty`, which is where T has them.
    pub(crate) fn explain_spine(&mut self, exporter: &mut Exporter<AtTime<'_>>, engine: &Engine, typed: CellId) {
        let arrows = std::iter::successors(engine.store.arrow(typed), |arrow| engine.store.arrow(arrow.1));
        let intersections = arrows.filter(|arrow| arrow.0.len() > 1).flat_map(|arrow| arrow.0);
        let mut wanted: Vec<_> = intersections.take(MEMBERS_EXPLAINED).collect();
        if !wanted.is_empty() {
            wanted.sort_unstable();
            let uses =
                engine.uses.between(1..engine.uses.mark()).filter(|item| wanted.binary_search(&&item.ty).is_ok());
            self.explain(exporter, uses.map(|item| (item.ty.0, item.node)));
        }
    }
}

/// A term's principal typing in one system, with its b.
#[derive(Clone, Debug)]
pub struct Typing {
    pub(crate) system: System,
    pub(crate) judgement: Judgement,
    pub(crate) b: Option<BigUint>,
    /// The highest linear rank in the derivation, and a subterm whose type has it.
    pub(crate) rank: Option<(u32, NodeId, Span)>,
}

impl Typing {
    pub(super) fn inferred(program: &Program, engine: &Engine, typed: &Typed) -> Self {
        let mut exporter = Exporter::new(AtTime::now(&engine.store), engine.system.style());
        let free = engine.uses.between(1..engine.uses.mark()).filter(|item| item.slot < engine.uses.slots());
        let name = |item: &Use| program.term.names.spelling(Name(item.slot)).to_owned();
        let mut judgement = Judgement::new(&mut exporter, free, name, typed.ty.0);
        judgement.explain_spine(&mut exporter, engine, typed.ty);
        let b = engine.system.strategy().map(|_| typed.b.value());
        Self { system: engine.system, judgement, b, rank: None }
    }

    pub(super) fn evaluated(program: &Program, run: &Evaluation) -> Self {
        let mut exporter = Exporter::new(run, Style::Linear);
        let mut free: Vec<Use> = Vec::new();
        for (slot, &list) in (0..).zip(&run.free) {
            let first = free.len();
            free.extend(run.list(list).map(|(ty, node)| Use { slot, ty: CellId(ty), node }));
            free[first..].reverse();
        }
        let name = |item: &Use| program.term.names.spelling(Name(item.slot)).to_owned();
        let mut judgement = Judgement::new(&mut exporter, free.into_iter(), name, 0);
        let reported = judgement.types.len();
        for cell in &run.cells {
            if let Cell::Binder { members, .. } = *cell {
                judgement.explain(&mut exporter, run.list(members));
            }
        }
        // Every type of the derivation is a cell. The first arrow whose left side sets the rank decides it.
        let all: Vec<Ty> =
            (0..run.cells.len() as u32).map(|cell| exporter.export(cell, &mut judgement.types)).collect();
        let ranks = ranks(&judgement.types);
        let mut highest = (0, NodeId::ROOT);
        for (cell, &ty) in run.cells.iter().zip(&all) {
            let rank = judgement.types[ty].sides().map_or(0, |(members, _)| left_rank(members, &ranks));
            match *cell {
                Cell::Argument { application, .. } if rank > highest.0 => highest = (rank, application.first_child()),
                Cell::Binder { lambda, .. } if rank > highest.0 => highest = (rank, lambda),
                _ => {}
            }
        }
        judgement.types.truncate(reported);
        let (rank, node) = highest;
        let rank = Some((rank, node, program.place(node).whole));
        Self { system: System::AnyRank, judgement, b: Some(run.steps.into()), rank }
    }

    /// b in decimal, which may have any number of digits. `simple` and `rank2` have none.
    pub fn b(&self) -> Option<String> {
        self.b.as_ref().map(BigUint::to_string)
    }

    /// Under `any-rank`: the linear rank that the term needs, and the subterm whose type decides it.
    pub fn rank(&self) -> Option<(u32, Span)> {
        self.rank.map(|(rank, _, span)| (rank, span))
    }
}
