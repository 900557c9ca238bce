//! The expansion and its steps, standing still.

use crate::panes::picture::Picture;
use linrank_playground::{Exported, Input};
use std::rc::Rc;
use yew::prelude::*;

pub fn still_expansion(input: &Rc<Input>) -> Html {
    html! { <Picture input={input.clone()} what={Exported::ExpansionSvg} description="The expansion and its steps" /> }
}
