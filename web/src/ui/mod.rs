//! Small pieces that several parts of the page use.

mod controls;
mod formula;
mod list;
mod problems;
mod resize;
pub mod tree;

pub use controls::{Button, Icon, Select, TextField, number_name, on, rove};
pub use formula::{Formula, legend, lettered, math, prose, segments, typeset};
pub use list::{ListWindow, use_list_window};
pub use problems::{Problems, problems, unit_badge};
pub use resize::{em, use_resize};
