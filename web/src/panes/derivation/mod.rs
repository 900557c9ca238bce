//! The derivation, as proof trees or as an outline.

mod choices;
mod following;
mod lines;
mod rule_by_rule;
mod sight;
mod statement;
mod still;
mod tools;
mod viewport;
mod window;

pub use following::Followed;
pub use still::StillDerivation;
pub use window::ProofWindow;

use super::frame::PaneFrame;
use super::manner::Manner;
use crate::browser::number_at;
use crate::settled;
use crate::state::playback::Playback;
use crate::state::{Action, Answer, BoardAction, DerivationOptions, Focus, Hint, Numbered, Pane, Withheld, dispatch};
use crate::ui::{fault, legend, rove, unknown};
use crate::worker::{Lane, use_answer};
use choices::Choices;
use gloo::timers::callback::Timeout;
use lines::Lines;
use linrank_playground::{Drawn, DrawnLine, Input, Piece, Room, Scale};
use rule_by_rule::{RuleClock, rules};
use statement::{Topic, statement};
use std::rc::Rc;
use tools::tools;
use viewport::Viewport;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub input: Rc<Input>,
    pub drawing: DerivationOptions,
    pub reduction: Option<Followed>,
    /// If a talk shows it one rule at a time: how many are on show.
    pub rule_by_rule: Option<Playback<Numbered>>,
}

/// The pointer must rest on a node for this long to choose it. So it can cross other nodes on its way to the buttons.
const REST_MS: u32 = 220;

/// A piece that was pointed at, in terms that outlast a new layout of the same tree.
#[derive(Clone, PartialEq)]
struct Pointed {
    tree: Choices,
    node: u32,
    piece: Piece,
}

impl Pointed {
    fn index_in(&self, drawn: &Drawn) -> Option<usize> {
        let mut placed = drawn.placed.iter();
        placed.position(|placed| placed.piece == self.piece && drawn.lines[placed.line as usize].node == self.node)
    }
}

/// The piece that an event is about, with its index and its line.
fn piece_at<'a>(drawn: &'a Drawn, event: &Event) -> Option<(usize, &'a Piece, &'a DrawnLine)> {
    let at = number_at(event, "data-piece")? as usize;
    let (line, piece) = (at < drawn.placed.len()).then(|| drawn.piece(at))?;
    Some((at, piece, line))
}

