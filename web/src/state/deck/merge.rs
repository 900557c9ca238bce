//! Joins two changes that were made to one deck at the same time.

use super::model::{Deck, take};
use crate::state::splice::Splice;

/// A deck with the changes that `own` and `other` have each made to `base`.
pub fn merged(base: &Deck, own: &Deck, other: &Deck) -> Deck {
    if own == base || own == other {
        return other.clone();
    }
    if other == base {
        return own.clone();
    }
    let texts = [&*base.text, &*own.text, &*other.text];
    let text = in_parts(texts, "\n").or_else(|| in_parts(texts, "\n---")).or_else(|| by_letters(texts));
    text.map_or_else(|| by_slides(base, own, other), |text| Deck::new(&text))
}

/// Merges the base and the two changed texts part by part, if they have equally many parts and none has moved.
fn in_parts(texts: [&str; 3], separator: &str) -> Option<String> {
    let [base, own, other] = texts.map(|text| text.split(separator).collect::<Vec<&str>>());
    let is_aligned = |changed: &[&str]| {
        let has_moved = |(part, old): (&&str, &&str)| part != old && base.contains(part);
        changed.len() == base.len() && !changed.iter().zip(&base).any(has_moved)
    };
    if !is_aligned(&own) || !is_aligned(&other) {
        return None;
    }
    let parts: Option<Vec<String>> = (0..base.len()).map(|at| by_letters([base[at], own[at], other[at]])).collect();
    Some(parts?.join(separator))
}

/// Both changes, if one of them includes the other or they are in different places. A tab may have heard of the first
/// letters of the other's word, so such a change is not made twice.
fn by_letters([base, own, other]: [&str; 3]) -> Option<String> {
    let distance = |from: &str, to: &str| Splice::between(from, to).size();
    for (lesser, greater) in [(own, other), (other, own)] {
        if distance(base, lesser) + distance(lesser, greater) == distance(base, greater) {
            return Some(greater.into());
        }
    }
    let mut changes = [own, other].map(|text| (Splice::between(base, text), text));
    changes.sort_by_key(|(splice, _)| splice.removed.start);
    let [(first, first_text), (second, second_text)] = changes;
    let between = base.get(first.removed.end..second.removed.start).filter(|between| !between.is_empty())?;
    Some([&first_text[..first.added.end], between, &second_text[second.added.start..]].concat())
}

/// `own`, without the slides that the other side removed and with those that it added. So a slide that both sides
/// changed is kept in both forms.
fn by_slides(base: &Deck, own: &Deck, other: &Deck) -> Deck {
    let (mut slides, mut gone) = (own.sources(), base.sources());
    let mut own_new = own.sources();
    for slide in &gone {
        take(&mut own_new, slide);
    }
    let is_new = |(_, slide): &(usize, &str)| !take(&mut gone, slide) && !take(&mut own_new, slide);
    let new: Vec<(usize, &str)> = other.sources().into_iter().enumerate().filter(is_new).collect();
    for slide in gone {
        take(&mut slides, slide);
    }
    for (at, slide) in new {
        slides.insert(at.min(slides.len()), slide);
    }
    Deck::of_sources(slides)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn merged_slides(base: &str, own: &str, other: &str) -> String {
        let [base, own, other] = [base, own, other].map(|slides| Deck::of_sources(slides.split(' ')));
        merged(&base, &own, &other).sources().join(" ")
    }

    #[test]
    fn changes_to_different_parts_are_both_made_and_nothing_else_moves() {
        let [base, own, other] = ["a\n----\nb c ", "a\n----\nb! c ", "a\n----\nb c d"].map(Deck::new);
        assert_eq!(&*merged(&base, &own, &other).text, "a\n----\nb! c d");
        assert_eq!(merged(&base, &other, &own), merged(&base, &own, &other));
    }

    #[test]
    fn changes_that_meet_are_joined_slide_by_slide() {
        assert_eq!(merged_slides("a b c", "a b c", "c a"), "c a");
        assert_eq!(merged_slides("a b", "a b c", "b x"), "b x c");
        assert_eq!(merged_slides("a y c", "a b c", "a x c"), "a x b c");
        assert_eq!(merged_slides("a", "a x", "a x y"), "a x y");
    }
}
