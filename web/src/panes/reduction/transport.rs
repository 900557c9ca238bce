//! The row of controls that plays the reduction.

use crate::browser::value_of;
use crate::panes::step_buttons::StepButtons;
use crate::state::playback::{Command, Playback};
use crate::state::{Action, Numbered, Settings, dispatch};
use crate::ui::{Button, Icon, Name, Select};
use yew::prelude::*;

const STEP_BUTTONS: StepButtons =
    StepButtons { start: "Back to the start", back: "Previous step", forward: "Next step", test_id: "step" };

fn speed_name(per_cent: u32) -> Name {
    let text = match per_cent {
        25 => "¼×".into(),
        50 => "½×".into(),
        _ => format!("{}×", per_cent / 100),
    };
    Name::new(per_cent.to_string(), text)
}

pub fn transport(playback: Playback<Numbered>, last: u32, speed: u32) -> Html {
    let (label, icon) = if playback.is_playing() { ("Pause", Icon::PAUSE) } else { ("Play", Icon::PLAY) };
    let play = Button::new(label, Action::Reduction(Command::PlayOrPause)).icon(icon).class("icon primary");
    let scrub = Callback::from(|event: InputEvent| {
        let step = js_sys::parse_float(&value_of(&event)) as u32;
        dispatch(Action::Reduction(Command::Seek(step)));
    });
    let speed = Select::new("Speed", Settings::SPEEDS, speed, speed_name, |speed| dispatch(Action::SetSpeed(speed)));
    html! {
        <div class="transport">
            { play.test_id("play").enabled(playback.can_play()).view() }
            { STEP_BUTTONS.view(playback, Action::Reduction) }
            <input
                type="range"
                aria-label="Step"
                data-testid="scrubber"
                min="0"
                max={last.to_string()}
                value={playback.position().to_string()}
                oninput={scrub}
            />
            { speed.view() }
        </div>
    }
}
