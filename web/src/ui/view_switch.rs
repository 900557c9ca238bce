//! Choosing how the stages draw their terms.

use super::button::Button;
use crate::state::{Setting, TermView};
use yew::prelude::*;

pub fn view_switch(chosen: TermView) -> Html {
    let button =
        |label: &'static str, view: TermView| Button::new(label, Setting::View(view)).pressed(chosen == view).view();
    html! { <span class="switch">{ button("Text", TermView::Text) }{ button("Tree", TermView::Tree) }</span> }
}
