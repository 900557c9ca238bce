//! Finds the parts of a deck that are not Markdown, and inside which no line is a bullet, a heading or a new slide.

use super::front_matter::is_separator;
use crate::words::latex::{Placing, is_definer};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub(in crate::words) enum Kind {
    /// A line `---`.
    Separator,
    /// A fenced block, with what follows its first fence and with its body.
    Block {
        info: Range<usize>,
        body: Range<usize>,
    },
    Comment,
    Formula {
        latex: Range<usize>,
        placing: Placing,
    },
    /// Text between backticks on one line.
    Code(Range<usize>),
    Pause,
    /// The address `data:image/…` that holds a picture.
    Picture,
    /// The start of something that is never closed, and what would close it.
    Unclosed {
        what: &'static str,
        closer: String,
    },
}

#[derive(Clone, Debug)]
pub(in crate::words) struct Span {
    pub(in crate::words) kind: Kind,
    pub(in crate::words) bytes: Range<usize>,
}

const PICTURES: [&str; 5] = ["png", "jpeg", "gif", "webp", "svg+xml"];
const ENDS_OF_ADDRESS: &[u8] = b") \n>";

/// The length of the picture's address with which a text starts.
pub(in crate::words) fn picture_length(text: &str) -> Option<usize> {
    let kind = text.strip_prefix("data:image/")?;
    let data = PICTURES.iter().find_map(|name| kind.strip_prefix(name)?.strip_prefix(";base64,"))?;
    // Each key in the Deck dialog comes through here, so the address is searched for its end in runs, not read.
    let is_inside = |run: &&[u8]| !ENDS_OF_ADDRESS.iter().any(|end| run.contains(end));
    let passed: usize = data.as_bytes().chunks(4_096).take_while(is_inside).map(<[u8]>::len).sum();
    let rest = data.as_bytes()[passed..].iter().take_while(|byte| !ENDS_OF_ADDRESS.contains(byte)).count();
    Some(text.len() - data.len() + passed + rest)
}

/// Where a deck holds its pictures. No two overlap.
pub fn pictures(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let mut starts = text[end..].match_indices("data:image/").map(|(at, _)| end + at);
        let picture = starts.find_map(|at| Some(at..at + picture_length(&text[at..])?))?;
        end = picture.end;
        Some(picture)
    })
}

/// The backticks or tildes that start a line, if there are at least three, and what follows them.
fn fence(line: &str) -> Option<(&str, &str)> {
    let line = line.trim();
    let mark = line.chars().next().filter(|&c| c == '`' || c == '~')?;
    let (run, info) = line.split_at(line.len() - line.trim_start_matches(mark).len());
    (run.len() >= 3 && !info.contains('`')).then_some((run, info.trim()))
}

/// The name of the command with which a text starts.
fn command(text: &str) -> Option<&str> {
    let name = text.strip_prefix('\\')?;
    Some(&name[..name.len() - name.trim_start_matches(|c: char| c.is_ascii_alphabetic()).len()])
}

/// Whether a formula defines a macro or a colour.
pub(super) fn defines(latex: &str) -> bool {
    latex.match_indices('\\').any(|(at, _)| command(&latex[at..]).is_some_and(is_definer))
}

/// Whether a line is LaTeX, although it has no dollars.
fn starts_latex(line: &str) -> bool {
    const OTHERS: [&str; 9] =
        ["begin", "AxiomC", "AXC", "deduce", "infer", "inferrule", "usepackage", "newtheorem", "documentclass"];
    line.starts_with("\\[") || command(line).is_some_and(|name| is_definer(name) || OTHERS.contains(&name))
}

/// Whether a line starts a new paragraph, whatever the line above it has left open.
fn starts_a_paragraph(line: &str) -> bool {
    let line = line.trim_start().trim_start_matches(|c: char| c.is_ascii_digit());
    line.trim().is_empty() || ["- ", "* ", ". ", "#", "|"].iter().any(|mark| line.starts_with(mark))
}

/// How deep a place in LaTeX is.
#[derive(Default)]
struct Nesting {
    groups: i32,
    environments: i32,
}

