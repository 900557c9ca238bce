//! The answer to a judgement, as data.

use super::matching::{Clash, Owner};
use crate::types::{Ty, TypeRef, Types};

/// The answer to a judgement. `Display` gives it in words, with mathematics between backticks.
///
/// ```
/// use linrank_core::{System, parse};
///
/// let ruling = parse("⊢ λx.x : (a ⊸ b) ⊸ a ⊸ b")?.judge(System::Paper)?;
/// assert!(ruling.holds() && !ruling.is_principal());
/// let substitution: Vec<_> = ruling.substitution().map(|(n, ty)| format!("{ty} for α{n}")).collect();
/// assert_eq!(substitution, ["a ⊸ b for α1"]);
/// # Ok::<(), linrank_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ruling {
    pub(crate) outcome: Outcome,
    /// The claimed types, as they were compared.
    pub(crate) claimed: Types,
    /// Whether the claim has a `→` that this system writes as `⊸`.
    pub(crate) has_plain_arrow: bool,
    /// Whether the claim has multi-types, which are not checked.
    pub(crate) has_multi_types: bool,
    /// The index on the claim's `⊢`, and the term's b if it has one.
    pub(crate) index: Option<(String, Option<String>)>,
}

#[derive(Clone, Debug)]
pub(crate) enum Outcome {
    Holds {
        /// Each variable of the principal typing, by its number, with its image.
        substitution: Vec<(u32, Ty)>,
        is_renaming: bool,
        /// Whether the claim gives a variable a type that the principal typing does without.
        assumes_more: bool,
    },
    /// It says why.
    Fails(String),
}

/// Why a claim is no instance of the principal typing.
pub(crate) enum Misfit<'a> {
    /// A variable that the term uses this many times.
    Undeclared(&'a str, usize),
    Unused(&'a str),
    /// The claim has an intersection, and the system has none.
    Intersection,
    /// With what S made of each inferred type by then.
    Clash(Owner, Clash, Vec<Option<Ty>>),
    /// A member that linear rank 2 does not allow, with the variable that was given it, if it is declared.
    NotLinear(Option<&'a str>, Ty),
}

impl Ruling {
    /// Whether the judgement can be derived.
    pub fn holds(&self) -> bool {
        matches!(self.outcome, Outcome::Holds { .. })
    }

    /// Whether it is the principal typing, up to the names of type variables and the order of members.
    pub fn is_principal(&self) -> bool {
        matches!(self.outcome, Outcome::Holds { is_renaming: true, assumes_more: false, .. })
    }

    /// If it holds: the number n of each variable αₙ of the principal typing, with the claimed type in its place.
    pub fn substitution(&self) -> impl Iterator<Item = (u32, TypeRef<'_>)> {
        let entries = if let Outcome::Holds { substitution, .. } = &self.outcome { &substitution[..] } else { &[] };
        entries.iter().map(|&(number, ty)| (number, self.claimed.at(ty)))
    }
}
