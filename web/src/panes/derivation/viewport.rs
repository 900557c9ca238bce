//! A window on a large drawing, with pan and zoom.

use crate::ui::{Button, Icon, em};
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};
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

#[derive(Clone, Copy)]
enum Zoom {
    By(f32),
    ToFit,
}

/// The point of the drawing to keep in the middle of the window, as fractions of the drawing's size.
#[derive(Clone, Copy)]
struct Anchor {
    x: f32,
    y: f32,
}

impl Anchor {
    fn of(window: &Element) -> Self {
        let middle = |start: i32, seen: i32, whole: i32| (start + seen / 2) as f32 / whole.max(1) as f32;
        Self {
            x: middle(window.scroll_left(), window.client_width(), window.scroll_width()),
            y: middle(window.scroll_top(), window.client_height(), window.scroll_height()),
        }
    }

    fn scroll_to(self, window: &Element) {
        window.set_scroll_left((self.x * window.scroll_width() as f32) as i32 - window.client_width() / 2);
        window.set_scroll_top((self.y * window.scroll_height() as f32) as i32 - window.client_height() / 2);
    }
}

fn fitting_zoom(window: &Element, width: f32, height: f32) -> Option<f32> {
    let em = em(window)?;
    let across = window.client_width() as f32 / em / (width + 2.0);
    let down = window.client_height() as f32 / em / (height + 2.0);
    Some(across.min(down).min(1.25))
}

fn zoom_on_ctrl_wheel(window: &Node, zoom: Callback<Zoom>) -> EventListener {
    EventListener::new_with_options(window, "wheel", EventListenerOptions::enable_prevent_default(), move |event| {
        let event: &WheelEvent = event.unchecked_ref();
        if event.ctrl_key() {
            event.prevent_default();
            zoom.emit(Zoom::By(1.0 - (event.delta_y() as f32 / 200.0).clamp(-0.2, 0.2)));
        }
    })
}

/// The window scrolls natively, which gives touch, keys and scroll bars. Dragging and Ctrl with the wheel are added.
#[component]
pub fn Viewport(props: &Props) -> Html {
    let Props { width, height, centre, subject, .. } = *props;
    let node = use_node_ref();
    let zoom = use_state_eq(|| 1.0_f32);
    // Where to scroll after the next render.
    let anchor = use_mut_ref(|| None::<Anchor>);
    let change_zoom = {
        let (node, zoom, anchor) = (node.clone(), zoom.clone(), anchor.clone());
        Callback::from(move |change: Zoom| {
            let Some(window) = node.cast::<Element>() else { return };
            anchor.replace(Some(Anchor::of(&window)));
            let wanted = match change {
                Zoom::By(factor) => *zoom * factor,
                Zoom::ToFit => fitting_zoom(&window, width, height).unwrap_or(1.0),
            };
            zoom.set(wanted.clamp(0.02, 3.0));
        })
    };
    let redraw = use_force_update();
    use_effect_with(subject, {
        let (node, zoom, anchor) = (node.clone(), zoom.setter(), anchor.clone());
        move |_| {
            let fitting = node.cast::<Element>().and_then(|window| fitting_zoom(&window, width, height));
            zoom.set(fitting.filter(|&zoom| zoom >= LEGIBLE).unwrap_or(SCROLLED));
            anchor.replace(Some(Anchor { x: centre / width.max(1.0), y: 1.0 }));
            redraw.force_update();
        }
    });
    let (window, wanted) = (node.clone(), anchor.take());
    use_effect(move || {
        if let Some((window, anchor)) = window.cast::<Element>().zip(wanted) {
            anchor.scroll_to(&window);
        }
    });
    use_effect_with(change_zoom.clone(), {
        let node = node.clone();
        move |change_zoom| {
            let listener = node.get().map(|window| zoom_on_ctrl_wheel(&window, change_zoom.clone()));
            move || drop(listener)
        }
    });
    let window = node.clone();
    let drag = Callback::from(move |event: MouseEvent| {
        if let Some(window) = window.cast::<Element>().filter(|_| event.buttons() == 1) {
            window.scroll_by_with_x_and_y(-f64::from(event.movement_x()), -f64::from(event.movement_y()));
        }
    });

    let button = |label: &'static str, change: Zoom| {
        let change_zoom = change_zoom.clone();
        Button::with(label, move || change_zoom.emit(change))
    };
    let per_mille = (*zoom * 1000.0) as i32;
    let style = format!("--zoom:{per_mille}e-3;--width:{};--height:{}", width as i32 + 3, height as i32 + 2);
    html! {
        <div class="viewport">
            <div class="window" ref={node} onmousemove={drag} tabindex="0" role="group" aria-label="Proof tree" {style}>
                <div class="extent">
                    <div class="drawing">{ props.children.clone() }</div>
                </div>
            </div>
            <div class="zoom">
                { button("Zoom out", Zoom::By(0.8)).icon(Icon::MINUS).view() }
                { button("Zoom in", Zoom::By(1.25)).icon(Icon::PLUS).view() }
                { button("Fit", Zoom::ToFit).view() }
            </div>
        </div>
    }
}
