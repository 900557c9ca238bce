//! A field of one line.

use super::symbol_keys::symbol_keys;
use crate::browser::value_of;
use yew::prelude::*;

/// Of a longer text only the start is put in the field, and it cannot be edited.
const LONGEST: usize = 20_000;

/// A field of the class `math` is for types, and has keys for their symbols.
pub fn text_field(label: impl Into<AttrValue>, class: &'static str, text: &str, edit: Callback<String>) -> Html {
    let field = html! {
        <label class="field wide">
            <span>{ label.into() }</span>
            <input
                type="text"
                {class}
                value={text.chars().take(LONGEST).collect::<String>()}
                readonly={text.chars().nth(LONGEST).is_some()}
                oninput={edit.reform(|event: InputEvent| value_of(&event))}
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                autocorrect="off"
            />
        </label>
    };
    match class {
        "math" => html! { <div class="keyed">{ field }{ symbol_keys(&["⊸", "(", ")", "→", "∩"]) }</div> },
        _ => field,
    }
}
