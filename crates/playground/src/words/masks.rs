//! Hides from the Markdown parser what is not Markdown. Each such part leaves a *mask*: its number, between two
//! characters of Unicode's area for private use.

use super::deck::outline::count_lines;
use super::deck::scan::{Kind, Span, scan};

const OPEN: char = '\u{E000}';
const CLOSE: char = '\u{E001}';

pub(super) struct Masked<'a> {
    pub(super) source: &'a str,
    pub(super) text: String,
    spans: Vec<Span>,
    /// The end of each mask in `text`, with the end of its span in `source`.
    ends: Vec<(usize, usize)>,
}

pub(super) enum Piece<'a> {
    Words(&'a str),
    Masked(&'a Span),
}

impl<'a> Masked<'a> {
    pub(super) fn new(source: &'a str) -> Self {
        let (mut text, mut spans, mut ends, mut done) = (String::new(), Vec::new(), Vec::new(), 0);
        // The replacement has as many bytes as they do.
        let plain = |words: &str| words.replace([OPEN, CLOSE], "\u{FFFD}");
        for span in scan(source, 0) {
            let is_comment = matches!(span.kind, Kind::Comment | Kind::Unclosed { what: "comment", .. });
            if !is_comment && matches!(span.kind, Kind::Block { .. } | Kind::Unclosed { .. } | Kind::Separator) {
                continue;
            }
            text += &plain(&source[done..span.bytes.start]);
            done = span.bytes.end;
            if is_comment {
                // A line that is only a comment goes whole, so that it does not end a list or a table.
                let (before, after) = (text.trim_end_matches(' ').len(), source[done..].trim_start_matches(' '));
                if before == 0 || text[..before].ends_with('\n') {
                    text.truncate(before);
                    done = source.len() - after.strip_prefix('\n').unwrap_or(after).len();
                }
            } else {
                text += &format!("{OPEN}{}{CLOSE}", spans.len());
                spans.push(span);
            }
            ends.push((text.len(), done));
        }
        text += &plain(&source[done..]);
        Self { source, text, spans, ends }
    }

    /// Some of the masked text, cut at its masks.
    pub(super) fn pieces<'b>(&'b self, text: &'b str) -> impl Iterator<Item = Piece<'b>> {
        let piece = |(at, part): (usize, &'b str)| {
            let span =
                if at % 2 == 1 { part.parse().ok().and_then(|number: usize| self.spans.get(number)) } else { None };
            span.map_or(Piece::Words(part), Piece::Masked)
        };
        text.split([OPEN, CLOSE]).enumerate().filter(|(_, part)| !part.is_empty()).map(piece)
    }

    /// Some of the masked text as it was written.
    pub(super) fn restored(&self, text: &str) -> String {
        let written = |piece| match piece {
            Piece::Words(words) => words,
            Piece::Masked(span) => &self.source[span.bytes.clone()],
        };
        self.pieces(text).map(written).collect()
    }

    /// The number of the source's lines above a byte of the masked text.
    pub(super) fn lines_above(&self, at: usize) -> u32 {
        let (mask_end, span_end) = self.ends.iter().rfind(|&&(end, _)| end <= at).copied().unwrap_or_default();
        count_lines(&self.source[..span_end]) + count_lines(&self.text[mask_end..at])
    }

    /// The bytes of the source, without those of its pictures and its comments.
    pub(super) fn size(&self) -> usize {
        let spans = self.spans.iter().filter(|span| span.kind != Kind::Picture);
        self.text.len() + spans.map(|span| span.bytes.len()).sum::<usize>()
    }
}
