//! Sentences and mathematics that nobody points into. All text goes into the page as text nodes.

use linrank_core::page::{Math, Tag};
use std::ops::Range;
use yew::prelude::*;

/// Text in which `ₙ`, `ᵢ` and `ₜ`, which the font lacks, are set as real subscripts.
pub fn lettered(text: &str) -> Html {
    let letters = [('ₙ', "n"), ('ᵢ', "i"), ('ₜ', "t")];
    let part =
        |part: &str| match letters.iter().find_map(|&(lowered, letter)| Some((part.strip_suffix(lowered)?, letter))) {
            Some((before, letter)) => html! { <>{ before }<sub>{ letter }</sub></> },
            None => part.into(),
        };
    text.split_inclusive(letters.map(|pair| pair.0)).map(part).collect()
}

pub fn math(text: &str) -> Html {
    html! { <span class="math">{ lettered(text) }</span> }
}

/// A sentence in which backticks enclose mathematics.
pub fn prose(text: &str) -> Html {
    text.split('`')
        .enumerate()
        .map(|(at, part)| if at % 2 == 1 { math(part) } else { lettered(&part.replace("'s ", "’s ")) })
        .collect()
}

/// Cuts `text` at each end of each range.
pub fn segments(text: &str, ranges: &mut dyn Iterator<Item = Range<usize>>) -> Vec<Range<usize>> {
    let mut is_cut = vec![false; text.len() + 1];
    for at in
        ranges.flat_map(|range| [range.start, range.end]).chain([text.len()]).filter(|&at| text.is_char_boundary(at))
    {
        is_cut[at] = true;
    }
    let mut start = 0;
    (1..=text.len()).filter(|&end| is_cut[end]).map(|end| std::mem::replace(&mut start, end)..end).collect()
}

/// Each tag of a formula, with the bytes that it covers. An inner tag comes before the tags around it.
pub(super) fn tags(formula: &Math) -> impl Iterator<Item = (Range<usize>, Tag)> {
    formula.tags.iter().map(|&(start, end, tag)| (start as usize..end as usize, tag))
}

/// A formula with its constants set upright.
pub fn typeset(formula: &Math) -> Html {
    let constants = || tags(formula).filter(|&(_, tag)| tag == Tag::Constant).map(|(range, _)| range);
    let part = |part: Range<usize>| match constants().any(|constant| constant == part) {
        true => html! { <span class="constant">{ &formula.text[part] }</span> },
        false => formula.text[part].into(),
    };
    html! { <span class="math">{ for segments(&formula.text, &mut constants()).into_iter().map(part) }</span> }
}

pub fn legend(entries: &[(Math, Math)]) -> Html {
    let entry = |(name, ty): &(Math, Math)| html! { <li>{ math(&name.text) }{ " = " }{ typeset(ty) }</li> };
    html! {
        if !entries.is_empty() {
            <ul class="legend" aria-label="Abbreviations">{ for entries.iter().map(entry) }</ul>
        }
    }
}
