//! Shows an error under the line that it is about.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use linrank_core::Error;
use std::io::IsTerminal;

/// Where a text stands in the input.
#[derive(Clone, Copy, Default)]
pub struct Context<'a> {
    pub text: &'a str,
    pub name: Option<&'a str>,
    /// The number of lines in the input before the byte `counted_to` of the text.
    pub line: usize,
    pub counted_to: usize,
}

impl Context<'_> {
    /// Counts only the lines in between, so that a text with an error on each line is not counted again for each.
    pub fn moved_to(self, byte: usize) -> Self {
        let lines = |from: usize, to: usize| self.text.as_bytes()[from..to].iter().filter(|&&end| end == b'\n').count();
        let line = if byte < self.counted_to {
            self.line - lines(byte, self.counted_to)
        } else {
            self.line + lines(self.counted_to, byte)
        };
        Self { line, counted_to: byte, ..self }
    }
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
    let (earliest, latest) = (boundary(range.start.saturating_sub(BEFORE)), boundary(range.start + LENGTH));
    let from = text[earliest..range.start].rfind('\n').map_or(earliest, |at| earliest + at + 1);
    let to = text[range.start..latest].find('\n').map_or(latest, |at| range.start + at);
    let neighbours = [text[..from].chars().next_back(), text[to..].chars().next()];
    let [before, after] = neighbours.map(|next| if next.is_some_and(|next| next != '\n') { "…" } else { "" });
    let excerpt = format!("{before}{}{after}", &text[from..to]);
    let shift = |at: usize| at.min(to) - from + before.len();
    let snippet = Snippet::source(excerpt.as_str())
        .line_start(1 + context.moved_to(range.start).line)
        .path(context.name)
        .annotation(AnnotationKind::Primary.span(shift(range.start)..shift(range.end)));
    renderer.render(&[title.element(snippet)])
}
