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
        let buttons = self.names.into_iter().zip(self.moves).zip([Icon::START, Icon::BACK, Icon::FORWARD]);
        let button = |(((label, id), go), icon): (((&'static str, &'static str), Option<Callback<()>>), Icon)| {
            let enabled = go.is_some();
            Button::with(label, move || go.iter().for_each(|go| go.emit(()))).icon(icon).id(id).enabled(enabled).view()
        };
        buttons.map(button).collect()
    }
}
