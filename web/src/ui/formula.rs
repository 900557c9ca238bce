//! A formula whose parts can be pointed at.

use super::events::on;
use super::text::{face, tags, unbroken};
use crate::browser::number_at;
use crate::state::{Action, Focus, Scope, dispatch};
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
        Tag::Constant | Tag::Abbreviation => false,
    }
}

/// A run of text inside which no tag starts or ends.
fn segment(formula: &Math, bytes: Range<usize>, scope: Scope, focus: &Focus) -> Html {
    let text = &formula.text[bytes.clone()];
    let around = || tags(formula).enumerate().filter(|(_, (range, _))| range.contains(&bytes.start));
    let Some((at, (_, innermost))) = around().next() else { return text.into() };
    let class = match around().map(|(_, (_, tag))| tag).find(|&tag| is_marked(tag, scope, focus)) {
        Some(Tag::Variable(_)) => Some("twin"),
        Some(Tag::Bound(_)) => Some("bound"),
        Some(_) => Some("marked"),
        None => None,
    };
    html! { <span class={classes!(class, face(innermost))} data-tag={at.to_string()}>{ text }</span> }
}

#[component]
pub fn Formula(props: &Props) -> Html {
    let focus = use_context::<Focus>().unwrap_or_default();
    // The tag that the arrow keys have reached.
    let keyboard = use_mut_ref(|| None::<usize>);
    let (formula, scope) = (&props.math, props.scope);
    let onmouseover = {
        let formula = formula.clone();
        Callback::from(move |event: MouseEvent| match number_at(&event, "data-tag") {
            Some(at) => dispatch(Action::Point(focus_on(&formula, scope, at as usize))),
            None => dispatch(Action::StopPointing),
        })
    };
    // A tap elsewhere has already pointed there by the time that this formula loses the focus.
    let onblur = {
        let keyboard = keyboard.clone();
        Callback::from(move |_| {
            if keyboard.take().is_some() {
                dispatch(Action::StopPointing);
            }
        })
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
    let ranges: Vec<Range<usize>> = tags(formula).map(|(range, _)| range).collect();
    html! {
        <span
            class={classes!("math", "formula", props.class)}
            data-testid={props.test_id}
            role={label.map(|_| "group")}
            aria-label={label}
            tabindex={label.map(|_| "0")}
            {onmouseover}
            onmouseleave={on(Action::StopPointing)}
            {onkeydown}
            {onblur}
        >
            { unbroken(&formula.text, &ranges, |bytes| segment(formula, bytes, scope, &focus)) }
        </span>
    }
}
