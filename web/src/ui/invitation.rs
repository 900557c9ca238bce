//! A hint, which the style sheet hides once the user has followed it.

use crate::state::Hint;
use yew::prelude::*;

pub fn invitation(hint: Hint, text: &str) -> Html {
    html! { <span class={classes!("invitation", format!("to-{}", hint.key()))}>{ text }</span> }
}