impl Nesting {
    /// Takes in the first sign of `rest`, and gives its length.
    fn pass(&mut self, rest: &[u8]) -> usize {
        let starts = |commands: [&[u8]; 2]| i32::from(commands.iter().any(|command| rest.starts_with(command)));
        match rest {
            [b'{', ..] => self.groups += 1,
            [b'}', ..] => self.groups -= 1,
            [b'\\', next, ..] if *next != b'\n' => {
                if self.groups == 0 {
                    self.environments += starts([b"\\begin{", b"\\["]) - starts([b"\\end{", b"\\]"]);
                }
                return 2;
            }
            _ => {}
        }
        1
    }
}

struct Scanner<'a> {
    text: &'a str,
    /// The bytes that may still be read in vain, in search of an end. It keeps a hostile text from taking long.
    patience: usize,
}

impl<'a> Scanner<'a> {
    /// The lines from this byte on, each with its place.
    fn lines(&self, from: usize) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        let lines = self.text[from..].split_inclusive('\n');
        lines.scan(from, |at, line| Some((std::mem::replace(at, *at + line.len()), line)))
    }

    /// Whether there is time to read these bytes, which may have to be read again.
    fn may_read(&mut self, bytes: usize) -> bool {
        self.patience = self.patience.saturating_sub(bytes);
        self.patience > 0
    }

    fn unclosed(bytes: Range<usize>, what: &'static str, closer: &str) -> Span {
        Span { kind: Kind::Unclosed { what, closer: closer.into() }, bytes }
    }

    /// If another block opens first, the fence was never closed, and so it does not take the later slides along.
    fn block(&mut self, start: usize, line: &str) -> Option<Span> {
        let (run, info) = fence(line)?;
        let (body, info_end) = (start + line.len(), start + line.trim_end().len());
        let mut later = self.lines(body).take_while(|(_, line)| self.may_read(line.len()));
        let closer = later.find(|(_, line)| fence(line).is_some_and(|(other, _)| other.starts_with(run)));
        Some(match closer.filter(|(_, line)| fence(line).is_some_and(|(_, info)| info.is_empty())) {
            Some((at, closer)) => {
                let kind = Kind::Block { info: info_end - info.len()..info_end, body: body..body.max(at - 1) };
                Span { kind, bytes: start..at + closer.len() }
            }
            None => Self::unclosed(start..body, "block", &format!("a line {run}")),
        })
    }

    /// LaTeX goes on while anything is open, and then for as long as its lines start like LaTeX.
    fn bare_latex(&mut self, start: usize) -> Option<Span> {
        let mut lines = self.lines(start).take_while(|(_, line)| self.may_read(line.len()));
        let (_, first) = lines.find(|(_, line)| !line.starts_with('%'))?;
        if !starts_latex(first.trim_start()) {
            return None;
        }
        let (mut nesting, mut end) = (Nesting::default(), start);
        for (at, line) in self.lines(start) {
            let is_open = nesting.groups > 0 || nesting.environments > 0;
            let goes_on = line.trim_start().starts_with(['\\', '{', '%']) && command(line.trim()) != Some("pause");
            if !(is_open || goes_on) || is_separator(line) || fence(line).is_some() || !self.may_read(line.len()) {
                break;
            }
            let mut rest = line.as_bytes();
            while rest.first().is_some_and(|&byte| byte != b'%') {
                rest = &rest[nesting.pass(rest)..];
            }
            end = at + line.trim_end().len();
        }
        // In Markdown, `\[` is a plain bracket.
        let is_bracket = first.trim_start().starts_with("\\[") && !self.text[..end].ends_with("\\]");
        let bytes = start + (first.len() - first.trim_start().len()).min(self.text[start..].find(['\\', '%'])?)..end;
        (!is_bracket && !bytes.is_empty())
            .then(|| Span { kind: Kind::Formula { latex: bytes.clone(), placing: Placing::Bare }, bytes })
    }

    fn whole_line(&mut self, start: usize) -> Option<Span> {
        let (_, line) = self.lines(start).next()?;
        let indent = line.len() - line.trim_start().len();
        match line.trim() {
            _ if is_separator(line) => Some(Span { kind: Kind::Separator, bytes: start..start + line.len() }),
            ". . ." => Some(Span { kind: Kind::Pause, bytes: start + indent..start + line.trim_end().len() }),
            words if words.starts_with(['\\', '%']) => self.bare_latex(start),
            _ => self.block(start, line),
        }
    }

    /// The closing dollars are the first that stand in no group, or else the first at all.
    fn formula(&mut self, start: usize) -> Option<Span> {
        let bytes = self.text.as_bytes();
        let (dollars, placing) =
            if bytes[start..].starts_with(b"$$") { ("$$", Placing::Display) } else { ("$", Placing::Inline) };
        let (is_inline, first) = (placing == Placing::Inline, start + dollars.len());
        if is_inline && bytes.get(first).is_none_or(u8::is_ascii_whitespace) {
            return None;
        }
        let (mut at, mut nesting, mut end) = (first, Nesting::default(), None);
        while at < bytes.len() && self.may_read(1) {
            if bytes[at..].starts_with(dollars.as_bytes()) {
                let closes = !is_inline || !bytes[at - 1].is_ascii_whitespace();
                if nesting.groups <= 0 {
                    end = closes.then_some(at);
                    break;
                }
                end = end.or(closes.then_some(at));
            } else if bytes[at] == b'\n' {
                let next = self.lines(at + 1).next().map_or("", |(_, line)| line);
                if is_separator(next) || fence(next).is_some() || (is_inline && starts_a_paragraph(next)) {
                    break;
                }
            }
            at += nesting.pass(&bytes[at..]);
        }
        match end {
            Some(end) => {
                Some(Span { kind: Kind::Formula { latex: first..end, placing }, bytes: start..end + dollars.len() })
            }
            None => (!is_inline).then(|| Self::unclosed(start..first, "formula", "$$")),
        }
    }

    /// A comment may hide whole slides. One that is never closed hides the rest of its own.
    fn comment(&mut self, start: usize) -> Span {
        let inside = &self.text[start + "<!--".len()..];
        let before_the_next = inside.split("<!--").next().unwrap_or_default();
        if let Some(length) = before_the_next.find("-->") {
            return Span { kind: Kind::Comment, bytes: start..self.text.len() - inside.len() + length + "-->".len() };
        }
        let end = self.lines(start).find(|(_, line)| is_separator(line)).map_or(self.text.len(), |(at, _)| at);
        Self::unclosed(start..end, "comment", "-->")
    }

    /// The span, if the backticks are closed on their line, and otherwise how many they are.
    fn code(&mut self, start: usize) -> Result<Span, usize> {
        let bytes = self.text.as_bytes();
        let run_at = |at: usize| bytes[at..].iter().take_while(|&&byte| byte == b'`').count();
        let (run, mut at) = (run_at(start), start + run_at(start));
        while bytes.get(at).is_some_and(|&byte| byte != b'\n') && self.may_read(1) {
            if run_at(at) == run {
                return Ok(Span { kind: Kind::Code(start + run..at), bytes: start..at + run });
            }
            at += run_at(at).max(1);
        }
        Err(run)
    }

    /// The span that starts here, or else the number of bytes to pass over.
    fn within_a_line(&mut self, at: usize) -> Result<Span, usize> {
        let span = |kind: Kind, length: usize| Span { kind, bytes: at..at + length };
        match &self.text.as_bytes()[at..] {
            [b'\\', ..] if command(&self.text[at..]) == Some("pause") => Ok(span(Kind::Pause, "\\pause".len())),
            [b'\\', next, ..] if next.is_ascii_punctuation() => Err(2),
            [b'`', ..] => self.code(at),
            [b'$', ..] => self.formula(at).ok_or(1),
            [b'<', b'!', b'-', b'-', ..] => Ok(self.comment(at)),
            [b'd', ..] => picture_length(&self.text[at..]).map(|length| span(Kind::Picture, length)).ok_or(1),
            _ => Err(1),
        }
    }
}

/// The spans from the byte `at` on, in order.
pub(in crate::words) fn scan(text: &str, mut at: usize) -> Vec<Span> {
    let (mut scanner, mut spans) = (Scanner { text, patience: 8 * text.len() + 1_000_000 }, Vec::new());
    while at < text.len() {
        let of_line = if at == 0 || text.as_bytes()[at - 1] == b'\n' { scanner.whole_line(at) } else { None };
        match of_line.map_or_else(|| scanner.within_a_line(at), Ok) {
            Ok(span) => {
                at = span.bytes.end;
                spans.push(span);
            }
            Err(passed) => at += passed,
        }
    }
    spans
}
