//! Joins a pane to the playback of its steps.

use crate::settled;
use crate::state::playback::{Command, Playback, Report, Screen, Sequence};
use crate::state::{BoardAction, dispatch};
use crate::worker::Reply;
use yew::prelude::*;

/// The action that takes a command to one of the state's playbacks, such as `BoardAction::Reduction`.
pub type Recipient<S> = fn(Command<S>) -> BoardAction;

/// How the request for the current position stands.
pub fn screen_of<T, Position>(reply: &Reply<T>) -> Screen<Position> {
    match (reply.current(), reply.current_error()) {
        (Some(_), _) => Screen::Drawn,
        (None, Some(_)) => Screen::Failed,
        (None, None) => Screen::Waiting,
    }
}

/// A context: whether the panes still show an earlier text than the one that the playbacks are about.
#[derive(Clone, Copy, PartialEq)]
pub struct Outdated(pub bool);

/// Tells the playback whatever it does not know yet.
#[hook]
pub fn use_report<S: Sequence + 'static>(playback: Playback<S>, recipient: Recipient<S>, report: Report<S>) {
    let is_outdated = use_context() == Some(Outdated(true));
    let report = if is_outdated { Report { screen: Screen::Waiting, ..report } } else { report };
    use_effect(move || {
        if !playback.knows(report) {
            dispatch(recipient(Command::Report(report)));
        }
    });
}

/// While it plays, lets each position stay on the screen for this long.
#[hook]
pub fn use_clock<S: Sequence + 'static>(playback: Playback<S>, recipient: Recipient<S>, interval_ms: u32) {
    use_effect_with(playback.resting_at(), move |position| {
        let timer = position.map(|_| settled::later(interval_ms, move || dispatch(recipient(Command::Tick))));
        move || drop(timer)
    });
}
