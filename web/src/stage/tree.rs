//! A term drawn as a tree.

use super::geometry::{Point, Size};
use super::sprites::{ELLIPSIS, Measure, Part, Picture, Sprite, arity};
use super::symbols::{spoken, symbols};
use crate::ui::tree::{Node, layout};
use linrank_playground::{Form, Scene};

const LEVEL: f32 = 1.65;

/// The place of a node that is still to come.
#[derive(Default)]
struct Slot {
    depth: u32,
    /// The innermost redex around it.
    redex: Option<u32>,
}

pub fn picture(scene: &Scene, room: Size, measure: Measure<'_>) -> Picture {
    let mut sprites = Vec::new();
    let mut nodes = Vec::new();
    let mut slots: Vec<Slot> = Vec::new();
    for node in &scene.nodes {
        let slot = slots.pop().unwrap_or_default();
        let redex = node.redex.or(slot.redex);
        let text = match node.form {
            Form::Var => node.name.clone(),
            Form::Lam => format!("λ{}", node.name),
            Form::App => "@".into(),
            Form::Folded => ELLIPSIS.into(),
        };
        slots.extend((0..arity(node.form)).map(|_| Slot { depth: slot.depth + 1, redex }));
        let sprite = Sprite::new(node, Part::Own, &text, redex, measure);
        nodes.push(Node { depth: slot.depth, width: sprite.width });
        sprites.push(sprite);
    }

    let height = nodes.iter().map(|node| node.depth + 1).max().unwrap_or(1) as f32 * LEVEL;
    // The stage is wide and low, so leaves spread out as far as its shape allows.
    let leaves = scene.nodes.iter().filter(|node| arity(node.form) == 0).count().max(1) as f32;
    let gap = (height * room.width / room.height / leaves - 1.0).clamp(0.5, 2.5);
    for node in &mut nodes {
        node.width += gap;
    }
    let layout = layout(&nodes);
    let point = |at: usize| Point { x: layout.centres[at], y: (nodes[at].depth as f32 + 0.5) * LEVEL };
    for (at, sprite) in sprites.iter_mut().enumerate() {
        sprite.at = point(at);
        sprite.parent = layout.parents[at].map(point);
    }
    let size = Size { width: layout.width, height };
    Picture::centred(sprites, size, size.scale_to_fit(room).min(0.85), spoken(&symbols(scene, measure)))
}
