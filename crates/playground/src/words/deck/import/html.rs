//! Turns the HTML with which other tools lay out a slide into Markdown. A tag that means more than that stays.

use super::changes::{Changes, Verbatim};

const ONLY_LAYOUT: [&str; 10] =
    ["div", "span", "center", "section", "p", "small", "font", "template", "v-clicks", "v-after"];

pub(super) fn attribute<'a>(tag: &'a str, name: &str) -> &'a str {
    let value = tag.split_once(&format!(" {name}=")).map_or("", |(_, value)| value);
    let quoted = ['"', '\''].iter().find_map(|&quote| value.strip_prefix(quote)?.split(quote).next());
    quoted.unwrap_or_default()
}

/// What takes the place of a tag, and the change that this is. `line` is the start of the tag's line.
fn replacement(name: &str, tag: &str, line: &str) -> Option<(String, &'static str)> {
    const MARKUP: &str = "HTML became Markdown";
    const OUT_OF_TURN: &str = "A numbered click became a pause, so it now comes in the order of the text";
    let is_closing = tag.starts_with("</");
    Some(match name {
        _ if !is_closing && (name == "v-click" || (ONLY_LAYOUT.contains(&name) && tag.contains(" v-click"))) => {
            let has_own_turn = tag.contains(" at=") || tag.contains("v-click=");
            ("\\pause ".into(), if has_own_turn { OUT_OF_TURN } else { "A click became a pause" })
        }
        _ if name == "v-click" || ONLY_LAYOUT.contains(&name) => (String::new(), "HTML for layout was left out"),
        "br" if line.trim().is_empty() || line.trim_start().starts_with(['|', '#']) => (" ".into(), MARKUP),
        "br" => ("  \n".into(), MARKUP),
        "b" | "strong" => ("**".into(), MARKUP),
        "i" | "em" => ("*".into(), MARKUP),
        "img" => (format!("![{}]({})", attribute(tag, "alt"), attribute(tag, "src")), MARKUP),
        _ => return None,
    })
}

/// The length of the element with which a text starts, up to the end of its closing tag.
fn element_length(text: &str, name: &str) -> Option<usize> {
    let (opener, closer, mut depth) = (format!("<{name}"), format!("</{name}>"), 0);
    let (at, _) = text.match_indices('<').find(|&(at, _)| {
        depth += i32::from(text[at..].starts_with(&opener)) - i32::from(text[at..].starts_with(&closer));
        depth == 0
    })?;
    Some(at + closer.len())
}

pub(super) fn converted(text: &str, changes: &mut Changes) -> String {
    let (verbatim, mut result, mut done) = (Verbatim::of(text), String::new(), 0);
    let mut open_boxes = 0_u32;
    for (at, sign) in text.match_indices(['<', '\n']) {
        if at < done || verbatim.has(at) {
            continue;
        }
        result += &text[done..at];
        done = at;
        let rest = &text[at..];
        if sign == "\n" {
            // Without its box, an indented line would be code.
            let words = rest[1..].trim_start_matches([' ', '\t']);
            if open_boxes > 0 && !words.starts_with(['-', '*']) && !verbatim.has(at + 1) {
                result.push('\n');
                done = text.len() - words.len();
            }
            continue;
        }
        let Some(end) = rest[1..].find(['<', '>']).filter(|&end| rest[1 + end..].starts_with('>')) else { continue };
        let tag = &rest[..end + 2];
        let name = tag.trim_start_matches(['<', '/']).split([' ', '\n', '/', '>']).next().unwrap_or_default();
        let is_hidden =
            ONLY_LAYOUT.contains(&name) && attribute(tag, "style").replace(' ', "").contains("display:none");
        if name == "style" || name == "script" || is_hidden {
            let Some(length) = element_length(rest, name) else { break };
            changes.note(if is_hidden { "Hidden HTML was left out" } else { "A style sheet or a script was left out" });
            done += length;
        } else if let Some((markdown, change)) = replacement(name, tag, last_line(&result)) {
            if name == "div" {
                open_boxes = if tag.starts_with("</") { open_boxes.saturating_sub(1) } else { open_boxes + 1 };
            }
            changes.note(change);
            result += &markdown;
            done += tag.len();
        }
    }
    result + &text[done..]
}

/// A long line is cut, since it is asked for at each of its tags.
fn last_line(text: &str) -> &str {
    let start = text.char_indices().rev().take(1_000).take_while(|&(_, c)| c != '\n').last();
    start.map_or("", |(at, _)| &text[at..])
}
