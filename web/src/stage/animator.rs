//! Decides between a step and a cut, and runs a step's frames.

use super::canvas::Canvas;
use super::film::{CLOSED, Film, Phase};
use super::layout::Layout;
use super::ruler::Ruler;
use super::shot::Shot;
use super::symbols::spoken;
use crate::browser::prefers_reduced_motion;
use crate::settled::Busy;
use crate::state::TermView;
use crate::state::playback::Direction;
use gloo::render::{AnimationFrame, request_animation_frame};
use linrank_playground::{Input, Scene};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::Element;
use yew::Callback;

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
            None
        } else if self.scene.leads_to(&other.scene) {
            Some(Direction::Forward)
        } else {
            // An expansion is not folded back into its term. It starts again from there.
            (other.scene.leads_to(&self.scene) && !other.scene.expands).then_some(Direction::Back)
        }
    }
}

/// The step that leads, or has led, to the subject.
struct Step {
    from: Rc<Scene>,
    direction: Direction,
    duration_ms: u32,
    /// From 0 to 1, in either direction.
    elapsed: f32,
    /// With reduced motion, the later term is shown at once, with its copies marked for a while.
    is_still: bool,
}

impl Step {
    /// Whether this phase shows the term that the step leads to, and not the one that it leaves.
    fn shows_subject(&self, phase: Phase) -> bool {
        match phase {
            Phase::Close => false,
            Phase::Keep => self.direction == Direction::Forward,
            _ => self.direction == Direction::Back,
        }
    }

    /// Whether the picture is still that of the term which the step leaves.
    fn is_unfinished(&self) -> bool {
        self.elapsed < 1.0 && (self.time() < CLOSED) == (self.direction == Direction::Forward)
    }

    /// The moment of the film.
    fn time(&self) -> f32 {
        match self.direction {
            Direction::Forward if self.is_still => 1.0,
            Direction::Forward => self.elapsed,
            Direction::Back => 1.0 - self.elapsed,
        }
    }
}

struct Animation {
    canvas: Canvas,
    ruler: Ruler,
    shown: Option<Subject>,
    step: Option<Step>,
    /// The step's film, at the stage's present size.
    film: Option<Film>,
    /// The take of it that the canvas holds.
    loaded: Option<usize>,
    /// Dropping it cancels the frame.
    next_frame: Option<AnimationFrame>,
    onshow: Callback<u32>,
}

/// A handle on the animation of one stage, which the stage shares with its frame callbacks.
#[derive(Clone, Default)]
pub struct Animator(Rc<RefCell<Option<Animation>>>);

impl Animator {
    pub fn attach(&self, stage: Element, onshow: Callback<u32>) {
        self.0.replace(Canvas::new(stage).zip(Ruler::new()).map(|(canvas, ruler)| Animation {
            canvas,
            ruler,
            shown: None,
            step: None,
            film: None,
            loaded: None,
            next_frame: None,
            onshow,
        }));
    }

    pub fn detach(&self) {
        self.0.take();
    }

    /// Moves to the subject if it is one step from the old one, and cuts to it otherwise.
    /// A step that is still under way is dropped, unless this takes it back, which rewinds it from where it is.
    pub fn show(&self, subject: Subject, duration_ms: u32) {
        let Some(animation) = &mut *self.0.borrow_mut() else { return };
        animation.canvas.say(&spoken(&subject.scene.shown, &animation.ruler));
        if animation.shown.as_ref().is_some_and(|old| old.scene != subject.scene) {
            animation.canvas.stop_pointing();
        }
        let is_still = prefers_reduced_motion();
        let undone = animation.step.take().filter(|step| step.from == subject.scene && !is_still);
        animation.step = animation.shown.take().and_then(|old| {
            let direction = old.direction_to(&subject).filter(|&way| way == Direction::Forward || !is_still)?;
            let elapsed = undone.map_or(0.0, |step| 1.0 - step.elapsed);
            let duration_ms = if is_still { (duration_ms as f32 * 2.0 * (1.0 - CLOSED)) as u32 } else { duration_ms };
            Some(Step { from: old.scene, direction, duration_ms, elapsed, is_still })
        });
        animation.shown = Some(subject);
        animation.next_frame = animation.step.as_ref().map(|_| self.request_frame(None));
        animation.refit();
    }

    /// Lays everything out again for a stage of another size. A step that is under way goes on.
    pub fn refit(&self) {
        if let Some(animation) = &mut *self.0.borrow_mut() {
            animation.refit();
        }
    }

    /// `last` is the time of the frame before. A step starts at its first frame.
    fn request_frame(&self, last: Option<f64>) -> AnimationFrame {
        let (animator, busy) = (self.clone(), Busy::begin());
        request_animation_frame(move |now| {
            let _until_drawn = busy;
            let Some(animation) = &mut *animator.0.borrow_mut() else { return };
            let Some(step) = &mut animation.step else { return };
            step.elapsed = (step.elapsed + (now - last.unwrap_or(now)) as f32 / step.duration_ms as f32).min(1.0);
            animation.next_frame = (step.elapsed < 1.0).then(|| animator.request_frame(Some(now)));
            animation.draw();
        })
    }
}

impl Animation {
    fn layout(&self, view: TermView) -> Layout<'_> {
        Layout { view, room: self.canvas.room(), ruler: &self.ruler }
    }

    fn refit(&mut self) {
        self.film = self.shown.as_ref().zip(self.step.as_ref()).map(|(shown, step)| match step.direction {
            Direction::Forward => Film::new(&step.from, &shown.scene, &self.layout(shown.view)),
            Direction::Back => Film::new(&shown.scene, &step.from, &self.layout(shown.view)),
        });
        self.loaded = None;
        self.draw();
    }

    fn draw(&mut self) {
        let Some(shown) = &self.shown else { return };
        let unfinished = self.step.as_ref().filter(|step| step.is_unfinished());
        self.onshow.emit(unfinished.map_or(shown.scene.step, |step| step.from.step));
        let at_rest = match self.step.as_ref().zip(self.film.as_ref()) {
            Some((step, film)) if step.elapsed < 1.0 => {
                let (index, take, time) = film.at(step.time());
                if self.loaded.replace(index) != Some(index) {
                    self.canvas.load(&take.shot, take.phase);
                    self.canvas.set_current(step.shows_subject(take.phase));
                }
                return self.canvas.draw(&take.shot, time);
            }
            Some((step, film)) if step.direction == Direction::Forward => Shot::still(&film.ending),
            _ => Shot::still(&self.layout(shown.view).picture(&shown.scene.shown)),
        };
        self.canvas.load(&at_rest, Phase::Rest);
        self.canvas.set_current(true);
        self.canvas.draw(&at_rest, 0.0);
    }
}
