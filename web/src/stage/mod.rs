//! The animated term.

mod canvas;
mod motion;
mod sprites;

use crate::browser::{number_at, prefers_reduced_motion};
use crate::state::{Action, dispatch};
use crate::ui::use_resize;
use canvas::Canvas;
use gloo::render::{AnimationFrame, request_animation_frame};
use linrank_core::page::{Input, Scene};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    /// Scenes of different inputs have nothing to do with one another.
    pub input: Option<Rc<Input>>,
    pub tree: bool,
    pub duration_ms: u32,
    /// Whether a click contracts a redex.
    pub manual: bool,
}

#[derive(Default)]
struct Director {
    canvas: Option<Canvas>,
    shown: Option<Props>,
    /// Set while a step is under way.
    frame: Option<AnimationFrame>,
    resized: bool,
}

type Shared = Rc<RefCell<Director>>;

fn animate(shared: Shared, start: Option<f64>, duration_ms: u32) -> AnimationFrame {
    request_animation_frame(move |now| {
        let start = start.unwrap_or(now);
        let elapsed = (now - start) as f32 / duration_ms as f32;
        let mut director = shared.borrow_mut();
        let Some(canvas) = &mut director.canvas else { return };
        if elapsed < 1.0 {
            canvas.pose(elapsed)
        } else {
            canvas.settle()
        }
        director.frame = (elapsed < 1.0).then(|| animate(shared.clone(), Some(start), duration_ms));
        if director.resized {
            drop(director);
            refit(&shared);
        }
    })
}

/// Moves to the new scene if it is one step from the old, and cuts to it otherwise.
fn present(shared: &Shared, props: Props) {
    let director = &mut *shared.borrow_mut();
    let Some(canvas) = &mut director.canvas else { return };
    if director.frame.take().is_some() {
        canvas.settle();
    }
    let related = director
        .shown
        .take()
        .filter(|old| old.input == props.input && old.tree == props.tree && !prefers_reduced_motion());
    let direction =
        related.map(|old| i64::from(props.scene.step) - i64::from(old.scene.step)).filter(|steps| steps.abs() == 1);
    canvas.show(&props.scene, props.tree, direction);
    if direction.is_some() {
        canvas.pose(0.0);
        director.frame = Some(animate(shared.clone(), None, props.duration_ms));
    } else {
        canvas.settle();
    }
    director.shown = Some(props);
}

/// Lays the scene out again for a stage of another size. A step that is under way goes on.
fn refit(shared: &Shared) {
    let shown = {
        let director = &mut *shared.borrow_mut();
        director.resized = director.frame.is_some();
        director.shown.clone().filter(|_| !director.resized)
    };
    if let Some(props) = shown {
        present(shared, props);
    }
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let stage = use_node_ref();
    let director: Shared = use_mut_ref(Director::default);
    use_effect_with((), {
        let (director, stage) = (director.clone(), stage.clone());
        move |()| {
            director.borrow_mut().canvas = stage.cast::<Element>().and_then(Canvas::new);
            move || drop(director.take())
        }
    });
    use_resize(&stage, {
        let director = director.clone();
        Callback::from(move |_| refit(&director))
    });
    use_effect_with((props.scene.clone(), props.tree, props.input.clone()), {
        let props = props.clone();
        move |_| present(&director, props)
    });
    let pick = Callback::from(|event: MouseEvent| {
        number_at(&event, "data-redex").map_or((), |position| dispatch(Action::Pick(position)))
    });
    html! {
        <div class={classes!("stage", props.tree.then_some("tree"), props.manual.then_some("manual"))} ref={stage} onclick={props.manual.then_some(pick)}>
            <span class="unseen" data-testid="current-term" aria-live="polite"></span>
            <div class="layer math" aria-hidden="true"><svg viewBox="0 0 100 100"><path /><path /><path /></svg></div>
        </div>
    }
}
