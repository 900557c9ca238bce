//! The pictures on buttons.

use yew::prelude::*;

/// The outline of a picture on a 16 by 16 grid.
#[derive(Clone, Copy)]
pub struct Icon(&'static str);

impl Icon {
    pub const START: Self = Self("M3 3h2v10H3zM13 3v10L6 8z");
    pub const BACK: Self = Self("M10 2l1.5 1.5L7 8l4.5 4.5L10 14 4 8z");
    pub const FORWARD: Self = Self("M6 2L4.5 3.5 9 8l-4.5 4.5L6 14l6-6z");
    pub const PLAY: Self = Self("M4 2v12l10-6z");
    pub const PAUSE: Self = Self("M3 2h4v12H3zM9 2h4v12H9z");
    pub const CLOSE: Self = Self("M3.5 2L8 6.5 12.5 2 14 3.5 9.5 8l4.5 4.5-1.5 1.5L8 9.5 3.5 14 2 12.5 6.5 8 2 3.5z");
    pub const PLUS: Self = Self("M7 2h2v5h5v2H9v5H7V9H2V7h5z");
    pub const MINUS: Self = Self("M2 7h12v2H2z");

    pub fn view(self) -> Html {
        html! { <svg viewBox="0 0 16 16" aria-hidden="true"><path d={self.0} /></svg> }
    }
}
