//! A term's symbols in reading order.

use super::ruler::Ruler;
use super::sprites::{ELLIPSIS, Part, Sprite};
use linrank_playground::{Form, Outline, Role, SceneNode};

pub const SPACE: f32 = 0.26;

pub struct Symbol {
    pub sprite: Sprite,
    pub follows_space: bool,
    /// The room that it takes in its line.
    pub width: f32,
    /// For each subterm that starts with it, from the innermost, the index just after that subterm's last symbol.
    pub ends: Vec<usize>,
}

impl Symbol {
    fn new(sprite: Sprite, follows_space: bool) -> Self {
        Self { width: sprite.width, sprite, follows_space, ends: Vec::new() }
    }

    pub fn space(&self) -> f32 {
        if self.follows_space { SPACE } else { 0.0 }
    }
}

/// A node whose last symbol is still to be written.
struct OpenNode<'a> {
    node: &'a SceneNode,
    first_symbol: usize,
    parenthesised: bool,
    children_left: usize,
    /// The innermost redex that it lies in.
    redex: Option<u32>,
}

pub fn symbols(outline: &Outline, ruler: &Ruler) -> Vec<Symbol> {
    let mut symbols = Vec::from_iter(outline.inside.then(|| Symbol::new(outside(Part::Open, ruler), false)));
    let mut open: Vec<OpenNode<'_>> = Vec::new();
    let mut owes_space = outline.inside;
    for node in &outline.nodes {
        let parent = open.last();
        let is_in_application = parent.is_some_and(|parent| parent.node.form == Form::App);
        let is_argument = is_in_application && parent.is_some_and(|parent| parent.children_left == 1);
        let parenthesised = match node.form {
            Form::Lam => is_in_application,
            Form::App => is_argument,
            Form::Var | Form::Name | Form::Folded => false,
        };
        let redex = node.redex.or(parent.and_then(|parent| parent.redex));
        owes_space |= is_argument;
        let children_left = node.form.arity();
        open.push(OpenNode { node, first_symbol: symbols.len(), parenthesised, children_left, redex });

        let mut write = |part: Part, text: &str| {
            symbols.push(Symbol::new(Sprite::new(node, part, text, redex, ruler), std::mem::take(&mut owes_space)));
        };
        if parenthesised {
            write(Part::Open, "(");
        }
        match node.form {
            Form::Var | Form::Name => write(Part::Own, &node.name),
            Form::Lam => write(Part::Own, &format!("λ{}.", node.name)),
            Form::Folded => write(Part::Own, ELLIPSIS),
            Form::App => {}
        }
        while let Some(done) = open.pop_if(|top| top.children_left == 0) {
            if done.parenthesised {
                symbols.push(Symbol::new(Sprite::new(done.node, Part::Close, ")", done.redex, ruler), false));
            }
            let end = symbols.len();
            symbols[done.first_symbol].ends.push(end);
            if let Some(parent) = open.last_mut() {
                parent.children_left -= 1;
            }
        }
    }
    symbols.extend(outline.inside.then(|| Symbol::new(outside(Part::Close, ruler), true)));
    symbols
}

/// Shows that the symbols are only a part of the term.
fn outside(part: Part, ruler: &Ruler) -> Sprite {
    let node = SceneNode {
        position: u32::MAX,
        size: 0,
        successor: Some(u32::MAX),
        form: Form::Folded,
        name: String::new(),
        role: Role::Context,
        redex: None,
        binder: None,
        number: None,
    };
    Sprite::new(&node, part, ELLIPSIS, None, ruler)
}

/// The term as one line of plain text.
pub fn spoken(outline: &Outline, ruler: &Ruler) -> String {
    let symbols = symbols(outline, ruler);
    symbols.iter().flat_map(|symbol| [if symbol.follows_space { " " } else { "" }, &symbol.sprite.text]).collect()
}
