//! A program's steps as a formula in its input. `docs/theory.md` has the method.
//!
//! An *unknown* stands for any numeral, and a *schema* is a term that has unknowns. An *instance* is the schema with a
//! numeral for each.
//!
//! `sites` finds what can be varied, and `schema` varies it. `foresee` finds a formula with no reduction, from the λs
//! that `expansion` counts after `inlining`. `table` measures instances, and `fit` guesses a formula from them.

mod expansion;
pub(crate) mod expression;
mod fit;
mod foresee;
pub(crate) mod formula;
mod inlining;
pub(crate) mod measure;
mod polynomial;
pub(crate) mod rewrite;
pub(crate) mod schema;
pub(crate) mod sites;
pub(crate) mod table;
pub(crate) mod variation;
