//! Equality as the paper has it: `∩` is commutative, and subjects are taken up to α.

use super::state::Kernel;
use crate::derivation::{Declaration, Node, SubjectId};
use crate::limits::Limit;
use crate::term::{Name, Node as TermNode};
use crate::types::{Ty, Type, Types};

pub(super) fn sorted(members: impl IntoIterator<Item = Ty>) -> Vec<Ty> {
    let mut members: Vec<Ty> = members.into_iter().collect();
    members.sort_unstable();
    members
}

/// A table in which equal types are one node, and where each node of `types` went.
pub(super) fn canonical_types(types: &Types) -> (Types, Vec<Ty>) {
    let mut table = Types::default();
    let moved = types.fold(|node, moved: &[Ty]| {
        let mut node = node.map(|part| moved[part.index()]);
        if let Type::Arrow(members, _) = &mut node {
            members.sort_unstable();
        }
        table.intern(node)
    });
    (table, moved)
}

pub(super) fn canonical_node(node: &Node, moved: &[Ty]) -> Node {
    let sequence = |members: &[Ty]| sorted(members.iter().map(|member| moved[member.index()]));
    let declaration =
        |x: &Declaration| Declaration { name: x.name, types: sequence(&x.types), multi: sequence(&x.multi) };
    Node {
        env: node.env.iter().map(declaration).collect(),
        ty: moved[node.ty.index()],
        multi: node.multi.map(|multi| moved[multi.index()]),
        premises: node.premises.clone(),
        ..*node
    }
}

impl Kernel<'_> {
    /// Whether `left`, with its free names changed by `left_free`, is `right` with its changed by `right_free`.
    /// Renaming a nameless term cannot capture. `None` stands for one name that is new to both.
    fn same_under(
        &mut self,
        (left, left_free): (SubjectId, impl Fn(Name) -> Option<Name>),
        (right, right_free): (SubjectId, impl Fn(Name) -> Option<Name>),
    ) -> Result<bool, Limit> {
        let left = self.derivation.subjects.nameless(left, &mut self.fuel)?;
        let right = self.derivation.subjects.nameless(right, &mut self.fuel)?;
        Ok(left.len() == right.len()
            && left.into_iter().zip(right).all(|pair| match pair {
                (TermNode::Lam(_), TermNode::Lam(_)) => true,
                (TermNode::Free(a), TermNode::Free(b)) => left_free(a) == right_free(b),
                (a, b) => a == b,
            }))
    }

    pub(super) fn same_subject(&mut self, left: SubjectId, right: SubjectId) -> Result<bool, Limit> {
        Ok(left == right || self.same_under((left, Some), (right, Some))?)
    }

    /// Whether λx.M and λy.N are the same term.
    pub(super) fn same_abstraction(
        &mut self,
        (x, m): (Name, SubjectId),
        (y, n): (Name, SubjectId),
    ) -> Result<bool, Limit> {
        let binding = |binder: Name| move |name: Name| (name != binder).then_some(name);
        Ok((x, m) == (y, n) || self.same_under((m, binding(x)), (n, binding(y)))?)
    }

    /// Whether M[x/x₁, x/x₂] is N.
    pub(super) fn contracts_to(&mut self, m: SubjectId, [x1, x2, x]: [Name; 3], n: SubjectId) -> Result<bool, Limit> {
        self.same_under((m, |name| Some(if name == x1 || name == x2 { x } else { name })), (n, Some))
    }
}
