//! The panes. Each asks the workers for what it shows, and knows nothing of where the shell puts it.

mod analysed;
mod census;
mod compare;
mod count;
mod derivation;
mod frame;
mod growth;
mod inference;
mod manner;
mod playback;
mod prices;
mod rank;
mod reduction;
mod still;
mod tokens;
mod transport;
mod typing;
mod unify;
mod why;
mod working;

pub use analysed::Analysed;
pub use census::Census;
pub use compare::Compare;
pub use count::Count;
pub use derivation::{Derivation, Followed, ProofWindow, StillDerivation};
pub use growth::{Growth, formula, sources};
pub use inference::{Inference, listed_calls, listed_sums};
pub use manner::Manner;
pub use playback::Outdated;
pub use rank::Rank;
pub use reduction::{Reduction, last_step, listed_steps, strategy_menu};
pub use still::{StillChoices, Stills};
pub use tokens::TokenStrip;
pub use typing::Typing;
pub use unify::{Unify, listed_transformations};
pub use why::Why;
