//! Terms, types and proofs as formulas for a screen, as LaTeX and as SVG.
//!
//! A type can have 2ⁿ symbols in n nodes, so everything here is written up to a length.

pub(crate) mod expansion;
mod formula;
pub(crate) mod growth;
mod latex;
pub(crate) mod legend;
pub(crate) mod legible;
pub(crate) mod numbers;
pub(crate) mod pen;
mod proof;
pub(crate) mod steps;
mod svg;
mod terms;
pub(crate) mod trace;
mod type_names;
pub(crate) mod types;
pub(crate) mod typing;
pub(crate) mod unification;
mod width;
mod wrap;

pub use formula::{Abbreviation, Formula, Tag, Tagged};
pub use growth::formula::exponents;
pub use growth::plot::{Curve, Mark, Plot};
pub use latex::{DocumentClass, LatexOptions, reduction_to_latex};
pub use numbers::{abridged, counted, grouped, readable, times};
pub(crate) use proof::rule_title;
pub use proof::{Form, Layout, Line, Piece, Placed, Proof, Selection};
pub(crate) use terms::Subject;
pub use terms::name;
pub use type_names::TypeNames;
pub use typing::PrintedJudgement;
pub use unification::PrintedEquations;
