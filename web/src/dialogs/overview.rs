//! All the slides of the talk, to jump to one.

use crate::slides::stills;
use crate::state::{Deck, Settings, TalkAction};
use crate::ui::on;
use yew::prelude::*;

pub fn overview(deck: &Deck, current: usize, settings: Settings) -> Html {
    let frame = |at: usize, still: Html| {
        html! {
            <button
                type="button"
                aria-label={format!("Slide {}", at + 1)}
                aria-current={(at == current).then_some("true")}
                onclick={on(TalkAction::GoToSlide(at))}
            >
                <div inert=true>{ still }</div>
                { at + 1 }
            </button>
        }
    };
    html! { <div class="overview">{ stills(deck, settings, frame) }</div> }
}
