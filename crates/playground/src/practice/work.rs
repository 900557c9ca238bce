//! What is written under an exercise's question: the student's work so far, and the worked solution.

use crate::inference::application::Sum;
use crate::inference::listing::ListedCalls;
use crate::math::Math;
use crate::reduction::listing::ListedSteps;
use crate::unification::listing::ListedTransformations;
use linrank_core::Error;
use serde::{Deserialize, Serialize};

/// The most steps or calls that a worked solution lists.
pub(super) const MOST_LISTED: u32 = 30;

/// The steps that have been answered, and what the next answer is about.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Work {
    Reduction {
        /// The terms that have been reduced, and the last one too if the exercise is over.
        terms: Vec<Math>,
        /// The term whose redex is asked for.
        open: Option<Vec<TermPart>>,
    },
    Unification {
        /// The equations of each earlier problem, with the rule that was applied to it.
        earlier: Vec<(Vec<String>, String)>,
        /// `None` is FAIL.
        equations: Option<Vec<String>>,
    },
}

/// A stretch of a term's text.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct TermPart {
    pub text: String,
    pub is_name: bool,
    /// For a λ or a name, the answer which says that the redex starts here.
    pub answer: Option<String>,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum WorkedAnswer {
    /// The reduction, and for an exercise on b the subterms that add to it, each with its sum.
    Steps(ListedSteps, Vec<(Math, Sum)>),
    Calls(ListedCalls),
    Transformations(ListedTransformations),
    /// Why the term has no b.
    Refusal(Error),
}
