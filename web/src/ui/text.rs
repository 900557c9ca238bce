//! Sentences and mathematics that nobody points into. All text goes into the page as text nodes.

use linrank_core::print::exponents;
use linrank_playground::{Math, Tag};
use std::ops::Range;
use yew::prelude::*;

/// Text with its subscripts, and with the exponents of a formula for the steps.
pub fn lettered(text: &str) -> Html {
    let stretch = |(text, is_raised): (&str, bool)| match is_raised {
        true => html! { <sup><span class="unseen">{ "^" }</span>{ text }</sup> },
        false => with_subscripts(text),
    };
    exponents(text).map(stretch).collect()
}

/// `ₙ`, `ᵢ` and `ₜ`, which the font lacks, are set as real subscripts.
fn with_subscripts(text: &str) -> Html {
    let letters = [('ₙ', "n"), ('ᵢ', "i"), ('ₜ', "t")];
    let part =
        |part: &str| match letters.iter().find_map(|&(lowered, letter)| Some((part.strip_suffix(lowered)?, letter))) {
            Some((before, letter)) => html! { <>{ before }<sub>{ letter }</sub></> },
            None => part.into(),
        };
    text.split_inclusive(letters.map(|pair| pair.0)).map(part).collect()
}

pub fn math(text: &str) -> Html {
    html! { <span class="math">{ unbroken(text, &[], |bytes| lettered(&text[bytes])) }</span> }
}

/// A sentence in which backticks enclose mathematics.
pub fn prose(text: &str) -> Html {
    text.split('`')
        .enumerate()
        .map(|(at, part)| if at % 2 == 1 { math(part) } else { lettered(&part.replace("'s ", "’s ")) })
        .collect()
}

/// Cuts `text` at each end of each range.
pub fn segments(text: &str, ranges: impl Iterator<Item = Range<usize>>) -> Vec<Range<usize>> {
    let ends = ranges.flat_map(|range| [range.start, range.end]).chain([0, text.len()]);
    let mut cuts: Vec<usize> = ends.filter(|&at| text.is_char_boundary(at)).collect();
    cuts.sort_unstable();
    cuts.dedup();
    cuts.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

/// Each tag of a formula, with the bytes that it covers. An inner tag comes before the tags around it.
pub(super) fn tags(formula: &Math) -> impl Iterator<Item = (Range<usize>, Tag)> {
    formula.tags.iter().map(|tagged| (tagged.range(), tagged.tag))
}

/// What no line should end inside: the outermost parentheses that hold little, and an unknown such as `?₄`.
fn short_groups(text: &str) -> Vec<Range<usize>> {
    const LONGEST: usize = 32;
    let (mut groups, mut open) = (Vec::<Range<usize>>::new(), Vec::new());
    for (count, (at, c)) in text.char_indices().enumerate() {
        if c == '(' {
            open.push((count, at));
        } else if c == '?' {
            groups.push(at..text.len() - text[at + 1..].trim_start_matches(|c| ('₀'..='₉').contains(&c)).len());
        } else if c == ')'
            && let Some((_, start)) = open.pop().filter(|(first, _)| count - first < LONGEST)
        {
            groups.retain(|inner| inner.start < start);
            groups.push(start..at + 1);
        }
    }
    groups
}

/// `text`, cut at each end of each of `ranges` and drawn part by part, so that lines break between
/// subterms and not inside a short one.
pub(super) fn unbroken(text: &str, ranges: &[Range<usize>], draw: impl Fn(Range<usize>) -> Html) -> Html {
    let groups = short_groups(text);
    let mut parts = segments(text, ranges.iter().chain(&groups).cloned()).into_iter().peekable();
    let mut drawn = Vec::new();
    while let Some(part) = parts.next() {
        drawn.push(match groups.iter().find(|group| group.start == part.start) {
            Some(group) => {
                let rest = std::iter::from_fn(|| parts.next_if(|next| next.end <= group.end));
                html! { <span class="unbroken">{ for std::iter::once(part).chain(rest).map(&draw) }</span> }
            }
            None => draw(part),
        });
    }
    drawn.into_iter().collect()
}

/// The class of a part that is set upright.
pub(super) fn face(tag: Tag) -> Option<&'static str> {
    match tag {
        Tag::Constant => Some("constant"),
        Tag::Abbreviation => Some("name"),
        Tag::Subterm(..) | Tag::Bound(_) | Tag::Variable(_) | Tag::Member(_) | Tag::Spelt(_) | Tag::Made(_) => None,
    }
}

/// A formula with its constants and its names set upright.
pub fn typeset(formula: &Math) -> Html {
    let upright = || tags(formula).filter_map(|(range, tag)| Some((range, face(tag)?)));
    let part = |bytes: Range<usize>| match upright().find(|(range, _)| *range == bytes) {
        Some((_, class)) => html! { <span {class}>{ &formula.text[bytes] }</span> },
        None => formula.text[bytes].into(),
    };
    let ranges: Vec<Range<usize>> = upright().map(|(range, _)| range).collect();
    html! { <span class="math">{ unbroken(&formula.text, &ranges, part) }</span> }
}

/// Each formula on a line of its own.
pub fn lines(formulas: &[Math]) -> Html {
    formulas.iter().map(|formula| html! { <p>{ typeset(formula) }</p> }).collect()
}

pub fn legend(entries: &[(Math, Math)]) -> Html {
    let entry = |(name, ty): &(Math, Math)| html! { <li>{ math(&name.text) }{ " = " }{ typeset(ty) }</li> };
    html! {
        if !entries.is_empty() {
            <ul class="legend" aria-label="Abbreviations">{ for entries.iter().map(entry) }</ul>
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_outermost_short_parentheses_are_kept_on_one_line() {
        let long = format!("λf.({}(f (f x))) (g y) (h", "f ".repeat(20));
        assert_eq!(
            short_groups(&long).into_iter().map(|group| &long[group]).collect::<Vec<_>>(),
            ["(f (f x))", "(g y)"]
        );
    }
}
