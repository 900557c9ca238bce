//! A box whose type is as large as it can be while all of it is in sight.

use crate::ui::use_resize;
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Sizes are in pixels on a screen of 1920 × 1080. The room cannot read smaller type than this.
const LEGIBLE: u32 = 30;
/// On paper, small type is better than a slide that is cut off.
const SMALLEST: u32 = 10;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: Classes,
    pub largest: u32,
    #[prop_or_default]
    pub test_id: Option<&'static str>,
    pub children: Html,
}

/// Gives the box `data-cramped` if its type had to be smaller than the room can read.
fn fit(frame: &Element) {
    let Some(largest) = frame.get_attribute("data-largest").and_then(|size| size.parse::<u32>().ok()) else { return };
    let fits = |size: &u32| {
        let _ = frame.unchecked_ref::<HtmlElement>().style().set_property("--size", &size.to_string());
        frame.scroll_height() <= frame.client_height() + 1 && frame.scroll_width() <= frame.client_width() + 1
    };
    // Each trial lays the box out again. Most words fit at once, and for the others the sizes are halved.
    let mut size = largest;
    if !fits(&size) {
        let sizes: Vec<u32> = (SMALLEST..largest).step_by(2).collect();
        size = sizes[sizes.partition_point(fits).saturating_sub(1)];
        fits(&size);
    }
    let _ = frame.toggle_attribute_with_force("data-cramped", size < LEGIBLE);
}

/// For boxes that were drawn while they were not in the page.
pub(super) fn fit_all(root: &Element) {
    let frames = root.get_elements_by_class_name("fitted");
    (0..frames.length()).filter_map(|at| frames.item(at)).for_each(|frame| fit(&frame));
}

#[component]
pub fn Fitted(props: &Props) -> Html {
    let (frame, content) = (use_node_ref(), use_node_ref());
    let refit = {
        let frame = frame.clone();
        move || frame.cast::<Element>().iter().for_each(fit)
    };
    // The content changes size when a font arrives.
    let resized = Callback::from({
        let refit = refit.clone();
        move |_| refit()
    });
    use_resize(&content, resized.clone());
    use_resize(&frame, resized);
    use_effect_with(frame.clone(), {
        let refit = refit.clone();
        move |frame| {
            let options = EventListenerOptions::run_in_capture_phase();
            let loads = frame.get().map(|it| EventListener::new_with_options(&it, "load", options, move |_| refit()));
            move || drop(loads)
        }
    });
    use_effect(refit);
    html! {
        <div
            ref={frame}
            class={classes!("fitted", props.class.clone())}
            data-largest={props.largest.to_string()}
            data-testid={props.test_id}
        >
            <div ref={content}>{ props.children.clone() }</div>
        </div>
    }
}
