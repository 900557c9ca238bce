//! The playground's page. `host/boot.js` downloads it and calls [`start`].
//!
//! `docs/architecture.md` says which of these modules may import which.

mod browser;
mod dialogs;
mod editor;
mod gallery;
mod panes;
mod portable;
mod practice;
mod reader;
mod settled;
mod shell;
mod slides;
mod stage;
mod state;
mod ui;
mod worker;

use state::{NoticeAction, dispatch};
use wasm_bindgen::prelude::wasm_bindgen;

/// Draws the page. `spawn` makes a worker for the module of a name, and `portable` makes the page as one file.
#[wasm_bindgen]
pub fn start(spawn: js_sys::Function, portable: js_sys::Function) {
    portable::set_maker(portable);
    worker::set_host(worker::Host { spawn, report: |news| dispatch(NoticeAction::Workers(news)) });
    state::connect();
    editor::adopt_first_screen();
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        yew::Renderer::<shell::App>::with_root(root).render();
    }
}
