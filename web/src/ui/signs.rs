//! The symbols of a typing, and the note that explains the one that is pointed at.

use super::text::prose;
use crate::browser::{closest, find, place, viewport};
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use linrank_core::{Sign, System};
use std::ops::Range;
use web_sys::{DomRect, Element, HtmlElement};
use yew::prelude::*;

/// The symbols in a printed type, environment or judgement, in order.
pub(super) fn signs(text: &str) -> Vec<(Range<usize>, Sign)> {
    // A substitution has brackets too.
    let has_environment =
        text.starts_with('[') && !text.starts_with("[ ]") && !text.starts_with("[]") && text.contains(" : ");
    let mut found: Vec<(Range<usize>, Sign)> = Vec::new();
    // The environment's brackets are the first and its partner. Any others are those of multisets.
    let (mut depth, mut in_environment) = (0, has_environment);
    for (at, c) in text.char_indices() {
        depth += i32::from(c == '[') - i32::from(c == ']');
        if found.last().is_some_and(|(last, _)| at < last.end) {
            continue;
        }
        let empty = ["[]", "[ ]"].into_iter().find(|empty| text[at..].starts_with(empty)).map(str::len);
        let (length, sign) = match (c, empty) {
            (_, Some(length)) if text[at + length..].starts_with(" →") => (length + " →".len(), Sign::ErasingArrow),
            (_, Some(length)) if at == 0 => (length, Sign::EmptyEnvironment),
            ('[' | ']', None) if in_environment && (at == 0 || depth == 0) => {
                in_environment = at == 0;
                (1, Sign::Environment)
            }
            ('→', _) if text[..at].ends_with("] ") => (c.len_utf8(), Sign::MultisetArrow),
            ('⊸', _) => (c.len_utf8(), Sign::LinearArrow),
            ('→', _) => (c.len_utf8(), Sign::Arrow),
            ('∩', _) => (c.len_utf8(), Sign::Intersection),
            ('⊢', _) => (c.len_utf8(), Sign::Turnstile),
            _ => continue,
        };
        found.push((at..at + length, sign));
    }
    found
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub sign: Sign,
    pub system: System,
    /// The formula, in which the symbol has the class `explained`.
    pub formula: NodeRef,
    /// Where the symbol starts in it.
    pub start: usize,
    /// Whether what is under the symbol should stay in sight.
    pub above: bool,
    pub dismiss: Callback<()>,
}

/// On the side of the symbol that is asked for, or on the other if there is no room.
pub fn stand_by(note: &NodeRef, symbol: &DomRect, above: bool) {
    const GAP: f64 = 8.0;
    let Some(note) = note.cast::<HtmlElement>() else { return };
    let (own, screen) = (note.get_bounding_client_rect(), viewport());
    let left = (symbol.left() - own.width() / 3.0).min(screen.width - own.width() - GAP).max(GAP);
    let fits_under = symbol.bottom() + own.height() + 2.0 * GAP <= screen.height;
    let over = symbol.top() - GAP - own.height();
    place(&note, left, if !fits_under || (above && over >= 0.0) { over } else { symbol.bottom() + GAP });
}

/// It is drawn outside the formula, so that no pane clips it and it is no part of the formula's text.
#[component]
pub(super) fn Meaning(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((props.sign, props.start), {
        let (node, formula, dismiss) = (node.clone(), props.formula.clone(), props.dismiss.clone());
        let above = props.above;
        move |_| {
            let follow = move || {
                let symbol = formula.cast::<Element>().and_then(|it| it.query_selector(".explained").ok()?);
                if let Some(symbol) = symbol {
                    stand_by(&node, &symbol.get_bounding_client_rect(), above);
                }
            };
            follow();
            let document = gloo::utils::document();
            let anywhere = EventListenerOptions { phase: EventListenerPhase::Capture, passive: true };
            let on_press = dismiss.clone();
            let listeners = [
                // Not every touch screen sends a `mouseleave`.
                EventListener::new_with_options(&document, "pointerdown", anywhere, move |event| {
                    if closest(event, ".explained").is_none() {
                        on_press.emit(());
                    }
                }),
                EventListener::new_with_options(&document, "scroll", anywhere, move |_| follow()),
                // An arrow key goes on to choose another part.
                EventListener::new_with_options(&document, "keydown", anywhere, move |_| dismiss.emit(())),
            ];
            move || drop(listeners)
        }
    });
    let note = html! {
        <p ref={node} id="meaning" class="meaning" role="tooltip">{ prose(props.sign.meaning(props.system)) }</p>
    };
    find("main").map_or_else(Html::default, |main| create_portal(note, main.into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(text: &str) -> Vec<(&str, Sign)> {
        signs(text).into_iter().map(|(bytes, sign)| (&text[bytes], sign)).collect()
    }

    #[test]
    fn brackets_are_told_apart_by_where_they_stand() {
        assert_eq!(
            found("[] ⊢ K : α ⊸ [] → α"),
            [
                ("[]", Sign::EmptyEnvironment),
                ("⊢", Sign::Turnstile),
                ("⊸", Sign::LinearArrow),
                ("[] →", Sign::ErasingArrow)
            ]
        );
        assert_eq!(
            found("[x : α ∩ β]"),
            [("[", Sign::Environment), ("∩", Sign::Intersection), ("]", Sign::Environment)]
        );
        assert_eq!(found("[] → α"), [("[] →", Sign::ErasingArrow)]);
        assert_eq!(found("[β/α]"), []);
        assert_eq!(
            found("[x : [[α] → β]]"),
            [("[", Sign::Environment), ("→", Sign::MultisetArrow), ("]", Sign::Environment)]
        );
    }
}
