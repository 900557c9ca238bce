//! A formula whose parts can be pointed at.

use super::signs::{Meaning, signs};
use super::text::{face, tags, unbroken};
use crate::browser::number_at;
use crate::state::{BoardAction, Focus, Scope, dispatch};
use linrank_core::{Sign, System};
use linrank_playground::{Math, Tag};
use std::ops::Range;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub math: Math,
    pub scope: Scope,
    /// With a name, the formula is a stop for Tab, and the arrow keys go through its parts.
    #[prop_or_default]
    pub label: Option<&'static str>,
    #[prop_or_default]
    pub class: Option<&'static str>,
    #[prop_or_default]
    pub test_id: Option<&'static str>,
}

/// What pointing at the tag `at` means. Pointing at a variable inside a member points at the member too.
fn focus_on(formula: &Math, scope: Scope, at: usize) -> Focus {
    let Some((pointed, tag)) = tags(formula).nth(at) else { return Focus::default() };
    let around =
        || tags(formula).skip(at).filter(|(range, _)| range.start <= pointed.start && pointed.end <= range.end);
    let subterm_around = || {
        let subterm = around().find_map(|(_, tag)| match tag {
            Tag::Subterm(node, span) => Some(Focus { subterm: Some(node), ..Focus::on(span) }),
            _ => None,
        });
        subterm.unwrap_or_default()
    };
    let variable = match tag {
        Tag::Subterm(..) | Tag::Abbreviation => return subterm_around(),
        Tag::Bound(lambda) => return Focus { binder: Some(lambda), ..subterm_around() },
        Tag::Spelt(node) => return Focus { spelt: Some(node), ..Focus::default() },
        Tag::Made(node) => return Focus { nodes: vec![node], ..Focus::default() },
        Tag::Variable(number) => Some((scope, number)),
        Tag::Member(_) | Tag::Constant => None,
    };
    let member = around().find_map(|(_, tag)| match tag {
        Tag::Member(span) => Some(span),
        _ => None,
    });
    Focus { variable, ..member.map_or_else(Focus::default, Focus::on) }
}

fn is_marked(tag: Tag, scope: Scope, focus: &Focus) -> bool {
    match tag {
        Tag::Subterm(node, span) => focus.subterm.map_or(focus.spans == [span], |pointed| pointed == node),
        Tag::Member(span) => focus.spans == [span],
        Tag::Variable(number) => focus.variable == Some((scope, number)),
        Tag::Bound(lambda) => focus.binder == Some(lambda),
        Tag::Spelt(node) => focus.spelt == Some(node),
        Tag::Made(node) => focus.nodes.contains(&node),
        Tag::Constant | Tag::Abbreviation => false,
    }
}

/// Something in a formula that can be pointed at.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// By its place among the tags.
    Tag(usize),
    /// By its first byte.
    Sign(usize),
}

/// The tag of the arrow in the sign that starts here, if that stands for a part of a term.
fn arrow_tag(formula: &Math, start: usize) -> Option<usize> {
    let (sign, _) = signs(&formula.text).into_iter().find(|(bytes, _)| bytes.start == start)?;
    tags(formula).position(|(bytes, tag)| matches!(tag, Tag::Spelt(_) | Tag::Made(_)) && bytes.end == sign.end)
}

/// The parts in the order of the arrow keys: each comes where it ends.
fn parts(formula: &Math) -> Vec<Part> {
    let mut signs = signs(&formula.text).into_iter().map(|(bytes, _)| bytes.start).peekable();
    let mut parts = Vec::new();
    let mut previous = None;
    for (at, (bytes, _)) in tags(formula).enumerate() {
        // A variable or a name is also a subterm or a member, and is one part. So is an arrow with its sign.
        if previous.replace(bytes.clone()).as_ref() == Some(&bytes) || matches!(&formula.text[bytes.clone()], "⊸" | "→")
        {
            continue;
        }
        parts.extend(std::iter::from_fn(|| signs.next_if(|&start| start < bytes.end)).map(Part::Sign));
        parts.push(Part::Tag(at));
    }
    parts.extend(signs.map(Part::Sign));
    parts
}

/// For each λ that shares its variable's name with another, which of them it is, counted from 1.
fn namesakes(formula: &Math) -> Vec<(u32, usize)> {
    let binders = tags(formula).filter_map(|(bytes, tag)| match tag {
        Tag::Bound(lambda) if formula.text[..bytes.start].ends_with('λ') => Some((lambda, &formula.text[bytes])),
        _ => None,
    });
    let binders: Vec<(u32, &str)> = binders.collect();
    let called = |among: &[(u32, &str)], name: &str| among.iter().filter(|binder| binder.1 == name).count();
    let shared = binders.iter().enumerate().filter(|(_, (_, name))| called(&binders, name) > 1);
    shared.map(|(at, &(lambda, name))| (lambda, called(&binders[..=at], name))).collect()
}

/// What is needed to draw a formula.
struct Drawing<'a> {
    formula: &'a Math,
    scope: Scope,
    focus: &'a Focus,
    signs: &'a [(Range<usize>, Sign)],
    /// The first byte of the sign that is being explained.
    explained: Option<usize>,
    namesakes: Vec<(u32, usize)>,
}

