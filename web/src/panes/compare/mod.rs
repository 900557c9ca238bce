//! One term under every system and every strategy.

mod regions;
mod still;
mod strategies;
mod systems;
mod table;

pub use still::still_comparison;

use super::analysed::Analysed;
use super::frame::PaneFrame;
use super::manner::Manner;
use crate::state::{BoardAction, Pane, Tables};
use crate::ui::{Button, typeset};
use linrank_playground::may_be_a_script;
use regions::Regions;
use strategies::strategies;
use systems::systems;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
    pub tables: Tables,
}

#[component]
pub fn Compare(Props { shown, tables }: &Props) -> Html {
    let choice = |it: Tables| Button::new(it.label(), BoardAction::SetTables(it)).pressed(it == *tables).view();
    let switch = html! { <span class="switch" role="group" aria-label="Tables">{ for Tables::ALL.map(choice) }</span> };
    PaneFrame::new(Pane::Compare).test_id("compare").tools(switch).view(html! {
        <div class={classes!("comparing", format!("with-{}", tables.key()))}>
            <div class="tables">
                if may_be_a_script(&shown.input.source) {
                    <p><span class="aside">{ "For " }</span>{ typeset(&shown.analysis.term) }</p>
                }
                if *tables != Tables::Strategies {
                    { systems(&shown.input, Manner::Live) }
                }
                if *tables != Tables::Systems {
                    { strategies(shown, Manner::Live) }
                }
            </div>
            if *tables != Tables::Strategies {
                <Regions input={shown.input.clone()} />
            }
        </div>
    })
}
