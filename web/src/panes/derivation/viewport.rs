//! A window on a drawing that may be larger than it.

use crate::browser::find;
use crate::ui::{em, use_resize};
use gloo::events::{EventListener, EventListenerOptions};
use linrank_playground::Room;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Is given the element that scrolls.
    pub window: NodeRef,
    /// Whether a newer drawing is on its way.
    pub busy: bool,
    /// The one given at the first render is kept.
    pub onresize: Callback<Room>,
    /// Is told by what factor.
    pub onzoom: Callback<f32>,
    /// A click that does not end a drag.
    pub onclick: Callback<MouseEvent>,
    pub children: Html,
}

/// In pixels: the smallest type that is easy to read, the room for a scroll bar, and how far a click may slip.
const LEGIBLE: f32 = 14.05;
/// On a projector the type around it is large, and so must its own be.
const LEGIBLE_SCALE: f32 = 0.7;
/// On a slide, 1 em is the least that the room can read, and the names of rules are at 0.8 em.
const LEGIBLE_ON_A_SLIDE: f32 = 1.22;
const SCROLL_BAR: i32 = 14;
const SLIP: i32 = 4;

/// It is measured outside the window, so that a scroll bar that comes or goes does not change it.
fn room_in(frame: &Element) -> Option<Room> {
    if frame.client_width() == 0 {
        return None;
    }
    let em = em(frame)?;
    let (width, height) = (frame.client_width() - SCROLL_BAR, frame.client_height() - 2);
    let least_scale = if find(":root[data-mode=present]").is_some() { LEGIBLE_ON_A_SLIDE } else { LEGIBLE_SCALE };
    Some(Room { width: width as f32 / em, height: height as f32 / em, legible: least_scale.max(LEGIBLE / em) })
}

/// Where the mouse was pressed, and how far the window was scrolled then.
#[derive(Clone, Copy)]
struct Grip {
    x: i32,
    y: i32,
    left: i32,
    top: i32,
    has_moved: bool,
}

impl Grip {
    fn new(event: &MouseEvent, window: &Element) -> Self {
        let (left, top) = (window.scroll_left(), window.scroll_top());
        Self { x: event.client_x(), y: event.client_y(), left, top, has_moved: false }
    }

    fn drag(&mut self, event: &MouseEvent, window: &Element) {
        let (across, down) = (event.client_x() - self.x, event.client_y() - self.y);
        self.has_moved |= across.abs().max(down.abs()) > SLIP;
        if self.has_moved {
            window.set_scroll_left(self.left - across);
            window.set_scroll_top(self.top - down);
        }
    }
}

fn zoom_on_ctrl_wheel(window: &Node, zoom: Callback<f32>) -> EventListener {
    EventListener::new_with_options(window, "wheel", EventListenerOptions::enable_prevent_default(), move |event| {
        let event: &WheelEvent = event.unchecked_ref();
        if event.ctrl_key() {
            event.prevent_default();
            zoom.emit(1.0 - (event.delta_y() as f32 / 200.0).clamp(-0.2, 0.2));
        }
    })
}

/// The window scrolls natively, which gives touch, keys and scroll bars. Dragging and Ctrl with the wheel are added.
#[component]
pub fn Viewport(props: &Props) -> Html {
    let frame = use_node_ref();
    let grip = use_mut_ref(|| None::<Grip>);
    let onresize = props.onresize.clone();
    use_resize(&frame, Callback::from(move |frame| room_in(&frame).into_iter().for_each(|room| onresize.emit(room))));
    use_effect_with((props.window.clone(), props.onzoom.clone()), |(window, zoom)| {
        let listener = window.get().map(|window| zoom_on_ctrl_wheel(&window, zoom.clone()));
        move || drop(listener)
    });
    let onmousedown = {
        let (window, grip) = (props.window.clone(), grip.clone());
        move |event: MouseEvent| *grip.borrow_mut() = window.cast().map(|window| Grip::new(&event, &window))
    };
    let onmousemove = {
        let (window, grip) = (props.window.clone(), grip.clone());
        move |event: MouseEvent| {
            let mut grip = grip.borrow_mut();
            match (grip.as_mut(), window.cast()) {
                (Some(grip), Some(window)) if event.buttons() == 1 => grip.drag(&event, &window),
                _ => *grip = None,
            }
        }
    };
    let onclick = {
        let click = props.onclick.clone();
        move |event: MouseEvent| {
            let ends_a_drag = grip.take().is_some_and(|grip| grip.has_moved) && event.detail() > 0;
            if !ends_a_drag {
                click.emit(event);
            }
        }
    };
    html! {
        <div class="viewport" ref={frame}>
            <div
                class="window"
                ref={props.window.clone()}
                tabindex="0"
                role="group"
                aria-label="Proof tree"
                aria-busy={if props.busy { "true" } else { "false" }}
                {onmousedown}
                {onmousemove}
                {onclick}
            >
                { props.children.clone() }
            </div>
        </div>
    }
}
