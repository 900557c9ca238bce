//! Choosing the panes to present or to embed.

use super::button::Button;
use crate::state::{Action, Pane};
use yew::prelude::*;

pub fn pane_switches(shown: &[Pane]) -> Html {
    let switch =
        |&pane: &Pane| Button::new(pane.label(), Action::TogglePane(pane)).pressed(shown.contains(&pane)).view();
    html! {
        <span class="switch" role="group" aria-label="Panes to show">{ for Pane::PRESENTABLE.iter().map(switch) }</span>
    }
}
