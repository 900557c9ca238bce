//! A term as symbols that stand somewhere, measured from the centre of the stage.

use super::geometry::{Point, Size};
use linrank_playground::{Form, Role, SceneNode};

/// What stands for a subterm that is not shown.
pub const ELLIPSIS: &str = "⋯";

/// Gives the width of a text.
pub type Measure<'a> = &'a mut dyn FnMut(&str) -> f32;

/// Which of a node's symbols a sprite is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    Own,
    Open,
    Close,
}

/// Tells a sprite from the others of its picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SpriteId {
    node: u32,
    part: Part,
}

#[derive(Clone, Debug)]
pub struct Sprite {
    pub id: SpriteId,
    /// The sprite, one step earlier, that this one is or copies.
    pub source: SpriteId,
    pub copied: bool,
    pub text: String,
    pub role: Role,
    /// The position of the innermost redex that it lies in.
    pub redex: Option<u32>,
    /// Its centre.
    pub at: Point,
    pub width: f32,
    /// How far its marking goes on to the right.
    pub trail: f32,
    /// In a tree, its parent's centre.
    pub parent: Option<Point>,
}

impl Sprite {
    /// A sprite that has no place yet.
    pub fn new(node: &SceneNode, part: Part, text: &str, redex: Option<u32>, measure: Measure<'_>) -> Self {
        let is_parenthesis_of_variable = part != Part::Own && node.role == Role::Variable;
        Self {
            id: SpriteId { node: node.id, part },
            source: SpriteId { node: node.from, part },
            copied: node.copied,
            text: text.into(),
            role: if is_parenthesis_of_variable { Role::Redex } else { node.role },
            redex,
            at: Point::default(),
            width: measure(text),
            trail: 0.0,
            parent: None,
        }
    }
}

#[derive(Clone, Default)]
pub struct Picture {
    pub sprites: Vec<Sprite>,
    /// What makes it fit the stage.
    pub scale: f32,
    /// The term in reading order, for screen readers.
    pub spoken: String,
}

impl Picture {
    /// Takes sprites that are measured from the top left corner of `size`.
    pub fn centred(mut sprites: Vec<Sprite>, size: Size, scale: f32, spoken: String) -> Self {
        let centred = |point: Point| Point { x: point.x - size.width / 2.0, y: point.y - size.height / 2.0 };
        for sprite in &mut sprites {
            sprite.at = centred(sprite.at);
            sprite.parent = sprite.parent.map(centred);
        }
        Self { sprites, scale, spoken }
    }
}

pub fn arity(form: Form) -> u32 {
    match form {
        Form::App => 2,
        Form::Lam => 1,
        Form::Var | Form::Folded => 0,
    }
}
