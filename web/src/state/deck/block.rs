//! The fenced block that holds a slide's live term. Its options are keys of the table in `keys`.

use crate::state::board::DerivationOptions;
use crate::state::keys::{Home, KEYS, Key, Part, Place, find};
use crate::state::pane::Pane;
use crate::state::slide::Live;

const LANGUAGE: &str = "linrank";
/// What a value cannot hold, even between quotes.
const ESCAPES: [(&str, &str); 4] = [("%", "%25"), ("\"", "%22"), ("`", "%60"), ("\n", "%0A")];

/// The key whose value is the text between the fences.
fn body_key(panes: &[Pane]) -> &'static str {
    match panes {
        [Pane::Unify] => "equations",
        [Pane::Rank] => "type",
        _ => "term",
    }
}

/// The key of this name, or else an option that differs from it by a slip of one letter.
pub(super) fn nearest(name: &str) -> Option<&'static Key> {
    let is_near = |key: &&Key| name.len() < 40 && strsim::osa_distance(key.name, name) <= 1;
    find(name).or_else(|| KEYS.iter().filter(|key| key.homes.contains(&Home::Slide)).find(is_near))
}

/// What to say of an option's values.
fn advice(key: &Key) -> String {
    const JOINING: &str = " Join several with dots, as in type.count. Of the views, only derivation can be joined.";
    let joining = if key.name == "panes" { JOINING } else { "" };
    key.choices().map_or_else(String::new, |values| format!(" Choose from {}.{joining}", values.join(", ")))
}

fn set(place: &mut Place, name: &str, value: &str) -> Result<(), String> {
    let shown: String = name.chars().take(40).collect();
    match nearest(name) {
        Some(key) if !key.homes.contains(&Home::Slide) => {
            Err(format!("“{shown}” holds for a whole page, and not for one term. The manual says where it may stand."))
        }
        Some(key) if key.name == name => {
            (key.read)(place, value).ok_or_else(|| format!("This value of “{shown}” makes no sense.{}", advice(key)))
        }
        Some(key) => Err(format!("There is no option “{shown}”. Did you mean “{}”?", key.name)),
        None => Err(format!("There is no option “{shown}”.")),
    }
}

pub(super) fn read(mut options: &str, body: &str) -> Result<Live, String> {
    let mut place = Place::of_live(Live::default());
    while !options.trim().is_empty() {
        let (key, rest) = options.trim_start().split_once('=').ok_or("Write each option as key=value.")?;
        let value;
        (value, options) = match rest.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"').ok_or("A \" is never closed.")?,
            None => rest.split_once(' ').unwrap_or((rest, "")),
        };
        let value = ESCAPES.iter().rfold(value.to_owned(), |value, (plain, code)| value.replace(code, plain));
        set(&mut place, key, &value)?;
    }
    let key = body_key(place.live.panes());
    // With no type between the fences, the Rank view shows the type of the option `term`.
    let ranks_the_term = key == "type" && body.is_empty() && !place.document().text.is_empty();
    if !ranks_the_term {
        set(&mut place, key, body)?;
    }
    if key == "equations" {
        place.options_mut().prefer_equations();
    }
    Ok(place.live)
}

pub(super) fn option(name: &str, value: String) -> String {
    let value = ESCAPES.iter().fold(value, |value, (plain, code)| value.replace(plain, code));
    let quote = if value.contains(char::is_whitespace) { "\"" } else { "" };
    format!(" {name}={quote}{value}{quote}")
}

/// The options, each after a space, and the text between the fences.
pub(super) fn parts(live: &Live) -> (String, String) {
    let (mut place, unset) = (Place::of_live(live.clone()), Place::of_live(Live::default()));
    place.options_mut().revealed = false;
    // A slide that leaves its panes to a link may be given the derivation.
    let may_derive = live.panes.is_none() && place.options().derivation != DerivationOptions::default();
    // The speaker may switch to the panes of a term that is out of sight.
    let has_term = !place.document().text.is_empty();
    let is_written = |key: &&Key| {
        let is_shown = key.part.is_shown_at(&place)
            || (may_derive && matches!(key.part, Part::Pane(Pane::Derivation) | Part::Rules))
            || (has_term && key.part == Part::Document);
        let is_set = key.is_always_written() || (key.write)(&place) != (key.write)(&unset);
        key.homes.contains(&Home::Slide) && is_shown && is_set
    };
    let mut keys: Vec<&Key> = KEYS.iter().filter(is_written).collect();
    keys.sort_by_key(|key| key.name != "panes");

    let (mut options, mut body) = (String::new(), String::new());
    for key in keys {
        if key.name == body_key(live.panes()) {
            body = (key.write)(&place);
        } else {
            options += &option(key.name, (key.write)(&place));
        }
    }
    (options, body)
}

pub fn fenced(options: &str, body: &str) -> String {
    let longest_run = body.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(3.max(longest_run + 1));
    format!("{fence}{LANGUAGE}{options}\n{body}\n{fence}")
}

pub fn write(live: &Live) -> String {
    let (options, body) = parts(live);
    fenced(&options, &body)
}
