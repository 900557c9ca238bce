//! Shows an error under the line that it is about.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use linrank_core::Error;
use std::io::IsTerminal;

/// Where a text stands in the input.
#[derive(Clone, Copy, Default)]
pub struct Context<'a> {
    pub text: &'a str,
    pub name: Option<&'a str>,
    /// The number of lines before it.
    pub line: usize,
}

/// Bytes shown before an error, and from its start. A line may be megabytes long.
const BEFORE: usize = 60;
const LENGTH: usize = 100;

pub fn render(error: &Error, context: Context<'_>) -> String {
    let colour = std::io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    let message = error.to_string();
    let title = Level::ERROR.primary_title(message.as_str()).id(error.kind().name());
    let text = context.text;
    let Some(range) =
        error.span().map(|span| span.range()).filter(|range| !range.is_empty() && text.get(range.clone()).is_some())
    else {
        return renderer.render(&[annotate_snippets::Group::with_title(title)]);
    };
    let boundary = |at: usize| (at.min(text.len())..).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len());
    let line_start = text[..range.start].rfind('\n').map_or(0, |at| at + 1);
    let line_end = text[range.start..].find('\n').map_or(text.len(), |at| range.start + at);
    let (from, to) =
        (boundary(range.start.saturating_sub(BEFORE)).max(line_start), boundary(range.start + LENGTH).min(line_end));
    let [before, after] = [from > line_start, to < line_end].map(|cut| if cut { "…" } else { "" });
    let excerpt = format!("{before}{}{after}", &text[from..to]);
    let shift = |at: usize| at.min(to) - from + before.len();
    let snippet = Snippet::source(excerpt.as_str())
        .line_start(1 + context.line + text[..line_start].matches('\n').count())
        .path(context.name)
        .annotation(AnnotationKind::Primary.span(shift(range.start)..shift(range.end)));
    renderer.render(&[title.element(snippet)])
}
