//! The playground. `host/boot.js` calls [`start`] on the page and [`serve`] in each worker.

mod app;
mod browser;
mod dialogs;
mod editor;
mod gallery;
mod header;
mod panes;
mod presenter;
mod stage;
mod state;
mod tour;
mod ui;
mod views;
mod worker;

use wasm_bindgen::prelude::wasm_bindgen;

/// Draws the page. `spawn` makes a worker that runs this same module.
#[wasm_bindgen]
pub fn start(spawn: js_sys::Function) {
    worker::set_spawner(spawn);
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}

/// Answers the page's queries.
#[wasm_bindgen]
pub fn serve() {
    worker::serve();
}
