//! Draws a still only once it has been scrolled into sight, so that a long deck costs no more than a short one.

use crate::settled;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry};
use yew::prelude::*;

/// So many are drawn without waiting.
const AT_ONCE: usize = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The number of stills before this one.
    pub at: usize,
    pub children: Html,
}

#[component]
pub fn Lazy(Props { at, children }: &Props) -> Html {
    let (frame, is_drawn) = (use_node_ref(), use_state_eq(|| *at < AT_ONCE));
    use_effect_with(*is_drawn, {
        let (frame, draw) = (frame.clone(), is_drawn.setter());
        move |_| {
            let seen = Closure::<dyn Fn(Vec<IntersectionObserverEntry>)>::new(
                move |entries: Vec<IntersectionObserverEntry>| {
                    if entries.iter().any(IntersectionObserverEntry::is_intersecting) {
                        settled::disturb();
                        draw.set(true);
                    }
                },
            );
            let watch = |frame: Element| {
                IntersectionObserver::new(seen.as_ref().unchecked_ref()).ok().inspect(|it| it.observe(&frame))
            };
            let observer = frame.cast().and_then(watch);
            move || {
                observer.iter().for_each(IntersectionObserver::disconnect);
                drop(seen);
            }
        }
    });
    if *is_drawn {
        children.clone()
    } else {
        html! { <div class="still" ref={frame} /> }
    }
}
