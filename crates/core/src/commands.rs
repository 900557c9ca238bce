//! Inference and derivation on a text that has been read, with each refusal worded and placed in it.

use crate::{Calculus, Derivation, Error, Program, System, Typing};

/// Infers the principal typing of a text's term, and its b. [`Term::infer`](crate::Term::infer) gives
/// a refusal as data.
///
/// ```
/// use linrank_core::{System, infer, parse};
///
/// let typing = infer(&parse("(λx.x x) (λy.y)")?, System::Paper)?;
/// assert_eq!(typing.ty(), "α₁ ⊸ α₁");
/// assert_eq!(typing.b().as_deref(), Some("2"));
/// # Ok::<(), linrank_core::Error>(())
/// ```
pub fn infer(program: &Program, system: System) -> Result<Typing, Error> {
    let mut typing = program.term.infer(system).map_err(|refusal| program.explain(&refusal))?;
    if let Some(needed) = typing.needed_rank() {
        typing.rank_span = program.place(needed.subterm).whole;
    }
    Ok(typing)
}

/// Builds a derivation of the principal typing of a text's term. Where judgements have an index, it is tight.
///
/// ```
/// use linrank_core::{Calculus, derive, parse};
///
/// let derivation = derive(&parse("(λx.x x) (λy.y)")?, Calculus::Quantitative)?;
/// assert_eq!(derivation.check()?.certified_steps(), Some(2));
/// # Ok::<(), linrank_core::Error>(())
/// ```
pub fn derive(program: &Program, calculus: Calculus) -> Result<Derivation, Error> {
    program.term.derive(calculus).map_err(|refusal| program.explain(&refusal))
}

/// A system that types a term which another one refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Alternative {
    /// The system.
    pub system: System,
    /// What it does differently, in a sentence.
    pub reason: String,
}

impl Program {
    /// The systems to try after `refused` gave `error` for this text. None is sought for a huge term.
    pub fn alternatives(&self, refused: System, error: &Error) -> Vec<Alternative> {
        const LARGEST_TERM: usize = 20_000;
        const TYPE_NODES: usize = 300_000;
        /// The mildest departures from the paper come first. Only the first group that has a typing is offered.
        const GROUPS: [&[System]; 3] = [&[System::Erasing, System::Affine], &[System::AnyRank], &[System::Rank2]];
        if error.limit().is_some() || self.term.size() > LARGEST_TERM {
            return Vec::new();
        }
        let alternative = |&system: &System| {
            let typing = (system != refused).then(|| self.term.infer_within(system, TYPE_NODES).ok())??;
            Some(Alternative { system, reason: self.why_typable(&typing) })
        };
        let mut groups = GROUPS.iter().map(|group| group.iter().filter_map(alternative).collect::<Vec<_>>());
        groups.find(|found| !found.is_empty()).unwrap_or_default()
    }
}
