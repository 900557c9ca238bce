//! The fenced block that holds a slide's live term. Its options have the names of a link's keys.

use crate::state::bookmark::{Bookmark, Drawing};
use crate::state::bookmark_keys;
use crate::state::pairs::{Keys, is_expanded, pane_keys, position, read_panes, read_walk};
use crate::state::pane::Pane;
use crate::state::settings::TermView;
use crate::state::slide::Live;

const LANGUAGE: &str = "linrank";
/// The value of `walk` that leaves the keys to the one pane that has steps.
const NO_WALK: &str = "none";
/// What a value cannot hold, even between quotes.
const ESCAPES: [(&str, &str); 4] = [("%", "%25"), ("\"", "%22"), ("`", "%60"), ("\n", "%0A")];

/// What follows `linrank` after a fence, if that is there.
pub(super) fn options(info: &str) -> Option<&str> {
    info.strip_prefix(LANGUAGE).filter(|rest| rest.is_empty() || rest.starts_with(' '))
}

/// The key whose value is the text between the fences.
fn body_key(panes: Option<&[Pane]>) -> &'static str {
    match panes {
        Some([Pane::Unify]) => "equations",
        Some([Pane::Rank]) => "type",
        _ => "term",
    }
}

/// `None` if the value makes no sense. A key that is not a slide's is passed over.
pub fn set(live: &mut Live, key: &str, value: &str) -> Option<()> {
    match (key, value) {
        ("term", _) => live.document.text = value.into(),
        ("statement", _) => live.document.statement = Some(position(value)?),
        ("system", _) => live.document.system = value.parse().ok()?,
        ("strategy", _) => live.document.strategy = Some(value.parse().ok()?),
        ("reading", _) => live.document.reading = value.parse().ok()?,
        ("names", _) => live.document.expanded = is_expanded(value)?,
        ("panes", _) => live.panes = Some(read_panes(value)?),
        ("view", _) => live.view = Some(TermView::from_key(value)?),
        ("walk", NO_WALK) => live.walk = Vec::new(),
        ("walk", _) => live.walk = read_walk(value)?,
        ("answers", "shown" | "hidden") => live.withholds = value == "hidden",
        ("answers", _) => return None,
        _ => bookmark_keys::read(&mut live.bookmark, key, value)?,
    }
    Some(())
}

fn is_option(key: &str) -> bool {
    let own = ["term", "statement", "system", "strategy", "reading", "names", "panes", "view", "walk", "answers"];
    own.contains(&key) || bookmark_keys::is_key(key)
}

pub(super) fn read(mut options: &str, body: &str) -> Result<Live, String> {
    let mut live = Live::default();
    while !options.trim().is_empty() {
        let (key, rest) = options.trim_start().split_once('=').ok_or("Write each option as key=value.")?;
        let value;
        (value, options) = match rest.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"').ok_or("A \" is never closed.")?,
            None => rest.split_once(' ').unwrap_or((rest, "")),
        };
        let value = ESCAPES.iter().rfold(value.to_owned(), |value, (plain, code)| value.replace(code, plain));
        let name: String = key.chars().take(40).collect();
        if !is_option(key) {
            return Err(format!("There is no option “{name}”."));
        }
        set(&mut live, key, &value).ok_or(format!("This value of “{name}” makes no sense."))?;
    }
    let key = body_key(live.panes.as_deref());
    set(&mut live, key, body);
    if key == "equations" {
        live.bookmark.prefer_equations();
    }
    Ok(live)
}

pub fn write(live: &Live) -> String {
    let mut keys = Keys::default();
    keys.0.extend(live.panes.as_deref().map(|panes| ("panes".into(), pane_keys(panes))));
    keys.0.extend(Keys::of_document(&live.document).0);
    let is_shown = |pane| match &live.panes {
        Some(own) => own.contains(&pane),
        // A link may choose the derivation for it.
        None => pane == Pane::Derivation && live.bookmark.drawing != Drawing::default(),
    };
    let bookmark = Bookmark { revealed: false, ..live.bookmark.clone() };
    keys.0.extend(bookmark_keys::write(&bookmark, None, is_shown).into_iter().map(|(key, value)| (key.into(), value)));
    keys.0.extend(live.view.map(|view| ("view".into(), view.key().into())));
    let walk = if live.walk.is_empty() { NO_WALK.into() } else { pane_keys(&live.walk) };
    keys.add_unless("walk", &walk, &pane_keys(Pane::WALK));
    keys.add_unless("answers", if live.withholds { "hidden" } else { "shown" }, "hidden");

    let (mut info, mut body) = (LANGUAGE.to_owned(), String::new());
    for (key, value) in keys.0 {
        if key == body_key(live.panes.as_deref()) {
            body = value;
        } else if key != "term" || !value.is_empty() {
            let value = ESCAPES.iter().fold(value, |value, (plain, code)| value.replace(plain, code));
            let quote = if value.contains(char::is_whitespace) { "\"" } else { "" };
            info += &format!(" {key}={quote}{value}{quote}");
        }
    }
    let longest_run = body.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(3.max(longest_run + 1));
    format!("{fence}{info}\n{body}\n{fence}")
}

#[cfg(test)]
mod tests {
    use crate::state::deck::Deck;
    use crate::state::keys::tests::{full_bookmark, full_document};
    use crate::state::slide::Live;
    use crate::state::{Document, Pane, TermView};

    #[test]
    fn every_part_of_a_live_term_survives_its_block() {
        for text in ["", "a\n", "`\"%22\n```\n---\n````linrank\n b"] {
            for pane in [Pane::Unify, Pane::Rank, Pane::Derivation, Pane::Why, Pane::Count] {
                let live = Live {
                    document: Document { text: text.into(), ..full_document() },
                    bookmark: full_bookmark().trimmed(|other| other == pane),
                    panes: Some(vec![pane]),
                    view: Some(TermView::Tree),
                    walk: if pane == Pane::Why { Vec::new() } else { vec![Pane::Reduction] },
                    withholds: false,
                };
                let deck = Deck::new(&super::write(&live));
                assert_eq!(deck.slides.iter().map(|slide| &slide.live).collect::<Vec<_>>(), [&live], "{deck:?}");
            }
        }
        assert_eq!(super::write(&Live::default()), "```linrank\n\n```");
    }
}
