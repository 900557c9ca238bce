//! Finds a substitution S that makes inferred types equal to claimed ones, up to the order of members.
//!
//! Everything that leaves no choice is matched first. Each member of an inferred intersection is then tried against each
//! claimed member in turn, with backtracking.

use crate::limits::{Fuel, Limit, MATCHING_WORK};
use crate::types::{Ty, Types};

/// The part of a typing that a type lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Owner {
    /// The declaration at this position of the inferred environment.
    Declaration(usize),
    /// The left side of the n-th arrow on the right spine of σ, counted from 0.
    Parameter(usize),
    /// What is left of σ after this many arrows.
    Result(usize),
}

/// Why the claimed types are no instance.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Clash {
    /// Two intersections differ in length. They are the owner's own if `is_whole`, and otherwise lie inside its type.
    Count {
        inferred: usize,
        claimed: usize,
        is_whole: bool,
    },
    NotAFunction {
        inferred: Ty,
        claimed: Ty,
    },
    /// S has already made `inferred` into `earlier`.
    Differs {
        inferred: Ty,
        earlier: Ty,
        claimed: Ty,
    },
    /// S may not have this type in its range.
    NotLinear {
        claimed: Ty,
    },
    /// No way of pairing the members of an intersection works. The search got furthest before this one.
    NoMember {
        inferred: Ty,
    },
}

pub(super) enum Failure {
    Clash(Owner, Clash),
    Limit(Limit),
}

/// A member of an inferred intersection that still needs a claimed one.
#[derive(Clone)]
struct Wanted {
    inferred: Ty,
    /// Positions in [`Matcher::offered`].
    among: std::ops::Range<usize>,
    owner: Owner,
}

/// The claimed member that a wanted one was given, and the lengths of the lists before that.
struct Choice {
    offered: usize,
    trail_length: usize,
    wanted_length: usize,
    offered_length: usize,
}

pub(super) struct Matcher<'a> {
    inferred: &'a Types,
    /// Equal types have equal indices, and members are sorted.
    claimed: &'a Types,
    /// For each claimed type, whether S may give it to a variable.
    is_substitutable: &'a [bool],
    /// Whether `τ ∩ τ` is `τ`. Then several members may become one, and a variable may have more types than it needs.
    is_idempotent: bool,
    /// What S makes of each inferred type, as far as that is known.
    pub(super) images: Vec<Option<Ty>>,
    /// The types that have an image, in the order in which they got it.
    trail: Vec<Ty>,
    wanted: Vec<Wanted>,
    /// Each claimed member, and whether it is taken.
    offered: Vec<(Ty, bool)>,
    /// The pairs that are still to be matched, the next one last.
    pairs: Vec<(Ty, Ty, Owner)>,
    fuel: Fuel,
}

impl<'a> Matcher<'a> {
    pub(super) fn new(
        inferred: &'a Types,
        claimed: &'a Types,
        is_substitutable: &'a [bool],
        is_idempotent: bool,
    ) -> Self {
        Self {
            inferred,
            claimed,
            is_substitutable,
            is_idempotent,
            images: vec![None; inferred.len()],
            trail: Vec::new(),
            wanted: Vec::new(),
            offered: Vec::new(),
            pairs: Vec::new(),
            fuel: Fuel::new(MATCHING_WORK, Limit::Matching),
        }
    }

    /// Requires S to make one sequence into the other, which is sorted.
    pub(super) fn sequences(&mut self, inferred: &[Ty], claimed: &[Ty], owner: Owner) -> Result<(), Failure> {
        self.pair_members(inferred, claimed, owner, true)?;
        self.match_pairs()
    }

    /// Requires S to make the type of the term into the claimed one.
    pub(super) fn results(&mut self, mut inferred: Ty, mut claimed: Ty) -> Result<(), Failure> {
        let mut arrows = 0;
        while let Some((own, given)) = self.inferred[inferred].sides().zip(self.claimed[claimed].sides()) {
            self.sequences(own.0, given.0, Owner::Parameter(arrows))?;
            (inferred, claimed, arrows) = (own.1, given.1, arrows + 1);
        }
        self.pairs.push((inferred, claimed, Owner::Result(arrows)));
        self.match_pairs()
    }

