//! The algorithms T and T_Q. The other systems that unify are the same walk with other cases.

use super::cell_id::CellId;
use super::copy::Copier;
use super::costs::Costs;
use super::export::Style;
use super::record::{Case, Entry, Record, Unit};
use super::store::{Cell, Clash, Store, Time};
use super::sum::Sum;
use super::system::{Cases, Intersection, UnusedBinder};
use super::uses::{Slot, Use, Uses};
use crate::limits::Limit;
use crate::term::{Node, NodeId, Redex, Term};
use crate::types::{TypeStyle, Types};

/// Why T gave no typing.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Failure {
    /// Rule 2(a)
    UnusedBinder(NodeId),
    /// Rule 3(d)
    ArgumentNotLinear {
        argument: NodeId,
        ty: CellId,
    },
    /// Only `simple` and `rank2` can fail so.
    Occurs {
        application: NodeId,
        variable: CellId,
        ty: CellId,
    },
    Limit(Limit),
}

impl From<Limit> for Failure {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

/// How rule 3(b) gets its n typings of the argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Arguments {
    Copied,
    /// As the paper has it. A derivation needs every one, and the run ends when the record is full.
    Reinferred,
}

/// A call of T that has begun.
#[derive(Clone, Copy)]
pub(super) struct Call {
    pub(super) node: NodeId,
    first_entry: u32,
    first_use: u32,
}

/// What a call is waiting for.
enum Wait {
    Body,
    Function {
        argument: NodeId,
    },
    /// The typings of the argument gather on `Engine::arguments`, from `base` up.
    Argument {
        argument: NodeId,
        function: CellId,
        b: Sum,
        mark: u32,
        base: u32,
    },
}

/// The outcome of a call of T. Its Γ is in [`Uses`].
pub(crate) struct Typed {
    pub(crate) ty: CellId,
    pub(crate) b: Sum,
}

enum Next {
    Enter(NodeId),
    Return(Typed),
}

/// Reusable, so that a census allocates nothing for each term.
pub(crate) struct Engine {
    pub(crate) cases: Cases,
    mode: Arguments,
    pub(crate) store: Store,
    pub(crate) uses: Uses,
    pub(crate) record: Record,
    copier: Copier,
    calls: Vec<(Call, Wait)>,
    pub(super) arguments: Vec<CellId>,
    /// In an expansion: for the cell of each use of a variable, when evaluation reached that use.
    pub(super) reached_at: Vec<u32>,
    /// If it has a place for each subterm, a run notes there how many typings of its argument an application needs.
    pub(super) arities: Vec<u32>,
    members: Vec<CellId>,
    type_style: TypeStyle,
}

impl Engine {
    /// An engine that records up to `capacity` calls.
    pub(crate) fn new(cases: Cases, mode: Arguments, capacity: usize) -> Self {
        Self {
            cases,
            mode,
            store: Store::default(),
            uses: Uses::default(),
            record: Record { capacity, ..Record::default() },
            copier: Copier::default(),
            calls: Vec::new(),
            arguments: Vec::new(),
            reached_at: Vec::new(),
            arities: Vec::new(),
            members: Vec::new(),
            type_style: TypeStyle::default(),
        }
    }

    /// An empty table for this run's types.
    pub(crate) fn types(&self) -> Types {
        match self.cases.intersection {
            Intersection::NonIdempotent => Types::written_as(self.type_style),
            Intersection::Idempotent | Intersection::Absent => Types::plain(),
        }
    }

    /// How this run's types are written.
    pub(crate) fn style(&self) -> Style {
        match self.cases.intersection {
            Intersection::NonIdempotent => Style::Linear,
            Intersection::Idempotent | Intersection::Absent => Style::Idempotent,
        }
    }

    /// The members of Γ between two marks, for the variables below `slots`.
    pub(crate) fn environment(&self, marks: std::ops::Range<u32>, slots: Slot) -> Vec<Use> {
        let mut uses: Vec<Use> = self.uses.between(marks).filter(|item| item.slot < slots).collect();
        self.order(&mut uses);
        uses
    }

