//! Gives a pause to each item of a list that its tool shows step by step.

use super::changes::{Changes, lines};
use super::settings::Tool;

/// The length of the indentation, the mark and the space with which a list's item starts.
fn item_start(line: &str) -> Option<usize> {
    let words = line.trim_start();
    let after_number = words.trim_start_matches(|c: char| c.is_ascii_digit());
    let marks: &[char] = if after_number.len() < words.len() { &['.', ')'] } else { &['-', '*', '+'] };
    let item = after_number.strip_prefix(marks)?.strip_prefix(' ')?;
    let is_ruler = item.chars().all(|c| "-* ".contains(c));
    (!is_ruler).then_some(line.len() - item.len())
}

/// Whether the lists after this line come step by step, if the line decides that.
fn switch(line: &str) -> Option<bool> {
    match line.trim() {
        line if line.starts_with("<v-clicks") => Some(true),
        line if line.starts_with(":::") => Some(line.trim_matches([':', ' ', '{', '}', '.']) == "incremental"),
        line => line.contains("</v-clicks>").then_some(false),
    }
}

pub(super) fn converted(text: &str, tool: Tool, changes: &mut Changes) -> String {
    let (mut result, mut are_stepped) = (Vec::<String>::new(), false);
    for line in lines(text) {
        if line.is_markdown {
            are_stepped = switch(line.text).unwrap_or(are_stepped);
        }
        // For pandoc, a list inside a quotation is no quotation.
        let unquoted = if tool == Tool::Pandoc { line.text.strip_prefix("> ") } else { None };
        let words = unquoted.unwrap_or(line.text);
        match item_start(words).map(|length| words.split_at(length)) {
            Some((mark, item)) if line.is_markdown => {
                let is_marps_fragment = tool == Tool::Marp && mark.contains(['*', ')']);
                if are_stepped || unquoted.is_some() || is_marps_fragment {
                    changes.note("An item that comes step by step got a pause");
                    result.push(format!("{mark}\\pause {item}"));
                } else {
                    result.push(line.text.into());
                }
            }
            _ => result.push(line.text.into()),
        }
    }
    result.join("\n")
}
