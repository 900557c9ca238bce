//! `auto`: the first of three systems that types a term.

use crate::reduce::endless;
use crate::{Effort, Error, Program, Refusal, System, Typing};

/// What [`Program::infer_auto`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Chosen {
    /// The first system that types the term.
    pub system: System,
    /// The term's principal typing there.
    pub typing: Typing,
    /// `None` if the system is the paper's.
    pub outside: Option<Outside>,
}

/// Why a term needs an extension of the paper's system.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outside {
    /// One line that says where the term crosses the boundary, and how it was typed instead.
    pub summary: String,
    /// The paper's own refusal, in full.
    pub refusal: Error,
}

impl System {
    /// The systems that `auto` tries, in order. In each of them b counts the leftmost-outermost steps, and each types
    /// all that the one before it does.
    pub const AUTO: &[Self] = &[Self::Paper, Self::Erasing, Self::AnyRank];
}

impl Program {
    /// Infers the typing in the first system of [`System::AUTO`] that has one.
    ///
    /// A limit ends the search, since it leaves open whether that system types the term. A term that is seen to have
    /// no normal form gets an error of the kind `Loop`.
    ///
    /// ```
    /// use linrank_core::{Effort, System, parse};
    ///
    /// let chosen = parse("plus 2 3")?.infer_auto(Effort::Thorough)?;
    /// assert_eq!((chosen.system, chosen.typing.count()), (System::AnyRank, Some(&6.into())));
    /// assert_eq!(
    ///     chosen.outside.unwrap().summary,
    ///     "Outside the paper's system: the argument `2` uses `f` twice. Typed at linear rank 3.",
    /// );
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn infer_auto(&self, effort: Effort) -> Result<Chosen, Error> {
        let mut refusals: Vec<Refusal> = Vec::new();
        let mut system = System::default();
        let typing = loop {
            if system.evaluates()
                && let Some(endless) = endless::find(&self.term)
            {
                return Err(endless.into());
            }
            match (self.infer_with(system, effort), System::AUTO.get(refusals.len() + 1)) {
                (Ok(typing), _) => break typing,
                (Err(refusal @ Refusal::Limit(_)), _) | (Err(refusal), None) => return Err(self.explain(&refusal)),
                (Err(refusal), Some(&next)) => {
                    refusals.push(refusal);
                    system = next;
                }
            }
        };
        // The last refusal is the one that only the chosen system gets past.
        let outside = refusals.first().zip(refusals.last()).map(|(of_paper, last)| Outside {
            summary: self.why_outside(last, &typing),
            refusal: self.explain(of_paper),
        });
        Ok(Chosen { system, typing, outside })
    }
}
