//! UNIFY and UNIFY_Q, one transformation at a time, with all five rules.
//!
//! This is what people step through. Inference solves its equations in place (`infer::store`), in
//! the same order, and a property test checks that the two agree.

use crate::limits::{Fuel, Limit};
use crate::types::{Ty, TypeRef, Types};
use hashbrown::{HashMap, HashSet};

/// `τ = τ′`
#[derive(Clone, Copy, Debug)]
pub struct Equation<'a> {
    /// τ
    pub left: TypeRef<'a>,
    /// τ′
    pub right: TypeRef<'a>,
}

/// A rule of the paper's relation `⇒`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transformation {
    /// `{τ = τ} ∪ P ⇒ P`
    Delete,
    /// `{τ₁ ⊸ τ₂ = τ₃ ⊸ τ₄} ∪ P ⇒ {τ₁ = τ₃, τ₂ = τ₄} ∪ P`, the one that UNIFY_Q counts.
    /// In an expansion, two intersections give one equation for each pair of members.
    Decompose,
    /// `{τ₁ ⊸ τ₂ = α} ∪ P ⇒ {α = τ₁ ⊸ τ₂} ∪ P`
    Swap,
    /// `{α = τ} ∪ P ⇒ {α = τ} ∪ P[τ/α]` if α ∈ fv(P) \ fv(τ)
    Eliminate,
    /// `{α = τ} ∪ P ⇒ FAIL` if α ∈ fv(τ) and α ≠ τ
    Fail,
}

impl Transformation {
    /// Its name in text and JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Delete => "delete",
            Self::Decompose => "decompose",
            Self::Swap => "swap",
            Self::Eliminate => "eliminate",
            Self::Fail => "fail",
        }
    }
}

/// One step of a [`Unifier`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Applied {
    /// The rule.
    pub transformation: Transformation,
    /// The place, among [`Unifier::equations`] before the step, of the equation that it acted on.
    pub at: usize,
}

/// A unification problem P, on its way to solved form. As an iterator, it transforms the first
/// equation to which a rule applies, until none does.
///
/// ```
/// use linrank_core::Unifier;
///
/// let mut unifier = Unifier::parse("a -o a = b -o c")?;
/// assert_eq!(unifier.by_ref().count(), 3);
/// let solved: Vec<String> = unifier.equations().map(|e| format!("{} = {}", e.left, e.right)).collect();
/// assert_eq!((solved, unifier.b()), (vec!["a = c".into(), "b = c".into()], 1));
/// # Ok::<(), linrank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Unifier {
    /// Interned, so that comparing two types compares two indices.
    pub(crate) types: Types,
    /// The start of P, where no rule applies any more.
    solved: Vec<(Ty, Ty)>,
    /// The rest of P, last equation first.
    pending: Vec<(Ty, Ty)>,
    b: u64,
    ended: Option<Ending>,
    fuel: Fuel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Ending {
    /// The first pending equation failed the occurs check.
    Failed,
    Limited,
}

impl Iterator for Unifier {
    type Item = Result<Applied, Limit>;

    fn next(&mut self) -> Option<Self::Item> {
        self.step().inspect_err(|_| self.ended = Some(Ending::Limited)).transpose()
    }
}

impl Unifier {
    /// The same problem, with its types written in this style.
    pub fn with_type_style(mut self, style: crate::TypeStyle) -> Self {
        self.types.style = style;
        self
    }

    pub(crate) fn new(types: Types, mut equations: Vec<(Ty, Ty)>, fuel: Fuel) -> Self {
        equations.reverse();
        Self { types, solved: Vec::new(), pending: equations, b: 0, ended: None, fuel }
    }

    /// P as it is now.
    pub fn equations(&self) -> impl Iterator<Item = Equation<'_>> {
        self.sides().map(|sides| self.equation(sides))
    }

    /// The decompositions so far, which are what UNIFY_Q counts.
    pub fn b(&self) -> u64 {
        self.b
    }

    /// The equation `α = τ` that failed the occurs check, if one has.
    pub fn failure(&self) -> Option<Equation<'_>> {
        if self.ended != Some(Ending::Failed) {
            return None;
        }
        self.pending.last().map(|&sides| self.equation(sides))
    }

    /// The type nodes built and visited so far, for a caller that solves many problems within one budget.
    #[doc(hidden)]
    pub fn work(&self) -> u64 {
        self.types.len() as u64 + self.fuel.spent()
    }

    pub(crate) fn sides(&self) -> impl Iterator<Item = (Ty, Ty)> {
        self.solved.iter().chain(self.pending.iter().rev()).copied()
    }

    fn equation(&self, (left, right): (Ty, Ty)) -> Equation<'_> {
        Equation { left: self.types.at(left), right: self.types.at(right) }
    }

    /// The problem after the transformation of the equation at this place, whatever stands before it. `None` if no
    /// rule applies there.
    #[doc(hidden)]
    pub fn transformed_at(&self, at: usize) -> Result<Option<(Transformation, Self)>, Limit> {
        let mut equations: Vec<(Ty, Ty)> = self.sides().collect();
        if self.ended.is_some() || at >= equations.len() {
            return Ok(None);
        }
        let pending = equations.drain(at + 1..).rev().collect();
        let (left, right) = equations.remove(at);
        let mut next = Self { solved: equations, pending, ..self.clone() };
        let transformation = next.transform(left, right)?;
        if next.ended.is_none() {
            // Rules may still apply to the equations before this one.
            next.pending.extend(next.solved.drain(..).rev());
        }
        Ok(transformation.map(|transformation| (transformation, next)))
    }

    /// Makes one transformation. `None` means that P is in solved form, or has failed.
    fn step(&mut self) -> Result<Option<Applied>, Limit> {
        while self.ended.is_none()
            && let Some((left, right)) = self.pending.pop()
        {
            let at = self.solved.len();
            if let Some(transformation) = self.transform(left, right)? {
                return Ok(Some(Applied { transformation, at }));
            }
        }
        Ok(None)
    }

    /// Applies the rule for an equation that has been taken from between `solved` and `pending`, if there is one.
    fn transform(&mut self, left: Ty, right: Ty) -> Result<Option<Transformation>, Limit> {
        self.fuel.spend(1)?;
        Ok(match (self.types[left].sides(), self.types[right].sides()) {
            _ if left == right => Some(Transformation::Delete),
            (Some((members, result)), Some((others, other))) => {
                self.fuel.spend(members.len())?;
                self.pending.push((result, other));
                self.pending.extend(members.iter().copied().zip(others.iter().copied()).rev());
                self.b += 1;
                Some(Transformation::Decompose)
            }
            (Some(_), None) => {
                self.pending.push((right, left));
                Some(Transformation::Swap)
            }
            _ => self.variable_equation(left, right)?,
        })
    }

    /// Deals with `α = τ`. No rule applies if α occurs nowhere else.
    fn variable_equation(&mut self, alpha: Ty, tau: Ty) -> Result<Option<Transformation>, Limit> {
        if self.reachable(vec![tau], alpha)?.contains(&alpha) {
            self.pending.push((alpha, tau));
            self.ended = Some(Ending::Failed);
            return Ok(Some(Transformation::Fail));
        }
        let elsewhere = self.reachable(self.sides().flat_map(<[Ty; 2]>::from).collect(), alpha)?;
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

    /// The nodes under `roots` that could be `alpha` or contain it, in increasing order. A node comes after its parts,
    /// so those before `alpha` need not be visited.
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
