//! The buttons that move a playback by hand.

use super::playback::Recipient;
use crate::state::playback::{Command, Direction, Playback, Sequence};
use crate::ui::{Button, Icon};
use yew::prelude::*;

/// Their labels.
pub struct StepButtons {
    pub start: &'static str,
    pub back: &'static str,
    pub forward: &'static str,
    /// What their test ids begin with.
    pub test_id: &'static str,
}

impl StepButtons {
    pub fn view<S: Sequence>(&self, playback: Playback<S>, recipient: Recipient<S>) -> Html {
        let button = |label: &'static str, name: &str, command: Command<S>| {
            Button::new(label, recipient(command)).test_id(format!("{}-{name}", self.test_id))
        };
        let start = button(self.start, "start", Command::Restart).icon(Icon::START);
        let back = button(self.back, "back", Command::Step(Direction::Back)).icon(Icon::BACK);
        let forward = button(self.forward, "forward", Command::Step(Direction::Forward)).icon(Icon::FORWARD);
        html! {
            <>
                { start.enabled(playback.can_step(Direction::Back)).view() }
                { back.enabled(playback.can_step(Direction::Back)).view() }
                { forward.enabled(playback.can_step(Direction::Forward)).view() }
            </>
        }
    }
}
