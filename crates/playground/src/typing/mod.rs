//! A term's type: the Type, Rank and Compare panes.

pub(crate) mod analysis;
pub(crate) mod first_answer;
pub(crate) mod folding;
pub(crate) mod prediction;
pub(crate) mod rank;
pub(crate) mod regions;