    /// In an expansion, the n-th member of an intersection must meet the n-th copy of an argument. Both are in the
    /// order in which evaluation reached them.
    fn order(&self, uses: &mut [Use]) {
        if !self.reached_at.is_empty() {
            uses.sort_unstable_by_key(|item| (item.slot, self.reached_at[item.ty.index()]));
        }
    }

    pub(super) fn reset(&mut self, term: &Term) {
        self.type_style = term.type_style;
        self.store.clear();
        self.uses.reset(term.names.len());
        self.calls.clear();
        self.arguments.clear();
    }

    pub(crate) fn run(&mut self, term: &Term) -> Result<Typed, Failure> {
        self.reset(term);
        let mut next = Next::Enter(NodeId::ROOT);
        loop {
            next = match next {
                Next::Enter(node) => self.enter(term, node)?,
                Next::Return(typed) => match self.calls.pop() {
                    None => return Ok(typed),
                    Some((call, Wait::Body)) => Next::Return(self.abstraction(call, typed)?),
                    Some((call, Wait::Function { argument })) => self.function(term, call, argument, typed)?,
                    Some((call, Wait::Argument { argument, function, b, mark, base })) => {
                        let function = Typed { ty: function, b };
                        self.argument(term, call, function, (argument, typed), mark, base)?
                    }
                },
            };
        }
    }

    /// Walks down to the leftmost variable.
    fn enter(&mut self, term: &Term, mut node: NodeId) -> Result<Next, Failure> {
        self.store.check_room(1)?;
        if self.mode == Arguments::Reinferred && self.record.overflowed {
            return Err(Limit::Derivation.into());
        }
        loop {
            let call = self.begin(node);
            if let Some(slot) = self.slot(term, node) {
                return Ok(Next::Return(self.variable(call, slot)));
            }
            if let Node::App(offset) = term.node(node) {
                self.calls.push((call, Wait::Function { argument: node.argument(offset) }));
            } else {
                self.uses.open_binder();
                self.store.costs.iter_mut().for_each(Costs::open_binder);
                self.calls.push((call, Wait::Body));
            }
            node = node.first_child();
        }
    }

    pub(super) fn begin(&self, node: NodeId) -> Call {
        Call { node, first_entry: self.record.entries.len() as u32, first_use: self.uses.mark() }
    }

    /// The variable at `node`, if there is one.
    pub(super) fn slot(&self, term: &Term, node: NodeId) -> Option<Slot> {
        match term.node(node) {
            Node::Bound(index) => Some(self.uses.slots() - 1 - index),
            Node::Free(name) => Some(name.0),
            Node::Lam(_) | Node::App(_) => None,
        }
    }

    /// ```text
    /// 1.  T(x) = ([x : α], α, 0)
    /// ```
    pub(super) fn variable(&mut self, call: Call, slot: Slot) -> Typed {
        let only_type = if self.cases.intersection == Intersection::Absent { self.uses.latest(slot) } else { None };
        let ty = only_type.unwrap_or_else(|| self.store.push(Cell::Free));
        self.uses.push(Use { slot, ty, node: call.node });
        self.finish(call, Case::Variable, self.store.time, Typed { ty, b: Sum::default() })
    }

