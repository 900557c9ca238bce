//! The fenced block that holds a slide's live term. Its options are keys of the table in `keys`.

use crate::state::board::DerivationOptions;
use crate::state::keys::{Home, KEYS, Key, Part, Place, dotted};
use crate::state::pane::Pane;
use crate::state::slide::Live;
use linrank_core::{Strategy, System};
use linrank_playground::Skill;

const LANGUAGE: &str = "linrank";
const OPTION_LINE: &str = "#|";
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

fn slide_keys() -> impl Iterator<Item = &'static Key> {
    KEYS.iter().filter(|key| key.homes.contains(&Home::Slide))
}

/// The option of this name, or else one that differs from it by a slip of one letter.
fn nearest(name: &str) -> Option<&'static Key> {
    let is_near = |key: &&Key| name.len() < 40 && strsim::osa_distance(key.name, name) <= 1;
    slide_keys().find(|key| key.name == name).or_else(|| slide_keys().find(is_near))
}

/// What to say of the values of the options that are written most often.
fn advice(name: &str) -> String {
    let values: Vec<&str> = match name {
        "panes" => Pane::MAIN.iter().chain(Pane::TABS).map(|pane| pane.key()).collect(),
        "system" => System::ALL.iter().map(|system| system.name()).chain(["auto"]).collect(),
        "strategy" => Strategy::ALL.iter().map(|strategy| strategy.name()).collect(),
        "practice" => Skill::ALL.iter().map(|skill| skill.key()).collect(),
        _ => return String::new(),
    };
    let joining = if name == "panes" { " Join several with dots, as in type.count." } else { "" };
    format!(" Choose from {}.{joining}", values.join(", "))
}

fn set(place: &mut Place, name: &str, value: &str) -> Result<(), String> {
    let shown: String = name.chars().take(40).collect();
    match nearest(name) {
        Some(key) if key.name == name => {
            (key.read)(place, value).ok_or_else(|| format!("This value of “{shown}” makes no sense.{}", advice(name)))
        }
        Some(key) => Err(format!("There is no option “{shown}”. Did you mean “{}”?", key.name)),
        None => Err(format!("There is no option “{shown}”.")),
    }
}

/// The options on a line such as `#| panes=type.count`, or `#| panes: [type, count]`. Other tools drop what follows a
/// fence, but keep such lines. A line that starts with nothing like an option's name is a comment of the term.
fn options_on(line: &str) -> Option<String> {
    let options = line.strip_prefix(OPTION_LINE)?.trim();
    let (name, rest) = options.split_at(options.find(['=', ':'])?);
    if name.contains(' ') || nearest(name).is_none() {
        return None;
    }
    let Some(value) = rest.strip_prefix(':').map(|value| value.trim().trim_matches('"')) else {
        return Some(options.into());
    };
    let is_a_list = matches!(name, "panes" | "walk" | "strategies" | "vary");
    let items = || value.trim_matches(['[', ']']).split(',').map(str::trim);
    Some(option(name, if is_a_list { dotted(items()) } else { value.into() }))
}

/// Whether a term's first comments would be taken for options, were there no empty line of options before them.
fn needs_a_guard(body: &str) -> bool {
    body.lines().find(|line| *line != OPTION_LINE).and_then(options_on).is_some()
}

/// The options on the first lines between the fences, and the text after them.
pub(super) fn split(mut body: &str) -> (String, &str) {
    let mut options = String::new();
    loop {
        let (line, rest) = body.split_once('\n').unwrap_or((body, ""));
        match options_on(line) {
            Some(more) => (options, body) = (options + " " + &more, rest),
            None if line == OPTION_LINE && needs_a_guard(rest) => return (options, rest),
            None => return (options, body),
        }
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

fn option(name: &str, value: String) -> String {
    let value = ESCAPES.iter().fold(value, |value, (plain, code)| value.replace(plain, code));
    let quote = if value.contains(char::is_whitespace) { "\"" } else { "" };
    format!(" {name}={quote}{value}{quote}")
}

/// The options, each after a space, and the text between the fences.
fn parts(live: &Live) -> (String, String) {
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
    (options, if needs_a_guard(&body) { format!("{OPTION_LINE}\n{body}") } else { body })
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

/// What stands between the fences, with the options on its first line. Whether answers wait is left to the host.
pub fn write_for_notes(live: &Live) -> String {
    let usual = Live::default();
    let panes = live.panes.clone().filter(|panes| panes != Pane::MAIN);
    match parts(&Live { start: live.start.clone(), panes, view: live.view, ..usual }) {
        (options, body) if options.is_empty() => body,
        (options, body) => format!("{OPTION_LINE}{options}\n{body}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::Deck;

    fn live(body: &str) -> Live {
        Deck::new(&fenced("", body)).slides[0].live.clone()
    }

    #[test]
    fn options_may_stand_on_the_first_lines() {
        let expected = read("panes=type.count system=erasing step=1", "K I").unwrap();
        assert_eq!(live("#| panes=type.count system=erasing\n#|step: 1\nK I"), expected);
        assert_eq!(live(&write_for_notes(&expected)), expected);
        assert_eq!(live("#| panes: [type, count]\n#| system: \"erasing\"\n#| step=1\nK I"), expected);
    }

    #[test]
    fn a_slip_in_an_option_is_named() {
        for (line, said) in [
            ("practise=b", "Did you mean “practice”?"),
            ("step=1 pane=type", "Did you mean “panes”?"),
            ("strategy: cbv", "call-by-value"),
            ("panes=types", "as in type.count"),
        ] {
            let fault = Deck::new(&fenced("", &format!("#| {line}\nI"))).slides[0].fault.clone().unwrap();
            assert!(fault.why.contains(said), "{}", fault.why);
        }
    }

    #[test]
    fn a_comment_stays_a_comment() {
        for text in ["#| note: a tower\n2 I", "#|\nI", "I\n#| step=1"] {
            assert_eq!(&*live(text).start.document.text, text);
        }
        for text in ["#| step=1\nI", "#|\n#| step=1\nI"] {
            let expected = read("step=2", text).unwrap();
            assert_eq!(Deck::new(&write(&expected)).slides[0].live, expected);
            assert_eq!(live(&write_for_notes(&expected)), expected);
        }
    }
}
