//! Turns a deck of version 1, which is a list of keys, into Markdown. See `docs/links.md`.

use super::block;
use super::model::Deck;
use crate::state::board::DerivationOptions;
use crate::state::keys::{Home, Pairs, Place, find};
use crate::state::pane::Pane;
use crate::state::slide::Live;

fn is_key(key: &str) -> bool {
    key.starts_with("slide") || key == "caption"
}

/// `None` if the value makes no sense. A key that is not a slide's is passed over.
fn set(place: &mut Place, name: &str, value: &str) -> Option<()> {
    find(name).filter(|key| key.homes.contains(&Home::Slide)).map_or(Some(()), |key| (key.read)(place, value))
}

/// The deck of a link, in either version, and the first of its keys whose value makes no sense.
pub fn deck_of(link: &Pairs) -> (Deck, Option<String>) {
    link.get("deck").map_or_else(|| read(link), |text| (Deck::new(text), None))
}

/// Such slides show their answers from the start, and their derivations have multi-types.
fn read(link: &Pairs) -> (Deck, Option<String>) {
    let mut whole = Place::default();
    for name in ["walk", "panes"] {
        link.get(name).and_then(|value| set(&mut whole, name, value));
    }
    let mut empty = Place::of_live(Live { walk: whole.live.walk.clone(), withholds: false, ..Live::default() });
    empty.options_mut().derivation.hides_multi_types = false;
    let (mut slides, mut damaged): (Vec<(&str, Place)>, Option<String>) = Default::default();
    for (key, value) in link.iter().filter(|(key, _)| is_key(key)) {
        if key == "slide" {
            slides.push(("", empty.clone()));
        }
        let is_read = match (slides.last_mut(), key.strip_prefix("slide-")) {
            (None, _) => false,
            (Some((_, slide)), None) if key == "slide" => set(slide, "term", value).is_some(),
            (Some((caption, _)), None) if key == "caption" => {
                *caption = value;
                true
            }
            (Some(_), None | Some("term" | "answers")) => true,
            (Some((_, slide)), Some(own)) => set(slide, own, value).is_some(),
        };
        if !is_read {
            damaged.get_or_insert_with(|| key.into());
        }
    }
    let source = |(caption, Place { mut live, .. }): (&str, Place)| {
        if !live.panes.as_deref().unwrap_or(whole.live.panes()).contains(&Pane::Derivation) {
            live.start.options.derivation = DerivationOptions::default();
        }
        format!("{}\n\n{}", markdown(caption), block::write(&live))
    };
    let sources: Vec<String> = slides.into_iter().map(source).collect();
    (Deck::of_sources(sources.iter().map(|source| source.trim())), damaged)
}

/// Whether `rest`, which follows a backslash, is binders and then a dot.
fn has_binders(rest: &str) -> bool {
    let is_in_binder = |c: char| c.is_alphanumeric() || " _'\\".contains(c);
    rest.starts_with(char::is_alphabetic) && rest.chars().take(200).find(|&c| !is_in_binder(c)) == Some('.')
}

/// Outside backticks, a `\` that starts an abstraction was shown as `λ`, and a `-o` that stands alone as `⊸`.
fn sentence(text: &str) -> String {
    let escaped = |(at, c): (usize, char)| match c {
        '\\' if has_binders(&text[at + 1..]) => "λ".into(),
        '\\' | '*' | '_' | '[' | '<' | '$' | '&' | '~' | '|' => format!("\\{c}"),
        _ => c.to_string(),
    };
    let text: String = text.char_indices().map(escaped).collect();
    let is_lolli = |word: &str| word.trim_end_matches(|c: char| c.is_ascii_punctuation()) == "-o";
    let word = |word: &str| if is_lolli(word) { word.replacen("-o", "⊸", 1) } else { word.into() };
    text.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

/// A caption as one paragraph that shows the same.
pub fn markdown(caption: &str) -> String {
    let caption = caption.split_whitespace().collect::<Vec<_>>().join(" ");
    let part = |(at, text): (usize, &str)| match text {
        "" => String::new(),
        _ if at % 2 == 1 => format!("`{text}`"),
        _ => sentence(text),
    };
    let mut text: String = caption.split('`').enumerate().map(part).collect::<String>().replace("``", "");
    // It must not start as a heading, a quotation, a list or a rule does.
    let digits = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
    let marks: &[char] = if digits == 0 { &['#', '>', '-', '+'] } else { &['.', ')'] };
    if text[digits..].starts_with(marks) {
        text.insert(digits, '\\');
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use linrank_playground::{Node, Query, Session, Typeset};

    fn text_of(node: &Node) -> String {
        match node {
            Node::Text(text) => text.clone(),
            Node::Math(math) => math.text.clone(),
            Node::Fault(fault) => panic!("{fault:?}"),
            Node::Element { tag, children, .. } => {
                assert!(tag == "p" || tag == "span", "{tag}");
                children.iter().map(text_of).collect()
            }
        }
    }

    #[test]
    fn a_caption_shows_what_it_showed() {
        let same =
            ["# 1 + 1 = <b>", "1. R&amp;D *a* _b_ [c](http://d) $e$", r"a \ b. And \LaTeX, too.", "---", "> ~~~"];
        let changed = [
            (r"`\x.x : a-o a & b -> c`", "λx.x : a⊸ a ∩ b → c"),
            (r"So \f\x y.f x has a -o b, with one -o.", "So λfλx y.f x has a ⊸ b, with one ⊸."),
            ("two\n\n    lines ``` open", "two lines  open"),
        ];
        for (caption, shown) in same.map(|text| (text, text)).into_iter().chain(changed) {
            let nodes = Typeset::from(&*markdown(caption)).answer(&mut Session::default()).unwrap();
            assert_eq!(nodes.iter().map(text_of).collect::<String>(), shown);
        }
    }
}
