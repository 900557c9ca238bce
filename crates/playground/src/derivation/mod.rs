//! Derivations: the certificate of b, and the Derivation pane.

pub(crate) mod proof;
pub(crate) mod reduct;
