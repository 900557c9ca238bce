//! Choosing the panes to present or to embed.

use super::button::Button;
use super::select::{Name, Select};
use crate::state::Pane;
use yew::prelude::*;

/// A switch for each pane that goes beside others, and a menu of those that stand alone.
pub fn pane_switches(shown: &[Pane], toggle: Callback<Pane>) -> Html {
    let switch = |&pane: &Pane| {
        let toggle = toggle.clone();
        Button::with(pane.label(), move || toggle.emit(pane)).pressed(shown.contains(&pane)).view()
    };
    let switches: Html = Pane::PRESENTABLE.iter().map(switch).collect();
    let alone = Pane::TABS.iter().copied().filter(|pane| pane.stands_alone()).map(Some);
    let choices: Vec<Option<Pane>> = [None].into_iter().chain(alone).collect();
    let name =
        |choice: Option<Pane>| choice.map_or(Name::new("", "Other…"), |pane| Name::new(pane.key(), pane.label()));
    let chosen = shown.iter().copied().find(|pane| pane.stands_alone());
    let menu = Select::new("Other view", &choices, chosen, name, move |pane| toggle.emit(pane.unwrap_or(Pane::Type)));
    html! { <span class="switch" role="group" aria-label="Panes to show">{ switches }{ menu.view() }</span> }
}
