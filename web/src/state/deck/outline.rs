//! Makes the slides of a deck from its outline, by reading the options of each live term.

use super::{block, option_lines};
use crate::gallery::FIRST_TERM;
use crate::state::board::{Document, Snapshot};
use crate::state::slide::{Live, Slide};
use linrank_playground::{Fault, Outlined, SystemChoice, outline};
use std::ops::Range;

/// Where a slide stands in its deck's text.
pub struct Extent {
    pub bytes: Range<usize>,
    /// Counted from 1.
    pub first_line: u32,
}

pub(super) fn slides(text: &str) -> (Vec<Slide>, Vec<Extent>) {
    let mut last_term = Document::new(FIRST_TERM, SystemChoice::default());
    let slide = |Outlined { bytes, first_line, above, block, below, mut fault }: Outlined<'_>| {
        let lines_above = block.as_ref().map_or(0, |block| block.lines_above);
        let mut lines_above_term = lines_above + 1;
        let has_unread_options = block.as_ref().is_some_and(|it| option_lines::are_unread(it.options, it.body));
        let read = block.map(|block| {
            let (options, body) = option_lines::split(block.options, block.body);
            lines_above_term += block.body[..block.body.len() - body.len()].matches('\n').count() as u32;
            block::read(&options, body)
        });
        let live = read.and_then(|read| read.map_err(|why| fault.insert(Fault { lines_above, why })).ok());
        let words_alone =
            || Live { start: Snapshot::of(last_term.clone()), panes: Some(Vec::new()), ..Live::default() };
        let live = live.unwrap_or_else(words_alone);
        last_term = live.start.document.clone();
        (Slide { above, below, live, lines_above_term, has_unread_options, fault }, Extent { bytes, first_line })
    };
    outline(text).into_iter().map(slide).unzip()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each slide's words, its term if it shows one, and the line of its fault.
    fn read(text: &str) -> Vec<String> {
        let described = |(slide, extent): (Slide, Extent)| {
            let term = if slide.has_panes() { &*slide.live.start.document.text } else { "" };
            let line = slide.fault.as_ref().map(|fault| (extent.first_line + fault.lines_above).to_string());
            let [above, below] = [&slide.above, &slide.below].map(|part| part.words.markdown.trim());
            format!("{above}|{term}|{below}|{}", line.unwrap_or_default())
        };
        let (slides, extents) = slides(text);
        slides.into_iter().zip(extents).map(described).collect()
    }

    #[test]
    fn a_line_of_dashes_starts_a_slide_unless_it_is_in_a_block() {
        let text = "---\nmarp: true\n---\n# a\n---\nb\n```linrank\nI\n---\n```\nc\n\n---\n\n---\n~~~\n---\n~~~\n";
        assert_eq!(read(text), ["# a|||", "b|I\n---|c|", "~~~\n---\n~~~|||"]);
        assert_eq!(read("---\nNote that: this\n---\nb"), ["Note that: this|||", "b|||"]);
    }

    #[test]
    fn a_slide_that_cannot_be_read_says_where_and_the_rest_still_show() {
        let text = "a\n```linrank\nI\n---\n```linrank stp=1\nK\n```\n---\n```linrank\nS\n```\n```linrank\nW\n```";
        assert_eq!(read(text), ["a\n```linrank\nI|||2", "|||5", "|S|```linrank\nW\n```|12"]);
        let (many, _) = slides(&"a\n---\n".repeat(5_000));
        assert_eq!((many.len(), many[999].fault.is_some()), (1_000, true));
    }

    #[test]
    fn a_slide_stays_the_same_when_lines_are_added_above_it() {
        let last = |text: &str| slides(text).0.pop();
        assert!(last("a\n---\n$\\x$") == last("a\n\nb\n---\n$\\x$"));
    }
}
