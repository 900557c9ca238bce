//! The symbols for what was typed on a plain keyboard between backticks.

pub(super) fn symbols(code: &str) -> String {
    code.replace('\\', "λ").replace("-o", "⊸").replace("->", "→").replace("|-", "⊢").replace('&', "∩")
}
