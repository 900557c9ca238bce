//! A deck in a file: Markdown, a saved page, or a file of version 1. See `docs/links.md`.

use super::model::Deck;
use super::v1;
use crate::state::board::Solutions;
use crate::state::keys::Pairs;
use linrank_core::{Link, check_source_size};

/// A file of version 1 starts with this and a `1`.
const FORMAT: &str = "linrank-deck";
/// In a deck that was saved as a page, its link follows this. `host/portable.js` writes it.
const IN_A_PAGE: &str = "<meta name=\"linrank-start\" content=\"";
/// The most that all of a file's lines may unpack to.
const MOST_BYTES: usize = 13 << 20;

/// Whether a file is meant as a deck, and not as a program.
pub fn is_deck(name: &str, text: &str) -> bool {
    [".md", ".markdown", ".qmd"].iter().any(|extension| name.ends_with(extension))
        || text.trim_start().starts_with(FORMAT)
        || text.contains(IN_A_PAGE)
        || text.contains("```linrank")
}

/// All of the slides, or why not.
pub fn read(text: &str) -> Result<Deck, String> {
    let mut lines = (1..).zip(text.split('\n'));
    let header = lines.by_ref().map(|(_, line)| line).find(|line| !line.trim().is_empty()).unwrap_or("");
    let deck = match (&header.split_whitespace().collect::<Vec<_>>()[..], text.split_once(IN_A_PAGE)) {
        ([FORMAT, "1"], _) => of_links(lines)?,
        ([FORMAT, ..], _) => return Err("It is a deck of a version that this release does not know.".into()),
        ([start, ..], Some((_, rest))) if start.starts_with('<') => {
            of_links([(1, link_of_page(rest).as_str())].into_iter())?
        }
        _ if text.contains('\0') => return Err("It is not a text.".into()),
        _ => check_source_size(text.len()).map(|()| Deck::new(text)).map_err(|error| error.to_string())?,
    };
    if deck.slides.is_empty() { Err("It has no slides.".into()) } else { Ok(deck) }
}

/// Whether a file is plain Markdown, which may have been written for another tool.
pub fn is_markdown(text: &str) -> bool {
    let start = text.trim_start();
    let is_saved_page = start.starts_with('<') && text.contains(IN_A_PAGE);
    !start.starts_with(FORMAT) && !is_saved_page
}

/// `rest` is what follows [`IN_A_PAGE`].
fn link_of_page(rest: &str) -> String {
    rest.split('"').next().unwrap_or("").replace("&amp;", "&")
}

/// Only a saved page can say anything of them.
pub fn solutions(text: &str) -> Solutions {
    let link = text.split_once(IN_A_PAGE).map(|(_, rest)| Pairs::decode(&link_of_page(rest))).unwrap_or_default();
    link.get("solutions").and_then(Solutions::from_key).unwrap_or_default()
}

fn of_links<'a>(lines: impl Iterator<Item = (u32, &'a str)>) -> Result<Deck, String> {
    let (mut decks, mut room) = (Vec::new(), MOST_BYTES);
    for (number, line) in lines.filter(|(_, line)| !line.trim().is_empty()) {
        let (link, damage) = Link::decode_within(line.trim(), room);
        let (deck, key) = v1::deck_of(&Pairs::of_link(link));
        let fault = damage.map(|error| error.to_string()).or(key.map(|key| format!("Its `{key}` makes no sense.")));
        if let Some(fault) = fault.or(deck.slides.is_empty().then(|| "It is no slide.".into())) {
            return Err(format!("Line {number} cannot be read. {fault}"));
        }
        room = room.saturating_sub(deck.text.len());
        decks.push(deck);
    }
    Ok(if decks.len() == 1 { decks.remove(0) } else { Deck::of_sources(decks.iter().flat_map(Deck::sources)) })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::deck::READY_TALK;
    use linrank_core::decode;

    #[test]
    fn a_deck_comes_back_whole_however_its_file_was_kept() {
        let deck = Deck::new(&format!("{READY_TALK}\n---\n\"quotes\" & {IN_A_PAGE}"));
        let page = format!(
            "<!doctype html>{IN_A_PAGE}{}\">",
            Pairs(vec![("deck".into(), deck.text.to_string())]).encode().replace('&', "&amp;")
        );
        for text in [deck.text.replace('\n', "\r\n"), deck.text.replace('\n', "\r"), page, deck.text.to_string()] {
            assert!(is_deck("talk", &text));
            assert_eq!(read(&decode(text.as_bytes())).as_ref(), Ok(&deck));
        }
    }

    #[test]
    fn a_saved_page_keeps_its_solutions_hidden() {
        let page = format!("<!doctype html>{IN_A_PAGE}#deck=a&amp;solutions=hidden\">");
        assert_eq!([solutions(&page), solutions("# A deck")], [Solutions::Hidden, Solutions::OnRequest]);
    }

    #[test]
    fn a_file_of_version_1_opens() {
        let deck = read(include_str!("../../../../tests/fixtures/deck-v1/talk.linrank")).unwrap();
        let [first, second] = [0, 1].map(|at| &deck.slides[at].live);
        assert_eq!((&*first.start.document.text, &*second.start.document.text, deck.slides.len()), ("2 (2 I)", "I", 2));
        assert_eq!(
            (first.start.bookmark.reduction, &*second.start.options.equations, first.withholds),
            (3, "a = b", false)
        );
    }

    #[test]
    fn a_file_of_version_2_opens() {
        let deck = read(include_str!("../../../../tests/fixtures/deck-v2/talk.md")).unwrap();
        let [title, term, equations] = &deck.slides[..] else { panic!("{deck:?}") };
        assert_eq!(
            (title.has_panes(), term.above.words.markdown.trim(), term.below.words.markdown.trim()),
            (false, "Above", "Below")
        );
        assert_eq!((term.live.withholds, equations.live.withholds), (false, true));
        let (term, equations) = (&term.live.start, &equations.live.start);
        assert_eq!(
            (&*term.document.text, term.document.system.name(), term.bookmark.reduction),
            ("K I I", "erasing", 1)
        );
        assert_eq!((&*equations.document.text, &*equations.options.equations), ("a\" b", "a = b"));
    }

    #[test]
    fn a_damaged_file_is_refused_with_its_cause() {
        let cases = [
            ("\0\u{1}", "not a text"),
            ("linrank-deck 2\n#slide=I", "does not know"),
            ("linrank-deck 1\n", "no slides"),
            ("linrank-deck 1\n#slide=I\n#slide=%", "Line 3"),
            ("linrank-deck 1\n#slide=I&slide-step=x", "Line 2 cannot be read. Its `slide-step`"),
            ("linrank-deck 1\n#term=I", "no slide"),
        ];
        for (text, cause) in cases {
            assert!(read(text).is_err_and(|why| why.contains(cause)), "{cause}: {:?}", read(text).err());
        }
    }
}
