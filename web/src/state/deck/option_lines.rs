//! Options on the first lines of a block, such as `#| panes=type.count`. Other tools drop what follows a fence, but
//! keep such lines.
//!
//! `#` also starts a comment, and stored decks may have comments of this form. So the lines are read only if the
//! fence has `#|` after the word `linrank`, as no valid released deck has. `embed.js` always writes that.

use super::block;
use crate::state::keys::dotted;
use crate::state::pane::Pane;
use crate::state::slide::Live;
use linrank_playground::{OPTION_LINE, without_option_mark};

/// The options on one line, which may also be YAML, as in `#| panes: [type, count]`. A line that starts with nothing
/// like an option's name is a comment.
fn options_on(line: &str) -> Option<String> {
    let options = line.strip_prefix(OPTION_LINE)?.trim();
    let (name, rest) = options.split_at(options.find(['=', ':'])?);
    let has_just_one = rest.starts_with(':') || name.ends_with(' ');
    let name = name.trim_end();
    if name.contains(' ') || block::nearest(name).is_none() {
        return None;
    }
    if !has_just_one {
        return Some(options.into());
    }
    let value = rest[1..].trim().trim_matches('"');
    let is_a_list = matches!(name, "panes" | "walk" | "strategies" | "vary");
    let items = || value.trim_matches(['[', ']']).split(',').map(str::trim);
    Some(block::option(name, if is_a_list { dotted(items()) } else { value.into() }))
}

/// Whether a term's first comments would be taken for options, were there no empty line of options before them.
fn needs_a_guard(body: &str) -> bool {
    body.lines().take_while(|line| line.starts_with(OPTION_LINE)).any(|line| options_on(line).is_some())
}

/// Whether the first lines look like options, but are comments because the fence does not ask for them.
pub(super) fn are_unread(on_fence: &str, body: &str) -> bool {
    without_option_mark(on_fence).is_none() && needs_a_guard(body)
}

/// All the options of a block, and the text after them. A comment among them is left out.
pub(super) fn split<'a>(on_fence: &str, body: &'a str) -> (String, &'a str) {
    let Some(mut options) = without_option_mark(on_fence).map(String::from) else { return (on_fence.into(), body) };
    let (mut text, mut rest) = (body, body);
    while rest.starts_with(OPTION_LINE) {
        let line;
        (line, rest) = rest.split_once('\n').unwrap_or((rest, ""));
        if line == OPTION_LINE {
            return (options, if needs_a_guard(rest) { rest } else { text });
        }
        if let Some(more) = options_on(line) {
            (options, text) = (options + " " + &more, rest);
        }
    }
    (options, text)
}

/// What stands between the fences, with the options on its first line. Whether answers wait is left to the host.
pub fn write(live: &Live) -> String {
    let panes = live.panes.clone().filter(|panes| panes != Pane::MAIN);
    let (options, body) = block::parts(&Live { start: live.start.clone(), panes, view: live.view, ..Live::default() });
    let body = if needs_a_guard(&body) { format!("{OPTION_LINE}\n{body}") } else { body };
    if options.is_empty() { body } else { format!("{OPTION_LINE}{options}\n{body}") }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::{Deck, Slide};

    fn slide(on_fence: &str, body: &str) -> Slide {
        Deck::new(&block::fenced(on_fence, body)).slides[0].clone()
    }

    fn live(body: &str) -> Live {
        slide(" #|", body).live
    }

    #[test]
    fn options_may_stand_on_the_first_lines() {
        let expected = block::read("panes=type.count system=erasing step=1", "K I").unwrap();
        assert_eq!(live("#| panes=type.count system=erasing\n#|step: 1\nK I"), expected);
        assert_eq!(live(&write(&expected)), expected);
        assert_eq!(live("#| panes: [type, count]\n#| system: \"erasing\"\n#| step=1\nK I"), expected);
        assert_eq!(slide(" step=1 #|", "#| panes=type.count system=erasing\nK I").live, expected);
        assert_eq!(slide(" #| step=1 system=affine", "#| panes=type.count system=erasing\nK I").live, expected);
        assert_eq!(live("#| label: fig\n#| panes = type.count\n#| a remark\n#| system=erasing step=1\nK I"), expected);
    }

    #[test]
    fn a_slip_in_an_option_is_named() {
        for (line, said) in [
            ("practise=b", "Did you mean “practice”?"),
            ("step=1 pane=type", "Did you mean “panes”?"),
            ("strategy: cbv", "call-by-value"),
            ("solutions=hidden\n#| practice=b", "holds for a whole page"),
            ("types=multisets", "holds for a whole page"),
            ("panes=types", "as in type.count"),
        ] {
            let fault = slide(" #|", &format!("#| {line}\nI")).fault.unwrap();
            assert!(fault.why.contains(said), "{}", fault.why);
        }
    }

    #[test]
    fn a_comment_stays_a_comment() {
        for text in ["#| note: a tower\n2 I", "#|\nI", "I\n#| step=1"] {
            assert_eq!(&*live(text).start.document.text, text);
        }
        for text in ["#| step=1\nI", "#|\n#| step=1\nI", "#| note\n#|\n#| step=1\nI"] {
            let expected = block::read("step=2", text).unwrap();
            assert_eq!(Deck::new(&block::write(&expected)).slides[0].live, expected);
            assert_eq!(live(&write(&expected)), expected);
        }
    }

    #[test]
    fn a_long_run_of_empty_lines_is_read_once() {
        let body = "#|\n".repeat(300_000) + "I";
        assert!(split("#|", &body).1 == body);
    }

    #[test]
    fn a_stored_deck_keeps_its_comments() {
        for (text, is_pointed_out) in [("#| step=1\nI I", true), ("#| steps: 3\nI I", true), ("#| a tower\nI", false)] {
            let slide = slide(" panes=count", text);
            assert_eq!((slide.live, slide.fault), (block::read("panes=count", text).unwrap(), None));
            assert_eq!(slide.has_unread_options, is_pointed_out);
        }
        assert!(!slide(" #|", "#| step=1\nI I").has_unread_options);
    }
}
