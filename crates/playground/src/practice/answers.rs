//! Reads an answer as a student writes it, with the arrow, the unit or the reason that comes with it on paper.

use super::slips::free_variables;
use super::wording::{conclusion, hedges, is_among, number_word, ordinal, ungrouped, without_reason, words};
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
    const DENIALS: &str = "none|nothing|no b|no type|no typing|undefined|untypable|untypeable|not typable|\
        not typeable|refused|cannot be typed|does not have type|doesn't have type";
    let claim = without_reason(answer);
    let said: Vec<&str> =
        words(claim).filter(|word| !is_among("it it's there the this term is has a at all", word)).collect();
    DENIALS.split('|').any(|denial| denial.eq_ignore_ascii_case(&said.join(" ")))
}

/// The one number of an answer such as `b = 1,024` or `it takes four steps`, with no zero in front.
pub(super) fn digits(answer: &str) -> Option<String> {
    // With any other word, the number may count something else, or be denied.
    const ABOUT_STEPS: &str = "it its it's it’s the this that term takes take needs has b is are be there a an i think \
        believe guess say my answer number of count steps step in total all exactly just only equals equal to leftmost \
        outermost beta β reduction reductions reduces normal form reach reaches get we after needed should must maybe";
    let is_number = |word: &str| word.starts_with(char::is_numeric) || number_word(word).is_some();
    let claim = without_reason(conclusion(answer).filter(|it| words(it).any(is_number)).unwrap_or(answer));
    let result = ungrouped(claim.rsplit(['=', ':']).next()?.rsplit("takes ").next()?);
    let label = claim.split_once(['=', ':']).map(|(label, _)| label).filter(|label| !words(label).any(is_number));
    if !words(&result).chain(label.into_iter().flat_map(words)).all(|it| is_number(it) || is_among(ABOUT_STEPS, it)) {
        return None;
    }
    let is_plain = |c: char| c.is_alphanumeric() || c.is_whitespace() || ",'’()".contains(c);
    if hedges(claim)
        || !result.replace("-step", " step").replace("t-o", "t o").replace("-red", " red").chars().all(is_plain)
    {
        return None;
    }
    let number = |word: &str| match word.starts_with(char::is_numeric) {
        true => Some(word.to_owned()),
        false => number_word(word).map(|number| number.to_string()),
    };
    let [only] = &words(&result).filter_map(number).collect::<Vec<_>>()[..] else { return None };
    only.bytes().all(|byte| byte.is_ascii_digit()).then(|| format!("{:0>1}", only.trim_start_matches('0')))
}

/// What an answer names, of which there should be one.
pub(super) enum Named<T> {
    Nothing,
    One(T),
    /// It names several, or denies the one that it names.
    Unclear,
}

fn the_one<T: PartialEq>(mut named: Vec<T>, is_hedged: bool) -> Named<T> {
    named.dedup();
    match named.pop() {
        None => Named::Nothing,
        Some(only) if named.is_empty() && !is_hedged => Named::One(only),
        Some(_) => Named::Unclear,
    }
}

/// The rule whose name starts these words, which are in lower case, as in `2a`, `3(d)` or `rule 1`.
fn numbered_rule(words: &[&str]) -> Option<Rule> {
    Some(match *words {
        ["2a", ..] | ["2", "a", ..] => Rule::UnusedBinder,
        ["3d", ..] | ["3", "d", ..] => Rule::ArgumentNotLinear,
        ["occurs" | "occur" | "occurrence", "check", ..] => Rule::OccursCheck,
        ["2b" | "2c" | "3a" | "3b" | "3c", ..] | ["2", "b" | "c", ..] | ["3", "a" | "b" | "c", ..] => Rule::Other,
        ["rule" | "case", "1", ..] => Rule::Other,
        _ => return None,
    })
}

/// Whether some words in lower case say that a rule lets the term pass.
fn acquits(text: &str) -> bool {
    const PRAISE: &str = "fine ok okay accepts accepted allows allowed passes succeeds typable typeable";
    const BLAME: &str =
        "apply applies applicable refuse refused reject fail fails matter problem reason issue violated";
    let all: Vec<&str> = words(text).collect();
    let is_negated = |at: usize| all[at.saturating_sub(2)..at].iter().any(|word| hedges(word) || *word == "no");
    // `no rule applies` blames the term.
    let is_praise = |(at, word): (usize, &&str)| match is_negated(at) {
        true => is_among(BLAME, word) && !all[..at].ends_with(&["no", "rule"]),
        false => is_among(PRAISE, word) || is_among("wrong irrelevant", word),
    };
    all.iter().enumerate().any(is_praise)
}

