//! Where each symbol of a term stands, as text or as a tree. Lengths are in em, from the centre of the stage.

use crate::ui::tree;
use linrank_core::page::{Form, Role, Scene, SceneNode};

pub type Point = (f32, f32);

/// Which of a node's symbols a sprite is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    Own,
    Open,
    Close,
}

#[derive(Clone, Debug)]
pub struct Sprite {
    pub id: u32,
    /// As in [`SceneNode`].
    pub from: u32,
    pub copied: bool,
    pub part: Part,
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

#[derive(Clone, Default)]
pub struct Picture {
    pub sprites: Vec<Sprite>,
    /// What makes it fit the stage.
    pub scale: f32,
    /// The term in reading order, for screen readers.
    pub text: String,
}

const SPACE: f32 = 0.26;
const LINE: f32 = 1.45;
const LEVEL: f32 = 1.65;

pub type Measure<'a> = &'a mut dyn FnMut(&str) -> f32;

fn sprite(node: &SceneNode, part: Part, text: String, redex: Option<u32>, measure: Measure<'_>) -> Sprite {
    let (width, role) =
        (measure(&text), if part != Part::Own && node.role == Role::Variable { Role::Redex } else { node.role });
    Sprite {
        id: node.id,
        from: node.from,
        copied: node.copied,
        part,
        text,
        role,
        redex,
        at: (0.0, 0.0),
        width,
        trail: 0.0,
        parent: None,
    }
}

fn arity(form: Form) -> u32 {
    match form {
        Form::App => 2,
        Form::Lam => 1,
        Form::Var | Form::Folded => 0,
    }
}

/// The symbols in reading order, each with whether a space comes before it.
fn symbols(scene: &Scene, measure: Measure<'_>) -> Vec<(Sprite, bool)> {
    let mut symbols = Vec::new();
    // Each unfinished node: whether it has parentheses, its children still to come, and its innermost redex.
    let mut open: Vec<(&SceneNode, bool, u32, Option<u32>)> = Vec::new();
    let mut space = false;
    for node in &scene.nodes {
        let (parenthesised, redex) = open.last().map_or((false, node.redex), |&(parent, _, left, redex)| {
            let is_argument = parent.form == Form::App && left == 1;
            space |= is_argument;
            (
                parent.form == Form::App && (node.form == Form::Lam || (is_argument && node.form == Form::App)),
                node.redex.or(redex),
            )
        });
        let own = match node.form {
            Form::Var => Some(node.name.clone()),
            Form::Lam => Some(format!("λ{}.", node.name)),
            Form::Folded => Some("⋯".into()),
            Form::App => None,
        };
        for (part, text) in [(Part::Open, parenthesised.then(|| "(".into())), (Part::Own, own)] {
            symbols.extend(text.map(|text| (sprite(node, part, text, redex, measure), std::mem::take(&mut space))));
        }
        open.push((node, parenthesised, arity(node.form), redex));
        while let Some((done, parenthesised, _, redex)) = open.pop_if(|top| top.2 == 0) {
            symbols.extend(parenthesised.then(|| (sprite(done, Part::Close, ")".into(), redex, measure), false)));
            if let Some(parent) = open.last_mut() {
                parent.2 -= 1;
            }
        }
    }
    if scene.inside {
        let outside = SceneNode {
            id: 0,
            from: 0,
            copied: false,
            form: Form::Folded,
            name: String::new(),
            role: Role::Context,
            redex: None,
        };
        symbols.insert(0, (sprite(&outside, Part::Open, "⋯".into(), None, measure), false));
        symbols.push((sprite(&outside, Part::Close, "⋯".into(), None, measure), true));
        symbols[1].1 = true;
    }
    symbols
}

/// Sets the symbols in lines no wider than `width`, and returns the size that they take.
/// A line ends at a space or after a binder, unless that would leave it mostly empty.
fn set_lines(symbols: &mut [(Sprite, bool)], width: f32) -> Point {
    let (mut x, mut y, mut widest) = (0.0_f32, 0.0, 0.0_f32);
    let may_break = |symbols: &[(Sprite, bool)], at: usize| symbols[at].1 || symbols[at - 1].0.text.ends_with('.');
    for at in 0..symbols.len() {
        let space = if symbols[at].1 { SPACE } else { 0.0 };
        let mut needed = symbols[at].0.width;
        if at > 0 && may_break(symbols, at) && x > width / 2.0 {
            needed += (at + 1..symbols.len())
                .take_while(|&next| !may_break(symbols, next))
                .map(|next| symbols[next].0.width)
                .sum::<f32>();
        }
        (x, y) = if at > 0 && x + space + needed > width { (0.0, y + LINE) } else { (x + space, y) };
        let sprite = &mut symbols[at].0;
        sprite.at = (x + sprite.width / 2.0, y + LINE / 2.0);
        x += sprite.width;
        widest = widest.max(x);
    }
    (widest, y + LINE)
}

fn centred(mut sprites: Vec<Sprite>, size: Point, scale: f32, text: String) -> Picture {
    for point in sprites.iter_mut().flat_map(|sprite| [Some(&mut sprite.at), sprite.parent.as_mut()]).flatten() {
        *point = (point.0 - size.0 / 2.0, point.1 - size.1 / 2.0);
    }
    Picture { sprites, scale, text }
}

fn spoken(symbols: &[(Sprite, bool)]) -> String {
    symbols.iter().flat_map(|(sprite, space)| [if *space { " " } else { "" }, &sprite.text]).collect()
}

/// One line if that can be read, and otherwise the largest type that fits the room.
pub fn as_text(scene: &Scene, room: Point, measure: Measure<'_>) -> Picture {
    let mut symbols = symbols(scene, measure);
    let mut size = set_lines(&mut symbols, f32::MAX);
    let mut scale = (room.0 / size.0).min(room.1 / size.1).min(1.0);
    if scale < 0.7 {
        scale = 0.8;
        for _ in 0..30 {
            size = set_lines(&mut symbols, room.0 / scale);
            if size.1 * scale <= room.1 {
                break;
            }
            scale *= 0.92;
        }
    }
    let text = spoken(&symbols);
    // A space inside the redex or its argument joins the symbol before it, so that the marking has no gaps.
    for at in 1..symbols.len() {
        let (role, row, space) = (symbols[at].0.role, symbols[at].0.at.1, symbols[at].1);
        let before = &mut symbols[at - 1].0;
        if space && before.role == role && role != Role::Variable && before.at.1 == row {
            before.trail = SPACE;
        }
    }
    centred(symbols.into_iter().map(|symbol| symbol.0).collect(), size, scale, text)
}

pub fn as_tree(scene: &Scene, room: Point, measure: Measure<'_>) -> Picture {
    let (mut sprites, mut nodes) = (Vec::new(), Vec::new());
    // The depth and the innermost redex of each node still to come.
    let mut pending = vec![(0, None)];
    for node in &scene.nodes {
        let (depth, redex) = pending.pop().unwrap_or_default();
        let text = match node.form {
            Form::Var => node.name.clone(),
            Form::Lam => format!("λ{}", node.name),
            Form::App => "@".into(),
            Form::Folded => "⋯".into(),
        };
        pending.extend((0..arity(node.form)).map(|_| (depth + 1, node.redex.or(redex))));
        let sprite = sprite(node, Part::Own, text, node.redex.or(redex), measure);
        nodes.push((depth, sprite.width));
        sprites.push(sprite);
    }
    let height = nodes.iter().map(|node| node.0 + 1).max().unwrap_or(1) as f32 * LEVEL;
    // The stage is wide and low, so leaves spread out as far as its shape allows.
    let leaves = scene.nodes.iter().filter(|node| arity(node.form) == 0).count().max(1) as f32;
    let gap = (height * room.0 / room.1 / leaves - 1.0).clamp(0.5, 2.5);
    let layout = tree::layout(&nodes.iter().map(|&(depth, width)| (depth, width + gap)).collect::<Vec<_>>());
    let point = |at: usize| (layout.centres[at], (nodes[at].0 as f32 + 0.5) * LEVEL);
    for (at, sprite) in sprites.iter_mut().enumerate() {
        (sprite.at, sprite.parent) = (point(at), layout.parents[at].map(point));
    }
    let scale = (room.0 / layout.width).min(room.1 / height).min(0.85);
    centred(sprites, (layout.width, height), scale, spoken(&symbols(scene, measure)))
}
