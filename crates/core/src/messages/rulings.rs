//! Says whether a judgement holds, and if not, which part of it cannot fit.

use super::systems_that;
use crate::judge::{Clash, Misfit, Outcome, Owner};
use crate::print::{self, abridged, counted, grouped};
use crate::types::{Ty, Type, Types};
use crate::{Error, ErrorKind, Ruling, System, Term, TermShape, Typing};
use std::fmt;

const TYPE_BYTES: usize = 80;

fn quoted(types: &Types, ty: Ty) -> String {
    format!("`{}`", types.at(ty).formula(TYPE_BYTES).text)
}

fn used(times: usize) -> String {
    match times {
        0 => "never used".into(),
        1 => "used once".into(),
        2 => "used twice".into(),
        _ => format!("used {} times", grouped(&times)),
    }
}

fn types(count: usize) -> String {
    match count {
        0 => "no type".into(),
        1 => "one type".into(),
        2 => "two types".into(),
        _ => counted(count as u64, "type"),
    }
}

pub(crate) fn untypable(system: System) -> String {
    format!("the term has no typing at all under `{system}`.")
}

/// A sentence with a space before it, or nothing if there is no system.
pub(crate) fn holds_under(systems: &[System]) -> String {
    if systems.is_empty() {
        return String::new();
    }
    format!(" It holds under {}.", systems_that(|system| systems.contains(&system), "and"))
}

/// An inferred type in the claim's own variables, as far as `images` has them, with `?` for the rest.
fn in_claimed_variables(ty: Ty, inferred: &Types, images: &[Option<Ty>], claimed: &Types) -> String {
    let (mut types, mut images) = (claimed.clone(), images.iter());
    let unknown = types.push(Type::Var(types.labels.len() as u32));
    types.labels.push("?".into());
    let new = inferred.fold(|node, new: &[Ty]| match images.next().copied().flatten() {
        Some(image) => image,
        None if node.sides().is_none() => unknown,
        None => types.push(node.map(|part| new[part.index()])),
    });
    quoted(&types, new[ty.index()])
}

pub(crate) fn undecided(system: System) -> Error {
    let message = format!(
        "linrank cannot decide this judgement under `{system}`. It is no instance of the principal typing, but that \
         system has other typings too. Under {}, every judgement is decided.",
        systems_that(System::decides_judgements, "and")
    );
    Error::new(ErrorKind::Unsupported, message)
}

/// The variable of the term's n-th leading λ, or else the argument by its number.
fn parameter(term: &Term, nth: usize) -> String {
    let lambdas = std::iter::successors(Some(term.root()), |lambda| lambda.children().next());
    let mut names = lambdas.map_while(|it| if let TermShape::Lam(name, _) = it.shape() { Some(name) } else { None });
    match (names.nth(nth), ["first", "second", "third"].get(nth)) {
        (Some(name), _) => format!("`{}`", print::name(name, TYPE_BYTES)),
        (None, Some(ordinal)) => format!("the {ordinal} argument"),
        (None, None) => format!("argument {}", grouped(&(nth + 1))),
    }
}

impl Misfit<'_> {
    /// A sentence that starts in lower case. `claimed` holds the claim's types.
    pub(crate) fn in_words(&self, term: &Term, typing: &Typing, claimed: &Types) -> String {
        let variable = |name: &str| format!("`{}`", print::name(name, TYPE_BYTES));
        let (owner, clash, images) = match *self {
            Self::Clash(owner, clash, ref images) => (owner, clash, images),
            Self::NotLinear(name, member) => {
                return format!(
                    "you gave {} the type {}, which is not linear. In linear rank 2, only a linear type may stand \
                     there. A linear type has no intersection, not even an empty one.",
                    name.map_or("an argument".into(), variable),
                    quoted(claimed, member)
                );
            }
            Self::Undeclared(name, _) if typing.system.strategy().is_none() => {
                return format!("{} is free in the term, and you gave it no type.", variable(name));
            }
            Self::Undeclared(name, uses) => {
                return format!("{} is {}, and you gave it no type.", variable(name), used(uses));
            }
            Self::Unused(name) => {
                return format!(
                    "the term uses no free variable {}, and you gave it a type. Under `{}`, the environment has only \
                     what the term uses.",
                    variable(name),
                    typing.system
                );
            }
            Self::Intersection => return "simple types have no intersections, so each variable gets one type.".into(),
        };
        let principal = typing.judgement();
        let (own, given) = (|ty| in_claimed_variables(ty, &principal.types, images, claimed), |ty| quoted(claimed, ty));
        let subject = match owner {
            Owner::Declaration(at) => variable(&principal.env[at].0),
            Owner::Parameter(nth) => parameter(term, nth),
            Owner::Result(0) => "the term".into(),
            Owner::Result(_) => "the result".into(),
        };
        match clash {
            Clash::Count { inferred: 1, claimed: 0, is_whole: true } if typing.system.counts_discarded_arguments() => {
                format!("you gave {subject} no type. Under `{}`, even an unused variable has one.", typing.system)
            }
            Clash::Count { inferred: 1, claimed, is_whole: true } if typing.system.counts_discarded_arguments() => {
                format!("{subject} is used at most once, and you gave it {}.", types(claimed))
            }
            Clash::Count { inferred, claimed, is_whole: true } => {
                format!("{subject} is {}, and you gave it {}.", used(inferred), types(claimed))
            }
            Clash::Count { inferred, claimed, is_whole: false } => format!(
                "inside the type of {subject}, an arrow needs {} on its left, and you gave it {}.",
                types(inferred),
                types(claimed)
            ),
            Clash::NotAFunction { inferred, claimed } => format!(
                "the type of {subject} needs a function type of the form {} where you wrote {}.",
                own(inferred),
                given(claimed)
            ),
            Clash::Differs { earlier, claimed } => format!(
                "the type of {subject} has {} where it needs {}. The term needs one type both there and in an \
                 earlier place.",
                given(claimed),
                given(earlier)
            ),
            Clash::NotLinear { claimed } => format!(
                "the type of {subject} has {} in the place of a type variable, and only a linear type may stand \
                 there. A linear type has no intersection.",
                given(claimed)
            ),
            Clash::NoMember { inferred } => format!(
                "one use of {subject} needs a type of the form {}, and none of those that you gave it fits together \
                 with the rest of your typing.",
                own(inferred)
            ),
        }
    }
}

