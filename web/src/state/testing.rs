//! Stands in for the panes in tests of the state.

use super::action::Action;
use super::address;
use super::deck::Deck;
use super::model::State;
use super::playback::{Command, Report, Screen};
use super::sequences::{Numbered, Trace};
use linrank_core::Link;
use linrank_playground::Moment;

/// Reports what the panes would, until the state rests. The text `5 3` has an inference of 5 steps,
/// which opens at its last but one, and a reduction of 3.
pub fn drawn(state: &mut State) {
    loop {
        let text = state.place.document.text.clone();
        let lengths: Vec<u32> = text.split(' ').map(|length| length.parse().unwrap_or(1)).collect();
        let (last, steps) = (lengths[0], lengths[lengths.len() - 1]);
        let shown = if let Moment::Step(step) = state.inference.position() { step.min(last) } else { last - 1 };
        let trace = Report {
            sequence: Trace { shown, last, earned: Some(shown.into()), meeting: None },
            screen: Screen::Drawn,
        };
        let reduction = Report { sequence: Numbered { last: steps }, screen: Screen::Drawn };
        state.apply(match state.is_readable {
            None => Action::Analysed(true),
            Some(_) if !state.inference.knows(trace) => Action::Inference(Command::Report(trace)),
            Some(_) if !state.reduction.knows(reduction) => Action::Reduction(Command::Report(reduction)),
            Some(_) => return,
        });
    }
}

pub fn opened(fragment: &str) -> State {
    let mut state = State::default();
    state.apply(Action::Navigate(Box::new(address::arrival(Link::decode(fragment), Default::default))));
    drawn(&mut state);
    state
}

/// Presents a text as the user's own deck.
pub fn presented(text: &str) -> State {
    let mut state = State::default();
    state.apply(Action::SetDeck(Deck::new(text)));
    state.apply(Action::Present(state.deck.clone()));
    drawn(&mut state);
    state
}
