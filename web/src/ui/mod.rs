//! Small pieces that several parts of the page use.

mod button;
mod events;
mod fault;
mod files;
mod formula;
mod gradual;
mod icon;
mod list;
pub mod names;
mod nodes;
mod pane_switches;
mod resize;
mod select;
mod signs;
mod symbol_keys;
mod text;
mod text_field;
pub mod tree;
mod view_switch;

pub use button::Button;
pub use events::{on, rove, tab_index};
pub use fault::{fault, retry_button};
pub use files::{Expected, file_button, open_file};
pub use formula::Formula;
pub use gradual::gradually;
pub use icon::Icon;
pub use list::{ListRow, ListWindow, use_list_window};
pub use nodes::nodes;
pub use pane_switches::pane_switches;
pub use resize::{em, use_resize};
pub use select::{Name, Select};
pub use signs::stand_by;
pub use symbol_keys::symbol_keys;
pub use text::{legend, lettered, lines, math, prose, segments, typeset};
pub use text_field::text_field;
pub use view_switch::view_switch;
