//! The result of inference, with its variables numbered in reading order.

use super::any_rank::{Cell, Evaluation, WHOLE};
use super::cell_id::CellId;
use super::engine::{Engine, Typed};
use super::export::{Exporter, Graph, Style};
use super::store::AtTime;
use super::uses::Use;
use super::{Count, Prediction, Reader, System};
use crate::term::{Name, NodeId, Term};
use crate::types::rank::{left_rank, ranks};
use crate::types::{OwnedType, Sequence, Ty, TypeRef, Types};
use crate::{Span, Strategy};
use hashbrown::HashMap;

/// An environment Γ and a type σ.
#[derive(Clone, Debug)]
pub struct Judgement {
    pub(crate) types: Types,
    pub(crate) env: Vec<(String, Vec<Ty>)>,
    pub(crate) ty: Ty,
    /// The variable occurrence that each member of an intersection types, for up to [`MEMBERS_EXPLAINED`] members.
    pub(crate) stands_for: HashMap<Ty, NodeId>,
    /// The λ or application of the predicted normal form that each arrow corresponds to, for the first arrows.
    pub(crate) spells: HashMap<Ty, NodeId>,
}

const MEMBERS_EXPLAINED: usize = 500;

impl Judgement {
    /// Γ: each free variable, with one type for each of its uses.
    pub fn env(&self) -> impl ExactSizeIterator<Item = (&str, Sequence<'_>)> {
        self.env.iter().map(|(name, members)| (name.as_str(), self.types.sequence(members)))
    }

    /// σ
    pub fn ty(&self) -> TypeRef<'_> {
        self.types.at(self.ty)
    }

    /// `uses` are in the order of Γ. Their slots tell variables apart, and `name` spells one.
    pub(crate) fn new<G: Graph>(
        exporter: &mut Exporter<G>,
        types: Types,
        uses: impl Iterator<Item = Use>,
        name: impl Fn(&Use) -> String,
        ty: CellId,
    ) -> Self {
        let mut position: Vec<Option<u32>> = Vec::new();
        let mut declarations: Vec<(String, Vec<(CellId, NodeId)>)> = Vec::new();
        for item in uses {
            position.resize(position.len().max(item.slot as usize + 1), None);
            let at = *position[item.slot as usize].get_or_insert_with(|| {
                declarations.push((name(&item), Vec::new()));
                declarations.len() as u32 - 1
            });
            declarations[at as usize].1.push((item.ty, item.node));
        }
        let (stands_for, spells) = Default::default();
        let mut judgement = Self { types, env: Vec::new(), ty: Ty(0), stands_for, spells };
        for (name, members) in declarations {
            let sequence = exporter.export_sequence(members.iter().map(|member| member.0), &mut judgement.types);
            judgement.explain(exporter, members.into_iter());
            judgement.env.push((name, sequence));
        }
        judgement.ty = exporter.export(ty, &mut judgement.types);
        judgement
    }

    fn explain<G: Graph>(&mut self, exporter: &mut Exporter<G>, members: impl Iterator<Item = (CellId, NodeId)>) {
        for (member, occurrence) in members.take(MEMBERS_EXPLAINED.saturating_sub(self.stands_for.len())) {
            self.stands_for.entry(exporter.export(member, &mut self.types)).or_insert(occurrence);
        }
    }

    /// Records which occurrence each member of an intersection types. T puts intersections only on the right spine of a
    /// type, that is, in its arrow, the arrow of its result, and so on.
    pub(crate) fn explain_spine(&mut self, exporter: &mut Exporter<AtTime<'_>>, engine: &Engine, typed: CellId) {
        let arrows = std::iter::successors(engine.store.arrow(typed), |arrow| engine.store.arrow(arrow.1));
        let intersections = arrows.filter(|arrow| arrow.0.len() > 1).flat_map(|arrow| arrow.0);
        let wanted: hashbrown::HashSet<CellId> = intersections.take(MEMBERS_EXPLAINED).copied().collect();
        if !wanted.is_empty() {
            let uses = engine.uses.between(1..engine.uses.mark()).filter(|item| wanted.contains(&item.ty));
            self.explain(exporter, uses.map(|item| (item.ty, item.node)));
        }
    }
}

/// A term's principal typing in one system, with its b.
#[derive(Clone, Debug)]
pub struct Typing {
    pub(crate) system: System,
    judgement: Judgement,
    pub(crate) b: Option<Count>,
    rank: Option<NeededRank>,
    /// The type of the subterm of `rank`.
    deciding_type: Option<OwnedType>,
    prediction: Option<Prediction>,
    call_by_value_steps: Option<Count>,
    applicative_steps: Option<Count>,
    /// Where the subterm of `rank` was written, if the term came from a text.
    pub(crate) rank_span: Span,
}

/// The highest linear rank of any type in a term's derivation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NeededRank {
    /// The rank.
    pub rank: u32,
    /// The first subterm whose type has it.
    pub subterm: NodeId,
}

impl Typing {
    pub(super) fn inferred(term: &Term, system: System, engine: &Engine, typed: &Typed, read: Option<Reader>) -> Self {
        let mut exporter = Exporter::new(AtTime::now(&engine.store), engine.style());
        let free = engine.uses.between(1..engine.uses.mark()).filter(|item| item.slot < engine.uses.slots());
        let name = |item: &Use| term.names.spelling(Name(item.slot)).to_owned();
        let mut judgement = Judgement::new(&mut exporter, engine.types(), free, name, typed.ty);
        judgement.explain_spine(&mut exporter, engine, typed.ty);
        let b = system.strategy().map(|_| typed.b.value());
        for &(arrow, node) in read.iter().flat_map(|read| &read.arrows) {
            judgement.spells.insert(exporter.export(arrow, &mut judgement.types), node);
        }
        let prediction = read.map(|read| read.into_prediction(term));
        let steps = |strategy| Some(engine.store.costs.as_ref()?.steps(strategy)?.value());
        Self {
            system,
            judgement,
            b,
            rank: None,
            deciding_type: None,
            prediction,
            call_by_value_steps: steps(Strategy::CallByValue),
            applicative_steps: steps(Strategy::Applicative),
            rank_span: Span::default(),
        }
    }

