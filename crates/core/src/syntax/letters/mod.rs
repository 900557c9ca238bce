//! Decides, for each binder and each word, whether it is one name or a run of single letters.

mod notes;
mod rules;
mod scopes;
mod words;

use super::parsed::Parsed;
use super::remark::Remark;
use super::surface::Mention;
use rules::{Choice, Outcome};
use words::Words;

/// The offsets at which the words start that are split, in order, and the remarks that tell the author so.
type Decision = (Vec<usize>, Vec<Remark>);

/// Follows the rules.
pub(super) fn choose(parsed: &Parsed<'_>) -> Decision {
    let words = Words::new(parsed);
    decision(&words, &rules::choices(&words, &scopes::evidence(&words)))
}

/// Splits every word that can be split.
pub(super) fn split_all(parsed: &Parsed<'_>) -> Decision {
    let words = Words::new(parsed);
    let choices = parsed.surface.mentions.iter().filter_map(|&mention| match mention {
        Mention::Binder(name, span) | Mention::Use(name, span) if words.may_split(name, span) => {
            Some(Choice { name, span, binder: None, outcome: Outcome::PlainlySplit })
        }
        _ => None,
    });
    decision(&words, &choices.collect::<Vec<_>>())
}

fn decision(words: &Words<'_>, choices: &[Choice<'_>]) -> Decision {
    let split = choices.iter().filter(|choice| choice.outcome.is_split()).map(|choice| choice.span.range().start);
    (split.collect(), notes::remarks(words, choices))
}
