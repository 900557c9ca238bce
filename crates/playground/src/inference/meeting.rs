//! Says in words what a unit of b stands for. Text between backticks is mathematics.

use linrank_core::{Case, NodeId, Redex, Subterm, Term, TermShape, print};

const BYTES: usize = 40;

/// The subterm whole if it is short, and otherwise only its start.
fn quoted(subterm: Subterm<'_>) -> String {
    let whole = subterm.unfolded_formula(BYTES);
    if whole.cut { subterm.unfolded_formula(BYTES / 2).text } else { whole.text }
}

/// ` of `2``, if the subterm is or lies in a name.
fn within_a_name(subterm: Subterm<'_>, preposition: &str) -> String {
    let innermost = subterm.ancestors().chain([subterm]).filter_map(Subterm::abbreviation).last();
    innermost.map_or(String::new(), |name| format!(" {preposition} `{}`", print::name(name, BYTES)))
}

/// "`λx` of `I` meets the application `f x` in `2`"
pub(crate) fn meeting(term: &Term, redex: Redex) -> Option<String> {
    let (lambda, application) = (term.subterm(redex.lambda)?, term.subterm(redex.application)?);
    let TermShape::Lam(variable, _) = lambda.shape() else { return None };
    Some(format!(
        "`λ{}`{} meets the application `{}`{}",
        print::name(variable, BYTES),
        within_a_name(lambda, "of"),
        quoted(application),
        within_a_name(application, "in"),
    ))
}

/// "rule 3(b)", for a case that adds to b.
pub(crate) fn rule(case: Case) -> &'static str {
    if case == Case::LinearFunction { "rule 3(c)" } else { "rule 3(b)" }
}

/// "a decomposition in the call on `2 I`"
pub(crate) fn decomposition(term: &Term, call: NodeId) -> Option<String> {
    Some(format!("a decomposition in the call on `{}`", quoted(term.subterm(call)?)))
}
