//! What is being pointed at, by mouse, finger or keyboard.

use linrank_core::Span;
use linrank_playground::Unit;

/// A group of formulas that number their type variables alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Typing,
    Trace,
    Why,
    Unify,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Focus {
    /// Parts of the source to mark.
    pub spans: Vec<Span>,
    /// The λs of a part of the profile, which are all marked alike.
    pub lambdas: Vec<Span>,
    pub subterm: Option<u32>,
    /// A bound variable of the term, by the position of its λ.
    pub binder: Option<u32>,
    /// A type variable, by its number in a scope.
    pub variable: Option<(Scope, u32)>,
    /// A part of the predicted normal form, and the arrow that spells it.
    pub spelt: Option<u32>,
    /// Nodes of the expansion, by their identities.
    pub nodes: Vec<u32>,
    /// A β-step, counted from 1.
    pub step: Option<u32>,
    pub unit: Option<Unit>,
}

impl Focus {
    pub fn on(span: Span) -> Self {
        Self { spans: vec![span], ..Self::default() }
    }

    pub fn on_unit(pair: Option<(Span, Span)>, step: Option<u32>, unit: Option<Unit>) -> Self {
        Self { spans: pair.into_iter().flat_map(<[Span; 2]>::from).collect(), step, unit, ..Self::default() }
    }

    /// A copied argument's unit pays for several steps, and pointing at the unit marks them all.
    pub fn marks(&self, step: u32, unit: Option<Unit>) -> bool {
        self.step.map_or(unit.is_some() && unit == self.unit, |pointed| pointed == step)
    }
}
