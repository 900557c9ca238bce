//! Linear rank intersection types, after Reis, Alves and Florido (arXiv:2211.17186).
//!
//! The paper's algorithm infers a λ-term's type together with a number b, which it *conjectures* to
//! be the number of leftmost-outermost steps to normal form. This crate infers b, counts the steps
//! independently, and builds a tight derivation, which by the paper's tight-correctness theorem
//! proves the count for that one term.
//!
//! ```
//! use linrank_core::{Budget, Calculus, Strategy, System, derive, infer, parse, reduce};
//!
//! let program = parse("2 (2 I)")?;
//! let typing = infer(&program, System::Paper)?;
//! assert_eq!((typing.ty(), typing.b()), ("α₁ ⊸ α₁".into(), Some("9".into())));
//! assert_eq!(reduce(program.term(), Strategy::Leftmost, Budget::default()).steps(), 9);
//! assert_eq!(derive(&program, Calculus::Quantitative)?.check()?.certified_steps(), Some(9));
//! # Ok::<(), linrank_core::Error>(())
//! ```
//!
//! No function does any IO, recurses on the depth of its input, or runs without a bound.
//! [`Report`] gives the text and the JSON that the command line and the JavaScript API give.

#![warn(missing_docs)]
// Some of what the modules compute is shown by the page alone.
#![cfg_attr(not(feature = "unstable-page"), allow(dead_code, unused_imports))]

#[macro_use]
mod macros;

mod census;
mod derivation;
mod derive;
mod error;
mod frames;
mod infer;
mod limits;
mod link;
mod reduce;
#[allow(missing_docs, reason = "the page's protocol has types from here")]
mod report;
mod span;
mod syntax;
mod term;
mod types;
mod unify;

#[cfg(feature = "unstable-page")]
#[doc(hidden)]
pub mod page;

pub use census::{Census, Sample, Tally};
pub use derivation::{Calculus, Derivation, Verdict};
pub use derive::derive;
pub use error::{Error, ErrorKind};
pub use infer::{System, Typing, infer};
pub use limits::{MAX_DERIVATION_BYTES, MAX_SOURCE_BYTES};
pub use link::Link;
pub use reduce::{Budget, Reduction, Strategy, reduce};
pub use report::{Options, Report};
pub use span::Span;
pub use syntax::{PRELUDE, Program, Reading, check_source_size, decode, is_blank, parse, parse_with};
pub use term::Term;
