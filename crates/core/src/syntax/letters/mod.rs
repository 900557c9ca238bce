//! Decides, for each binder and each word, whether it is one name or a run of single letters.

mod notes;
mod rules;
mod scopes;
mod words;

use super::remark::Remark;
use super::surface::Parsed;
use words::Words;

choice! {
    /// How a run of letters such as `fx` is read.
    Reading, "reading" {
        /// Each binder and each word as its scope suggests.
        #[default]
        Auto = "auto",
        /// As one name.
        Words = "words",
        /// As one name a letter. Defined names and the prelude's stay whole.
        Letters = "letters",
    }
}

impl Reading {
    /// Its name in a menu.
    pub fn title(self) -> &'static str {
        match self {
            Self::Auto => "automatic",
            Self::Words => "whole words",
            Self::Letters => "single letters",
        }
    }
}

/// The offsets at which the words start that are split, in order, and the remarks that tell the author so.
pub(super) fn decide(parsed: &Parsed<'_>, reading: Reading) -> (Vec<usize>, Vec<Remark>) {
    if reading == Reading::Words || parsed.tokens.long_words.is_empty() {
        return Default::default();
    }
    let words = Words::new(parsed);
    let evidence = (reading == Reading::Auto).then(|| scopes::evidence(&words));
    let choices = match &evidence {
        Some(evidence) => rules::choices(&words, evidence),
        None => rules::all_letters(&words),
    };
    let split = choices.iter().filter(|choice| choice.outcome.is_split()).map(|choice| choice.span.range().start);
    (split.collect(), notes::remarks(&words, &choices))
}
