//! What surrounds the editor and the panes. Only this folder reads the whole state, and hands each part its share.

mod analysis;
mod app;
mod arrangement;
mod board;
mod clicker;
mod definitions;
mod dialog;
mod drawer;
mod escape;
mod header;
mod idle;
mod notices;
mod panes;
mod presenter;
mod printing;
mod undo;

pub use app::App;
