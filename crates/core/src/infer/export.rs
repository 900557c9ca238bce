//! Copies types out of a run's working graph into [`Types`], keeping what is shared.

use super::cell_id::CellId;
use super::store::{AtTime, Cell};
use crate::types::{Ty, Type, Types};
use hashbrown::HashMap;

/// One node of a working graph.
pub(crate) enum View {
    /// The same type as another node.
    Link(CellId),
    /// A variable, numbered in order of appearance unless it brings a number.
    Var(Option<u32>),
    Constant(Type),
    /// An arrow to this result. Its members have been pushed on the list given.
    Arrow(CellId),
}

pub(crate) trait Graph {
    fn len(&self) -> usize;
    fn view(&self, node: CellId, members: &mut Vec<CellId>) -> View;
}

impl Graph for AtTime<'_> {
    fn len(&self) -> usize {
        self.store.len()
    }

    fn view(&self, node: CellId, members: &mut Vec<CellId>) -> View {
        if let Some((sequence, to, _)) = self.store.arrow(node) {
            members.extend_from_slice(sequence);
            return View::Arrow(to);
        }
        match self.store[node] {
            Cell::Bound { to, time, .. } if time < self.time => View::Link(to),
            _ => View::Var(self.numbers.map(|numbers| numbers[node.index()])),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    /// `⊸` for one member, with no search for equal nodes.
    Linear,
    /// The same, with equal types at equal indices.
    Interned,
    /// Always `→`, with equal types at equal indices.
    Plain,
    /// The same, with repeated members dropped.
    Idempotent,
}

/// Each node's index in the output.
enum Exported {
    /// One more than the index, or 0.
    Table(Vec<u32>),
    Map(HashMap<CellId, Ty>),
}

impl Exported {
    #[inline]
    fn get(&self, node: CellId) -> Option<Ty> {
        match self {
            Self::Table(table) => table[node.index()].checked_sub(1).map(Ty),
            Self::Map(map) => map.get(&node).copied(),
        }
    }

    #[inline]
    fn insert(&mut self, node: CellId, ty: Ty) {
        match self {
            Self::Table(table) => table[node.index()] = ty.0 + 1,
            Self::Map(map) => drop(map.insert(node, ty)),
        }
    }
}

pub(crate) struct Exporter<G> {
    graph: G,
    style: Style,
    exported: Exported,
    variables: u32,
    pending: Vec<(CellId, bool)>,
    members: Vec<CellId>,
}

impl<G: Graph> Exporter<G> {
    pub(crate) fn new(graph: G, style: Style) -> Self {
        Self { exported: Exported::Table(vec![0; graph.len()]), ..Self::of_a_part(graph, style) }
    }

    /// An exporter whose cost does not depend on the size of the whole graph.
    pub(crate) fn of_a_part(graph: G, style: Style) -> Self {
        let exported = Exported::Map(HashMap::new());
        Self { exported, graph, style, variables: 0, pending: Vec::new(), members: Vec::new() }
    }

    /// Every call must be given the same `types`.
    pub(crate) fn export(&mut self, root: CellId, types: &mut Types) -> Ty {
        self.pending.push((root, false));
        while let Some((node, parts_done)) = self.pending.pop() {
            if self.exported.get(node).is_some() {
                continue;
            }
            self.members.clear();
            let ty = match self.graph.view(node, &mut self.members) {
                View::Link(last) | View::Arrow(last) if !parts_done => {
                    self.pending.extend([(node, true), (last, false)]);
                    self.pending.extend(self.members.iter().rev().map(|&member| (member, false)));
                    continue;
                }
                View::Link(to) => self.get(to),
                View::Arrow(result) => self.add(self.arrow(result), types),
                View::Constant(constant) => self.add(constant, types),
                View::Var(number) => {
                    self.variables += 1;
                    self.add(Type::Var(number.unwrap_or(self.variables)), types)
                }
            };
            self.exported.insert(node, ty);
        }
        self.get(root)
    }

    /// The members of a sequence, less those that the style drops.
    pub(crate) fn export_sequence(&mut self, members: impl IntoIterator<Item = CellId>, types: &mut Types) -> Vec<Ty> {
        let members = members.into_iter().map(|member| self.export(member, types)).collect();
        self.sequence(members)
    }

    fn sequence(&self, mut members: Vec<Ty>) -> Vec<Ty> {
        if self.style == Style::Idempotent {
            let mut seen = hashbrown::HashSet::new();
            members.retain(|&member| seen.insert(member));
        }
        members
    }

    /// Where a node is in the output, if it has been exported.
    pub(crate) fn known(&self, node: CellId) -> Option<Ty> {
        self.exported.get(node)
    }

    fn get(&self, node: CellId) -> Ty {
        self.exported.get(node).unwrap_or_default()
    }

    fn arrow(&self, result: CellId) -> Type {
        match (self.style, &self.members[..]) {
            (Style::Linear | Style::Interned, &[only]) => Type::Lolli([self.get(only)], self.get(result)),
            (_, members) => {
                let members = self.sequence(members.iter().map(|&member| self.get(member)).collect());
                Type::Arrow(members.into(), self.get(result))
            }
        }
    }

    fn add(&self, node: Type, types: &mut Types) -> Ty {
        if self.style == Style::Linear { types.push(node) } else { types.intern(node) }
    }
}

/// A graph's types as multi-types: a consumed arrow stays, and everything else is a tight constant.
pub(crate) struct Multi<G, F> {
    pub(crate) graph: G,
    /// `None` for a consumed arrow, `Abs` for another of a λ, and `Neutral` for another of an application.
    pub(crate) constant: F,
}

impl<G: Graph, F: Fn(CellId) -> Option<Type>> Graph for Multi<G, F> {
    fn len(&self) -> usize {
        self.graph.len()
    }

    fn view(&self, node: CellId, members: &mut Vec<CellId>) -> View {
        match self.graph.view(node, members) {
            View::Var(_) => View::Constant(Type::Neutral),
            View::Arrow(result) => (self.constant)(node).map_or(View::Arrow(result), View::Constant),
            other => other,
        }
    }
}