    pub(super) fn evaluated(term: &Term, system: System, run: &Evaluation) -> Self {
        let mut exporter = Exporter::new(run, Style::Linear);
        let mut free: Vec<Use> = Vec::new();
        for (slot, &list) in (0..).zip(&run.free) {
            let first = free.len();
            free.extend(run.list(list).map(|member| Use { slot, ty: member.ty, node: member.occurrence }));
            free[first..].reverse();
        }
        let name = |item: &Use| term.names.spelling(Name(item.slot)).to_owned();
        let mut judgement =
            Judgement::new(&mut exporter, Types::written_as(term.type_style), free.into_iter(), name, WHOLE);
        let reported = judgement.types.len();
        for cell in &run.cells {
            if let Cell::Binder { members, .. } = *cell {
                judgement.explain(&mut exporter, run.list(members).map(|member| (member.ty, member.occurrence)));
            }
        }
        // Every type of the derivation is a cell. The first arrow whose left side sets the rank decides it.
        let all: Vec<Ty> =
            (0..run.cells.len()).map(|cell| exporter.export(CellId::new(cell), &mut judgement.types)).collect();
        let ranks = ranks(&judgement.types);
        let mut highest = NeededRank { rank: 0, subterm: NodeId::ROOT };
        let mut deciding_cell = WHOLE;
        for (at, (cell, &ty)) in run.cells.iter().zip(&all).enumerate() {
            let rank = judgement.types[ty].sides().map_or(0, |(members, _)| left_rank(members, &ranks));
            let subterm = match *cell {
                Cell::Argument { application, .. } => application.first_child(),
                Cell::Binder { lambda, .. } => lambda,
                Cell::Open => continue,
            };
            if rank > highest.rank {
                (highest, deciding_cell) = (NeededRank { rank, subterm }, CellId::new(at));
            }
        }
        judgement.types.truncate(reported);
        let mut types = Box::new(Types::written_as(term.type_style));
        let ty = Exporter::new(run, Style::Linear).export(deciding_cell, &mut types);
        Self {
            system,
            judgement,
            b: Some(run.steps.into()),
            rank: Some(highest),
            deciding_type: Some(OwnedType { types, ty }),
            prediction: None,
            call_by_value_steps: None,
            applicative_steps: None,
            rank_span: Span::default(),
        }
    }

    /// Γ and σ as data. Their variables are α₁, α₂, … in reading order.
    pub fn judgement(&self) -> &Judgement {
        &self.judgement
    }

    /// b, the number of steps that the typing predicts. `simple` and `rank2` have none.
    ///
    /// ```
    /// use linrank_core::{Count, System, parse};
    ///
    /// let typing = parse("2 (2 I)")?.term().infer(System::Paper)?;
    /// assert_eq!(typing.count().and_then(Count::to_u64), Some(9));
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn count(&self) -> Option<&Count> {
        self.b.as_ref()
    }

    /// [`Typing::count`] as text, in decimal.
    pub fn b(&self) -> Option<String> {
        self.b.as_ref().map(Count::to_string)
    }

    /// The number of steps that a strategy takes, if the system [has a count](System::standing_of) for it. A typing
    /// from [`Term::predict`] has every such count. One from [`Term::infer`] has only those that are b.
    ///
    /// ```
    /// use linrank_core::{Strategy, System, parse};
    ///
    /// let typing = parse("2 (2 I) z")?.term().predict(System::Paper)?;
    /// let steps = |strategy| typing.steps(strategy)?.to_u64();
    /// assert_eq!(steps(Strategy::Leftmost), Some(10));
    /// assert_eq!(steps(Strategy::CallByValue), Some(9));
    /// assert_eq!(steps(Strategy::Applicative), Some(7));
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn steps(&self, strategy: Strategy) -> Option<&Count> {
        self.system.standing_of(strategy)?;
        match strategy {
            // `paper` has a count for both. Its terms have no redex that discards, so the two take the same steps.
            Strategy::Leftmost | Strategy::Maximal => self.b.as_ref(),
            Strategy::Head | Strategy::CallByName => self.prediction.as_ref()?.steps(strategy),
            Strategy::CallByValue => self.call_by_value_steps.as_ref(),
            Strategy::Applicative => self.applicative_steps.as_ref(),
        }
    }

    /// The normal form and the step counts that can be read off the typing, if it comes from [`Term::predict`].
    pub fn prediction(&self) -> Option<&Prediction> {
        self.prediction.as_ref()
    }

    /// Under `any-rank`: the linear rank that the term needs.
    pub fn needed_rank(&self) -> Option<NeededRank> {
        self.rank
    }

    /// Under `any-rank`: the type that has the [needed rank](Typing::needed_rank). The type of the whole term may have
    /// a lower one. Its variables are numbered on their own.
    pub fn deciding_type(&self) -> Option<TypeRef<'_>> {
        self.deciding_type.as_ref().map(OwnedType::get)
    }

    /// [`Typing::needed_rank`], with the subterm's place in the text. That is empty if there was no text.
    #[deprecated(note = "use `Typing::needed_rank`, and `Program::span` for the place of its subterm")]
    pub fn rank(&self) -> Option<(u32, Span)> {
        self.rank.map(|needed| (needed.rank, self.rank_span))
    }
}
