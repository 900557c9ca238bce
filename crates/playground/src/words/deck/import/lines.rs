//! Conventions that take a line each: underlined headings, rulers, pandoc's fenced divisions and attributes.

use super::changes::{Changes, Line, lines};
use super::notes;
use super::settings::{Origin, Tool};

/// The heading's level, if `line` underlines the one line of words that `above` ends in.
fn underlining(line: &str, above: &[Line<'_>], origin: &Origin) -> Option<&'static str> {
    let (title, before) = above.split_last()?;
    let is_plain =
        title.text.starts_with(|c: char| c.is_alphabetic() || "$\"'(`".contains(c)) && !title.text.starts_with("``");
    let stands_alone = before.last().is_none_or(|line| line.text.trim().is_empty() || line.text.starts_with("---"));
    // In linrank's own decks, three dashes start a slide wherever they stand.
    let fewest_dashes = match origin.tool {
        Some(Tool::Pandoc | Tool::Marp) if !origin.has_live_terms => 3,
        _ => 4,
    };
    let is_foreign = origin.tool.is_some() || !origin.has_live_terms;
    let is_run_of = |mark: char, fewest: usize| line.len() >= fewest && line.chars().all(|c| c == mark);
    match () {
        () if !(is_plain && stands_alone && is_foreign) => None,
        () if is_run_of('=', 2) => Some("#"),
        () => is_run_of('-', fewest_dashes).then_some("##"),
    }
}

fn is_ruler(line: &str) -> bool {
    let marks: Vec<char> = line.chars().filter(|&c| c != ' ').collect();
    marks.len() >= 3 && "*_-".contains(marks[0]) && marks.iter().all(|&c| c == marks[0]) && !line.starts_with("---")
}

/// A heading or a picture without the `{.class}` or `{width=50%}` at its end.
fn without_attributes(line: &str) -> Option<&str> {
    let (words, attributes) = line.strip_suffix('}')?.rsplit_once('{')?;
    let are_attributes = attributes.starts_with(['.', '#', '-']) || attributes.contains('=');
    (are_attributes && !attributes.contains('$') && (line.starts_with('#') || words.ends_with(')')))
        .then(|| words.trim_end())
}

/// Slidev's `$$ {1|2}`, which lists the rows of a formula that each click lights up.
fn highlights_rows(line: &str) -> bool {
    let rows = line.strip_prefix("$$").and_then(|rest| rest.trim_start().strip_prefix('{')?.strip_suffix('}'));
    rows.is_some_and(|rows| rows.replace("all", "").chars().all(|c| c.is_ascii_digit() || "|,-* ".contains(c)))
}

/// For each open division, whether it holds the speaker's notes.
#[derive(Default)]
struct Divisions(Vec<bool>);

impl Divisions {
    fn is_in_notes(&self) -> bool {
        self.0.contains(&true)
    }

    fn line(&mut self, line: &str, changes: &mut Changes) -> &'static str {
        let class = line.trim_matches([':', ' ', '{', '}', '.']);
        if class.is_empty() {
            return if self.0.pop() == Some(true) { "-->" } else { "" };
        }
        let opens_notes = class == "notes" && !self.is_in_notes();
        self.0.push(opens_notes);
        changes.note(if opens_notes { notes::CHANGE } else { "A division ::: was left out" });
        if opens_notes { "<!--" } else { "" }
    }
}

pub(super) fn converted(text: &str, origin: &Origin, changes: &mut Changes) -> String {
    let (lines, mut result, mut divisions) = (lines(text), Vec::<String>::new(), Divisions::default());
    for (at, Line { text, is_markdown }) in lines.iter().enumerate() {
        let (line, mut change) = (text.trim_end(), |change, line: &str| {
            changes.note(change);
            line.to_owned()
        });
        let converted = match (underlining(line, &lines[..at], origin), origin.tool) {
            _ if divisions.is_in_notes() && !line.starts_with(":::") => notes::fit_for_a_comment(text),
            (_, Some(Tool::Slidev)) if highlights_rows(line) => change("The highlighting of rows was left out", "$$"),
            _ if !is_markdown => (*text).into(),
            (Some(level), _) => {
                change("An underlined heading got its #", &format!("{level} {}", result.pop().unwrap_or_default()))
            }
            (None, None) => (*text).into(),
            (None, Some(Tool::Marp | Tool::Pandoc)) if is_ruler(line) => change("A ruler starts a slide", "---"),
            _ if line.starts_with(":::") => divisions.line(line, changes).into(),
            _ if line.starts_with("::") && line.ends_with("::") => change("A column's name was left out", ""),
            _ if line.starts_with("![bg") => change("A background picture was left out", ""),
            _ if line.contains("\\(") && line.contains("\\)") && !line.contains(['`', '$']) => change(
                "\\( and \\) became dollars",
                &line.replace("\\( ", "$").replace(" \\)", "$").replace("\\(", "$").replace("\\)", "$"),
            ),
            _ => without_attributes(line)
                .map_or_else(|| (*text).into(), |words| change("Attributes in { } were left out", words)),
        };
        result.push(converted);
    }
    result.join("\n")
}
