//! What a conversion has done, and the lines that it may touch.

use crate::words::deck::scan::{Kind, scan};
use std::ops::Range;

/// Each kind of change, with how often it was made.
#[derive(Default)]
pub(super) struct Changes(Vec<(&'static str, u32)>);

impl Changes {
    pub(super) fn note(&mut self, sentence: &'static str) {
        match self.0.iter_mut().find(|(known, _)| *known == sentence) {
            Some((_, times)) => *times += 1,
            None => self.0.push((sentence, 1)),
        }
    }

    pub(super) fn sentences(self) -> Vec<String> {
        let sentence =
            |(words, times)| if times > 1 { format!("{words} ({times} times).") } else { format!("{words}.") };
        self.0.into_iter().map(sentence).collect()
    }
}

/// The bytes of a text's blocks, comments, formulas and pictures, which no conversion changes.
pub(super) struct Verbatim(Vec<Range<usize>>);

impl Verbatim {
    pub(super) fn of(text: &str) -> Self {
        let spans = scan(text, 0).into_iter().filter(|span| !matches!(span.kind, Kind::Separator | Kind::Pause));
        Self(spans.map(|span| span.bytes).collect())
    }

    pub(super) fn has(&self, at: usize) -> bool {
        self.0.get(self.0.partition_point(|bytes| bytes.end <= at)).is_some_and(|bytes| bytes.contains(&at))
    }
}

pub(super) struct Line<'a> {
    pub(super) text: &'a str,
    /// Whether it starts outside every block, comment and formula.
    pub(super) is_markdown: bool,
}

pub(super) fn lines(text: &str) -> Vec<Line<'_>> {
    let (verbatim, mut at) = (Verbatim::of(text), 0);
    let line = |text| {
        let line = Line { text, is_markdown: !verbatim.has(at) };
        at += text.len() + 1;
        line
    };
    text.split('\n').map(line).collect()
}
