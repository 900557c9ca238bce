//! Takes over from the first screen, which `index.html` has and `host/first-screen.js` fills. The visitor may be
//! typing there, and no keystroke is dropped.

use super::selection::edit_of;
use crate::browser::{find, set_value};
use crate::state::dispatch;
use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;

const SCREEN: &str = "#first-screen";

fn early_field() -> Option<HtmlTextAreaElement> {
    Some(find("#first-screen textarea")?.unchecked_into())
}

/// What has been typed into the first screen becomes the page's text, and so does whatever is typed there next.
pub fn adopt_first_screen() {
    let Some(field) = early_field() else { return };
    if field.has_attribute("data-edited") {
        dispatch(edit_of(&field));
    }
    EventListener::new(&field.clone(), "input", move |_| dispatch(edit_of(&field))).forget();
}

/// Removes the first screen if it is time to, and says whether the page should be drawn. A first screen that shows
/// an answer stays until the page `has_answer` too, so that the answer does not vanish in between.
///
/// Call this while rendering. Yew may let the browser paint before it runs an effect, and both screens would show.
pub fn take_over_first_screen(has_answer: bool) -> bool {
    let Some(screen) = find(SCREEN).filter(|screen| !screen.class_list().contains("unseen")) else { return true };
    if !has_answer && screen.has_attribute("data-answered") {
        return false;
    }
    if find("#first-screen textarea:focus").is_none() {
        screen.remove();
        return true;
    }
    // Its field goes on taking keys, out of sight, until the page's own is there.
    screen.set_class_name("unseen");
    ["#first-screen .header", "#first-screen .panes"].into_iter().filter_map(find).for_each(|part| part.remove());
    true
}

/// Moves the caret from the first screen's field to the page's.
pub(super) fn take_keyboard(own: &HtmlTextAreaElement) {
    let Some((screen, early)) = find(SCREEN).zip(early_field()) else { return };
    if early.has_attribute("data-edited") {
        set_value(own, &early.value());
    }
    let _ = own.focus();
    if let (Ok(Some(start)), Ok(Some(end))) = (early.selection_start(), early.selection_end()) {
        let _ = own.set_selection_range(start, end);
    }
    screen.remove();
}
