//! Linear rank intersection types, after Reis, Alves and Florido (arXiv:2211.17186).
//!
//! The paper's algorithm infers a λ-term's type together with a number b, which it conjectures to be the
//! number of leftmost-outermost steps to normal form. The project's Coq proofs make that a theorem about the
//! algorithm, and its tests compare this crate with the proved algorithm. The crate infers b, counts the steps
//! independently, and builds a tight derivation, which certifies one count without trusting inference.
//!
//! ```
//! use linrank_core::{Budget, Calculus, Count, Strategy, System, derive, infer, parse};
//!
//! let program = parse("2 (2 I)")?;
//! let typing = infer(&program, System::Paper)?;
//! assert_eq!(typing.judgement().ty().to_string(), "α₁ ⊸ α₁");
//! assert_eq!(typing.count(), Some(&Count::from(9)));
//! assert_eq!(program.term().reduce(Strategy::Leftmost, Budget::default()).steps(), 9);
//! assert_eq!(derive(&program, Calculus::Quantitative)?.check()?.certified_steps(), Some(9));
//! # Ok::<(), linrank_core::Error>(())
//! ```
//!
//! The functions [`infer()`], [`predict`] and [`derive()`] take a [`Program`], so their errors point into its text. The
//! methods of [`Term`] with the same names need no text, and give a [`Refusal`] as data.
//!
//! No function does any IO, recurses on the depth of its input, or runs without a bound.
//!
//! | To | Start from |
//! |---|---|
//! | Get a term | [`parse`], or [`TermBuilder`] |
//! | Take one apart | [`Term::root`] |
//! | Infer its typing and its b | [`Term::infer`], [`Typing::judgement`], [`Typing::count`] |
//! | Do so in the first system that can | [`Program::infer_auto`] |
//! | See which definitions take its steps | [`Program::profile`] |
//! | Read its normal form off its typing | [`Term::predict`] |
//! | Predict the steps of any strategy | [`Term::predict`], [`Typing::steps`], [`System::standing_of`] |
//! | Follow the calls of T and their equations | [`Term::trace`], [`Unifier`] |
//! | Reduce it, at once or step by step | [`Term::reduce`], [`Term::steps`] |
//! | See why b counts its steps | [`Term::expansion`], [`Term::copies`] |
//! | Get the steps as a formula in the input | [`Program::step_formula`], [`Statements::growth`] |
//! | Learn how much of b a step spends | [`Term::prices`] |
//! | Check a typing that a text claims for it | [`Program::judge`] |
//! | Certify its count | [`Term::derive`], [`Derivation::check`] |
//! | Build a derivation one rule at a time | [`Term::construction`] |
//! | Get a type, its rank, or equations to unify | [`Ranked::parse`], [`Unifier::parse`], or [`TypeBuilder`] |
//! | Learn why there is no answer | [`Refusal`], [`Stop`], [`Limit`] |
//! | Show any of these | `Display`, or [`print`](mod@print) |
//! | Get what the command line prints | [`Report`] |

#![warn(missing_docs, missing_debug_implementations)]

#[macro_use]
mod macros;

mod alternatives;
mod auto;
mod builders;
mod census;
mod commands;
mod construction;
mod derivation;
mod error;
mod expansion;
mod frames;
mod growth;
mod infer;
mod judge;
mod limits;
mod link;
mod messages;
mod prices;
pub mod print;
mod profile;
mod recognise;
mod reduce;
mod report;
mod span;
mod syntax;
mod term;
mod types;
mod unify;
mod verdict;

pub use alternatives::Alternative;
pub use auto::{Chosen, Outside};
pub use builders::{Part, TermBuilder, TypeBuilder, TypePart};
pub use census::{Census, Sample, Tally};
pub use commands::{derive, infer, predict};
pub use construction::rule::{LogicalRule, Move};
pub use construction::state::Construction;
pub use derivation::{Calculus, Derivation, Verdict};
pub use error::{Error, ErrorKind};
pub use expansion::{Expansion, Order, Orders};
pub use growth::formula::{FormulaStanding, StepFormula};
pub use growth::measure::Point;
pub use growth::rewrite::Rewritten;
pub use growth::schema::Schema;
pub use growth::sites::Site;
pub use growth::table::{Growth, GrowthRow};
pub use growth::variation::Variation;
pub use infer::{
    Call, Case, Copies, Count, Effort, Finding, Judgement, NeededRank, Prediction, Refusal, Standing, System, Trace,
    Typing,
};
pub use judge::Ruling;
pub use limits::{Limit, MAX_DERIVATION_BYTES, MAX_SOURCE_BYTES};
pub use link::Link;
pub use messages::Sign;
pub use prices::Prices;
pub use profile::Profile;
#[allow(deprecated)]
pub use reduce::reduce;
pub use reduce::{Budget, Form, Lineage, Reduction, Stepper, Stop, Strategy};
pub use report::{Options, Report};
pub use span::Span;
pub use syntax::{
    Command, Detail, Edit, Note, PRELUDE, Program, Reading, Role, Statement, Statements, Task, check_source_size,
    decode, is_blank, parse, parse_with, roles, statements,
};
pub use term::{ExpandedShape, ExpandedSubterm, ExpandedTerm, NodeId, Redex, Subterm, Term, TermShape};
pub use types::{OwnedType, Ranked, Sequence, TypeId, TypeRef, TypeShape, TypeStyle};
pub use unify::{Applied, Equation, Transformation, Unifier};

/// Runs the README's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
