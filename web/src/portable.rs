//! linrank as one HTML file that needs no network. `host/portable.js` puts it together.

use js_sys::{Function, Promise};
use std::cell::OnceCell;
use wasm_bindgen::{JsCast, JsValue};

thread_local! {
    static MAKER: OnceCell<Function> = const { OnceCell::new() };
}

pub fn set_maker(maker: Function) {
    MAKER.with(|cell| drop(cell.set(maker)));
}

/// The file's text. It opens at `fragment`.
pub async fn page(fragment: &str) -> Option<String> {
    let made = MAKER.with(|maker| maker.get()?.call1(&JsValue::NULL, &fragment.into()).ok())?;
    wasm_bindgen_futures::JsFuture::from(made.dyn_into::<Promise>().ok()?).await.ok()?.as_string()
}
