//! Draws another exercise.

use crate::worker::{Lane, use_answer};
use linrank_playground::{Another, Input};
use std::rc::Rc;
use yew::prelude::*;

/// While one is wanted, asks for an exercise like this one. `done` gets its term or its equations, or why there is
/// none.
#[hook]
pub fn use_another(input: &Rc<Input>, wanted: Option<Another>, done: Callback<Result<String, String>>) {
    let reply = use_answer(Lane::Slow, Some(input), wanted);
    let outcome = reply.current().cloned().map(Ok).or(reply.current_error().map(|error| Err(error.to_string())));
    use_effect_with(outcome, move |outcome| {
        if let Some(outcome) = outcome {
            done.emit(outcome.clone());
        }
    });
}
