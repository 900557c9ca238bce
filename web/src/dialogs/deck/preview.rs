//! The slides of the deck that is being written.

use crate::slides::{Lazy, Moment, crowding, still, use_slide_keys};
use crate::state::{Deck, Settings};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Of a longer deck, it has the run of this many slides that the caret is in.
const RUN: usize = 200;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub deck: Deck,
    /// The line that the caret is on, counted from 1.
    pub line: u32,
    pub settings: Settings,
}

fn scroll_to(preview: &Element, child: usize) -> Option<()> {
    let slide: HtmlElement = preview.children().item(child as u32)?.unchecked_into();
    preview.set_scroll_top(slide.offset_top() - (preview.client_height() - slide.offset_height()) / 2);
    Some(())
}

#[component]
pub fn Preview(Props { deck, line, settings }: &Props) -> Html {
    let (node, keys, current) = (use_node_ref(), use_slide_keys(deck), deck.slide_at_line(*line));
    let first = current / RUN * RUN;
    let shown = first..deck.slides.len().min(first + RUN);
    use_effect_with((current, *line, deck.clone()), {
        let node = node.clone();
        move |_| _ = node.cast().and_then(|preview| scroll_to(&preview, current - first))
    });
    let figure = |at: usize| {
        let advice = crowding(&deck.slides[at]);
        html! {
            <figure key={keys[at]} data-testid="slide" class={advice.map(|_| "crowded")}>
                <Lazy {at}>{ still(deck, at, *settings, Moment::End) }</Lazy>
                <figcaption>
                    { format!("Slide {}", at + 1) }
                    <span class="fault too-full">
                        { ": it does not fit in type that the room can read. " }{ advice.unwrap_or_default() }
                    </span>
                </figcaption>
            </figure>
        }
    };
    let figures: Html = shown.clone().map(figure).collect();
    html! {
        <div ref={node} class="preview scroll" tabindex="0" role="group" aria-label="Preview">
            { figures }
            if deck.slides.len() > RUN {
                <p class="aside">
                    { format!("These are slides {} to {}. Move the caret to see others.", first + 1, shown.end) }
                </p>
            }
        </div>
    }
}
