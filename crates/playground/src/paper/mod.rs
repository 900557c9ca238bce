//! What stands still: the words of a slide, and the answers as they are printed.

mod formulas;
mod markdown;
mod node;
mod qr;
mod still;

pub use markdown::*;
pub use node::*;
pub use qr::*;
pub use still::*;
