//! The derivation that a construction should end in, and whether it is still on the way there.

use super::cells::Side;
use super::plan::{Kind, Plan};
use super::rule::LogicalRule;
use super::solve::{Chosen, solve};
use crate::derivation::Calculus;

/// The rule whose conclusion has the shape of this place.
pub(crate) fn rule_for(plan: &Plan, at: usize, is_tight: bool) -> LogicalRule {
    let (kind, has_intersection) = (plan.places[at].kind, plan.members(at) > 1);
    let fits = |rule: &LogicalRule| {
        (rule.kind(), rule.has_intersection(), rule.is_tight()) == (kind, has_intersection, is_tight)
    };
    LogicalRule::ALL.iter().copied().find(fits).unwrap_or(LogicalRule::Axiom)
}

/// The rule at each place of the term's derivation, which is the tight one if the rules count.
pub(crate) struct Target(Vec<LogicalRule>);

impl Target {
    /// A λ is applied just if unification makes its arrow equal to an application's. Any other λ or application stays in
    /// the normal form, and gets a rule with a small t. `None` if the term has no derivation.
    pub(crate) fn new(plan: &Plan, calculus: Calculus) -> Option<Self> {
        if plan.first_flawed().is_some() {
            return None;
        }
        let places = 0..plan.places.len();
        let plain: Vec<_> = places.clone().map(|at| Some(rule_for(plan, at, false))).collect();
        let cells = solve(plan, &plain).ok()?;
        let stays = |at| calculus.counts() && cells.partner(plan, at, Side::Type).is_none();
        Some(Self(places.map(|at| rule_for(plan, at, stays(at))).collect()))
    }

    /// Whether it has all the chosen rules, with the copies of each argument in some order.
    pub(crate) fn extends(&self, plan: &Plan, chosen: &Chosen) -> bool {
        let size = plan.places.len();
        // Whether what is chosen above one place is a part of the target above another.
        let mut fits = vec![vec![false; size]; size];
        for (at, place) in plan.places.iter().enumerate().rev() {
            for (other, counterpart) in plan.places.iter().enumerate().filter(|(_, it)| it.node == place.node) {
                fits[at][other] = chosen[at].is_none_or(|rule| {
                    rule == self.0[other]
                        && (place.kind == Kind::Variable || can_pair(&place.premises, &counterpart.premises, &fits))
                });
            }
        }
        fits[0][0]
    }
}

/// Whether each of `left` can have one of `right` to itself that it fits.
fn can_pair(left: &[usize], right: &[usize], fits: &[Vec<bool>]) -> bool {
    let mut holders = vec![None; right.len()];
    left.iter().all(|&seeker| seat(seeker, right, fits, &mut holders, &mut vec![false; right.len()]))
}

/// Finds a partner for `seeker`, if need be by moving its holder to another. It recurses at most once for each partner.
fn seat(seeker: usize, right: &[usize], fits: &[Vec<bool>], holders: &mut [Option<usize>], tried: &mut [bool]) -> bool {
    (0..right.len()).any(|at| {
        let is_seated = fits[seeker][right[at]]
            && !std::mem::replace(&mut tried[at], true)
            && holders[at].is_none_or(|holder| seat(holder, right, fits, holders, tried));
        if is_seated {
            holders[at] = Some(seeker);
        }
        is_seated
    })
}