#[component]
pub fn Derivation(props: &Props) -> Html {
    // A zoom lasts as long as the term.
    let zoom = use_state(|| None::<(Rc<Input>, Scale)>);
    let room = use_state_eq(|| None::<Room>);
    let pointed = use_state_eq(|| None::<Pointed>);
    let window = use_node_ref();
    // The node that a key has just folded. It keeps the focus wherever the new layout puts it.
    let focused = use_mut_ref(|| None::<Pointed>);
    let scale = zoom.as_ref().filter(|(input, _)| *input == props.input).map_or(Scale::Legible, |(_, scale)| *scale);
    let resting = use_mut_ref(|| None::<Timeout>);
    let is_touch = use_mut_ref(|| false);
    let after = props.reduction.as_ref().map(|reduction| (reduction.route.clone(), reduction.playback.position()));
    // Before any step, it follows unless the user says otherwise.
    let after = after.filter(|&(_, step)| props.drawing.follows.unwrap_or(step == 0));
    let choices = Choices::new(&props.input, &props.drawing, scale, after);
    let query = choices.query(*room);
    let reply = use_answer(Lane::Slow, Some(&props.input), room.map(|_| query.clone()));
    // A derivation has the typing in it.
    let is_withheld = use_context::<Withheld>().unwrap_or_default().typing;
    let drawn = if is_withheld { None } else { reply.answer.clone() };
    let current = pointed.as_ref().filter(|pointed| pointed.tree == choices.tree());
    let current = current.zip(drawn.as_ref()).and_then(|(pointed, drawn)| pointed.index_in(drawn));

    // A new layout keeps in sight what was pointed at last, or else the conclusion.
    use_effect_with((reply.clone(), is_withheld), {
        let (window, focused) = (window.clone(), focused.clone());
        move |(reply, _)| {
            let Some((window, drawn)) = window.cast::<Element>().zip(reply.current()) else { return };
            if current.is_none() {
                window.scroll_to_with_x_and_y(0.0, 0.0);
            }
            sight::show(&window, current.unwrap_or(0));
            if let Some(piece) = focused.take().and_then(|focused| focused.index_in(drawn)) {
                sight::focus(&window, piece);
            }
        }
    });

    let rules_shown = props.rule_by_rule.map(|playback| playback.position());
    let newest = rules_shown.zip(drawn.as_ref()).and_then(|(shown, drawn)| rules(drawn).take(shown as usize).last());
    let is_whole = rules_shown.zip(drawn.as_ref()).is_none_or(|(shown, drawn)| rules(drawn).count() <= shown as usize);
    use_effect_with((newest, reply.clone()), {
        let window = window.clone();
        move |(newest, reply)| {
            if let Some(((window, piece), drawn)) = window.cast::<Element>().zip(*newest).zip(reply.current()) {
                sight::show_with_premises(&window, drawn, piece);
            }
        }
    });

    let change = Callback::from(move |choices: Choices| {
        dispatch(BoardAction::SetDerivation(choices.drawing()));
        zoom.set(Some((choices.input, choices.draw.scale)));
    });
    let shown = drawn.as_ref().map(|drawn| drawn.scale);
    let frame = PaneFrame::new(Pane::Derivation).test_id("derivation").tools(tools(&choices, &query, shown, &change));
    let following =
        props.reduction.iter().map(|it| following::controls(it, &choices, &reply, drawn.as_deref(), &change));
    let clock = props.rule_by_rule.map(|playback| html! { <RuleClock {playback} drawn={reply.clone()} /> });
    let controls: Html = following.chain(clock).collect();
    if reply.error.is_some() && !is_withheld {
        let system = props.input.system;
        return frame.view(html! {
            <>
                if system.calculus().is_none() {
                    <p class="aside">
                        { format!("The system {system} has no derivations here. This is about the rules in the menu.") }
                    </p>
                }
                { fault(reply.error.as_ref()) }
                { controls }
            </>
        });
    }

    let point = {
        let (drawn, pointed, tree) = (drawn.clone(), pointed.setter(), choices.tree());
        Callback::from(move |event: Event| {
            if let Some((_, piece, line)) = drawn.as_ref().and_then(|drawn| piece_at(drawn, &event)) {
                pointed.set(Some(Pointed { tree: tree.clone(), node: line.node, piece: piece.clone() }));
                dispatch(BoardAction::Point(Focus::on(line.span)));
                dispatch(Action::Follow(Hint::Derivation));
            }
        })
    };
    let onmousemove = {
        let (point, resting) = (point.clone(), resting.clone());
        Callback::from(move |event: MouseEvent| {
            let point = point.clone();
            let choose = move || point.emit(event.into());
            if current.is_none() {
                choose();
            } else {
                resting.replace(Some(settled::later(REST_MS, choose)));
            }
        })
    };
    let onmouseleave = Callback::from(move |_| {
        resting.take();
        dispatch(BoardAction::StopPointing);
    });
    let onpointerdown = {
        let is_touch = is_touch.clone();
        Callback::from(move |event: PointerEvent| *is_touch.borrow_mut() = event.pointer_type() != "mouse")
    };
    let fold = {
        let (drawn, choices, change) = (drawn.clone(), choices.clone(), change.clone());
        Callback::from(move |()| {
            if let Some((drawn, at)) = drawn.as_ref().zip(current) {
                change.emit(choices.toggled(&drawn.lines[drawn.placed[at].line as usize], drawn.scale));
            }
        })
    };
    let onclick = {
        let (drawn, choices, change, window) = (drawn.clone(), choices.clone(), change.clone(), window.clone());
        let point = point.clone();
        Callback::from(move |event: MouseEvent| {
            point.emit(event.clone().into());
            // A finger cannot point without tapping, so a tap only explains.
            let is_tap = is_touch.replace(false) && event.detail() > 0;
            let Some((drawn, window)) = drawn.as_ref().zip(window.cast::<Element>()) else { return };
            match piece_at(drawn, &event) {
                Some((at, Piece::Reference(_) | Piece::Title(_), _)) => sight::follow(&window, drawn, at),
                Some((_, Piece::Judgement, line)) if line.has_premises && !is_tap => {
                    let node = Pointed { tree: choices.tree(), node: line.node, piece: Piece::Judgement };
                    focused.replace((event.detail() == 0).then_some(node));
                    change.emit(choices.toggled(line, drawn.scale));
                }
                _ => {}
            }
        })
    };
    let topic = |drawn| match (current, newest) {
        (Some(piece), _) => Topic::Pointed(Drawn::piece(drawn, piece)),
        _ if is_whole => Topic::Verdict,
        (None, newest) => Topic::Newest(newest.map(|piece| Drawn::piece(drawn, piece).0)),
    };
    let onzoom = change.reform(move |factor| choices.zoomed(shown.unwrap_or(1.0), factor));
    let onresize = Callback::from(move |measured| room.set(Some(measured)));
    frame.view(html! {
        <>
            <Viewport {window} busy={!reply.fresh} {onresize} {onzoom} {onclick}>
                <div
                    {onmousemove}
                    {onpointerdown}
                    onfocusin={point.reform(Event::from)}
                    {onmouseleave}
                    onkeydown={rove()}
                >
                    if is_withheld {
                        { unknown(Answer::Typing) }
                    } else {
                        <Lines drawn={reply} manner={Manner::Live} {rules_shown} />
                    }
                </div>
            </Viewport>
            if let Some(drawn) = &drawn {
                if !drawn.legend.is_empty() {
                    <div class="scroll" tabindex="0" role="group" aria-label="Legend">{ legend(&drawn.legend) }</div>
                }
                { statement(drawn, query.calculus, topic(drawn), fold) }
            }
            { controls }
        </>
    })
}
