//! UNIFY and UNIFY_Q, one transformation at a time, with all five rules.
//!
//! This is what people step through. Inference solves its equations in place (`infer::store`), in
//! the same order, and a property test holds the two together.

use crate::limits::{Fuel, Limit, UNIFICATION_WORK};
use crate::types::{Ty, Type, Types};
use hashbrown::{HashMap, HashSet};

pub(crate) type Equation = (Ty, Ty);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Transformation {
    /// `{τ = τ} ∪ P ⇒ P`
    Delete,
    /// `{τ₁ ⊸ τ₂ = τ₃ ⊸ τ₄} ∪ P ⇒ {τ₁ = τ₃, τ₂ = τ₄} ∪ P`, the one that UNIFY_Q counts.
    Decompose,
    /// `{τ₁ ⊸ τ₂ = α} ∪ P ⇒ {α = τ₁ ⊸ τ₂} ∪ P`
    Swap,
    /// `{α = τ} ∪ P ⇒ {α = τ} ∪ P[τ/α]` if α ∈ fv(P) \ fv(τ)
    Eliminate,
    /// `{α = τ} ∪ P ⇒ FAIL` if α ∈ fv(τ) and α ≠ τ
    Fail,
}

/// A transformation, with the place in the problem of the equation that it acted on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Applied {
    pub(crate) transformation: Transformation,
    pub(crate) at: usize,
}

/// A unification problem P. Each step transforms the first equation to which a rule applies.
#[derive(Clone, Debug)]
pub(crate) struct Solver {
    /// Interned, so that comparing two types compares two indices.
    pub(crate) types: Types,
    /// The start of P, where no rule applies any more.
    solved: Vec<Equation>,
    /// The rest of P, last equation first.
    pending: Vec<Equation>,
    pub(crate) b: u64,
    pub(crate) failure: Option<Equation>,
    fuel: Fuel,
}

impl Solver {
    /// Reads equations that a user wrote.
    pub(crate) fn parse(source: &str) -> Result<Self, crate::Error> {
        let (types, equations) = crate::types::parse::equations(source)?;
        Ok(Self::new(types, equations, Fuel::new(UNIFICATION_WORK, Limit::Unification)))
    }

    pub(crate) fn new(types: Types, mut equations: Vec<Equation>, fuel: Fuel) -> Self {
        equations.reverse();
        Self { types, solved: Vec::new(), pending: equations, b: 0, failure: None, fuel }
    }

    pub(crate) fn work(&self) -> u64 {
        self.fuel.spent()
    }

    pub(crate) fn equations(&self) -> impl Iterator<Item = Equation> {
        self.solved.iter().chain(self.pending.iter().rev()).copied()
    }

    /// Makes one transformation. `None` means that P is in solved form, or has failed.
    pub(crate) fn step(&mut self) -> Result<Option<Applied>, Limit> {
        while self.failure.is_none()
            && let Some((left, right)) = self.pending.pop()
        {
            self.fuel.spend(1)?;
            let at = self.solved.len();
            let transformation = match (&self.types[left], &self.types[right]) {
                _ if left == right => Transformation::Delete,
                (&Type::Lolli([t1], t2), &Type::Lolli([t3], t4)) => {
                    self.pending.extend([(t2, t4), (t1, t3)]);
                    self.b += 1;
                    Transformation::Decompose
                }
                (Type::Lolli(..), _) => {
                    self.pending.push((right, left));
                    Transformation::Swap
                }
                _ => match self.variable_equation(left, right)? {
                    Some(transformation) => transformation,
                    None => continue,
                },
            };
            return Ok(Some(Applied { transformation, at }));
        }
        Ok(None)
    }

    /// Deals with `α = τ`. No rule applies if α occurs nowhere else.
    fn variable_equation(&mut self, alpha: Ty, tau: Ty) -> Result<Option<Transformation>, Limit> {
        if self.reachable(vec![tau], alpha)?.contains(&alpha) {
            self.pending.push((alpha, tau));
            self.failure = Some((alpha, tau));
            return Ok(Some(Transformation::Fail));
        }
        let elsewhere = self.reachable(self.equations().flat_map(<[Ty; 2]>::from).collect(), alpha)?;
        let occurs = elsewhere.first() == Some(&alpha);
        if occurs {
            let mut changed: HashMap<Ty, Ty> = HashMap::from([(alpha, tau)]);
            for ty in elsewhere {
                if self.types[ty].parts().any(|part| changed.contains_key(&part)) {
                    self.fuel.spend(8)?;
                    let node = self.types[ty].map(|part| *changed.get(&part).unwrap_or(&part));
                    changed.insert(ty, self.types.intern(node));
                }
            }
            for side in self.solved.iter_mut().chain(&mut self.pending).flat_map(|(left, right)| [left, right]) {
                *side = *changed.get(side).unwrap_or(side);
            }
        }
        self.solved.push((alpha, tau));
        Ok(occurs.then_some(Transformation::Eliminate))
    }

    /// The parts of `roots` that could hold `alpha` or be it, with parts before wholes.
    fn reachable(&mut self, mut roots: Vec<Ty>, alpha: Ty) -> Result<Vec<Ty>, Limit> {
        let mut seen = HashSet::new();
        while let Some(ty) = roots.pop() {
            self.fuel.spend(1)?;
            if ty >= alpha && seen.insert(ty) {
                roots.extend(self.types[ty].parts());
            }
        }
        let mut found: Vec<Ty> = seen.into_iter().collect();
        found.sort_unstable();
        Ok(found)
    }
}
