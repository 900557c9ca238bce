//! The derivation of the first term, standing still.

use super::lines::Lines;
use crate::panes::manner::Manner;
use crate::state::DerivationOptions;
use crate::ui::{fault, legend};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Draw, Input, Room, Scale};
use std::rc::Rc;
use yew::prelude::*;

/// A slide is this wide in type that the room can read. At an exact scale, only the width counts.
const ROOM: Room = Room { width: 52.0, height: 29.0, legible: 1.0 };

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub drawing: DerivationOptions,
}

#[component]
pub fn StillDerivation(Props { input, drawing }: &Props) -> Html {
    let draw = Draw { room: Some(ROOM), scale: Scale::Exactly(1.0), ..drawing.draw(input.system) };
    let reply = use_answer(Lane::Slow, Some(input), Some(draw));
    html! {
        <>
            if let Some(drawn) = &reply.answer {
                <div
                    class="still-proof"
                    role="img"
                    aria-label="The derivation"
                    style={format!("--across:{};--down:{}", drawn.width as u32 + 3, drawn.height as u32 + 3)}
                >
                    <Lines drawn={reply.clone()} manner={Manner::Still} />
                </div>
                { legend(&drawn.legend) }
            }
            { fault(reply.current_error()) }
        </>
    }
}
