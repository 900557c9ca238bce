//! The panes. Each asks the workers for what it shows, and knows nothing of where the shell puts it.

mod analysed;
mod compare;
mod conjecture;
mod count;
mod derivation;
mod frame;
mod inference;
mod playback;
mod rank;
mod reduction;
mod tokens;
mod transport;
mod typing;
mod unify;
mod working;

pub use analysed::Analysed;
pub use compare::Compare;
pub use conjecture::Conjecture;
pub use count::Count;
pub use derivation::Derivation;
pub use inference::Inference;
pub use rank::Rank;
pub use reduction::Reduction;
pub use tokens::TokenStrip;
pub use typing::Typing;
pub use unify::Unify;
