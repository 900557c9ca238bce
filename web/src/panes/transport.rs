//! The row of controls that plays a sequence of steps.

use super::playback::Recipient;
use crate::browser::value_of;
use crate::state::playback::{Command, Direction, Playback, Sequence};
use crate::state::{Setting, Settings, dispatch};
use crate::ui::{Button, Icon, Name, Select};
use yew::prelude::*;

fn speed_name(per_cent: u32) -> Name {
    let text = match per_cent {
        25 => "¼×".into(),
        50 => "½×".into(),
        _ => format!("{}×", per_cent / 100),
    };
    Name::new(per_cent.to_string(), text)
}

pub fn speed_menu(speed: u32) -> Html {
    Select::new("Speed", Settings::SPEEDS, speed, speed_name, |speed| dispatch(Setting::Speed(speed))).view()
}

/// What the controls are called. Two rows on one page must not have the same names.
pub struct Transport {
    pub play: &'static str,
    pub pause: &'static str,
    pub start: &'static str,
    pub back: &'static str,
    pub forward: &'static str,
    pub scrubber: &'static str,
    /// What the test ids of the buttons that step begin with, and then those of the others.
    pub step_ids: &'static str,
    pub other_ids: &'static str,
}

/// Where the slider stands, and the position that each of its values means.
pub struct Scrubber<S: Sequence> {
    pub value: u32,
    pub last: u32,
    pub position: fn(u32) -> S::Position,
}

impl Transport {
    pub fn view<S: Sequence + 'static>(
        &self,
        playback: Playback<S>,
        recipient: Recipient<S>,
        Scrubber { value, last, position }: Scrubber<S>,
        extra: Html,
    ) -> Html {
        let (label, icon) = if playback.is_playing() { (self.pause, Icon::PAUSE) } else { (self.play, Icon::PLAY) };
        let play = Button::new(label, recipient(Command::PlayOrPause)).icon(icon).class("icon primary");
        let button = |label: &'static str, name: &str, command: Command<S>, direction: Direction| {
            let button = Button::new(label, recipient(command)).test_id(format!("{}{name}", self.step_ids));
            button.enabled(playback.can_step(direction))
        };
        let step = |label, name, direction| button(label, name, Command::Step(direction), direction);
        let scrub = Callback::from(move |event: InputEvent| {
            if let Ok(value) = value_of(&event).parse::<f64>() {
                dispatch(recipient(Command::Seek(position(value as u32))));
            }
        });
        html! {
            <div class="transport">
                { play.test_id(format!("{}play", self.other_ids)).enabled(playback.can_play()).view() }
                { button(self.start, "start", Command::Restart, Direction::Back).icon(Icon::START).view() }
                { step(self.back, "back", Direction::Back).icon(Icon::BACK).view() }
                { step(self.forward, "forward", Direction::Forward).icon(Icon::FORWARD).view() }
                <input
                    type="range"
                    aria-label={self.scrubber}
                    data-testid={format!("{}scrubber", self.other_ids)}
                    min="0"
                    max={last.to_string()}
                    value={value.to_string()}
                    oninput={scrub}
                />
                { extra }
            </div>
        }
    }
}
