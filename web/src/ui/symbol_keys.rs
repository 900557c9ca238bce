//! Keys for the symbols that a phone's keyboard lacks or hides.

use crate::browser::{closest, type_text};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

fn press(event: &Event, symbol: &str) -> Option<()> {
    let field = closest(event, ".keyed")?.query_selector("textarea, input[type=text]").ok()??;
    field.unchecked_into::<HtmlElement>().focus().ok()?;
    type_text(symbol).then_some(())
}

/// They type into the field of the nearest element around them that has the class `keyed`.
pub fn symbol_keys(symbols: &[&'static str]) -> Html {
    let key = |&symbol: &&'static str| {
        let onclick = Callback::from(move |event: MouseEvent| press(&event, symbol).unwrap_or_default());
        html! { <button type="button" class="math" aria-label={format!("Type {symbol}")} {onclick}>{ symbol }</button> }
    };
    // The field keeps the focus, and so the phone keeps its keyboard open.
    let onmousedown = Callback::from(|event: MouseEvent| event.prevent_default());
    html! {
        <div class="symbol-keys" role="group" aria-label="Symbols" {onmousedown}>{ for symbols.iter().map(key) }</div>
    }
}
