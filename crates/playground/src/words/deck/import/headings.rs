//! Starts slides at headings, as pandoc does, and keeps the largest heading for title slides.

use super::changes::{Changes, Line, lines};
use super::settings::{Origin, Tool};
use crate::words::deck::front_matter::is_separator;

fn level(line: &Line<'_>) -> Option<usize> {
    let words = line.text.trim_start_matches('#');
    let level = line.text.len() - words.len();
    (line.is_markdown && (1..=6).contains(&level) && words.starts_with(' ')).then_some(level)
}

fn separates(line: &Line<'_>) -> bool {
    line.is_markdown && is_separator(line.text)
}

/// The highest level of a heading that has words straight under it. A title slide does not count.
fn slide_level(lines: &[Line<'_>]) -> Option<usize> {
    let filled: Vec<&Line<'_>> = lines.iter().filter(|line| !line.text.trim().is_empty()).collect();
    let heads_words = |pair: &&[&Line<'_>]| level(pair[1]).is_none() && !separates(pair[1]);
    let levels: Vec<usize> = filled.windows(2).filter(heads_words).filter_map(|pair| level(pair[0])).collect();
    let is_title = |first: &usize| !levels[1..].contains(first) && levels.len() > 1;
    levels.iter().skip(usize::from(levels.first().is_some_and(is_title))).min().copied()
}

/// The deepest level of the headings that start a slide, if any do.
fn divider(lines: &[Line<'_>], origin: &Origin) -> Option<usize> {
    let has_separators = lines.iter().any(separates);
    match origin.tool {
        Some(Tool::Marp | Tool::Slidev) => origin.heading_divider,
        Some(Tool::Pandoc) => slide_level(lines),
        None if has_separators || origin.has_live_terms => None,
        None => slide_level(lines).filter(|&own| lines.iter().filter(|line| level(line) == Some(own)).count() > 1),
    }
}

/// Whether the lines under a heading are no more than a subtitle and some names.
fn is_title_slide(under: &[&Line<'_>]) -> bool {
    let mut words = under.iter().filter(|line| !line.text.trim().is_empty());
    words.clone().count() <= 4
        && words.all(|line| !line.text.trim_start().starts_with(['-', '*', '|', '$', '`', '>', '1']))
}

pub(super) fn converted(text: &str, origin: &Origin, changes: &mut Changes) -> String {
    let lines = lines(text);
    let divider = divider(&lines, origin);
    let (mut slides, mut has_words) = (vec![Vec::new()], false);
    for line in &lines {
        let starts_one = has_words && level(line).zip(divider).is_some_and(|(own, deepest)| own <= deepest);
        if starts_one {
            changes.note("A heading starts a slide");
        }
        if starts_one || separates(line) {
            slides.push(Vec::new());
            has_words = false;
        }
        if !separates(line) {
            // Macros and comments alone make no slide.
            has_words |= !line.text.trim().is_empty() && (line.is_markdown || line.text.starts_with(['$', '`']));
            slides.last_mut().into_iter().for_each(|slide| slide.push(line));
        }
    }
    let is_foreign = origin.tool.is_some() || divider.is_some();
    let written = |slide: &Vec<&Line<'_>>| {
        let has_plain_heading =
            |at: usize| is_foreign && level(slide[at]) == Some(1) && !is_title_slide(&slide[at + 1..]);
        let plain = slide.iter().position(|line| level(line).is_some()).filter(|&at| has_plain_heading(at));
        plain.inspect(|_| changes.note("A heading # became ##, since # makes a title slide"));
        let line =
            |(at, line): (usize, &&Line<'_>)| format!("{}{}\n", if Some(at) == plain { "#" } else { "" }, line.text);
        slide.iter().enumerate().map(line).collect::<String>().trim_matches('\n').to_owned()
    };
    let slides: Vec<String> = slides.iter().map(written).filter(|slide| !slide.trim().is_empty()).collect();
    slides.join("\n\n---\n\n") + "\n"
}
