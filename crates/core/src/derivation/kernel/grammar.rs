//! Which types, multi-types and environments a judgement may have.

use super::{Checked, Kernel, require};
use crate::derivation::{Calculus, Judgements, Node};
use crate::types::{Ty, Type, Types};

/// What one node of the type table may stand for.
#[derive(Clone, Copy)]
pub(super) struct Grammar {
    /// τ or t: a member of an intersection.
    member: bool,
    /// σ or s: what a subject gets.
    result: bool,
    /// It mentions `Neutral` or `Abs`, so it is a multi-type only.
    constants: bool,
}

/// The paper's grammar of rank 2 multi-types lacks `t ⊸ s`, which its own (⊸ Intro) produces. It is allowed here.
pub(super) fn classify(types: &Types, calculus: Calculus) -> Vec<Grammar> {
    let rules = calculus.rules();
    types.fold(|node, known: &[Grammar]| {
        let Some((members, result)) = node.sides() else {
            return Grammar { member: true, result: true, constants: !matches!(node, Type::Var(_)) };
        };
        let linear = matches!(node, Type::Lolli(..));
        let arrow_exists = match (rules.judgements, members.len()) {
            (Judgements::CoppoDezani, count) => !linear && count > 0,
            (Judgements::Linear | Judgements::Quantitative, 0) => rules.empty,
            (Judgements::Linear | Judgements::Quantitative, count) => linear || count >= 2,
        };
        let result = known[result.index()];
        let valid = arrow_exists && result.result && members.iter().all(|member| known[member.index()].member);
        Grammar {
            member: valid && (rules.any_rank || (linear && result.member)),
            result: valid,
            constants: node.parts().any(|part| known[part.index()].constants),
        }
    })
}

impl Kernel<'_> {
    pub(super) fn well_formed(&self, node: &Node) -> Checked {
        let counts = self.derivation.calculus.counts();
        let of = |ty: Ty| self.grammar[ty.index()];
        let mut names: Vec<_> = node.env.iter().map(|declaration| declaration.name).collect();
        names.sort_unstable();
        require(names.windows(2).all(|pair| pair[0] != pair[1]), "an environment must not declare a variable twice")?;
        for declaration in &node.env {
            require(!declaration.types.is_empty(), "a declaration must have at least one type")?;
            require(
                declaration.types.iter().all(|&ty| of(ty).member && !of(ty).constants),
                "a declared type must be one that this system allows in an intersection",
            )?;
            require(
                declaration.multi.len() == if counts { declaration.types.len() } else { 0 },
                "a declaration must have one multi-type for each type if the system counts, and none otherwise",
            )?;
            require(
                declaration.multi.iter().all(|&multi| of(multi).member),
                "a declared multi-type must be one that this system allows in an intersection",
            )?;
        }
        require(of(node.ty).result && !of(node.ty).constants, "the type must be in this system's grammar")?;
        require(
            node.multi.is_some() == counts && node.index.is_some() == counts,
            "a judgement must have a multi-type and an index if the system counts, and neither otherwise",
        )?;
        require(node.multi.is_none_or(|multi| of(multi).result), "the multi-type must be in this system's grammar")
    }
}
