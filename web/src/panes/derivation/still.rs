//! The derivation of the first term, standing still.

use crate::panes::picture::Picture;
use crate::state::DerivationOptions;
use linrank_playground::{Draw, Exported, Input, Room, Scale};
use std::rc::Rc;
use yew::prelude::*;

/// A slide is this wide in type that the room can read. At an exact scale, only the width counts.
const ROOM: Room = Room { width: 52.0, height: 29.0, legible: 1.0 };

pub fn still_derivation(input: &Rc<Input>, drawing: &DerivationOptions) -> Html {
    let what = Exported::ProofSvg(Draw { room: Some(ROOM), scale: Scale::Exactly(1.0), ..drawing.draw(input.system) });
    html! { <Picture input={input.clone()} {what} description="The derivation" class="proof-picture" /> }
}