    /// ```text
    /// 2(a)  x ∉ dom Γ₁              FAIL
    /// 2(b)  x : τ ∈ Γ₁              (Γ₁ₓ, τ ⊸ σ₁, b₁)
    /// 2(c)  x : τ₁ ∩ … ∩ τₙ ∈ Γ₁    (Γ₁ₓ, τ₁ ∩ … ∩ τₙ → σ₁, b₁)
    /// ```
    pub(super) fn abstraction(&mut self, call: Call, body: Typed) -> Result<Typed, Failure> {
        self.members.clear();
        if self.reached_at.is_empty() {
            self.uses.close_binder(|member| self.members.push(member.ty));
            self.members.reverse();
        } else {
            let mut uses = Vec::new();
            self.uses.close_binder(|member| uses.push(member));
            self.order(&mut uses);
            self.members.extend(uses.iter().map(|member| member.ty));
        }
        if self.cases.intersection == Intersection::Absent {
            self.members.truncate(1);
        }
        let case = match (self.members.len(), self.cases.unused_binder) {
            (0, UnusedBinder::Fails) => return Err(Failure::UnusedBinder(call.node)),
            (0, UnusedBinder::Empty) => Case::UnusedBinder,
            (0, UnusedBinder::FreshVariable) => {
                self.members.push(self.store.push(Cell::Free));
                Case::UnusedBinder
            }
            (1, _) => Case::LinearBinder,
            _ => Case::SharedBinder,
        };
        let ty = self.store.function(&self.members, body.ty, call.node);
        self.store.costs.iter_mut().for_each(|costs| costs.close_binder(ty));
        Ok(self.finish(call, case, self.store.time, Typed { ty, b: body.b }))
    }

    /// How many typings of the argument this function type asks for.
    fn arity(&self, function: CellId) -> usize {
        self.store.arrow(function).map_or(1, |(members, ..)| members.len())
    }

    fn function(&mut self, term: &Term, call: Call, argument: NodeId, typed: Typed) -> Result<Next, Failure> {
        let function = self.store.resolve(typed.ty);
        let base = self.arguments.len() as u32;
        let arity = self.arity(function);
        if let Some(noted) = self.arities.get_mut(call.node.index()) {
            *noted = arity as u32;
        }
        if arity == 0 {
            return self.application(term, call, Typed { ty: function, b: typed.b }, base).map(Next::Return);
        }
        self.calls.push((call, Wait::Argument { argument, function, b: typed.b, mark: self.uses.mark(), base }));
        Ok(Next::Enter(argument))
    }

    /// ```text
    /// 3(d)  the argument's type is not linear    FAIL
    /// ```
    fn argument(
        &mut self,
        term: &Term,
        call: Call,
        function: Typed,
        (argument, mut typed): (NodeId, Typed),
        mark: u32,
        base: u32,
    ) -> Result<Next, Failure> {
        if !self.store.is_linear(typed.ty) {
            if self.cases.is_balanced() {
                return Err(Failure::ArgumentNotLinear { argument, ty: typed.ty });
            }
            typed.ty = self.fit_to_simple(call.node, typed.ty)?;
        }
        self.arguments.push(typed.ty);
        let missing = self.arity(function.ty) - (self.arguments.len() - base as usize);
        if missing > 0 && self.mode == Arguments::Reinferred {
            let b = function.b.plus(typed.b);
            self.calls.push((call, Wait::Argument { argument, function: function.ty, b, mark, base }));
            return Ok(Next::Enter(argument));
        }
        if missing > 0 {
            self.copier.copy(&mut self.store, &mut self.uses, (mark, typed.ty), missing, &mut self.arguments)?;
            typed.b = typed.b.times(missing as u64 + 1);
        }
        // In `simple`, typing the argument may have bound the function's type variable.
        let ty = self.store.resolve(function.ty);
        self.application(term, call, Typed { ty, b: function.b.plus(typed.b) }, base).map(Next::Return)
    }

    /// Jim's system fits a rank 2 argument to a simple type by making each intersection's members equal.
    fn fit_to_simple(&mut self, application: NodeId, mut ty: CellId) -> Result<CellId, Failure> {
        let mut spine = Vec::new();
        while !self.store.is_linear(ty)
            && let Some((members, to, origin)) = self.store.arrow(ty)
        {
            let members = members.to_vec();
            for &other in &members[1..] {
                self.store.unify(other, members[0], true, |_, _, _| {}).map_err(|clash| failure(clash, application))?;
            }
            spine.push((members[0], origin));
            ty = to;
        }
        Ok(spine.into_iter().rev().fold(ty, |to, (from, origin)| self.store.function(&[from], to, origin)))
    }

