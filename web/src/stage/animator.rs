//! Decides between a step and a cut, and runs a step's frames.

use super::canvas::Canvas;
use crate::browser::prefers_reduced_motion;
use crate::state::TermView;
use crate::state::playback::Direction;
use gloo::render::{AnimationFrame, request_animation_frame};
use linrank_playground::{Input, Scene};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::Element;

/// What the stage shows.
#[derive(Clone, PartialEq)]
pub struct Subject {
    pub scene: Rc<Scene>,
    /// Scenes of different inputs have nothing to do with one another.
    pub input: Option<Rc<Input>>,
    pub view: TermView,
}

impl Subject {
    /// The way to `other`, if that is one step from here.
    fn direction_to(&self, other: &Self) -> Option<Direction> {
        if self.input != other.input || self.view != other.view {
            return None;
        }
        match i64::from(other.scene.step) - i64::from(self.scene.step) {
            1 => Some(Direction::Forward),
            -1 => Some(Direction::Back),
            _ => None,
        }
    }
}

struct Animation {
    canvas: Canvas,
    shown: Option<Subject>,
    /// Set while a step is under way. Dropping it cancels the frame.
    next_frame: Option<AnimationFrame>,
    /// The stage changed its size during the step.
    owes_refit: bool,
}

/// A handle on the animation of one stage, which the stage shares with its frame callbacks.
#[derive(Clone, Default)]
pub struct Animator(Rc<RefCell<Option<Animation>>>);

impl Animator {
    pub fn attach(&self, stage: Element) {
        let animation = |canvas| Animation { canvas, shown: None, next_frame: None, owes_refit: false };
        self.0.replace(Canvas::new(stage).map(animation));
    }

    pub fn detach(&self) {
        self.0.take();
    }

    /// Moves to the subject if it is one step from the old one, and cuts to it otherwise.
    pub fn show(&self, subject: Subject, duration_ms: u32) {
        let Some(animation) = &mut *self.0.borrow_mut() else { return };
        let direction = animation.shown.as_ref().and_then(|old| old.direction_to(&subject));
        match direction.filter(|_| !prefers_reduced_motion()) {
            Some(direction) => {
                animation.canvas.step_to(&subject.scene, subject.view, direction);
                animation.next_frame = Some(self.request_frame(None, duration_ms));
            }
            None => {
                animation.canvas.cut_to(&subject.scene, subject.view);
                animation.next_frame = None;
            }
        }
        animation.shown = Some(subject);
    }

    /// Lays the scene out again for a stage of another size. A step that is under way goes on first.
    pub fn refit(&self) {
        if let Some(animation) = &mut *self.0.borrow_mut() {
            animation.refit();
        }
    }

    /// A step starts at its first frame.
    fn request_frame(&self, start: Option<f64>, duration_ms: u32) -> AnimationFrame {
        let animator = self.clone();
        request_animation_frame(move |now| {
            let Some(animation) = &mut *animator.0.borrow_mut() else { return };
            let start = start.unwrap_or(now);
            let elapsed = (now - start) as f32 / duration_ms as f32;
            if elapsed < 1.0 {
                animation.canvas.draw(elapsed);
                animation.next_frame = Some(animator.request_frame(Some(start), duration_ms));
            } else {
                animation.end_step();
            }
        })
    }
}

impl Animation {
    fn end_step(&mut self) {
        self.canvas.settle();
        self.next_frame = None;
        if self.owes_refit {
            self.refit();
        }
    }

    fn refit(&mut self) {
        self.owes_refit = self.next_frame.is_some();
        if let Some(shown) = self.shown.as_ref().filter(|_| !self.owes_refit) {
            self.canvas.cut_to(&shown.scene, shown.view);
        }
    }
}
