//! The library, tested through its public interface.

mod cases;
mod data;
mod derivations;
mod exports;
mod hints;
mod input;
mod kernel;
mod limits;
mod links;
mod names;
mod oracle;
mod paper;
mod properties;
mod random;
mod snapshots;
mod support;
