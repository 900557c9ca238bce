//! The page computes nothing heavy: it asks workers, and stops any whose answer is no longer wanted.
//!
//! A request is `[name, query, input]`, where the input is left out if the worker has it already.
//! A reply is the answer or the error as postcard's bytes: answers have many types, and the code that would turn each
//! into JavaScript objects and back is a large download. A worker's first message says only that it is ready.

mod client;
mod hook;
mod server;

pub use client::{Host, Lane, Ticket, ask, set_host};
pub use hook::{Reply, use_answer};
pub use server::serve;
