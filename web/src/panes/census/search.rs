//! A census that arrives in parts.

use crate::worker::{Lane, ask};
use linrank_core::Error;
use linrank_playground::{Hunt, Hunted};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Default)]
pub struct Search {
    /// The census that was started, at the part that is to be asked for.
    pub hunt: Option<Hunt>,
    pub running: bool,
    pub found: Hunted,
    pub error: Option<Error>,
}

impl Search {
    pub fn start(hunt: Hunt) -> Self {
        Self { hunt: Some(hunt), running: true, ..Self::default() }
    }

    pub fn stopped(self) -> Self {
        Self { running: false, ..self }
    }

    /// Takes in the worker's answer about one part.
    pub fn after(mut self, outcome: Result<Rc<Hunted>, Error>) -> Self {
        let part = match outcome {
            Ok(part) => part,
            Err(error) => return Self { error: Some(error), ..self.stopped() },
        };
        let found = &mut self.found;
        found.terms = part.terms;
        found.closed += part.closed;
        found.typable += part.typable;
        found.undecided += part.undecided;
        found.mispredicted.extend_from_slice(&part.mispredicted);
        for point in &part.points {
            match found.points.binary_search_by_key(&(point.b, point.steps), |known| (known.b, known.steps)) {
                Ok(at) => found.points[at].count += point.count,
                Err(at) => found.points.insert(at, point.clone()),
            }
        }
        let hunt = self.hunt.map(|hunt| Hunt { part: part.next.unwrap_or(hunt.part), ..hunt });
        Self { hunt, running: part.next.is_some(), ..self }
    }
}

/// While the search runs, asks for one part after another.
#[hook]
pub fn use_parts(search: &UseStateHandle<Search>, lane: Lane) {
    let next_part = if search.running { search.hunt.clone() } else { None };
    let search = search.clone();
    use_effect_with(next_part, move |hunt| {
        let take_in = move |outcome| search.set((*search).clone().after(outcome));
        let ticket = hunt.clone().map(|hunt| ask(lane, hunt, take_in));
        move || drop(ticket)
    });
}
