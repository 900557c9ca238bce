//! Inference and derivation on a parsed text. A refusal becomes an error with a message and a span in that text.

use crate::{Calculus, Derivation, Effort, Error, Program, Refusal, System, Typing};

/// Infers the principal typing of a text's term, and its b. [`Term::infer`](crate::Term::infer) gives
/// a refusal as data.
///
/// ```
/// use linrank_core::{System, infer, parse};
///
/// let typing = infer(&parse("(λx.x x) (λy.y)")?, System::Paper)?;
/// assert_eq!(typing.judgement().ty().to_string(), "α₁ ⊸ α₁");
/// assert_eq!(typing.count(), Some(&2.into()));
/// # Ok::<(), linrank_core::Error>(())
/// ```
pub fn infer(program: &Program, system: System) -> Result<Typing, Error> {
    program.infer_with(system, Effort::Thorough).map_err(|refusal| program.explain(&refusal))
}

impl Program {
    /// The typing, with the place in this text of the subterm that decides its rank.
    pub(crate) fn infer_with(&self, system: System, effort: Effort) -> Result<Typing, Refusal> {
        let mut typing = self.term.infer_with(system, effort)?;
        if let Some(needed) = typing.needed_rank() {
            typing.rank_span = self.place(needed.subterm).whole;
        }
        Ok(typing)
    }
}

/// [`infer`], with every count of [`Typing::steps`] that the system has, and with a [`Typing::prediction`] if the
/// system [predicts](System::predicts).
pub fn predict(program: &Program, system: System) -> Result<Typing, Error> {
    if !system.has_other_counts() {
        return infer(program, system);
    }
    program.term.predict(system).map_err(|refusal| program.explain(&refusal))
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
