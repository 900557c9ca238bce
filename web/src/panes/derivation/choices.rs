//! What the reader has chosen about the drawing.

use crate::state::DerivationOptions;
use linrank_playground::{Draw, DrawnLine, Input, Room, Route, Scale};
use std::rc::Rc;

/// A window such as a phone's has no room for premises side by side.
pub fn is_too_narrow_for_a_tree(room: Room) -> bool {
    const NARROWEST_EM: f32 = 38.0;
    room.width < NARROWEST_EM
}

/// A way to draw the derivation of one input.
#[derive(Clone, PartialEq)]
pub struct Choices {
    pub input: Rc<Input>,
    /// Its `room` and `outline` are left to [`Choices::query`].
    pub draw: Draw,
    /// `None` leaves it to the width.
    pub outline: Option<bool>,
    pub follows: Option<bool>,
}

impl Choices {
    /// `after` is the reduction and its step, if the derivation follows it.
    pub fn new(input: &Rc<Input>, drawing: &DerivationOptions, scale: Scale, after: Option<(Route, u32)>) -> Self {
        let draw = Draw { scale, after, outline: false, ..drawing.draw(input.system) };
        Self { input: input.clone(), draw, outline: drawing.outline, follows: drawing.follows }
    }

    /// All but the scale, which suits one window only.
    pub fn drawing(&self) -> DerivationOptions {
        let Draw { calculus, structural, hides_multi_types, folded, root, .. } = self.draw.clone();
        let rules = Some(calculus).filter(|&rules| rules != self.input.system.calculus().unwrap_or_default());
        DerivationOptions {
            rules,
            outline: self.outline,
            structural,
            hides_multi_types,
            folded,
            root,
            follows: self.follows,
        }
    }

    /// The whole derivation, at the size that suits it.
    pub fn afresh(&self) -> Draw {
        Draw { folded: Vec::new(), root: None, scale: Scale::Legible, ..self.draw.clone() }
    }

    pub fn with(&self, draw: Draw) -> Self {
        Self { draw, ..self.clone() }
    }

    pub fn query(&self, room: Option<Room>) -> Draw {
        let outline = self.outline.unwrap_or(room.is_some_and(is_too_narrow_for_a_tree));
        Draw { room, outline, ..self.draw.clone() }
    }

    /// What makes it one tree and not another. Folding, zooming and hiding multi-types do not.
    pub fn tree(&self) -> Self {
        self.with(Draw { root: self.draw.root, hides_multi_types: false, ..self.afresh() })
    }

    /// `shown` is the scale on the screen.
    pub fn zoomed(&self, shown: f32, factor: f32) -> Self {
        let scale = if let Scale::Exactly(wanted) = self.draw.scale { wanted } else { shown };
        let scale = Scale::Exactly((scale * factor).clamp(Scale::SMALLEST, Scale::LARGEST));
        self.with(Draw { scale, ..self.draw.clone() })
    }

    /// Unfolds what the user folded, goes on from where there was no room, or else folds. The type keeps its size.
    pub fn toggled(&self, line: &DrawnLine, shown: f32) -> Self {
        let mut draw = Draw { scale: Scale::Exactly(shown), ..self.draw.clone() };
        match draw.folded.iter().position(|&node| node == line.node) {
            Some(at) => drop(draw.folded.remove(at)),
            None if line.hidden > 0 => draw.root = Some(line.node),
            None => draw.folded.push(line.node),
        }
        self.with(draw)
    }
}
