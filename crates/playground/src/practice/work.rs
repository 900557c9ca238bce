//! What is written under an exercise's question: the student's work so far, and the worked solution.

use crate::growth::findings::Claim;
use crate::inference::application::Sum;
use crate::inference::listing::ListedCalls;
use crate::math::Math;
use crate::reduction::listing::ListedSteps;
use crate::unification::listing::ListedTransformations;
use linrank_core::{Error, LogicalRule};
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
    Derivation(Building),
}

/// How a derivation stands that is being built. The query `Draw` gives its tree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Building {
    /// The shortest answers that lead to it. They can stand in for all that were given.
    pub instructions: Vec<String>,
    /// Whether a rule is asked for.
    pub has_goal: bool,
    /// Whether every judgement has its rule.
    pub is_finished: bool,
    pub can_undo: bool,
    /// The most copies that any argument needs.
    pub most_copies: u32,
    /// The rule that was tried last.
    pub tried: Option<LogicalRule>,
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
    /// The term has a derivation, which the query `Draw` gives.
    Derivation,
    Formula(Claim),
    /// Why the term has no b, or no derivation.
    Refusal(Error),
}
