//! Browser features that may be missing or refused. None of these fails loudly.

use gloo::utils::{document, document_element, window};
use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlAnchorElement, HtmlDocument, HtmlElement, KeyboardEvent, Range, Text};

pub fn prefers_reduced_motion() -> bool {
    window().match_media("(prefers-reduced-motion: reduce)").ok().flatten().is_some_and(|query| query.matches())
}

/// Calls `object.method(argument)`, and then `done` with whether the promise that it returns was kept.
fn attempt(object: &JsValue, method: &str, argument: &JsValue, done: fn(bool)) {
    let function = Reflect::get(object, &method.into()).ok().and_then(|function| function.dyn_into::<Function>().ok());
    match function.and_then(|function| function.call1(object, argument).ok()?.dyn_into::<Promise>().ok()) {
        Some(promise) => {
            yew::platform::spawn_local(async move { done(wasm_bindgen_futures::JsFuture::from(promise).await.is_ok()) })
        }
        None => done(false),
    }
}

fn of_navigator(name: &str) -> JsValue {
    Reflect::get(&window(), &"navigator".into())
        .and_then(|navigator| Reflect::get(&navigator, &name.into()))
        .unwrap_or_default()
}

/// `done` is told whether the browser allowed it.
pub fn copy(text: &str, done: fn(bool)) {
    attempt(&of_navigator("clipboard"), "writeText", &text.into(), done);
}

/// Presenter mode works without it, as it must in a frame or on an iPhone.
pub fn set_full_screen(on: bool) {
    match (on, document().fullscreen_element()) {
        (true, None) => {
            attempt(&document_element(), "requestFullscreen", &JsValue::UNDEFINED, drop);
            // Chrome then hands Esc to the page, so that it can close a dialog and leave the screen full.
            attempt(&of_navigator("keyboard"), "lock", &js_sys::Array::of1(&"Escape".into()), drop);
        }
        (false, Some(_)) => document().exit_fullscreen(),
        _ => {}
    }
}

pub fn download(name: &str, text: &str) {
    let address =
        gloo::file::ObjectUrl::from(gloo::file::Blob::new_with_options(text, Some("application/octet-stream")));
    if let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(&address);
        link.set_download(name);
        link.click();
    }
    // The browser reads the blob after the click has returned.
    gloo::timers::callback::Timeout::new(60_000, move || drop(address)).forget();
}

/// Types `text` over the selection, as one step of the browser's own undo.
pub fn type_text(text: &str) -> bool {
    let command = if text.is_empty() { "delete" } else { "insertText" };
    document()
        .unchecked_into::<HtmlDocument>()
        .exec_command_with_show_ui_and_value(command, false, text)
        .unwrap_or(false)
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    Some(document().query_selector(selector).ok()??.unchecked_into())
}

pub struct Viewport {
    pub width: f64,
    pub height: f64,
}

/// Without its scroll bars.
pub fn viewport() -> Viewport {
    Viewport { width: document_element().client_width().into(), height: document_element().client_height().into() }
}

/// Moves a positioned element, in whole pixels.
pub fn place(element: &HtmlElement, left: f64, top: f64) {
    for (side, pixels) in [("left", left), ("top", top)] {
        let _ = element.style().set_property(side, &format!("{}px", pixels as i32));
    }
}

/// A place in the window.
#[derive(Clone, Copy)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// Some UTF-16 units of a text node.
pub fn text_range(text: &Text, units: std::ops::Range<u32>) -> Option<Range> {
    let range = Range::new().ok()?;
    range.set_start(text, units.start).and(range.set_end(text, units.end)).ok().map(|()| range)
}

/// Whether one of the lines of a range lies under the point.
pub fn covers(range: &Range, Point { x, y }: Point) -> bool {
    let Some(lines) = range.get_client_rects() else { return false };
    let mut lines = (0..lines.length()).filter_map(|at| lines.item(at));
    lines.any(|line| (line.left()..=line.right()).contains(&x) && (line.top()..=line.bottom()).contains(&y))
}

/// The element's own text node that lies under the point.
pub fn text_under(element: &Element, point: Point) -> Option<Text> {
    let children = std::iter::successors(element.first_child(), web_sys::Node::next_sibling);
    let mut texts = children.filter_map(|child| child.dyn_into::<Text>().ok());
    texts.find(|text| text_range(text, 0..text.length()).is_some_and(|range| covers(&range, point)))
}

/// The nearest element around an event's target that matches.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn is_undo_key(event: &KeyboardEvent) -> bool {
    (event.ctrl_key() || event.meta_key()) && !event.shift_key() && event.key() == "z"
}

/// The number in the nearest `attribute` around an event's target.
pub fn number_at(event: &Event, attribute: &str) -> Option<u32> {
    closest(event, &format!("[{attribute}]"))?.get_attribute(attribute)?.parse().ok()
}

/// The text of an input, a text area or a menu.
pub fn value_of(event: &Event) -> String {
    Reflect::get(&event.target().into(), &"value".into()).ok().and_then(|value| value.as_string()).unwrap_or_default()
}

pub fn set_value(element: &Element, value: &str) {
    if Reflect::get(element, &"value".into()).ok().and_then(|old| old.as_string()).as_deref() != Some(value) {
        let _ = Reflect::set(element, &"value".into(), &value.into());
    }
}

/// The page's address up to its fragment.
pub fn base_address() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().to_owned()
}

/// Starts to download a font that nothing in the page uses yet.
pub fn load_font(font: &str) {
    attempt(&Reflect::get(&document(), &"fonts".into()).unwrap_or_default(), "load", &font.into(), drop);
}

/// Tells the page around this frame that the keys are its own again. `way` is `next` or `previous`.
pub fn hand_back_keys(way: &str) {
    let Ok(Some(host)) = window().parent() else { return };
    let message = js_sys::Object::new();
    if host != window() && Reflect::set(&message, &"linrank".into(), &way.into()).is_ok() {
        let _ = host.post_message(&message, "*");
        let _ = host.focus();
    }
}

/// The byte of a text at which this many UTF-16 units end, which is how the DOM counts.
pub fn byte_offset(text: &str, units: u32) -> usize {
    let mut passed = 0;
    let is_beyond = |&(_, c): &(usize, char)| {
        passed += c.len_utf16() as u32;
        passed > units
    };
    text.char_indices().find(is_beyond).map_or(text.len(), |(at, _)| at)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn utf16_positions_become_bytes() {
        assert_eq!([0, 1, 3, 4, 9].map(|units| byte_offset("λ𝜆x", units)), [0, 2, 6, 7, 7]);
    }
}