/// The rule of an answer such as `refused by rule 2(a)`, or else the one that it describes.
pub(super) fn rule_named(answer: &str) -> Named<Rule> {
    const DESCRIPTIONS: [(&str, Rule); 6] = [
        ("unused", Rule::UnusedBinder),
        ("never used", Rule::UnusedBinder),
        ("not used", Rule::UnusedBinder),
        ("not linear", Rule::ArgumentNotLinear),
        ("non linear", Rule::ArgumentNotLinear),
        ("nonlinear", Rule::ArgumentNotLinear),
    ];
    let lower = answer.to_lowercase();
    let all: Vec<&str> = words(&lower).collect();
    // The term of a typing may look like a rule, as in `2 a : σ`.
    let is_typing = lower.contains(['⊢', '|'])
        || lower.contains("vdash")
        || (lower.contains(" :") && lower.contains(['⊸', '→', '-']));
    if is_typing && !all.contains(&"rule") {
        return Named::Nothing;
    }
    let mut named: Vec<(usize, Rule)> =
        (0..all.len()).filter_map(|at| Some((at, numbered_rule(&all[at..])?))).collect();
    if named.iter().any(|&(_, rule)| rule == Rule::OccursCheck) {
        // The occurs check takes place inside a rule that would give a type.
        named.retain(|&(_, rule)| rule != Rule::Other);
    }
    let is_denied = |&(at, _): &(usize, Rule)| {
        let before = all[..at].iter().rfind(|word| !is_among("by the rule case of because", word));
        before.is_some_and(|word| hedges(word))
    };
    let text = all.join(" ");
    if named.is_empty() {
        let described = DESCRIPTIONS.iter().filter(|(words, _)| text.contains(words)).map(|&(_, rule)| rule);
        return the_one(
            described.collect(),
            acquits(&text) || text.contains("not unused") || all.contains(&"no") && !text.contains("no typ"),
        );
    }
    let is_hedged = named.iter().any(is_denied) || acquits(&text);
    the_one(named.into_iter().map(|(_, rule)| rule).collect(), is_hedged)
}

fn transformation(word: &str) -> Option<Transformation> {
    const SPELLINGS: [(&str, Transformation); 5] = [
        ("decompose decomposing decomposition", Transformation::Decompose),
        ("swap swapping", Transformation::Swap),
        ("eliminate eliminating elimination", Transformation::Eliminate),
        ("delete deleting deletion", Transformation::Delete),
        ("fail fails failure occurs occur", Transformation::Fail),
    ];
    SPELLINGS.iter().find(|(spellings, _)| is_among(spellings, word)).map(|&(_, rule)| rule)
}

/// How an answer points at an equation.
pub(super) enum Pointer<'a> {
    None,
    /// Counted from 1.
    Number(usize),
    Last,
    /// The variable on its left.
    Variable(&'a str),
    /// The equation itself, or those that the transformation gives.
    Written(&'a str),
}

const FILLERS: &str = "apply use i we can do then now next the rule to on in at of by with from for equation \
    eq eqn line number check variable one";

/// `claim` has a transformation's name, and what it is applied to.
fn pointer(claim: &str) -> Option<Pointer<'_>> {
    let is_filler = |word: &str| transformation(word).is_some() || is_among(FILLERS, word);
    if claim.contains('=') {
        let mut rest = claim;
        // A word of one letter may be the equation's first variable.
        while let Some(word) = words(rest).next().filter(|word| word.len() > 1 && is_filler(word)) {
            rest = rest.strip_prefix(word)?.trim_start_matches([' ', ':', ',', '-']);
        }
        return Some(Pointer::Written(rest));
    }
    let is_one =
        |word: &&str| word.eq_ignore_ascii_case("one") && !words(claim).any(|it| ordinal(it).is_some() || it == "last");
    Some(match words(claim).filter(|word| !is_filler(word) || is_one(word)).collect::<Vec<_>>()[..] {
        [] => Pointer::None,
        ["last"] => Pointer::Last,
        [word] => {
            let number = word.parse().ok().or_else(|| number_word(word)).or_else(|| ordinal(word));
            number.map_or(Pointer::Variable(word), Pointer::Number)
        }
        _ => return None,
    })
}

/// Reads an answer such as `swap the second equation` or `Elimination: a = b`.
pub(super) fn transformation_named(answer: &str) -> Named<(Transformation, Pointer<'_>)> {
    let claim = without_reason(answer);
    match (the_one(words(claim).filter_map(transformation).collect(), hedges(claim)), pointer(claim)) {
        (Named::Nothing, _) => Named::Nothing,
        (Named::One(rule), Some(pointer)) => Named::One((rule, pointer)),
        _ => Named::Unclear,
    }
}

/// The term of an answer that chooses a redex, such as `redex (λx.x) y`.
pub(super) fn redex_chosen(answer: &str) -> Option<&str> {
    ["the redex is", "the redex", "redex", "reduce", "contract"].iter().find_map(|start| {
        let (words, rest) = answer.split_at_checked(start.len())?;
        let is_apart = words.eq_ignore_ascii_case(start) && rest.starts_with([' ', ':', '(']);
        is_apart.then(|| rest.trim_start_matches([' ', ':']))
    })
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

/// The term of a sentence such as `it reduces to I I, by beta`.
pub(super) fn term_in_sentence(answer: &str) -> &str {
    const BEFORE: &str = "it this that the next term step result is reduces steps goes to we get gives becomes then so \
        obtain have now after one beta β";
    const AFTER: [&str; 7] = ["by beta", "by β", "(beta)", "(β)", "by beta reduction", "by β-reduction", "in one step"];
    let mut rest = without_reason(answer);
    while let Some((_, later)) = rest.split_once([' ', ':', ',']).filter(|(word, _)| is_among(BEFORE, word)) {
        rest = later.trim_start_matches([' ', ':', ',']);
    }
    after_arrow(AFTER.iter().find_map(|end| rest.strip_suffix(end)).unwrap_or(rest).trim_end_matches([' ', ',']))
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
