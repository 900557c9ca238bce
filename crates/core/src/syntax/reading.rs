//! Takes a text through every stage before its definitions are expanded.

use super::parsed::Parsed;
use super::{letters, mistakes, survey, unknown_names};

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

/// Reads whole words, and then reads again if some of them turn out to be runs of letters.
pub(super) fn read(source: &str, reading: Reading) -> Parsed<'_> {
    let notation = survey::notation(source);
    let mut parsed = Parsed::new(source, notation, &[]);
    let (split, mut remarks) = match reading {
        _ if parsed.tokens.long_words.is_empty() => Default::default(),
        Reading::Words => Default::default(),
        Reading::Letters => letters::split_all(&parsed),
        Reading::Auto => letters::choose(&parsed),
    };
    if !split.is_empty() {
        drop(parsed);
        parsed = Parsed::new(source, notation, &split);
    }
    mistakes::name_them(&mut parsed);
    remarks.append(&mut parsed.tokens.remarks);
    remarks.append(&mut parsed.surface.remarks);
    remarks.extend(unknown_names::remarks(&parsed));
    remarks.sort_by_key(|remark| remark.span.range().start);
    parsed.surface.remarks = remarks;
    parsed
}
