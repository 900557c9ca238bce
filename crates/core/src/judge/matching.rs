//! Finds a substitution S that makes inferred types equal to claimed ones, up to the order of members.
//!
//! Everything that leaves no choice is matched first. Each member of an inferred intersection is then tried against each
//! claimed member in turn, with backtracking. The most constrained member comes first: see `agenda`.

use super::agenda::{Agenda, Bookmark};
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
    /// S has already made the inferred type into `earlier`.
    Differs {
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

/// A wanted member, the claimed one that it was given, and the lengths of the lists before that.
struct Choice {
    wanted: usize,
    offered: usize,
    agenda: Bookmark,
    trail_length: usize,
    wanted_length: usize,
    offered_length: usize,
}

/// Where the search got furthest.
struct Stuck {
    /// The number of choices before it.
    depth: usize,
    wanted: Wanted,
    /// What S made of the member's parts then.
    images: Vec<(Ty, Ty)>,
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
    agenda: Agenda,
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
            agenda: Agenda::default(),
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
                (Some(earlier), ..) => return clash(Clash::Differs { earlier, claimed }),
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

    /// Gives each wanted member a claimed one. If that fails, `images` is left as it was for the member at fault.
    pub(super) fn search(&mut self) -> Result<(), Failure> {
        let (mut choices, mut furthest): (Vec<Choice>, Option<Stuck>) = (Vec::new(), None);
        let (mut current, mut first_untried) = (self.next_wanted(self.trail.len()).map_err(Failure::Limit)?, 0);
        while let Some(wanted) = current {
            let choice = match self.next_offer(&self.wanted[wanted].clone(), first_untried).map_err(Failure::Limit)? {
                Some(offered) => match self.try_offer(wanted, offered) {
                    (choice, Ok(())) => {
                        (current, first_untried) = (self.next_wanted(choice.trail_length).map_err(Failure::Limit)?, 0);
                        choices.push(choice);
                        continue;
                    }
                    (choice, Err(Failure::Clash(..))) => choice,
                    (_, limit) => return limit,
                },
                None => {
                    let earlier = furthest.take().filter(|stuck| stuck.depth >= choices.len());
                    let stuck = furthest.insert(earlier.unwrap_or_else(|| self.stuck(wanted, choices.len())));
                    self.agenda.put_back(wanted);
                    let Some(choice) = choices.pop() else {
                        stuck.images.iter().for_each(|&(ty, image)| self.images[ty.index()] = Some(image));
                        return Err(Failure::Clash(
                            stuck.wanted.owner,
                            Clash::NoMember { inferred: stuck.wanted.inferred },
                        ));
                    };
                    choice
                }
            };
            (current, first_untried) = (Some(choice.wanted), choice.offered + 1);
            self.take_back(&choice);
        }
        Ok(())
    }

    /// Tells the agenda of the images from this place of the trail on, and of any new members, and asks it for the next.
    fn next_wanted(&mut self, trail_start: usize) -> Result<Option<usize>, Limit> {
        for &ty in &self.trail[trail_start..] {
            self.agenda.anchor(ty, &mut self.fuel)?;
        }
        for wanted in &self.wanted[self.agenda.len()..] {
            self.agenda.add(wanted.inferred, self.inferred, &self.images, &mut self.fuel)?;
        }
        self.agenda.take(&mut self.fuel)
    }

    fn try_offer(&mut self, wanted: usize, offered: usize) -> (Choice, Result<(), Failure>) {
        let (trail_length, wanted_length, offered_length) = (self.trail.len(), self.wanted.len(), self.offered.len());
        let agenda = self.agenda.bookmark();
        self.offered[offered].1 = !self.is_idempotent;
        self.pairs = vec![(self.wanted[wanted].inferred, self.offered[offered].0, self.wanted[wanted].owner)];
        (Choice { wanted, offered, agenda, trail_length, wanted_length, offered_length }, self.match_pairs())
    }

    fn stuck(&self, wanted: usize, depth: usize) -> Stuck {
        /// More than a message shows.
        const NODES: usize = 200;
        let (wanted, mut images) = (self.wanted[wanted].clone(), Vec::new());
        let mut pending = vec![wanted.inferred];
        for _ in 0..NODES {
            let Some(ty) = pending.pop() else { break };
            match self.images[ty.index()] {
                Some(image) => images.push((ty, image)),
                None => pending.extend(self.inferred[ty].parts().take(NODES).collect::<Vec<_>>().into_iter().rev()),
            }
        }
        Stuck { depth, wanted, images }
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
        self.agenda.go_back(choice.agenda);
    }
}
