//! Reads an answer as a student writes it, with the arrow, the unit or the reason that comes with it on paper.

use super::slips::free_variables;
use crate::input::facts::{Input, may_be_a_script};
use linrank_core::{Error, Program, Reading, Term, Transformation, parse_with};

/// What a student may name as the cause of a refusal.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rule {
    UnusedBinder,
    ArgumentNotLinear,
    OccursCheck,
    /// One of the rules that never refuse.
    Other,
}

/// Whether an answer says that there is nothing to give.
pub(super) fn says_none(answer: &str) -> bool {
    let words = ["none", "no b", "no type", "no typing", "undefined", "untypable", "not typable", "refused"];
    words.contains(&answer.trim_end_matches('.').to_lowercase().as_str())
}

/// The digits of an answer such as `b = 1,024` or `4 β-steps`, with no zero in front.
pub(super) fn digits(answer: &str) -> Option<String> {
    let mut number = answer.rsplit(['=', ':']).next()?.trim_end_matches('.');
    if number.ends_with("step") || number.ends_with("steps") {
        number = number.trim_end_matches(|c: char| !c.is_ascii_digit());
    }
    let number: String = number.chars().filter(|c| !c.is_whitespace() && !",_".contains(*c)).collect();
    let is_number = !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| format!("{:0>1}", number.trim_start_matches('0')))
}

/// Reads `2a`, `Rule 3(d)` and the like. A reason may follow.
pub(super) fn rule_named(answer: &str) -> Option<Rule> {
    let rule = |name: &str| match name.replace([' ', '(', ')', '.'], "").as_str() {
        "2a" => Some(Rule::UnusedBinder),
        "3d" => Some(Rule::ArgumentNotLinear),
        "occurs" => Some(Rule::OccursCheck),
        "1" | "2b" | "2c" | "3a" | "3b" | "3c" => Some(Rule::Other),
        _ => None,
    };
    let answer = answer.to_lowercase();
    let name = ["by ", "the ", "rule", "case"].iter().fold(&*answer, |rest, word| rest.trim_start_matches(word));
    match name.trim_start().split([' ', ',', ':', ';', '-']).next()? {
        // A numeral may start a typing, as in `1 : σ`.
        "1" | "2" | "3" => rule(name),
        first_word => rule(first_word),
    }
}

/// Splits an answer such as `swap 2` or `Elimination: a = b` into its transformation and the rest.
pub(super) fn transformation_named(answer: &str) -> Option<(Transformation, &str)> {
    let (word, rest) = answer.split_at(answer.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(answer.len()));
    let transformation = match word.to_lowercase().as_str() {
        "decompose" | "decomposition" => Transformation::Decompose,
        "swap" => Transformation::Swap,
        "eliminate" | "elimination" => Transformation::Eliminate,
        "delete" | "deletion" => Transformation::Delete,
        "fail" | "failure" => Transformation::Fail,
        _ => return None,
    };
    Some((transformation, rest.trim_start_matches([':', ',']).trim()))
}

/// One line of a worked solution, without the `→`, `→β`, `⇒` or `=` that leads to it.
pub(super) fn after_arrow(answer: &str) -> &str {
    const ARROWS: [&str; 7] = ["→", "⟶", "->", "⇒", "⟹", "=>", "="];
    const MARKS: [&str; 4] = ["β", "ᵦ", "_β", "_\\beta"];
    let Some(rest) = ARROWS.iter().find_map(|arrow| answer.strip_prefix(arrow)) else { return answer };
    match MARKS.iter().find_map(|mark| rest.strip_prefix(mark)) {
        // In `⇒β = α`, the β is a type variable.
        Some(unmarked) if !unmarked.contains('=') => unmarked.trim_start(),
        _ => rest.trim_start(),
    }
}

/// Reads a term in an answer about `subject`. It may use the names that the exercise defines. It may also run the
/// subject's free variables together, as in `fx`.
pub(super) fn read_term(answer: &str, subject: &Term, input: &Input) -> Result<Term, Error> {
    let read = |reading: Reading| -> Result<Term, Error> {
        let term = |program: Program| program.term().clone();
        let alone = parse_with(answer, reading).map(term)?;
        if !may_be_a_script(&input.source) {
            return Ok(alone);
        }
        Ok(parse_with(&format!("{}\n{answer}", input.source), reading).map_or(alone, term))
    };
    let has_no_new_name = |term: &Term| free_variables(term).all(|name| free_variables(subject).any(|old| old == name));
    let as_written = read(input.reading)?;
    if has_no_new_name(&as_written) {
        return Ok(as_written);
    }
    Ok(read(Reading::Letters).ok().filter(has_no_new_name).unwrap_or(as_written))
}
