//! The animated term.
//!
//! A scene becomes a picture by way of `text` or `tree`. `motion` pairs the sprites of two pictures, `canvas` puts
//! them on the page at any moment of the step, and `animator` runs the clock.

mod animator;
mod canvas;
mod edges;
mod element;
mod geometry;
mod motion;
mod ruler;
mod sprites;
mod symbols;
mod text;
mod tree;

use crate::browser::number_at;
use crate::state::TermView;
use crate::ui::use_resize;
use animator::{Animator, Subject};
use linrank_playground::{Input, Scene};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    /// The input that the scene comes from.
    pub input: Option<Rc<Input>>,
    pub view: TermView,
    pub duration_ms: u32,
    /// If given, a click on a redex calls it with the redex's position.
    pub onpick: Option<Callback<u32>>,
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let stage = use_node_ref();
    let animator = use_memo((), |()| Animator::default());
    use_effect_with((), {
        let (animator, stage) = (animator.clone(), stage.clone());
        move |()| {
            if let Some(stage) = stage.cast::<Element>() {
                animator.attach(stage);
            }
            move || animator.detach()
        }
    });
    use_resize(&stage, {
        let animator = animator.clone();
        Callback::from(move |_| animator.refit())
    });
    let subject = Subject { scene: props.scene.clone(), input: props.input.clone(), view: props.view };
    let duration_ms = props.duration_ms;
    use_effect_with(subject, move |subject| animator.show(subject.clone(), duration_ms));

    let onclick = props.onpick.clone().map(|pick| {
        Callback::from(move |event: MouseEvent| {
            if let Some(position) = number_at(&event, "data-redex") {
                pick.emit(position);
            }
        })
    });
    let is_tree = props.view == TermView::Tree;
    let class = classes!("stage", is_tree.then_some("tree"), onclick.is_some().then_some("manual"));
    html! {
        <div {class} ref={stage} {onclick}>
            <span class="unseen spoken" data-testid="current-term" aria-live="polite"></span>
            <div class="layer math" aria-hidden="true">
                <svg viewBox="0 0 100 100">
                    <path class="staying" />
                    <path class="leaving" />
                    <path class="arriving" />
                </svg>
            </div>
        </div>
    }
}