impl Drawing<'_> {
    /// A run of text inside which no sign starts or ends, and no tag ends.
    fn segment(&self, bytes: Range<usize>) -> Html {
        let text = &self.formula.text[bytes.clone()];
        let around = || tags(self.formula).enumerate().filter(|(_, (range, _))| range.contains(&(bytes.end - 1)));
        let mark = match around().map(|(_, (_, tag))| tag).find(|&tag| is_marked(tag, self.scope, self.focus)) {
            Some(Tag::Variable(_)) => Some("twin"),
            Some(Tag::Bound(_)) => Some("bound"),
            Some(_) => Some("marked"),
            None => None,
        };
        if let Some((range, sign)) = self.signs.iter().find(|(range, _)| range.contains(&bytes.start)) {
            let kind = (*sign == Sign::Intersection).then_some("intersection");
            let class = classes!("sign", kind, mark, (self.explained == Some(range.start)).then_some("explained"));
            return html! { <span {class} data-sign={range.start.to_string()}>{ text }</span> };
        }
        let Some((at, (_, innermost))) = around().next() else { return text.into() };
        let namesake = self.namesakes.iter().find(|&&(lambda, _)| innermost == Tag::Bound(lambda));
        html! {
            <span
                class={classes!(mark, face(innermost))}
                data-tag={at.to_string()}
                data-namesake={namesake.map(|(_, nth)| nth.to_string())}
            >
                { text }
            </span>
        }
    }
}

#[component]
pub fn Formula(props: &Props) -> Html {
    let (formula, scope) = (&props.math, props.scope);
    let focus = use_context::<Focus>().unwrap_or_default();
    // The Unify pane's equations are the paper's, whatever the term is typed in.
    let chosen = use_context::<System>().unwrap_or_default();
    let system = if scope == Scope::Unify { System::Paper } else { chosen };
    let node = use_node_ref();
    // The part that the arrow keys have reached.
    let keyboard = use_mut_ref(|| None::<usize>);
    let explained = use_state_eq(|| None::<usize>);
    let point = {
        let (formula, explained) = (formula.clone(), explained.setter());
        Callback::from(move |part: Option<Part>| {
            let (focus, sign) = match part {
                Some(Part::Tag(at)) => (focus_on(&formula, scope, at), None),
                Some(Part::Sign(start)) => (
                    arrow_tag(&formula, start).map_or_else(Focus::default, |at| focus_on(&formula, scope, at)),
                    Some(start),
                ),
                None => (Focus::default(), None),
            };
            explained.set(sign);
            dispatch(BoardAction::Point(focus));
        })
    };
    let onmouseover = point.reform(|event: MouseEvent| {
        let at = |attribute| number_at(&event, attribute).map(|number| number as usize);
        at("data-sign").map(Part::Sign).or(at("data-tag").map(Part::Tag))
    });
    // A tap elsewhere has already pointed there by the time that this formula loses the focus.
    let onblur = {
        let (keyboard, point) = (keyboard.clone(), point.clone());
        Callback::from(move |_| {
            if keyboard.take().is_some() {
                point.emit(None);
            }
        })
    };
    let signs = signs(&formula.text);
    let label = if formula.tags.is_empty() && signs.is_empty() { None } else { props.label };
    let onkeydown = label.map(|_| {
        let (parts, point) = (parts(formula), point.clone());
        Callback::from(move |event: KeyboardEvent| {
            let (count, old) = (parts.len(), *keyboard.borrow());
            let at = match event.key().as_str() {
                "ArrowRight" => old.map_or(0, |at| (at + 1) % count),
                "ArrowLeft" => (old.unwrap_or(0) + count - 1) % count,
                _ => return,
            };
            event.prevent_default();
            keyboard.replace(Some(at));
            point.emit(Some(parts[at]));
        })
    });
    let explained_sign = match *explained {
        // In the Why view an arrow marks its node, which a note about the sign could cover.
        Some(start) if scope == Scope::Why && arrow_tag(formula, start).is_some() => None,
        other => other,
    };
    let meaning = signs.iter().find(|(bytes, _)| Some(bytes.start) == explained_sign).map(|(bytes, sign)| {
        let explained = explained.setter();
        let dismiss = Callback::from(move |()| explained.set(None));
        // The normal form stands under the type.
        let above = scope == Scope::Typing && arrow_tag(formula, bytes.start).is_some();
        html! { <Meaning sign={*sign} {system} formula={node.clone()} start={bytes.start} {above} {dismiss} /> }
    });
    // `[] →` is one sign, although only its arrow has a tag.
    let ends_a_sign =
        |range: &Range<usize>| signs.iter().any(|(sign, _)| sign.start < range.start && sign.end == range.end);
    let tagged = tags(formula).map(|(range, _)| range).filter(|range| !ends_a_sign(range));
    let ranges: Vec<Range<usize>> = tagged.chain(signs.iter().map(|(range, _)| range.clone())).collect();
    let drawing =
        Drawing { formula, scope, focus: &focus, signs: &signs, explained: *explained, namesakes: namesakes(formula) };
    html! {
        <>
            <span
                ref={node}
                class={classes!("math", "formula", props.class)}
                data-testid={props.test_id}
                role={label.map(|_| "group")}
                aria-label={label}
                aria-describedby={meaning.as_ref().map(|_| "meaning")}
                tabindex={label.map(|_| "0")}
                onclick={onmouseover.clone()}
                {onmouseover}
                onmouseleave={point.reform(|_| None)}
                {onkeydown}
                {onblur}
            >
                { unbroken(&formula.text, &ranges, |bytes| drawing.segment(bytes)) }
            </span>
            { meaning.unwrap_or_default() }
        </>
    }
}