impl Ruling {
    /// The start of the answer, in a few words.
    #[doc(hidden)]
    pub fn headline(&self) -> &'static str {
        match self.outcome {
            _ if self.is_principal() => "This is the principal typing",
            Outcome::Holds { .. } => "This holds, but is not principal",
            Outcome::Fails(_) => "This does not hold",
        }
    }

    /// What follows [`Ruling::headline`], from its punctuation on.
    #[doc(hidden)]
    pub fn reason(&self) -> String {
        const SHOWN: usize = 12;
        let (is_renaming, assumes_more) = match self.outcome {
            Outcome::Fails(ref why) => return format!(": {why}"),
            Outcome::Holds { is_renaming, assumes_more, .. } => (is_renaming, assumes_more),
        };
        let entry = |(number, ty): (u32, crate::TypeRef<'_>)| {
            format!("`{}` for `{}`", ty.formula(TYPE_BYTES).text, print::name(&format!("α_{number}"), TYPE_BYTES))
        };
        let mut entries: Vec<String> = self.substitution().take(SHOWN).map(entry).collect();
        entries.extend(self.substitution().nth(SHOWN).map(|_| "and so on".into()));
        let more = "assumes a type that the term does not need";
        match (is_renaming, assumes_more) {
            (true, false) => ", up to the names of type variables and the order of members.".into(),
            (true, true) => format!(": it {more}."),
            (false, false) => format!(". It is the instance with {}.", entries.join(", ")),
            (false, true) => format!(". It is the instance with {}, and {more}.", entries.join(", ")),
        }
    }

    /// Sentences on how the claim was read.
    pub fn notes(&self) -> Vec<String> {
        let plain_arrow = "In this system `→` has several types on its left, so a `→` with one is read as `⊸`.";
        let index = self.index.as_ref().map(|(index, b)| match b {
            Some(b) if b == index => format!("The index {} on `⊢` equals b.", abridged(index)),
            Some(b) => format!(
                "The index on `⊢` is {}, but b is {}. They need be equal only at the end of a tight derivation, so \
                 this answer is about the types alone.",
                abridged(index),
                abridged(b)
            ),
            None => "The index on `⊢` is not checked, since the term has no b here.".into(),
        });
        let multi_types = "The second part of each pair is read as a multi-type, and is not checked.";
        let is_like_an_abbreviation = |name: &&String| {
            name.strip_prefix('T')
                .is_some_and(|rest| !rest.is_empty() && rest.chars().all(|c| ('₀'..='₉').contains(&c)))
        };
        let abbreviation = self.claimed.labels.iter().find(is_like_an_abbreviation).map(|name| {
            format!(
                "`{}` is read as a type variable. If it stands for a longer type, write that out.",
                super::excerpt(name)
            )
        });
        let fixed = [(self.has_plain_arrow, plain_arrow), (self.has_multi_types, multi_types)];
        let fixed = fixed.into_iter().filter(|(applies, _)| *applies).map(|(_, note)| note.into());
        fixed.chain(abbreviation).chain(index).collect()
    }
}

impl fmt::Display for Ruling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.headline(), self.reason())
    }
}
