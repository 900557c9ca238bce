//! The term under every system and every strategy, standing still.

use super::strategies::strategies;
use super::systems::systems;
use crate::panes::analysed::Analysed;
use crate::panes::manner::Manner;
use crate::state::Tables;
use yew::prelude::*;

pub fn still_comparison(shown: &Analysed, tables: Tables) -> Html {
    html! {
        <div class="compare">
            if tables != Tables::Strategies {
                { systems(&shown.input, Manner::Still) }
            }
            if tables != Tables::Systems {
                { strategies(shown, Manner::Still) }
            }
        </div>
    }
}
