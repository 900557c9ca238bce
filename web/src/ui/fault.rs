//! An error, in the place of the answer that it prevents.

use super::button::Button;
use super::text::prose;
use crate::state::NoticeAction;
use linrank_core::Error;
use linrank_playground::module_missing;
use yew::prelude::*;

/// Tries again to download the module that did not arrive.
pub fn retry_button() -> Html {
    Button::new("Try again", NoticeAction::RetryDownload).view()
}

pub fn fault(error: Option<&Error>) -> Html {
    html! {
        if let Some(error) = error {
            <p class="fault">
                { prose(&error.to_string()) }
                if *error == module_missing() {
                    { " " }{ retry_button() }
                }
            </p>
        }
    }
}
