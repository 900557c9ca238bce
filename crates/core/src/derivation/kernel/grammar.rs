//! Which types and multi-types a judgement may have.

use crate::derivation::{Calculus, Judgements};
use crate::types::{Type, Types};

/// What one node of the type table may stand for.
#[derive(Clone, Copy)]
pub(super) struct Grammar {
    /// τ or t: a member of an intersection.
    pub(super) member: bool,
    /// σ or s: what a subject gets.
    pub(super) result: bool,
    /// It mentions `Neutral` or `Abs`, so it is a multi-type only.
    pub(super) constants: bool,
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
