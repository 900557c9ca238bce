//! A field of one line.

use crate::browser::value_of;
use yew::prelude::*;

/// Of a longer text only the start is put in the field, and it cannot be edited.
const LONGEST: usize = 20_000;

pub fn text_field(label: &'static str, class: &'static str, text: &str, edit: Callback<String>) -> Html {
    html! {
        <label class="field wide">
            <span>{ label }</span>
            <input
                type="text"
                {class}
                value={text.chars().take(LONGEST).collect::<String>()}
                readonly={text.chars().nth(LONGEST).is_some()}
                oninput={edit.reform(|event: InputEvent| value_of(&event))}
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
            />
        </label>
    }
}
