//! Divides a deck into slides, and each slide into its words and its live term.

use super::front_matter::FrontMatter;
use super::scan::{Kind, Span, defines, scan};
use super::words::Typeset;
use crate::words::node::Fault;
use std::ops::Range;
use std::rc::Rc;

/// Starts a line of options in the block of a live term. After the word `linrank`, it asks for such lines to be read.
pub const OPTION_LINE: &str = "#|";
const MOST_SLIDES: usize = 1_000;
/// Each slide sets the definitions before it again, so they are limited.
const MOST_MACRO_BYTES: usize = 50_000;
const MOST_MACRO_FORMULAS: usize = 500;

pub struct Outlined<'a> {
    pub bytes: Range<usize>,
    /// Counted from 1.
    pub first_line: u32,
    /// The words before its live term, and those after it.
    pub above: SlidePart,
    pub block: Option<Block<'a>>,
    pub below: SlidePart,
    pub fault: Option<Fault>,
}

#[derive(Clone, Default, PartialEq)]
pub struct SlidePart {
    pub words: Typeset,
    pub pauses: u32,
}

/// The fenced block of a live term.
pub struct Block<'a> {
    /// What follows the word `linrank`.
    pub options: &'a str,
    pub body: &'a str,
    /// The number of the slide's lines above its first fence.
    pub lines_above: u32,
}

/// What follows `linrank` after a fence, if that is there.
pub(super) fn options(info: &str) -> Option<&str> {
    info.strip_prefix("linrank").filter(|rest| rest.is_empty() || rest.starts_with(' '))
}

/// The other options, if those on a fence start or end with [`OPTION_LINE`].
pub fn without_option_mark(on_fence: &str) -> Option<&str> {
    let at_the_end = || on_fence.trim_end().strip_suffix(OPTION_LINE).filter(|others| others.ends_with(' '));
    on_fence.trim_start().strip_prefix(OPTION_LINE).or_else(at_the_end)
}

pub(in crate::words) fn count_lines(text: &str) -> u32 {
    text.matches('\n').count() as u32
}

struct Outliner<'a> {
    text: &'a str,
    macros: Rc<[Rc<str>]>,
    macro_bytes: usize,
}

impl<'a> Outliner<'a> {
    /// Says whether there was room for them.
    fn keep_macros(&mut self, latex: &str) -> bool {
        let has_room = self.macro_bytes + latex.len() <= MOST_MACRO_BYTES && self.macros.len() < MOST_MACRO_FORMULAS;
        if has_room {
            self.macro_bytes += latex.len();
            self.macros = self.macros.iter().cloned().chain([latex.into()]).collect();
        }
        has_room
    }

    fn slide(&mut self, bytes: Range<usize>, first_line: u32, spans: &[Span]) -> Outlined<'a> {
        let text = self.text;
        let lines_above = |at: usize| count_lines(&text[bytes.start..at]);
        let part = |range: Range<usize>, macros: &Rc<[Rc<str>]>| {
            let (markdown, lines_above) = (text[range.clone()].trim_end().into(), lines_above(range.start));
            let pauses = spans.iter().filter(|span| span.kind == Kind::Pause && range.contains(&span.bytes.start));
            SlidePart {
                words: Typeset { markdown, lines_above, macros: macros.clone() },
                pauses: pauses.count() as u32,
            }
        };
        let (mut above, mut block, mut below) = (part(bytes.clone(), &self.macros), None, SlidePart::default());
        let mut fault = None;
        for span in spans {
            let mut complain = |why: String| {
                _ = fault.get_or_insert_with(|| Fault { lines_above: lines_above(span.bytes.start), why })
            };
            match &span.kind {
                Kind::Unclosed { what, closer } => {
                    complain(format!("This {what} is never closed. End it with {closer}."))
                }
                Kind::Formula { latex, .. }
                    if defines(&text[latex.clone()]) && !self.keep_macros(&text[latex.clone()]) =>
                {
                    complain(
                        "A deck has at most 50,000 bytes of macros, in 500 formulas. These hold only here.".into(),
                    );
                }
                Kind::Block { info, body } => match options(&text[info.clone()]) {
                    Some(_) if block.is_some() => {
                        complain("A slide has only one live term. Put --- before this one.".into())
                    }
                    Some(options) => {
                        block = Some(Block {
                            options,
                            body: &text[body.clone()],
                            lines_above: lines_above(span.bytes.start),
                        });
                        above = part(bytes.start..span.bytes.start, &above.words.macros);
                        below = part(span.bytes.end..bytes.end, &self.macros);
                    }
                    None => {}
                },
                _ => {}
            }
        }
        Outlined { bytes, first_line, above, block, below, fault }
    }
}

pub fn outline(text: &str) -> Vec<Outlined<'_>> {
    let mut start = FrontMatter::of(text).map_or(0, |settings| settings.bytes);
    let (spans, mut line) = (scan(text, start), 1 + count_lines(&text[..start]));
    let (mut outliner, mut slides) = (Outliner { text, macros: Rc::default(), macro_bytes: 0 }, Vec::new());
    for (count, spans) in (1..).zip(spans.split_inclusive(|span| span.kind == Kind::Separator).chain([&[][..]])) {
        let separator = spans.last().filter(|last| last.kind == Kind::Separator);
        let Range { start: end, end: next } = separator.map_or(text.len()..text.len(), |it| it.bytes.clone());
        if !text[start..end].trim().is_empty() {
            slides.push(outliner.slide(start..end, line, spans));
        }
        if count == MOST_SLIDES && next < text.len() {
            if let Some(last) = slides.last_mut() {
                let why = "A deck has at most 1,000 slides. The rest are not shown.".into();
                last.fault = Some(Fault { lines_above: count_lines(&text[last.bytes.start..end]), why });
            }
            break;
        }
        (line, start) = (line + count_lines(&text[start..next]), next);
    }
    slides
}
