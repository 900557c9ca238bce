//! What all questions to a worker have in common.

use super::session::Session;
use linrank_core::{Error, ErrorKind};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// A wasm module that workers run. Each is a download of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Module {
    /// Answers what the first screen shows. It is downloaded first, so it has to stay small.
    Engine,
    /// Answers everything else. It is downloaded last.
    Extras,
}

impl Module {
    /// What the page's loader calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Engine => "engine",
            Self::Extras => "extras",
        }
    }
}

/// A question about the session's input.
pub trait Query: Serialize + DeserializeOwned + Clone + PartialEq + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;
    const NAME: &'static str;
    /// The module that answers it.
    const MODULE: Module = Module::Extras;
    /// Whether it goes ahead of the questions about other inputs.
    const IS_URGENT: bool = false;

    fn answer(self, session: &mut Session) -> Result<Self::Answer, Error>;
}

/// The outcome of a query whose worker stopped before it could answer.
pub fn worker_stopped() -> Error {
    Error::new(
        ErrorKind::Limit,
        "The worker stopped before it could answer. It may have reached the browser's limit on memory.",
    )
}

/// The outcome of a query whose module could not be downloaded.
pub fn module_missing() -> Error {
    Error::new(ErrorKind::Limit, "This needs a part of linrank that could not be downloaded.")
}