    /// `function.b` already holds the argument's counts. In an expansion, case 3(a) too may have any number of
    /// typings of the argument, and makes a member for each.
    ///
    /// ```text
    /// 3(a)  M₁ : α₁                    UNIFY_Q {α₁ = α₂ ⊸ α₃, τ₂ = α₂}    (α₃, b₁ + b₂)
    /// 3(b)  M₁ : τ′₁ ∩ … ∩ τ′ₙ → σ     UNIFY_Q {τᵢ = τ′ᵢ}                 (σ, b₁ + Σbᵢ + b₃ + 1)
    /// 3(c)  M₁ : τ ⊸ σ                 UNIFY_Q {τ₂ = τ}                   (σ, b₁ + b₂ + b₃ + 1)
    /// ```
    pub(super) fn application(
        &mut self,
        term: &Term,
        call: Call,
        function: Typed,
        base: u32,
    ) -> Result<Typed, Failure> {
        let (base, before) = (base as usize, self.store.time);
        let mut counted = 0;
        self.members.clear();
        let (case, ty) = if let Some((members, result, lambda)) = self.store.arrow(function.ty) {
            self.members.extend_from_slice(members);
            counted += 1;
            if self.record.has_room() {
                self.record.units.push(Unit {
                    redex: Redex { lambda, application: call.node },
                    arrows: [function.ty; 2],
                    time: before,
                });
            }
            self.store.meet(&[function.ty], result);
            match self.members.len() {
                1 => (Case::LinearFunction, result),
                n => (Case::IntersectionFunction(n as u32), result),
            }
        } else {
            self.members.extend((base..self.arguments.len()).map(|_| self.store.push(Cell::Free)));
            let to = self.store.push(Cell::Free);
            let arrow = self.store.function(&self.members, to, call.node);
            self.store.costs.iter_mut().for_each(|costs| costs.apply_unknown(arrow));
            self.solve(term, call.node, function.ty, arrow)?;
            (Case::UnknownFunction, to)
        };
        for at in 0..self.members.len() {
            counted += self.solve(term, call.node, self.arguments[base + at], self.members[at])?;
        }
        self.arguments.truncate(base);
        Ok(self.finish(call, case, before, Typed { ty, b: function.b.plus(counted.into()) }))
    }

    /// Solves one equation and returns its number of decompositions.
    fn solve(&mut self, term: &Term, application: NodeId, left: CellId, right: CellId) -> Result<u64, Failure> {
        let recording = self.record.has_room();
        let mut counted = 0;
        let mut decomposed = Vec::new();
        let on_decomposition = |left, right, time| {
            counted += 1;
            if recording {
                decomposed.push(([left, right], time));
            }
        };
        let checked = !self.cases.is_balanced();
        self.store.unify(left, right, checked, on_decomposition).map_err(|clash| failure(clash, application))?;
        if recording {
            self.record.equations.push((left, right));
            for (arrows, time) in decomposed {
                let [mut lambda, mut application] =
                    arrows.map(|arrow| self.store.arrow(arrow).map_or(application, |a| a.2));
                if matches!(term.node(lambda), Node::App(_)) {
                    std::mem::swap(&mut lambda, &mut application);
                }
                self.record.units.push(Unit { redex: Redex { lambda, application }, arrows, time });
            }
        }
        Ok(counted)
    }

    #[inline]
    fn finish(&mut self, call: Call, case: Case, before: Time, typed: Typed) -> Typed {
        if self.record.has_room() {
            self.record.entries.push(Entry {
                node: call.node,
                case,
                ty: typed.ty,
                b: typed.b.clone(),
                first: call.first_entry,
                uses: call.first_use..self.uses.mark(),
                slots: self.uses.slots(),
                time: before..self.store.time,
                equations_end: self.record.equations.len() as u32,
                units_end: self.record.units.len() as u32,
            });
        } else {
            self.record.overflowed = true;
        }
        typed
    }
}

fn failure(clash: Clash, application: NodeId) -> Failure {
    match clash {
        Clash::Occurs(variable, ty) => Failure::Occurs { application, variable, ty },
        Clash::Limit(limit) => limit.into(),
    }
}
