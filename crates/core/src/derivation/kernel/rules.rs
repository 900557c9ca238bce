//! The rules of the Linear Rank 2 Quantitative Type System, and of its extensions.
//!
//! Without multi-types and indices they are the rules of the Linear Rank 2 Intersection Type
//! System: there `multi` and `index` are `None` throughout, and the conditions on them hold trivially.

use super::equality::sorted;
use super::state::{Checked, Fault, Kernel, require};
use crate::derivation::{Arrow, Declaration, Node, Subject, SubjectId};
use crate::term::Name;
use crate::types::{Ty, Type};
use hashbrown::HashMap;

const WRONG_INDEX: &str = "the index does not follow from those of the premises";

/// Where two environments first differ.
fn first_difference(left: &[Declaration], right: &[Declaration]) -> usize {
    left.iter().zip(right).take_while(|(a, b)| a == b).count()
}

/// One variable with the members of all of `parts`.
fn joined<'a>(name: Name, parts: impl Iterator<Item = &'a Declaration> + Clone) -> Declaration {
    let types = sorted(parts.clone().flat_map(|part| part.types.iter().copied()));
    Declaration { name, types, multi: sorted(parts.flat_map(|part| part.multi.iter().copied())) }
}

/// Γ₁ + … + Γₙ
fn sum(premises: &[&Node]) -> Vec<Declaration> {
    let mut position: HashMap<Name, usize> = HashMap::new();
    let mut groups: Vec<Vec<&Declaration>> = Vec::new();
    for declaration in premises.iter().flat_map(|premise| &premise.env) {
        let at = *position.entry(declaration.name).or_insert(groups.len());
        groups.resize(groups.len().max(at + 1), Vec::new());
        groups[at].push(declaration);
    }
    groups.iter().map(|group| joined(group[0].name, group.iter().copied())).collect()
}

fn fits(arrow: Arrow, members: usize) -> Checked {
    match arrow {
        Arrow::Linear => require(members == 1, "a ⊸ rule needs n = 1"),
        Arrow::Intersection => require(members >= 2, "a → rule needs n ≥ 2"),
        Arrow::Empty => require(members == 0, "a [] rule needs n = 0"),
    }
}

/// What the structural rules leave alone.
fn same_type_and_index(node: &Node, premise: &Node) -> Checked {
    require(node.ty == premise.ty, "the type must be the premise's")?;
    require(node.multi == premise.multi, "the multi-type must be the premise's")?;
    require(node.index == premise.index, WRONG_INDEX)
}

