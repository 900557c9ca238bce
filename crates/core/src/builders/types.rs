//! Builds types and unification problems without parsing a text.

use super::stamps::{Stamp, Stamps};
use crate::limits::{Fuel, Limit, UNIFICATION_WORK};
use crate::syntax::Problem;
use crate::term::Names;
use crate::types::{OwnedType, Ranked, Ty, Type, Types};
use crate::{Error, Unifier};

/// A type that a [`TypeBuilder`] holds. It can be used any number of times in that builder, and in clones of it that
/// are made later. Any other builder refuses it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypePart {
    ty: Ty,
    stamp: Stamp,
}

impl TypePart {
    const REFUSED: Self = Self { ty: Ty(0), stamp: Stamp::REFUSED };
}

/// Builds types from their parts. A part that is used twice is stored once.
///
/// [`ty`](Self::ty), [`ranked`](Self::ranked) and [`unifier`](Self::unifier) give the results. They refuse a type
/// that has a part from another builder, or a name that would not be read back as that variable, such as `a b`.
///
/// ```
/// use linrank_core::TypeBuilder;
///
/// let mut build = TypeBuilder::default();
/// let (a, b) = (build.var("a"), build.var("b"));
/// let function = build.lolli(a, b);
/// let self_application = build.arrow(&[function, a], b);
/// assert_eq!(build.ty(self_application)?.get().to_string(), "(a ⊸ b) ∩ a → b");
/// assert_eq!(build.ranked(&[self_application])?.linear_rank(), Some(2));
///
/// let mut unifier = build.unifier(&[(a, function)])?;
/// unifier.next();
/// assert!(unifier.failure().is_some());
/// # Ok::<(), linrank_core::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct TypeBuilder {
    /// Its labels are the spellings of `names`, in the same order.
    types: Types,
    names: Names,
    stamps: Stamps,
}

impl TypeBuilder {
    /// A type variable. The same name always gives the same variable.
    pub fn var(&mut self, name: &str) -> TypePart {
        let variable = self.names.intern(name);
        if variable.index() == self.types.labels.len() {
            self.types.labels.push(name.to_owned());
        }
        self.add(Type::Var(variable.0))
    }

    /// `τ ⊸ σ`
    pub fn lolli(&mut self, argument: TypePart, result: TypePart) -> TypePart {
        match (self.own(argument), self.own(result)) {
            (Some(argument), Some(result)) => self.add(Type::Lolli([argument], result)),
            _ => TypePart::REFUSED,
        }
    }

    /// `τ₁ ∩ … ∩ τₙ → σ`, or `[] → σ` if there are no members.
    pub fn arrow(&mut self, members: &[TypePart], result: TypePart) -> TypePart {
        let members = members.iter().map(|&member| self.own(member)).collect();
        match (members, self.own(result)) {
            (Some(members), Some(result)) => self.add(Type::Arrow(members, result)),
            _ => TypePart::REFUSED,
        }
    }

    /// The type that `root` stands for.
    pub fn ty(&self, root: TypePart) -> Result<OwnedType, Error> {
        let ty = self.checked(&[root])?[0];
        Ok(OwnedType { types: Box::new(self.types.clone()), ty })
    }

    /// The sequence τ₁ ∩ … ∩ τₙ with its rank, as [`Ranked::parse`] gives it. It must have a member.
    pub fn ranked(&self, members: &[TypePart]) -> Result<Ranked, Error> {
        if members.is_empty() {
            return Err(Problem::MisplacedSequence.into());
        }
        Ok(Ranked::new(self.types.clone(), self.checked(members)?))
    }

    /// The problem of making the two sides of each equation equal, as [`Unifier::parse`] gives it. The types must be
    /// linear, that is, made with [`var`](Self::var) and [`lolli`](Self::lolli) alone.
    pub fn unifier(&self, equations: &[(TypePart, TypePart)]) -> Result<Unifier, Error> {
        let parts: Vec<TypePart> = equations.iter().flat_map(|&(left, right)| [left, right]).collect();
        let sides = self.checked(&parts)?;
        if self.nodes_under(&sides).any(|node| matches!(node, Type::Arrow(..))) {
            return Err(Problem::NotLinear.into());
        }
        let equations = sides.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect();
        Ok(Unifier::new(self.types.clone(), equations, Fuel::new(UNIFICATION_WORK, Limit::Unification)))
    }

    fn add(&mut self, node: Type) -> TypePart {
        let ty = self.types.intern(node);
        TypePart { ty, stamp: self.stamps.of(ty.index()) }
    }

    /// The node of a part, unless the part comes from another builder.
    fn own(&self, part: TypePart) -> Option<Ty> {
        self.stamps.gave(part.ty.index(), part.stamp).then_some(part.ty)
    }

    /// The nodes of `parts`, if the parts are this builder's and their variables have proper names.
    fn checked(&self, parts: &[TypePart]) -> Result<Vec<Ty>, Error> {
        let roots: Option<Vec<Ty>> = parts.iter().map(|&part| self.own(part)).collect();
        let roots = roots.ok_or(Problem::ForeignTypePart)?;
        for node in self.nodes_under(&roots) {
            if let Type::Var(number) = *node
                && let name = &self.types.labels[number as usize]
                && !reads_back(name)
            {
                return Err(Problem::NotAName(name.clone()).into());
            }
        }
        Ok(roots)
    }

    /// Each node that occurs in `roots`, once.
    fn nodes_under(&self, roots: &[Ty]) -> impl Iterator<Item = &Type> {
        let mut occurs = vec![false; self.types.len()];
        roots.iter().for_each(|root| occurs[root.index()] = true);
        // A node's parts come before it, so one pass from the end reaches them all.
        for (ty, node) in self.types.iter().rev() {
            if occurs[ty.index()] {
                node.parts().for_each(|part| occurs[part.index()] = true);
            }
        }
        self.types.iter().filter(move |(ty, _)| occurs[ty.index()]).map(|(_, node)| node)
    }
}

/// Whether the parser of types reads `name` as one variable with that spelling.
fn reads_back(name: &str) -> bool {
    Ranked::parse(name).is_ok_and(|read| read.sequence().types.labels == [name])
}
