//! Answers a judgement `Γ ⊢ M : σ` that someone claims.
//!
//! By the paper's soundness and completeness theorems, it holds exactly if T succeeds on M and some substitution of
//! linear types makes T's Γ and σ into the claimed ones, up to the order of members.

mod agenda;
mod matching;
mod ruling;

pub(crate) use matching::{Clash, Owner};
pub use ruling::Ruling;
pub(crate) use ruling::{Misfit, Outcome};

use crate::infer::{Cases, Intersection, Judgement};
use crate::reduce::endless;
use crate::syntax::{Claim, Problem};
use crate::term::key_of;
use crate::types::{Ty, Type, Types};
use crate::{Effort, Error, ErrorKind, Program, System, Typing};
use hashbrown::{HashMap, HashSet};
use matching::{Failure, Matcher};

impl Program {
    /// Whether the term was written inside a judgement `Γ ⊢ M : σ`.
    pub fn is_judgement(&self) -> bool {
        self.claim.is_some()
    }

    /// Answers the text's judgement. It is an error if there is none, if a limit is reached, or if the system cannot
    /// decide it: `any-rank` and `rank2` have typings that are no instances of the principal one.
    pub fn judge(&self, system: System) -> Result<Ruling, Error> {
        self.judge_by(system, crate::infer(self, system).as_ref())
    }

    /// [`Program::judge`], for a caller that has the result of inference already.
    #[doc(hidden)]
    pub fn judge_by(&self, system: System, inferred: Result<&Typing, &Error>) -> Result<Ruling, Error> {
        let claim = self.claim.as_deref().ok_or(Problem::NoJudgement)?;
        let intersection = intersection_of(system);
        let is_linear = intersection == Intersection::NonIdempotent;
        let mut claimed = sorted(claim, intersection);
        claimed.types.style = if is_linear { self.term.type_style } else { Default::default() };
        let outcome = match inferred {
            Err(error) if error.kind() == ErrorKind::Limit => return Err(error.clone()),
            Err(_) => Outcome::Fails(crate::messages::untypable(system)),
            Ok(typing) => match instance(typing.judgement(), &claimed, system, intersection)? {
                Ok(holds) => holds,
                Err(_) if !system.decides_judgements() => return Err(crate::messages::undecided(system)),
                Err(misfit) => {
                    let misfit = if is_linear { not_linear(&claimed).unwrap_or(misfit) } else { misfit };
                    Outcome::Fails(misfit.in_words(&self.term, typing, &claimed.types))
                }
            },
        };
        let outcome = match outcome {
            Outcome::Fails(why) => {
                Outcome::Fails(why + &crate::messages::holds_under(&self.other_systems(claim, system)))
            }
            holds => holds,
        };
        let index = claim.index.clone().map(|index| (index, inferred.ok().and_then(Typing::b)));
        let is_plain = |node: &Type| matches!(node, Type::Arrow(members, _) if members.len() == 1);
        let has_plain_arrow = is_linear && claim.types.iter().any(|(_, node)| is_plain(node));
        Ok(Ruling { outcome, claimed: claimed.types, has_plain_arrow, has_multi_types: claim.has_multi_types, index })
    }

    /// The systems other than this one in which the claim is quickly found to hold.
    fn other_systems(&self, claim: &Claim, refused: System) -> Vec<System> {
        const LARGEST_TERM: usize = 20_000;
        if self.term.size() > LARGEST_TERM || endless::find(&self.term).is_some() {
            return Vec::new();
        }
        let holds = |&system: &System| {
            let (typing, intersection) = (self.term.infer_with(system, Effort::Quick), intersection_of(system));
            let claim = sorted(claim, intersection);
            typing.is_ok_and(|typing| matches!(instance(typing.judgement(), &claim, system, intersection), Ok(Ok(_))))
        };
        System::ALL.iter().copied().filter(|&system| system != refused).filter(holds).collect()
    }
}

fn intersection_of(system: System) -> Intersection {
    system.cases().unwrap_or(Cases::EXPANDED).intersection
}

/// For each type, whether it has no intersection.
fn simple_types(types: &Types) -> Vec<bool> {
    let has_one_member = |node: &Type| node.sides().is_none_or(|(members, _)| members.len() == 1);
    types.fold(|node, known: &[bool]| has_one_member(node) && node.parts().all(|part| known[part.index()]))
}

/// The first member that puts a claim outside linear rank 2. No other reason for its failure would help.
fn not_linear(claim: &Claim) -> Option<Misfit<'_>> {
    let is_simple = simple_types(&claim.types);
    let declared = claim.env.iter().map(|(name, members)| (Some(name.as_str()), &members[..]));
    declared.chain(spine(&claim.types, claim.ty).map(|members| (None, members))).find_map(|(name, members)| {
        members.iter().find(|member| !is_simple[member.index()]).map(|&member| Misfit::NotLinear(name, member))
    })
}

