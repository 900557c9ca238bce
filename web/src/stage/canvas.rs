//! The stage's elements. They are moved directly, since a virtual DOM would be rebuilt for every frame.

use super::edges::Edges;
use super::element::SpriteElement;
use super::geometry::{Size, hundredths};
use super::motion::{Transition, transitions, travelled};
use super::ruler::Ruler;
use super::sprites::{Picture, Sprite, SpriteId};
use super::{text, tree};
use crate::state::TermView;
use crate::state::playback::Direction;
use crate::ui::em;
use linrank_playground::{Role, Scene};
use std::collections::HashMap;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

struct MovingSprite {
    transition: Transition,
    element: SpriteElement,
}

/// A step that is under way.
struct Step {
    direction: Direction,
    sprites: Vec<MovingSprite>,
    earlier_scale: f32,
    later_scale: f32,
}

pub struct Canvas {
    stage: Element,
    spoken: Element,
    layer: HtmlElement,
    edges: Edges,
    ruler: Ruler,
    /// What is on show once any step has ended.
    picture: Picture,
    /// The elements of `picture`. A step holds them while it lasts.
    resting: Vec<(SpriteId, SpriteElement)>,
    step: Option<Step>,
}

impl Canvas {
    /// Takes over the markup of the `Stage` component.
    pub fn new(stage: Element) -> Option<Self> {
        let layer: HtmlElement = stage.query_selector(".layer").ok()??.unchecked_into();
        Some(Self {
            spoken: stage.query_selector(".spoken").ok()??,
            edges: Edges::find(&layer)?,
            ruler: Ruler::new()?,
            picture: Picture::default(),
            resting: Vec::new(),
            step: None,
            stage,
            layer,
        })
    }

    /// Shows a scene at once.
    pub fn cut_to(&mut self, scene: &Scene, view: TermView) {
        let picture = self.lay_out(scene, view);
        self.settle();
        self.picture = Picture { scale: picture.scale, ..Picture::default() };
        self.start(picture, Direction::Forward);
        self.settle();
    }

    /// Starts the step to a neighbouring scene.
    pub fn step_to(&mut self, scene: &Scene, view: TermView, direction: Direction) {
        let picture = self.lay_out(scene, view);
        self.settle();
        self.start(picture, direction);
        self.draw(0.0);
    }

    fn lay_out(&mut self, scene: &Scene, view: TermView) -> Picture {
        let room = self.room().unwrap_or(Size { width: 10.0, height: 4.0 });
        let mut measure = |text: &str| self.ruler.width(text);
        match view {
            TermView::Text => text::picture(scene, room, &mut measure),
            TermView::Tree => tree::picture(scene, room, &mut measure),
        }
    }

    fn room(&self) -> Option<Size> {
        let em = em(&self.layer)?;
        Some(Size {
            width: (self.stage.client_width() as f32 / em - 0.6).max(1.0),
            height: (self.stage.client_height() as f32 / em - 0.2).max(1.0),
        })
    }

    /// A symbol that is on the stage now keeps its element.
    fn start(&mut self, picture: Picture, direction: Direction) {
        let (earlier, later) = match direction {
            Direction::Forward => (&self.picture, &picture),
            Direction::Back => (&picture, &self.picture),
        };
        let places: HashMap<SpriteId, usize> = self.resting.iter().enumerate().map(|(at, (id, _))| (*id, at)).collect();
        let mut unused: Vec<Option<SpriteElement>> = self.resting.drain(..).map(|(_, element)| Some(element)).collect();
        let mut sprites = Vec::new();
        for transition in transitions(earlier, later) {
            let on_stage = match direction {
                Direction::Forward => transition.earlier(),
                Direction::Back => transition.later(),
            };
            let kept = on_stage.and_then(|sprite| unused[*places.get(&sprite.id)?].take());
            let Some(element) = kept.or_else(|| SpriteElement::append_to(&self.layer)) else { continue };
            element.paint(&look_in_motion(&transition, direction), transition.is_renamed());
            sprites.push(MovingSprite { transition, element });
        }
        self.step = Some(Step { direction, sprites, earlier_scale: earlier.scale, later_scale: later.scale });
        self.spoken.set_text_content(Some(&picture.spoken));
        self.picture = picture;
    }

    /// Draws the step under way at `elapsed`, from 0 to 1.
    pub fn draw(&mut self, elapsed: f32) {
        let Some(step) = &mut self.step else { return };
        let t = match step.direction {
            Direction::Forward => elapsed,
            Direction::Back => 1.0 - elapsed,
        };
        for MovingSprite { transition, element } in &mut step.sprites {
            let pose = transition.pose(t);
            element.place(transition.sprite_at(t), &pose);
            self.edges.add(transition, &pose);
        }
        self.edges.draw(t);
        let scale = step.earlier_scale + (step.later_scale - step.earlier_scale) * travelled(t);
        self.layer.style().set_css_text(&format!("transform:scale({}e-3)", hundredths(scale * 10.0)));
    }

    /// Ends the step under way: what has left goes, and the rest takes the colours of the next redex.
    pub fn settle(&mut self) {
        self.draw(1.0);
        let Some(step) = self.step.take() else { return };
        for MovingSprite { transition, element } in step.sprites {
            let (remaining, renamed) = match step.direction {
                Direction::Forward => (transition.later(), transition.is_renamed()),
                Direction::Back => (transition.earlier(), false),
            };
            if let Some(sprite) = remaining {
                element.paint(sprite, renamed);
                self.resting.push((sprite.id, element));
            }
        }
    }
}

/// A moving symbol has the text that it will end with. In either direction, it has the colours of the earlier term.
fn look_in_motion(transition: &Transition, direction: Direction) -> Sprite {
    match (transition, direction) {
        (Transition::Stays { earlier, later }, Direction::Forward) => {
            Sprite { text: later.text.clone(), ..earlier.clone() }
        }
        (Transition::Stays { earlier, .. }, Direction::Back) | (Transition::Leaves(earlier), _) => earlier.clone(),
        (Transition::Arrives(later), _) => Sprite { role: Role::Context, ..later.clone() },
    }
}
