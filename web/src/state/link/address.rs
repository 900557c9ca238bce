//! Packs and unpacks fragments, with a worker's help if they are long.

use crate::state::keys::Pairs;
use crate::worker::{Lane, Ticket, ask};
use linrank_core::{Error, Link};
use linrank_playground::{Pack, Unpack, decode_if_short};
use std::rc::Rc;

/// Calls `done` with the fragment: at once, unless it is long.
pub fn encode(pairs: Pairs, done: impl FnOnce(String) + 'static) -> Option<Ticket> {
    if !pairs.is_long() {
        done(pairs.encode());
        return None;
    }
    Some(ask(Lane::Quick, Pack(pairs.0), |packed| {
        if let Ok(fragment) = packed {
            done(fragment.to_string());
        }
    }))
}

/// Calls `done` with the link and its damage: at once, unless it is long.
pub fn decode(fragment: String, done: impl FnOnce((Link, Option<Error>)) + 'static) -> Option<Ticket> {
    if let Some(decoded) = decode_if_short(&fragment) {
        done(decoded);
        return None;
    }
    Some(ask(Lane::Quick, Unpack(fragment), |outcome| match outcome {
        Ok(unpacked) => done(Rc::unwrap_or_clone(unpacked).into_link()),
        Err(error) => done((Link::default(), Some(error))),
    }))
}
