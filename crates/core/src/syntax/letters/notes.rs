//! The remarks on the choices between words and letters, each with the text that says the other.

use super::rules::{Choice, Outcome};
use super::words::Words;
use crate::Span;
use crate::syntax::remark::{MOST_NOTES, Remark, Topic};
use crate::syntax::spelling;

/// A few remarks for each clause, since each may quote all of it.
pub(super) fn remarks(words: &Words<'_>, mut choices: &[Choice<'_>]) -> Vec<Remark> {
    let mut remarks = Vec::new();
    for clause in &words.parsed.surface.clauses {
        let own;
        (own, choices) =
            choices.split_at(choices.partition_point(|it| it.span.range().start < clause.span.range().end));
        let has_letters = own.iter().any(|choice| choice.outcome.is_split());
        let mut told: Vec<&Choice<'_>> = Vec::new();
        for choice in own.iter().filter(|choice| has_letters || choice.outcome != Outcome::WholeAmongLetters) {
            // One remark covers all plain splits, and a binder's remark covers the uses in its scope.
            let repeats = |earlier: &&Choice<'_>| match earlier.outcome {
                Outcome::PlainlySplit => choice.outcome == Outcome::PlainlySplit,
                _ if earlier.name != choice.name || choice.binder.is_some() => false,
                _ => earlier.binder.is_none_or(|binder| binder.scope.contains(choice.span)),
            };
            if told.len() < MOST_NOTES && !told.iter().any(repeats) {
                told.push(choice);
                remarks.push(remark(words, choice, own));
            }
        }
    }
    remarks
}

/// Its edit also changes the later uses of the word, of which the free ones are among `others`.
fn remark(words: &Words<'_>, choice: &Choice<'_>, others: &[Choice<'_>]) -> Remark {
    let is_later_use = |other: &&Choice<'_>| {
        other.name == choice.name && other.binder.is_none() && other.span.range().start > choice.span.range().start
    };
    let free_uses = || others.iter().filter(is_later_use).map(|other| other.span).collect();
    let uses: Vec<Span> = choice.binder.map_or_else(free_uses, |binder| binder.uses.clone());
    let source = words.parsed.source;
    let word = words.names.spelling(choice.name).to_owned();
    let letters = spelling::letters(&word);
    let spaced = letters.join(" ");
    // `λxy.` becomes `λx.λy.`, and any other list of binders `x y`.
    let (before, after) = (&source[..choice.span.range().start], &source[choice.span.range().end..]);
    let lambda = ["λ", "\\"].into_iter().find(|lambda| before.ends_with(lambda) && after.starts_with('.'));
    let (topic, first, later) = match choice.outcome {
        Outcome::PlainlySplit => return Topic::PlainlySplit(word, spaced).at(choice.span),
        Outcome::Misspelt(meant) => {
            let known = words.names.spelling(meant).to_owned();
            (Topic::NearMiss(word.clone(), known.clone()), known.clone(), known)
        }
        Outcome::Split => (Topic::Split(word.clone(), spaced), format!("_{word}"), format!("_{word}")),
        Outcome::Whole | Outcome::WholeAmongLetters => {
            let first = lambda.map_or(spaced.clone(), |lambda| letters.join(&format!(".{lambda}")));
            (Topic::KeptWhole(word.clone()), first, spaced)
        }
    };
    let mut span = choice.binder.map_or(choice.span, |binder| binder.scope);
    let mut text = format!("{}{first}", &source[span.range().start..choice.span.range().start]);
    let mut copied = choice.span.range().end;
    for used in uses {
        text.extend([&source[copied..used.range().start], &later]);
        copied = used.range().end;
        span = span.to(used);
    }
    text.push_str(&source[copied..span.range().end]);
    topic.at(choice.span).or(span, text)
}
