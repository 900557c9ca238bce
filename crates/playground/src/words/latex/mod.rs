//! LaTeX, as far as slides need it.
//!
//! math-core sets the mathematics. It has no macros that nest, no typing rules and little text, so those are done here:
//! `tokens` and `macros` read a formula as TeX does, `math` and `text` are TeX's two modes, and `rules` and `trees`
//! are the packages for typing rules. Whatever none of them knows is an error, and is never passed over.

mod colour;
mod colours;
mod layout;
mod library;
mod macros;
mod math;
mod rules;
mod setter;
mod style;
mod tables;
mod text;
mod tokens;
mod trees;

pub(super) use macros::{Macros, is_definer};

use super::node::Node;
use setter::Setter;

/// How a formula stands among the words.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Placing {
    /// `$…$`
    Inline,
    /// `$$…$$`
    Display,
    /// LaTeX with no dollars around it, which starts in text mode.
    Bare,
}

/// Sets a formula, and adds its definitions to `macros`. It gives no node if it only defines.
pub(super) fn formula(latex: &str, placing: Placing, macros: &mut Macros) -> Result<Vec<Node>, String> {
    let tokens = macros.expand(tokens::read(latex))?;
    Setter::new(&macros.colours).formula(&tokens, placing)
}