/// The same claim with its members sorted and one arrow for each number of members. Types that differ only in those
/// then have the same index.
fn sorted(claim: &Claim, intersection: Intersection) -> Claim {
    let mut types = Types::default();
    types.labels = claim.types.labels.clone();
    let sequence = |members: &[Ty], new: &[Ty]| {
        let mut members: Vec<Ty> = members.iter().map(|member| new[member.index()]).collect();
        members.sort_unstable();
        if intersection == Intersection::Idempotent {
            members.dedup();
        }
        members
    };
    let new = claim.types.fold(|node, new: &[Ty]| {
        let Some((members, result)) = node.sides() else { return types.intern(node.clone()) };
        let (members, result) = (sequence(members, new), new[result.index()]);
        types.intern(match intersection {
            Intersection::NonIdempotent => Type::function(&members, result),
            Intersection::Idempotent | Intersection::Absent => Type::Arrow(members.into(), result),
        })
    });
    let env = claim.env.iter().map(|(name, members)| (name.clone(), sequence(members, &new))).collect();
    Claim { types, env, ty: new[claim.ty.index()], index: claim.index.clone(), ..*claim }
}

/// Whether the claim is an instance of the principal typing.
fn instance<'a>(
    principal: &'a Judgement,
    claim: &'a Claim,
    system: System,
    intersection: Intersection,
) -> Result<Result<Outcome, Misfit<'a>>, Error> {
    let is_simple = simple_types(&claim.types);
    let is_simple_sequence = |members: &[Ty]| matches!(members, [only] if is_simple[only.index()]);
    if intersection == Intersection::Absent
        && !(is_simple[claim.ty.index()] && claim.env.iter().all(|(_, members)| is_simple_sequence(members)))
    {
        return Ok(Err(Misfit::Intersection));
    }

    let mut declared: HashMap<_, &[Ty]> =
        claim.env.iter().map(|(name, members)| (key_of(name), &members[..])).collect();
    let mut pairs = Vec::new();
    for (name, members) in &principal.env {
        let Some(given) = declared.remove(&key_of(name)) else {
            return Ok(Err(Misfit::Undeclared(name, members.len())));
        };
        pairs.push((&members[..], given));
    }
    // Only the systems that do not count uses allow a declaration that the term does not need.
    let mut spare =
        claim.env.iter().filter(|(name, members)| !members.is_empty() && declared.contains_key(&key_of(name)));
    let is_allowed =
        |members: &[Ty]| intersection != Intersection::NonIdempotent && members.iter().all(|it| is_simple[it.index()]);
    if let Some((name, _)) = spare.clone().find(|(_, members)| !is_allowed(members)) {
        return Ok(Err(Misfit::Unused(name)));
    }

    // With no highest rank, any type may stand for a variable.
    let is_substitutable = if system.evaluates() { vec![true; is_simple.len()] } else { is_simple.clone() };
    let search = |is_idempotent: bool| {
        let mut matcher = Matcher::new(&principal.types, &claim.types, &is_substitutable, is_idempotent);
        let declared =
            (0..).zip(&pairs).try_for_each(|(at, (own, given))| matcher.sequences(own, given, Owner::Declaration(at)));
        let outcome = declared.and_then(|()| matcher.results(principal.ty, claim.ty)).and_then(|()| matcher.search());
        (outcome, matcher.images)
    };
    // Members are merged only if they must be, or else a renaming could be mistaken for a proper instance.
    let matched = match search(false) {
        (Err(Failure::Clash(..)), _) if intersection == Intersection::Idempotent => search(true),
        exact => exact,
    };
    let images = match matched {
        (Err(Failure::Limit(limit)), _) => return Err(limit.into()),
        (Err(Failure::Clash(owner, clash)), images) => return Ok(Err(Misfit::Clash(owner, clash, images))),
        (Ok(()), images) => images,
    };

    let image = |(ty, node): (Ty, &Type)| match *node {
        Type::Var(number) => Some((number, images[ty.index()]?)),
        _ => None,
    };
    let mut substitution: Vec<(u32, Ty)> = principal.types.iter().filter_map(image).collect();
    substitution.sort_unstable();
    let mut seen = HashSet::new();
    let is_renaming = substitution.iter().all(|&(_, ty)| claim.types[ty].sides().is_none() && seen.insert(ty));
    let spines = spine(&principal.types, principal.ty).zip(spine(&claim.types, claim.ty));
    let has_more_members = pairs.into_iter().chain(spines).any(|(own, given)| given.len() > own.len());
    Ok(Ok(Outcome::Holds { substitution, is_renaming, assumes_more: has_more_members || spare.next().is_some() }))
}

/// The left side of each arrow on the right spine of a type.
fn spine(types: &Types, ty: Ty) -> impl Iterator<Item = &[Ty]> {
    std::iter::successors(types[ty].sides(), |&(_, result)| types[result].sides()).map(|(members, _)| members)
}
