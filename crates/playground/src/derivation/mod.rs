//! Derivations: the certificate of b, the Derivation pane, and those that are built by hand.

pub(crate) mod by_hand;
pub(crate) mod proof;
pub(crate) mod reduct;
