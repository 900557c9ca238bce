//! The term under every system, standing still.

use super::systems::systems;
use crate::panes::manner::Manner;
use linrank_playground::Input;
use std::rc::Rc;
use yew::prelude::*;

pub fn still_comparison(input: &Rc<Input>) -> Html {
    html! { <div class="compare">{ systems(input, Manner::Still) }</div> }
}