impl Kernel<'_> {
    /// Whether `ty` is the arrow from the sorted `members` to `result`.
    fn is_arrow(&self, ty: Ty, members: &[Ty], result: Ty) -> bool {
        self.types[ty].sides() == Some((members, result))
    }

    /// ```text
    /// [x : (τ, t)] ⊢⁰ x : (τ, t)
    /// ```
    pub(super) fn axiom(&self, node: &Node) -> Checked {
        let [x] = &node.env[..] else {
            return Err(Fault::Condition("the environment must declare one variable"));
        };
        let declared = matches!(self.derivation.subjects[node.subject], Subject::Var(name) if name == x.name);
        require(declared, "the subject must be the declared variable")?;
        require(x.types == [node.ty], "the type must be the declared type")?;
        require(x.multi == node.multi.as_slice(), "the multi-type must be the declared multi-type")?;
        require(node.index.is_none_or(|index| index == 0), "the index must be 0")
    }

    /// ```text
    /// Γ₁, x : τ⃗₁, y : τ⃗₂, Γ₂ ⊢ᵇ M : σ
    /// ───────────────────────────────
    /// Γ₁, y : τ⃗₂, x : τ⃗₁, Γ₂ ⊢ᵇ M : σ
    /// ```
    pub(super) fn exchange(&mut self, node: &Node, premise: &Node) -> Checked {
        let at = first_difference(&node.env, &premise.env);
        let swapped = match (&premise.env[at..], &node.env[at..]) {
            ([x, y, before @ ..], [first, second, after @ ..]) => (y, x, before) == (first, second, after),
            _ => false,
        };
        require(swapped, "the environment must be the premise's with two neighbours swapped")?;
        require(self.same_subject(node.subject, premise.subject)?, "the subject must be the premise's")?;
        same_type_and_index(node, premise)
    }

    /// ```text
    /// Γ₁, x₁ : τ⃗₁, x₂ : τ⃗₂, Γ₂ ⊢ᵇ M : σ
    /// ──────────────────────────────────────────
    /// Γ₁, x : τ⃗₁ ∩ τ⃗₂, Γ₂ ⊢ᵇ M[x/x₁, x/x₂] : σ
    /// ```
    pub(super) fn contraction(&mut self, node: &Node, premise: &Node) -> Checked {
        let at = first_difference(&node.env, &premise.env);
        let names = match (&premise.env[at..], &node.env[at..]) {
            ([x1, x2, before @ ..], [x, after @ ..])
                if before == after && *x == joined(x.name, [x1, x2].into_iter()) =>
            {
                [x1.name, x2.name, x.name]
            }
            _ => {
                return Err(Fault::Condition("the environment must be the premise's with two neighbours joined"));
            }
        };
        require(
            self.contracts_to(premise.subject, names, node.subject)?,
            "the subject must be the premise's with both variables renamed to the joined one",
        )?;
        same_type_and_index(node, premise)
    }

    /// Not in the paper.
    ///
    /// ```text
    /// Γ ⊢ᵇ M : (σ, s)
    /// ───────────────────────────────
    /// Γ, x : (τ, tight) ⊢ᵇ M : (σ, s)
    /// ```
    pub(super) fn weakening(&mut self, node: &Node, premise: &Node) -> Checked {
        let Some((x, _)) = node.env.split_last().filter(|(_, rest)| *rest == premise.env) else {
            return Err(Fault::Condition("the environment must be the premise's and one more declaration"));
        };
        require(x.types.len() == 1 && self.all_tight(x), "the new variable must have one type and a tight multi-type")?;
        require(self.same_subject(node.subject, premise.subject)?, "the subject must be the premise's")?;
        same_type_and_index(node, premise)
    }

    /// n is 1 for ⊸ and at least 2 for →. For `[]`, not in the paper, n is 0 and Γ does not declare x.
    ///
    /// ```text
    /// Γ, x : (τ⃗, t⃗) ⊢ᵇ M : (σ, s)              Γ, x : (τ⃗, t⃗) ⊢ᵇ M : (σ, tight)    tight(t⃗)
    /// ────────────────────────────── Intro     ───────────────────────────────────────────── Introₜ
    /// Γ ⊢ᵇ⁺¹ λx.M : (τ⃗ → σ, t⃗ → s)             Γ ⊢ᵇ λx.M : (τ⃗ → σ, Abs)
    /// ```
    pub(super) fn intro(&mut self, node: &Node, premise: &Node, arrow: Arrow, tight: bool) -> Checked {
        let (binder, _) = self.lambda(node)?;
        let undeclared = Declaration { name: binder, types: Vec::new(), multi: Vec::new() };
        let (x, rest) = match premise.env.split_last() {
            Some(split) if arrow != Arrow::Empty => split,
            _ => (&undeclared, &premise.env[..]),
        };
        fits(arrow, x.types.len())?;
        require(
            rest == node.env,
            "the environment must be the premise's without the bound variable, which comes last",
        )?;
        require(rest.iter().all(|other| other.name != x.name), "the premise must not declare the bound variable")?;
        self.abstraction(node, x, premise)?;
        let (Some(multi), Some(body_multi)) = (node.multi, premise.multi) else { return Ok(()) };
        if tight {
            require(self.all_tight(x), "the bound variable's multi-type must be tight")?;
            require(self.is_tight(body_multi), "the premise's multi-type must be tight")?;
            require(self.types[multi] == Type::Abs, "the multi-type must be Abs")?;
        } else {
            require(
                self.is_arrow(multi, &x.multi, body_multi),
                "the multi-type must lead from the variable's multi-type to the premise's",
            )?;
        }
        require(node.index == premise.index.and_then(|b| b.checked_add(u64::from(!tight))), WRONG_INDEX)
    }

    /// n is 1 for ⊸ and at least 2 for →. For `[]`, not in the paper, n is 0.
    ///
    /// ```text
    /// Γ ⊢ᵇ M₁ : (τ⃗ → σ, t⃗ → s)    Γᵢ ⊢ᵇⁱ M₂ : (τᵢ, tᵢ)
    /// ─────────────────────────────────────────────── Elim
    /// Γ, ΣΓᵢ ⊢ᵇ⁺Σᵇⁱ M₁ M₂ : (σ, s)
    /// ```
    ///
    /// In Elimₜ, M₁ and the conclusion have `Neutral`, and each tᵢ is tight.
    pub(super) fn elim(
        &mut self,
        node: &Node,
        function: &Node,
        arguments: &[&Node],
        arrow: Arrow,
        tight: bool,
    ) -> Checked {
        fits(arrow, arguments.len())?;
        self.application(node, function, arguments)?;
        require(
            node.env.iter().eq(function.env.iter().chain(&sum(arguments))),
            "the environment must be the function's, followed by the sum of the argument's",
        )?;
        let (Some(multi), Some(function_multi)) = (node.multi, function.multi) else {
            return Ok(());
        };
        let given = sorted(arguments.iter().filter_map(|argument| argument.multi));
        if tight {
            require(self.types[function_multi] == Type::Neutral, "the function's multi-type must be Neutral")?;
            require(given.iter().all(|&multi| self.is_tight(multi)), "the argument's multi-type must be tight")?;
            require(self.types[multi] == Type::Neutral, "the multi-type must be Neutral")?;
        } else {
            require(
                self.is_arrow(function_multi, &given, multi),
                "the function's multi-type must lead from the argument's multi-types to the conclusion's",
            )?;
        }
        let total = arguments.iter().fold(function.index, |total, argument| total?.checked_add(argument.index?));
        require(node.index == total, WRONG_INDEX)
    }

    fn lambda(&self, node: &Node) -> Result<(Name, SubjectId), Fault> {
        match self.derivation.subjects[node.subject] {
            Subject::Lam(binder, body) => Ok((binder, body)),
            _ => Err(Fault::Condition("the subject must be an abstraction")),
        }
    }

    /// What every system's Intro asks of subjects and types.
    pub(super) fn abstraction(&mut self, node: &Node, x: &Declaration, premise: &Node) -> Checked {
        require(
            self.same_abstraction((x.name, premise.subject), self.lambda(node)?)?,
            "the subject must abstract the bound variable from the premise's subject",
        )?;
        require(
            self.is_arrow(node.ty, &x.types, premise.ty),
            "the type must lead from the variable's type to the premise's",
        )
    }

    /// What every system's Elim asks of subjects and types.
    pub(super) fn application(&mut self, node: &Node, function: &Node, arguments: &[&Node]) -> Checked {
        let Subject::App(left, right) = self.derivation.subjects[node.subject] else {
            return Err(Fault::Condition("the subject must be an application"));
        };
        require(self.same_subject(function.subject, left)?, "the first premise's subject must be the function")?;
        for argument in arguments {
            require(
                self.same_subject(argument.subject, right)?,
                "each further premise's subject must be the argument",
            )?;
        }
        require(
            self.is_arrow(function.ty, &sorted(arguments.iter().map(|argument| argument.ty)), node.ty),
            "the function's type must lead from the argument's types to the conclusion's",
        )
    }
}
