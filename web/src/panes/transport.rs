//! The buttons that move through a sequence.

use crate::ui::{Button, Icon};
use yew::prelude::*;

/// Start, back and forward. In presenter mode, the keys press these.
pub struct StepButtons {
    /// Their labels and test ids.
    pub names: [(&'static str, &'static str); 3],
    /// What each does, or `None` if it is off.
    pub moves: [Option<Callback<()>>; 3],
}

impl StepButtons {
    pub fn view(self) -> Html {
        let button = |(at, go): (usize, Option<Callback<()>>)| {
            let ((label, id), enabled) = (self.names[at], go.is_some());
            let button = Button::with(label, move || go.iter().for_each(|go| go.emit(())));
            button.icon([Icon::START, Icon::BACK, Icon::FORWARD][at]).id(id).enabled(enabled).view()
        };
        self.moves.into_iter().enumerate().map(button).collect()
    }
}
