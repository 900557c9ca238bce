//! Texts to take away.

use super::excerpt::start_of;
use crate::browser;
use crate::state::{NoticeAction, dispatch};
use crate::ui::Button;
use std::rc::Rc;
use yew::prelude::*;

pub fn copy(text: &str) {
    browser::copy(text, |copied| dispatch(NoticeAction::Copied(copied)));
}

pub fn copy_button(label: &'static str, text: &Rc<String>) -> Html {
    let text = text.clone();
    Button::with(label, move || copy(&text)).view()
}

pub fn copy_status(copied: Option<bool>) -> Html {
    let status = match copied {
        None => "",
        Some(true) => "Copied.",
        Some(false) => "The browser did not allow copying. Select the text and copy it.",
    };
    html! { <span class="aside" role="status">{ status }</span> }
}

/// A text to select and copy. Of a very long one, only the start is shown.
pub fn text_box(label: &'static str, test_id: &'static str, rows: &'static str, text: &str) -> Html {
    const SHOWN: usize = 30_000;
    let value = start_of(text, SHOWN);
    html! {
        <>
            <textarea class="code" readonly=true aria-label={label} data-testid={test_id} {rows} {value} />
            if text.len() > SHOWN {
                <p class="aside">{ "Only the start is shown here. The buttons give all of it." }</p>
            }
        </>
    }
}
