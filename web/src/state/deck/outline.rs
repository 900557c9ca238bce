//! Finds the slides of a deck, and the live term of each. The words are left to a worker.

use super::block;
use crate::gallery::FIRST_TERM;
use crate::state::board::{Document, Snapshot};
use crate::state::slide::{Live, Slide};
use linrank_playground::{SystemChoice, Typeset};
use std::ops::Range;

const MOST_SLIDES: usize = 1_000;

/// The backticks or tildes that start a line, if there are at least three, and what follows them.
fn fence(line: &str) -> Option<(&str, &str)> {
    let line = line.trim();
    let mark = line.chars().next().filter(|&c| c == '`' || c == '~')?;
    let (run, info) = line.split_at(line.len() - line.trim_start_matches(mark).len());
    (run.len() >= 3 && !info.contains('`')).then_some((run, info.trim()))
}

/// The position of the line that closes a fence. If another block opens first, the fence was never closed, and so it
/// does not take the later slides along.
fn closer(lines: &[&str], opener: usize, run: &str) -> Option<usize> {
    let mut later = (opener + 1..lines.len()).filter_map(|at| Some((at, fence(lines[at])?)));
    let (at, (_, info)) = later.find(|(_, (other, _))| other.starts_with(run))?;
    info.is_empty().then_some(at)
}

fn is_separator(line: &str) -> bool {
    let line = line.trim_end();
    line.len() >= 3 && line.bytes().all(|byte| byte == b'-')
}

/// The number of lines of the settings with which a deck for Marp or Pandoc starts.
fn front_matter(lines: &[&str]) -> usize {
    let is_setting = |line: &&&str| line.split_once(':').is_some_and(|(key, _)| !key.trim().contains([' ', '`', '#']));
    let settings = lines.iter().skip(1).take_while(is_setting).count();
    let is_enclosed =
        lines.first().into_iter().chain(lines.get(settings + 1)).filter(|it| is_separator(it)).count() == 2;
    if settings > 0 && is_enclosed { settings + 2 } else { 0 }
}

/// A slide's lines, and those of its live term with the fences.
#[derive(Default)]
struct Extent {
    lines: Range<usize>,
    block: Option<Range<usize>>,
    fault: Option<String>,
}

fn extents(lines: &[&str]) -> Vec<Extent> {
    let mut at = front_matter(lines);
    let (mut found, mut slide) = (Vec::new(), Extent { lines: at..lines.len(), ..Extent::default() });
    while at < lines.len() {
        let mut complain = |why: &str| _ = slide.fault.get_or_insert(format!("Line {}: {why}", at + 1));
        let mut next = at + 1;
        if let Some((run, info)) = fence(lines[at]) {
            let end = closer(lines, at, run);
            next = end.map_or(next, |end| end + 1);
            match (end, block::options(info)) {
                (None, _) => complain(&format!("This block is never closed. End it with a line {run}.")),
                (_, Some(_)) if slide.block.is_some() => {
                    complain("A slide has only one live term. Put --- before this one.")
                }
                (_, Some(_)) => slide.block = Some(at..next),
                (_, None) => {}
            }
        } else if is_separator(lines[at]) && found.len() + 1 == MOST_SLIDES {
            complain("A deck has at most 1,000 slides. The rest are not shown.");
            slide.lines.end = at;
            break;
        } else if is_separator(lines[at]) {
            slide.lines.end = at;
            found.push(std::mem::replace(&mut slide, Extent { lines: next..lines.len(), ..Extent::default() }));
        }
        at = next;
    }
    found.push(slide);
    found.retain(|slide| lines[slide.lines.clone()].iter().any(|line| !line.trim().is_empty()));
    found
}

pub(super) fn slides(text: &str) -> Vec<Slide> {
    let lines: Vec<&str> = text.split_inclusive('\n').collect();
    let mut starts = vec![0];
    for line in &lines {
        starts.push(starts[starts.len() - 1] + line.len());
    }
    let words = |range: Range<usize>| Typeset {
        markdown: text[starts[range.start]..starts[range.end]].trim_end().into(),
        first_line: range.start as u32 + 1,
    };
    let mut last_term = Document::new(FIRST_TERM, SystemChoice::default());
    let slide = |Extent { lines: own, block, mut fault }: Extent| {
        let live = block.clone().and_then(|block| {
            let body = &text[starts[block.start + 1]..starts[block.end - 1]];
            let read =
                block::read(block::options(fence(lines[block.start])?.1)?, body.strip_suffix('\n').unwrap_or(body));
            read.map_err(|why| fault.insert(format!("Line {}: {why}", block.start + 1))).ok()
        });
        let words_alone =
            || Live { start: Snapshot::of(last_term.clone()), panes: Some(Vec::new()), ..Live::default() };
        let live = live.unwrap_or_else(words_alone);
        last_term = live.start.document.clone();
        let block = block.unwrap_or(own.end..own.end);
        let (above, below) = (words(own.start..block.start), words(block.end..own.end));
        Slide { source: starts[own.start]..starts[own.end], above, below, live, fault }
    };
    extents(&lines).into_iter().map(slide).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each slide's words, its term if it shows one, and its fault.
    fn read(text: &str) -> Vec<String> {
        let described = |slide: &Slide| {
            let term = if slide.has_panes() { &*slide.live.start.document.text } else { "" };
            let fault = slide.fault.as_deref().map_or("", |fault| &fault[..7]);
            format!("{}|{term}|{}|{fault}", slide.above.markdown.trim(), slide.below.markdown.trim())
        };
        slides(text).iter().map(described).collect()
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
        assert_eq!(read(text), ["a\n```linrank\nI|||Line 2:", "|||Line 5:", "|S|```linrank\nW\n```|Line 12"]);
        let many = slides(&"a\n---\n".repeat(5_000));
        assert_eq!((many.len(), many[MOST_SLIDES - 1].fault.is_some()), (MOST_SLIDES, true));
    }
}
