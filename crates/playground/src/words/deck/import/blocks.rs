//! Live terms that were written for `embed.js`. They have their options on their first lines and on the script, and
//! several may stand under one heading.

use super::changes::{Changes, Verbatim};
use super::html::attribute;
use crate::words::deck::outline::{OPTION_LINE, options, without_option_mark};
use crate::words::deck::scan::{Kind, scan};
use std::ops::Range;

/// The attributes of the script that `web/host/embed/settings.js` takes for options, apart from those of the clicker.
const DEFAULTS: [&str; 6] = ["system", "strategy", "reading", "names", "panes", "view"];

/// The options that a file's script gives every block, each after a space.
pub(super) fn defaults(file: &str, changes: &mut Changes) -> String {
    let mut tags = file.split("<script").skip(1).filter_map(|rest| rest.split('>').next());
    let Some(tag) = tags.find(|tag| attribute(tag, "src").ends_with("embed.js")) else { return String::new() };
    if !attribute(tag, "data-solutions").is_empty() {
        changes.note("A deck's text cannot hide or show solutions, so choose that under Read it as a sheet");
    }
    let option = |name: &&str| {
        let value = attribute(tag, &format!("data-{name}"));
        let is_a_word = value.chars().all(|c| c.is_ascii_alphanumeric() || ".-".contains(c));
        (is_a_word && !value.is_empty() && value.len() < 100).then(|| format!(" {name}={value}"))
    };
    DEFAULTS.iter().filter_map(option).collect()
}

/// Where the slide of a second term starts: at the last heading between the two terms, or else at its fence.
fn start_of_slide(text: &str, between: Range<usize>, verbatim: &Verbatim) -> usize {
    // The first term ends with its line, and a heading may start right there.
    let from = between.start - 1;
    let mut headings = text[from..between.end].rmatch_indices("\n#").map(|(at, _)| from + at + 1);
    headings.find(|&at| !verbatim.has(at)).unwrap_or(between.end)
}

pub(super) fn converted(text: &str, defaults: &str, changes: &mut Changes) -> String {
    let (mut result, mut copied, verbatim) = (String::new(), 0, Verbatim::of(text));
    let mut insert = |at: usize, addition: &str| {
        result.extend([&text[copied..at], addition]);
        copied = at;
    };
    // The end of the live term that the current slide has.
    let mut term_before = None;
    for span in scan(text, 0) {
        if span.kind == Kind::Separator {
            term_before = None;
        }
        let Kind::Block { info, body } = span.kind else { continue };
        let Some(on_fence) = options(&text[info.clone()]) else { continue };
        if let Some(end) = term_before.replace(span.bytes.end) {
            insert(start_of_slide(text, end..span.bytes.start, &verbatim), "---\n\n");
            changes.note("A second live term got a slide of its own");
        }
        if without_option_mark(on_fence).is_some() {
            continue;
        }
        let after_the_language = info.end - on_fence.len();
        if text[body].starts_with(OPTION_LINE) {
            insert(after_the_language, &format!(" {OPTION_LINE}"));
            changes.note("A live term takes its options from its lines #|");
        }
        if !defaults.is_empty() {
            insert(after_the_language, defaults);
            changes.note("A live term got the options of the script");
        }
    }
    result + &text[copied..]
}
