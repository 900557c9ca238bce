//! Tells which tool a file was written for, and takes out that tool's settings.

use super::changes::Changes;
use crate::words::deck::front_matter::FrontMatter;
use crate::words::deck::outline::options;
use crate::words::deck::scan::{Kind, defines, scan};

const OF_MARP: [&str; 3] = ["marp", "headingDivider", "paginate"];
const OF_SLIDEV: [&str; 12] = [
    "layout",
    "class",
    "transition",
    "background",
    "highlighter",
    "drawings",
    "mdc",
    "clicks",
    "level",
    "src",
    "hide",
    "hideInToc",
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tool {
    Marp,
    Slidev,
    Pandoc,
}

pub(super) struct Origin {
    /// `None` if the file has no sign of any.
    pub(super) tool: Option<Tool>,
    pub(super) has_live_terms: bool,
    /// The deepest level of the headings at which Marp has been told to start a slide.
    pub(super) heading_divider: Option<usize>,
}

/// The settings of single slides, as Slidev writes them, each with the place of its first line `---`.
fn slide_settings(text: &str) -> Vec<(usize, FrontMatter<'_>)> {
    let mut found: Vec<(usize, FrontMatter<'_>)> = Vec::new();
    for at in scan(text, 0).into_iter().filter(|span| span.kind == Kind::Separator).map(|span| span.bytes.start) {
        if found.last().is_none_or(|(start, settings)| start + settings.bytes <= at) {
            found.extend(FrontMatter::of(&text[at..]).filter(|it| it.keys().next().is_some()).map(|it| (at, it)));
        }
    }
    found
}

impl Origin {
    pub(super) fn of(text: &str) -> Self {
        let (head, spans) = (FrontMatter::of(text), scan(text, 0));
        let has = |keys: &[&str]| head.iter().flat_map(FrontMatter::keys).any(|key| keys.contains(&key));
        let is_slidevs = |(_, settings): &(usize, FrontMatter<'_>)| settings.keys().any(|key| OF_SLIDEV.contains(&key));
        let is_live = |kind: &Kind| matches!(kind, Kind::Block { info, .. } if options(&text[info.clone()]).is_some());
        let has_live_terms = spans.iter().any(|span| is_live(&span.kind));
        let tool = if has(&OF_MARP) || text.contains("<!-- _class:") {
            Some(Tool::Marp)
        } else if text.contains("<v-click") || slide_settings(text).iter().any(|it| it.0 > 0 && is_slidevs(it)) {
            Some(Tool::Slidev)
        } else if has(&["title", "author"]) && !has(&["highlighter", "drawings", "mdc", "layout"]) {
            Some(Tool::Pandoc)
        } else if has(&OF_SLIDEV) {
            Some(Tool::Slidev)
        } else {
            ((text.starts_with("% ") && spans.first().is_none_or(|it| it.bytes.start > 0)) || text.contains("\n:::"))
                .then_some(Tool::Pandoc)
        };
        let levels = head.iter().flat_map(|head| head.values("headingDivider")).flat_map(str::chars);
        let heading_divider = levels.filter_map(|digit| digit.to_digit(10)).max().map(|level| level as usize);
        Self { tool, has_live_terms, heading_divider }
    }
}

/// The first of `lines` is the title.
fn title_slide(lines: &[String], changes: &mut Changes) -> String {
    if lines.first().is_none_or(String::is_empty) {
        return String::new();
    }
    changes.note("The title and the authors became a first slide");
    let lines: Vec<&str> =
        lines.iter().map(String::as_str).filter(|&line| !line.is_empty() && line != "\\today").collect();
    format!("# {}\n\n---\n", lines.join("\n\n"))
}

/// What pandoc makes of the settings: the macros of its preamble, and a title slide.
fn opening(settings: &FrontMatter<'_>, changes: &mut Changes) -> String {
    let preamble = settings.values("header-includes");
    let preamble = preamble.iter().filter(|line| !line.starts_with("```")).copied();
    let macros: Vec<&str> = preamble.filter(|line| defines(line) || !line.starts_with('\\')).collect();
    let line = |key| settings.values(key).join(if key == "author" { ", " } else { " " }).replace("name: ", "");
    let title = title_slide(&["title", "subtitle", "author", "institute", "date"].map(line), changes);
    if !macros.iter().any(|line| defines(line)) {
        return title;
    }
    changes.note("The macros among the settings were kept");
    format!("{}\n\n{title}", macros.join("\n"))
}

pub(super) fn converted(text: &str, origin: &Origin, changes: &mut Changes) -> String {
    let Some(tool) = origin.tool else { return text.into() };
    let (mut result, mut done) = (String::new(), 0);
    if let Some(settings) = FrontMatter::of(text) {
        changes.note("The settings at the start were left out");
        done = settings.bytes;
        if tool == Tool::Pandoc {
            result = opening(&settings, changes);
        }
    } else if tool == Tool::Pandoc {
        let block: Vec<&str> = text.split_inclusive('\n').take_while(|line| line.starts_with('%')).collect();
        done = block.iter().map(|line| line.len()).sum();
        let lines: Vec<String> = block.iter().map(|line| line[1..].trim().replace(';', ",")).collect();
        result = title_slide(&lines, changes);
    }
    for (at, settings) in slide_settings(text) {
        if tool != Tool::Slidev || at < done {
            continue;
        }
        changes.note("The settings of a slide were left out");
        if !settings.values("src").is_empty() {
            changes.note("Slides that come from another file are missing");
        }
        if settings.values("hide") == ["true"] {
            changes.note("A hidden slide is shown");
        }
        result += &format!("{}\n---\n", &text[done..at]);
        done = at + settings.bytes;
    }
    result + &text[done..]
}
