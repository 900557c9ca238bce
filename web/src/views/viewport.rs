//! A window on a large drawing, with pan and zoom.

use crate::ui::{Button, Icon, em};
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The drawing's size, and where its conclusion is, in em.
    pub width: f32,
    pub height: f32,
    pub centre: f32,
    /// The view goes back to the conclusion when this changes.
    pub subject: u32,
    pub children: Html,
}

/// Smaller type cannot be read, so a larger drawing starts out scrolled.
const LEGIBLE: f32 = 0.55;
const SCROLLED: f32 = 0.8;

fn fitting_zoom(window: &Element, (width, height): (f32, f32)) -> Option<f32> {
    let em = em(window)?;
    Some(
        (window.client_width() as f32 / em / (width + 2.0))
            .min(window.client_height() as f32 / em / (height + 2.0))
            .min(1.25),
    )
}

/// The window scrolls natively, which gives touch, keys and scroll bars. Dragging and Ctrl with the wheel are added.
#[component]
pub fn Viewport(props: &Props) -> Html {
    let (node, zoom) = (use_node_ref(), use_state_eq(|| 1.0_f32));
    // The point of the drawing to keep in the middle after a zoom, as fractions of its size.
    let anchor = use_mut_ref(|| None::<(f32, f32)>);
    let (size, centre) = ((props.width, props.height), props.centre / props.width.max(1.0));
    let set_zoom = {
        let (node, zoom, anchor) = (node.clone(), zoom.clone(), anchor.clone());
        Callback::from(move |factor: Option<f32>| {
            let Some(window) = node.cast::<Element>() else { return };
            let middle = |start: i32, seen: i32, whole: i32| (start + seen / 2) as f32 / whole.max(1) as f32;
            let x = middle(window.scroll_left(), window.client_width(), window.scroll_width());
            anchor.replace(Some((x, middle(window.scroll_top(), window.client_height(), window.scroll_height()))));
            zoom.set(
                factor
                    .map(|factor| *zoom * factor)
                    .or_else(|| fitting_zoom(&window, size))
                    .unwrap_or(1.0)
                    .clamp(0.02, 3.0),
            );
        })
    };
    let redraw = use_force_update();
    use_effect_with(props.subject, {
        let (node, zoom, anchor) = (node.clone(), zoom.setter(), anchor.clone());
        move |_| {
            zoom.set(
                node.cast::<Element>()
                    .and_then(|window| fitting_zoom(&window, size))
                    .filter(|&zoom| zoom >= LEGIBLE)
                    .unwrap_or(SCROLLED),
            );
            anchor.replace(Some((centre, 1.0)));
            redraw.force_update();
        }
    });
    let (window, wanted) = (node.clone(), anchor.take());
    use_effect(move || {
        if let Some((window, (x, y))) = window.cast::<Element>().zip(wanted) {
            window.set_scroll_left((x * window.scroll_width() as f32) as i32 - window.client_width() / 2);
            window.set_scroll_top((y * window.scroll_height() as f32) as i32 - window.client_height() / 2);
        }
    });
    use_effect_with(set_zoom.clone(), {
        let node = node.clone();
        move |set_zoom| {
            let set_zoom = set_zoom.clone();
            let wheel = move |event: &Event| {
                let event: &WheelEvent = wasm_bindgen::JsCast::unchecked_ref(event);
                if event.ctrl_key() {
                    event.prevent_default();
                    set_zoom.emit(Some(1.0 - (event.delta_y() as f32 / 200.0).clamp(-0.2, 0.2)));
                }
            };
            let options = gloo::events::EventListenerOptions::enable_prevent_default();
            let listener = node
                .get()
                .map(|window| gloo::events::EventListener::new_with_options(&window, "wheel", options, wheel));
            move || drop(listener)
        }
    });
    let window = node.clone();
    let drag = Callback::from(move |event: MouseEvent| {
        if let Some(window) = window.cast::<Element>().filter(|_| event.buttons() == 1) {
            window.scroll_by_with_x_and_y(-f64::from(event.movement_x()), -f64::from(event.movement_y()));
        }
    });
    let button = |label: &'static str, factor: Option<f32>| {
        let set_zoom = set_zoom.clone();
        Button::with(label, move || set_zoom.emit(factor))
    };
    let style = format!(
        "--zoom:{}e-3;--width:{};--height:{}",
        (*zoom * 1000.0) as i32,
        props.width as i32 + 3,
        props.height as i32 + 2
    );
    html! {
        <div class="viewport">
            <div class="window" ref={node} onmousemove={drag} tabindex="0" role="group" aria-label="Proof tree" {style}>
                <div class="extent"><div class="drawing">{ props.children.clone() }</div></div>
            </div>
            <div class="zoom">
                { button("Zoom out", Some(0.8)).icon(Icon::MINUS).view() }
                { button("Zoom in", Some(1.25)).icon(Icon::PLUS).view() }
                { button("Fit", None).view() }
            </div>
        </div>
    }
}
