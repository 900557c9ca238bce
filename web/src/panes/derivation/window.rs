//! A derivation in a window, with none of the Derivation view's tools. Exercises draw theirs with it.

use super::choices::is_too_narrow_for_a_tree;
use super::lines::Lines;
use super::sight;
use super::viewport::Viewport;
use crate::browser::number_at;
use crate::panes::manner::Manner;
use crate::ui::{fault, legend};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Draw, Drawn, Input, Piece, Room, Scale};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    /// Its room, its scale and its form are left to the window.
    pub draw: Draw,
    /// Is told the number of a goal that was pressed.
    #[prop_or_default]
    pub ongoal: Callback<u32>,
}

/// The piece of the goal that the next rule is for.
fn chosen_piece(drawn: &Drawn) -> Option<usize> {
    let goal = drawn.goal?;
    let mut placed = drawn.placed.iter();
    placed.position(|it| it.piece == Piece::Judgement && drawn.lines[it.line as usize].goal == Some(goal))
}

#[component]
pub fn ProofWindow(Props { input, draw, ongoal }: &Props) -> Html {
    let (room, zoom, window) = (use_state_eq(|| None::<Room>), use_state_eq(|| None::<f32>), use_node_ref());
    let query = room.map(|room| Draw {
        room: Some(room),
        outline: is_too_narrow_for_a_tree(room),
        scale: zoom.map_or(Scale::Legible, Scale::Exactly),
        ..draw.clone()
    });
    let reply = use_answer(Lane::Quick, Some(input), query);
    use_effect_with(reply.clone(), {
        let window = window.clone();
        move |reply| {
            if let Some((window, drawn)) = window.cast::<Element>().zip(reply.current()) {
                sight::show(&window, chosen_piece(drawn).unwrap_or(0));
            }
        }
    });
    let shown = reply.answer.as_ref().map_or(1.0, |drawn| drawn.scale);
    let onzoom = move |factor: f32| zoom.set(Some((shown * factor).clamp(Scale::SMALLEST, Scale::LARGEST)));
    let ongoal = ongoal.clone();
    let onclick =
        move |event: MouseEvent| number_at(&event, "data-goal").into_iter().for_each(|goal| ongoal.emit(goal));
    html! {
        <div class="proof-window">
            <Viewport {window} busy={!reply.fresh} onresize={move |it| room.set(Some(it))} {onzoom} {onclick}>
                <div><Lines drawn={reply.clone()} manner={Manner::Still} /></div>
            </Viewport>
            { for reply.answer.as_ref().map(|drawn| legend(&drawn.legend)) }
            { fault(reply.current_error()) }
        </div>
    }
}
