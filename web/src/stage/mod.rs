//! The animated term.
//!
//! `layout` makes a picture of a term, by way of `text` or `tree`. `film` tells a step as a row of shots, which
//! `morph`, `carry`, `discard` and `expanding` make from pictures. `canvas` puts any moment of a shot on the page,
//! and `animator` runs the clock.

mod animator;
mod canvas;
mod carry;
mod discard;
mod edges;
mod element;
mod expanding;
mod film;
mod geometry;
mod layout;
mod lines;
mod morph;
mod moves;
mod pointing;
mod ruler;
mod runs;
mod shot;
mod sprites;
mod symbols;
mod text;
mod track;
mod traffic;
mod tree;
mod wires;

pub use film::STEP_MS;

use crate::browser::{closest, number_at, prefers_reduced_motion};
use crate::state::TermView;
use crate::ui::use_resize;
use animator::{Animator, Subject};
use film::CONTRACTION;
use gloo::utils::document_element;
use linrank_playground::{Input, Scene};
use pointing::{mark_nodes, point_at, point_at_next, pointed_node};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    /// The input that the scene comes from.
    pub input: Option<Rc<Input>>,
    pub view: TermView,
    pub duration_ms: u32,
    /// If given, a click on a redex calls it with the redex's position.
    #[prop_or_default]
    pub onpick: Option<Callback<u32>>,
    /// What a screen reader calls it.
    pub label: &'static str,
    /// That of the term as plain text. A stage that has one also reads out each new term.
    pub test_id: Option<&'static str>,
    /// In an expansion: the identities of the nodes to mark, and who is told that of the node that is pointed at.
    #[prop_or_default]
    pub marked: Vec<u32>,
    #[prop_or_default]
    pub onpoint: Callback<Option<u32>>,
    /// Is told the step of the term in the picture, which lags behind the scene during a step. It must not change.
    #[prop_or_default]
    pub onshow: Callback<u32>,
}

/// How long after the start of a step its redex is contracted.
pub fn contraction_delay_ms(duration_ms: u32) -> u32 {
    if prefers_reduced_motion() { 0 } else { (duration_ms as f32 * CONTRACTION).round() as u32 }
}

/// Tells the page's style sheets how long after the start of a step its redex is contracted.
#[hook]
pub fn use_contraction_delay(duration_ms: u32) {
    const NAME: &str = "--contraction-delay";
    use_effect_with(contraction_delay_ms(duration_ms), |delay_ms| {
        let style = document_element().unchecked_into::<HtmlElement>().style();
        let _ = style.set_property(NAME, &format!("{delay_ms}ms"));
        move || drop(style.remove_property(NAME))
    });
}

fn on_stage<E: 'static>(stage: &NodeRef, handle: impl Fn(&Element, E) + 'static) -> Callback<E> {
    let stage = stage.clone();
    Callback::from(move |event| {
        if let Some(stage) = stage.cast::<Element>() {
            handle(&stage, event);
        }
    })
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let stage = use_node_ref();
    let animator = use_memo((), |()| Animator::default());
    use_effect_with((), {
        let (animator, stage, onshow) = (animator.clone(), stage.clone(), props.onshow.clone());
        move |()| {
            if let Some(stage) = stage.cast::<Element>() {
                animator.attach(stage, onshow);
            }
            move || animator.detach()
        }
    });
    use_resize(&stage, {
        let animator = animator.clone();
        Callback::from(move |_| animator.refit())
    });
    let Props { view, duration_ms, .. } = *props;
    let subject = Subject { scene: props.scene.clone(), input: props.input.clone(), view };
    use_effect_with(subject, move |subject| animator.show(subject.clone(), duration_ms));
    use_effect_with(props.marked.clone(), {
        let stage = stage.clone();
        move |marked| stage.cast::<Element>().iter().for_each(|stage| mark_nodes(stage, marked))
    });

    let onclick = props.onpick.clone().map(|pick| {
        Callback::from(move |event: MouseEvent| {
            if let Some(position) = closest(&event, "[data-current]").and(number_at(&event, "data-redex")) {
                pick.emit(position);
            }
        })
    });
    let onmouseover = on_stage(&stage, {
        let tell = props.onpoint.clone();
        move |stage, event: MouseEvent| {
            point_at(stage, number_at(&event, "data-binder"));
            tell.emit(number_at(&event, "data-node"));
        }
    });
    let stop_pointing = on_stage(&stage, {
        let tell = props.onpoint.clone();
        move |stage, ()| {
            point_at(stage, None);
            tell.emit(None);
        }
    });
    let (onmouseleave, onblur) = (stop_pointing.reform(drop), stop_pointing.reform(drop));
    let onkeydown = on_stage(&stage, {
        let tell = props.onpoint.clone();
        move |stage, event: KeyboardEvent| {
            if event.key() == "Enter" {
                point_at_next(stage);
                tell.emit(pointed_node(stage));
            }
        }
    });
    let is_tree = view == TermView::Tree;
    let class = classes!("stage", is_tree.then_some("tree"), onclick.is_some().then_some("manual"));
    html! {
        <div
            {class}
            ref={stage}
            tabindex="0"
            role="group"
            aria-label={format!("{}. Enter marks each variable in turn.", props.label)}
            {onclick}
            {onmouseover}
            {onmouseleave}
            {onkeydown}
            {onblur}
        >
            <span class="unseen spoken" data-testid={props.test_id} aria-live={props.test_id.map(|_| "polite")}></span>
            <div class="layer math" aria-hidden="true">
                <svg viewBox="0 0 1000 1000" />
                <div class="groups" />
            </div>
        </div>
    }
}