    fn pair_members(&mut self, inferred: &[Ty], claimed: &[Ty], owner: Owner, is_whole: bool) -> Result<(), Failure> {
        self.fuel.spend(1 + inferred.len() + claimed.len()).map_err(Failure::Limit)?;
        match (inferred, claimed) {
            (&[own], &[given]) => self.pairs.push((own, given, owner)),
            _ if inferred.len() == claimed.len() || (self.is_idempotent && inferred.len() > 1) => {
                let among = self.offered.len()..self.offered.len() + claimed.len();
                self.offered.extend(claimed.iter().map(|&member| (member, false)));
                self.wanted.extend(inferred.iter().map(|&inferred| Wanted { inferred, among: among.clone(), owner }));
            }
            _ => {
                let clash = Clash::Count { inferred: inferred.len(), claimed: claimed.len(), is_whole };
                return Err(Failure::Clash(owner, clash));
            }
        }
        Ok(())
    }

    fn match_pairs(&mut self) -> Result<(), Failure> {
        while let Some((inferred, claimed, owner)) = self.pairs.pop() {
            let clash = |clash| Err(Failure::Clash(owner, clash));
            match (self.images[inferred.index()], self.inferred[inferred].sides(), self.claimed[claimed].sides()) {
                (Some(earlier), ..) if earlier == claimed => continue,
                (Some(earlier), ..) => return clash(Clash::Differs { inferred, earlier, claimed }),
                (None, None, _) if !self.is_substitutable[claimed.index()] => {
                    return clash(Clash::NotLinear { claimed });
                }
                (None, None, _) => {}
                (None, Some(_), None) => return clash(Clash::NotAFunction { inferred, claimed }),
                (None, Some(own), Some(given)) => {
                    self.pairs.push((own.1, given.1, owner));
                    self.pair_members(own.0, given.0, owner, false)?;
                }
            }
            self.images[inferred.index()] = Some(claimed);
            self.trail.push(inferred);
        }
        Ok(())
    }

    /// Gives each wanted member a claimed one.
    pub(super) fn search(&mut self) -> Result<(), Failure> {
        let mut choices: Vec<Choice> = Vec::new();
        // The wanted member at which the search got furthest, and the number of choices before it.
        let mut furthest: Option<(usize, Wanted)> = None;
        let mut first_untried = 0;
        while let Some(wanted) = self.wanted.get(choices.len()).cloned() {
            let choice = match self.next_offer(&wanted, first_untried).map_err(Failure::Limit)? {
                Some(offered) => {
                    let (trail_length, wanted_length) = (self.trail.len(), self.wanted.len());
                    let choice = Choice { offered, trail_length, wanted_length, offered_length: self.offered.len() };
                    self.offered[offered].1 = !self.is_idempotent;
                    self.pairs = vec![(wanted.inferred, self.offered[offered].0, wanted.owner)];
                    match self.match_pairs() {
                        Ok(()) => {
                            choices.push(choice);
                            first_untried = 0;
                            continue;
                        }
                        Err(Failure::Clash(..)) => choice,
                        Err(limit) => return Err(limit),
                    }
                }
                None => {
                    let earlier = furthest.take().filter(|(depth, _)| *depth >= choices.len());
                    let (_, stuck) = furthest.insert(earlier.unwrap_or((choices.len(), wanted)));
                    choices.pop().ok_or(Failure::Clash(stuck.owner, Clash::NoMember { inferred: stuck.inferred }))?
                }
            };
            first_untried = choice.offered + 1;
            self.take_back(&choice);
        }
        Ok(())
    }

    /// The first free member from `start` on. Of equal members, only the first that is free is worth trying.
    fn next_offer(&mut self, wanted: &Wanted, start: usize) -> Result<Option<usize>, Limit> {
        for at in start.max(wanted.among.start)..wanted.among.end {
            self.fuel.spend(1)?;
            let (member, is_taken) = self.offered[at];
            if !is_taken && (at == wanted.among.start || self.offered[at - 1] != (member, false)) {
                return Ok(Some(at));
            }
        }
        Ok(None)
    }

    fn take_back(&mut self, choice: &Choice) {
        for ty in self.trail.drain(choice.trail_length..) {
            self.images[ty.index()] = None;
        }
        self.wanted.truncate(choice.wanted_length);
        self.offered.truncate(choice.offered_length);
        self.offered[choice.offered].1 = false;
    }
}
