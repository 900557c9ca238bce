//! Formulas, whose parts can be pointed at. All text goes into the page as text nodes.

use super::on;
use crate::browser::number_at;
use crate::state::{Action, Focus, dispatch};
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

fn range(tag: &(u32, u32, Tag)) -> Range<usize> {
    tag.0 as usize..tag.1 as usize
}

/// A formula that nobody points into.
pub fn typeset(formula: &Math) -> Html {
    let constants = || formula.tags.iter().filter(|tag| tag.2 == Tag::Constant).map(range);
    let part = |part: Range<usize>| match constants().any(|constant| constant == part) {
        true => html! { <span class="constant">{ &formula.text[part] }</span> },
        false => formula.text[part].into(),
    };
    html! { <span class="math">{ for segments(&formula.text, &mut constants()).into_iter().map(part) }</span> }
}

pub fn legend(entries: &[(Math, Math)]) -> Html {
    let entry = |(name, ty): &(Math, Math)| html! { <li>{ math(&name.text) }{ " = " }{ typeset(ty) }</li> };
    html! { if !entries.is_empty() { <ul class="legend" aria-label="Abbreviations">{ for entries.iter().map(entry) }</ul> } }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub math: Math,
    /// Formulas of one scope number their type variables alike.
    pub scope: &'static str,
    /// With a name, the formula is a stop for Tab, and the arrow keys go through its parts.
    #[prop_or_default]
    pub label: Option<&'static str>,
    #[prop_or_default]
    pub id: Option<&'static str>,
}

/// Pointing at a variable inside a member points at the member too.
fn focus_on(formula: &Math, scope: &'static str, at: usize) -> Focus {
    let mut focus = Focus::default();
    let Some(pointed) = formula.tags.get(at) else { return focus };
    match pointed.2 {
        Tag::Subterm(node, span) => return Focus { subterm: Some(node), ..Focus::on(span) },
        Tag::Variable(number) => focus.variable = Some((scope, number)),
        _ => {}
    }
    let around = formula.tags[at..].iter().filter(|tag| tag.0 <= pointed.0 && pointed.1 <= tag.1);
    focus.spans.extend(around.filter_map(|tag| if let Tag::Member(span) = tag.2 { Some(span) } else { None }).next());
    focus
}

#[component]
pub fn Formula(props: &Props) -> Html {
    let focus = use_context::<Focus>().unwrap_or_default();
    let keyboard = use_mut_ref(|| None::<usize>);
    let (formula, scope) = (&props.math, props.scope);
    let is_marked = |tag: Tag| match tag {
        Tag::Subterm(node, span) => focus.subterm.map_or(focus.spans == [span], |pointed| pointed == node),
        Tag::Member(span) => focus.spans == [span],
        Tag::Variable(number) => focus.variable == Some((scope, number)),
        Tag::Constant => false,
    };
    // An inner tag comes before the tags around it.
    let part = |part: Range<usize>| {
        let around = || formula.tags.iter().enumerate().filter(|(_, tag)| range(tag).contains(&part.start));
        let class = match around().find(|(_, tag)| is_marked(tag.2)).or(around().next()) {
            None => return formula.text[part].into(),
            Some((_, (.., Tag::Constant))) => "constant",
            Some((_, (.., tag @ Tag::Variable(_)))) if is_marked(*tag) => "twin",
            Some((_, (.., tag))) if is_marked(*tag) => "marked",
            Some(_) => "",
        };
        html! { <span {class} data-tag={around().next().map(|(at, _)| at.to_string())}>{ &formula.text[part.clone()] }</span> }
    };
    let onmouseover = {
        let formula = formula.clone();
        Callback::from(move |event: MouseEvent| {
            dispatch(Action::Point(
                number_at(&event, "data-tag").map_or(Focus::default(), |at| focus_on(&formula, scope, at as usize)),
            ));
        })
    };
    // A tap elsewhere has already pointed there by the time that this formula loses the focus.
    let onblur = {
        let keyboard = keyboard.clone();
        Callback::from(move |_| keyboard.take().map_or((), |_| dispatch(Action::Point(Focus::default()))))
    };
    let onkeydown = props.label.map(|_| {
        let formula = formula.clone();
        Callback::from(move |event: KeyboardEvent| {
            let (count, old) = (formula.tags.len().max(1), *keyboard.borrow());
            let at = match event.key().as_str() {
                "ArrowRight" => old.map_or(0, |at| (at + 1) % count),
                "ArrowLeft" => (old.unwrap_or(0) + count - 1) % count,
                _ => return,
            };
            event.prevent_default();
            keyboard.replace(Some(at));
            dispatch(Action::Point(focus_on(&formula, scope, at)));
        })
    });
    let label = props.label.filter(|_| !formula.tags.is_empty());
    html! {
        <span class="math formula" data-testid={props.id} role={label.map(|_| "group")} aria-label={label} tabindex={label.map(|_| "0")}
            {onmouseover} {onkeydown} onmouseleave={on(Action::Point(Focus::default()))} {onblur}>
            { for segments(&formula.text, &mut formula.tags.iter().map(range)).into_iter().map(part) }
        </span>
    }
}
