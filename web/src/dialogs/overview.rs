//! All the slides of the talk, to jump to one. The room sees it, so each slide is as it starts.

use crate::browser::closest;
use crate::slides::{Lazy, Moment, still};
use crate::state::{Deck, Settings, TalkAction};
use crate::ui::{on, tab_index};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Deck,
    pub current: usize,
    pub settings: Settings,
}

/// The slide that a key leads to from `from`.
fn neighbour(from: &Element, key: &str) -> Option<Element> {
    let left = |slide: &Element| slide.get_bounding_client_rect().left().round();
    let in_its_column = |next: fn(&Element) -> Option<Element>| {
        std::iter::successors(next(from), next).find(|other| left(other) == left(from))
    };
    match key {
        "ArrowRight" | "PageDown" => from.next_element_sibling(),
        "ArrowLeft" | "PageUp" => from.previous_element_sibling(),
        "ArrowDown" => in_its_column(Element::next_element_sibling),
        "ArrowUp" => in_its_column(Element::previous_element_sibling),
        "Home" => from.parent_element()?.first_element_child(),
        "End" => from.parent_element()?.last_element_child(),
        _ => None,
    }
}

fn move_focus(event: KeyboardEvent) {
    if let Some(next) = closest(&event, ".overview > button").and_then(|from| neighbour(&from, &event.key())) {
        event.prevent_default();
        let _ = next.unchecked_into::<HtmlElement>().focus();
    }
}

#[component]
pub fn Overview(Props { deck, current, settings }: &Props) -> Html {
    // When the dialog opens, `autofocus` gives the current slide the keys, and so scrolls to it.
    let button = |at: usize| {
        html! {
            <button
                type="button"
                aria-label={format!("Slide {}", at + 1)}
                aria-current={(at == *current).then_some("true")}
                autofocus={at == *current}
                tabindex={tab_index(at == *current)}
                onclick={on(TalkAction::GoToSlide(at))}
            >
                <div inert=true><Lazy {at}>{ still(deck, at, *settings, Moment::Start) }</Lazy></div>
                { at + 1 }
            </button>
        }
    };
    html! { <div class="overview" onkeydown={move_focus}>{ for (0..deck.slides.len()).map(button) }</div> }
}
