//! The playground. `host/boot.js` calls [`start`] on the page and [`serve`] in each worker.
//!
//! Imports run one way, from left to right:
//!
//! ```text
//! shell → dialogs, panes, editor → stage → ui → state → worker, gallery, browser, portable
//! ```

mod browser;
mod dialogs;
mod editor;
mod gallery;
mod panes;
mod portable;
mod shell;
mod stage;
mod state;
mod ui;
mod worker;

use state::{Action, dispatch};
use wasm_bindgen::prelude::wasm_bindgen;

/// Draws the page. `spawn` makes a worker that runs this same module, and `portable` makes
/// the page as one file.
#[wasm_bindgen]
pub fn start(spawn: js_sys::Function, portable: js_sys::Function) {
    portable::set_maker(portable);
    worker::set_host(worker::Host { spawn, notify: |notice| dispatch(Action::Notify(Some(notice.into()))) });
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        yew::Renderer::<shell::App>::with_root(root).render();
    }
}

/// Answers the page's queries.
#[wasm_bindgen]
pub fn serve() {
    worker::serve();
}
