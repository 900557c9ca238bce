//! The animated term.

mod canvas;
mod motion;
mod sprites;

use crate::browser::{number_at, prefers_reduced_motion};
use crate::state::{Action, dispatch};
use canvas::Canvas;
use gloo::render::{AnimationFrame, request_animation_frame};
use linrank_core::page::{Input, Scene};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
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
}

type Shared = Rc<RefCell<Director>>;

fn animate(shared: Shared, start: Option<f64>, duration_ms: u32) -> AnimationFrame {
    request_animation_frame(move |now| {
        let start = start.unwrap_or(now);
        let elapsed = (now - start) as f32 / duration_ms as f32;
        let director = &mut *shared.borrow_mut();
        let Some(canvas) = &mut director.canvas else { return };
        if elapsed < 1.0 {
            canvas.pose(elapsed)
        } else {
            canvas.settle()
        }
        director.frame = (elapsed < 1.0).then(|| animate(shared.clone(), Some(start), duration_ms));
    })
}

/// Moves to the new scene if it is one step from the old, and cuts to it otherwise.
fn present(shared: &Shared, props: Props, spoken: &NodeRef) {
    let director = &mut *shared.borrow_mut();
    let Some(canvas) = &mut director.canvas else { return };
    if director.frame.take().is_some() {
        canvas.settle();
    }
    let related = director.shown.take().filter(|old| {
        old.input == props.input && old.tree == props.tree && !prefers_reduced_motion()
    });
    let direction = related
        .map(|old| i64::from(props.scene.step) - i64::from(old.scene.step))
        .filter(|steps| steps.abs() == 1);
    let text = canvas.show(&props.scene, props.tree, direction);
    if let Some(spoken) = spoken.get() {
        spoken.set_text_content(Some(text));
    }
    if direction.is_some() {
        canvas.pose(0.0);
        director.frame = Some(animate(shared.clone(), None, props.duration_ms));
    } else {
        canvas.settle();
    }
    director.shown = Some(props);
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let (stage, spoken) = (use_node_ref(), use_node_ref());
    let director: Shared = use_mut_ref(Director::default);
    use_effect_with((), {
        let (director, stage, spoken) = (director.clone(), stage.clone(), spoken.clone());
        move |()| {
            let element = stage.cast::<Element>();
            director.borrow_mut().canvas = element.clone().and_then(Canvas::new);
            let shared = director.clone();
            let redraw = Closure::<dyn Fn()>::new(move || {
                let shown = shared.borrow().shown.clone();
                shown.into_iter().for_each(|props| present(&shared, props, &spoken));
            });
            let observer = ResizeObserver::new(redraw.as_ref().unchecked_ref()).ok();
            observer.iter().zip(&element).for_each(|(observer, element)| observer.observe(element));
            move || {
                observer.iter().for_each(ResizeObserver::disconnect);
                drop((redraw, director.take()));
            }
        }
    });
    use_effect_with((props.scene.clone(), props.tree, props.input.clone()), {
        let (props, spoken) = (props.clone(), spoken.clone());
        move |_| present(&director, props, &spoken)
    });
    let pick = Callback::from(|event: MouseEvent| {
        number_at(&event, "data-redex").map_or((), |position| dispatch(Action::Pick(position)))
    });
    html! {
        <div class={classes!("stage", props.tree.then_some("tree"), props.manual.then_some("manual"))} ref={stage} onclick={props.manual.then_some(pick)}>
            <span class="unseen" ref={spoken} data-testid="current-term" aria-live="polite"></span>
            <div class="layer math" aria-hidden="true"><svg viewBox="0 0 100 100"><path /><path /><path /></svg></div>
        </div>
    }
}
