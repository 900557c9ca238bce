//! A term's symbols in reading order.

use super::sprites::{ELLIPSIS, Measure, Part, Sprite, arity};
use linrank_playground::{Form, Role, Scene, SceneNode};

pub struct Symbol {
    pub sprite: Sprite,
    pub follows_space: bool,
}

/// A node whose last symbol is still to be written.
struct OpenNode<'a> {
    node: &'a SceneNode,
    parenthesised: bool,
    children_left: u32,
    /// The innermost redex that it lies in.
    redex: Option<u32>,
}

pub fn symbols(scene: &Scene, measure: Measure<'_>) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    let mut open: Vec<OpenNode<'_>> = Vec::new();
    let mut owes_space = false;
    for node in &scene.nodes {
        let parent = open.last();
        let is_in_application = parent.is_some_and(|parent| parent.node.form == Form::App);
        let is_argument = is_in_application && parent.is_some_and(|parent| parent.children_left == 1);
        let parenthesised = match node.form {
            Form::Lam => is_in_application,
            Form::App => is_argument,
            Form::Var | Form::Folded => false,
        };
        let redex = node.redex.or(parent.and_then(|parent| parent.redex));
        owes_space |= is_argument;

        let mut write = |node: &SceneNode, part: Part, text: &str, redex: Option<u32>| {
            let sprite = Sprite::new(node, part, text, redex, measure);
            symbols.push(Symbol { sprite, follows_space: std::mem::take(&mut owes_space) });
        };
        if parenthesised {
            write(node, Part::Open, "(", redex);
        }
        match node.form {
            Form::Var => write(node, Part::Own, &node.name, redex),
            Form::Lam => write(node, Part::Own, &format!("λ{}.", node.name), redex),
            Form::Folded => write(node, Part::Own, ELLIPSIS, redex),
            Form::App => {}
        }
        open.push(OpenNode { node, parenthesised, children_left: arity(node.form), redex });
        while let Some(done) = open.pop_if(|top| top.children_left == 0) {
            if done.parenthesised {
                write(done.node, Part::Close, ")", done.redex);
            }
            if let Some(parent) = open.last_mut() {
                parent.children_left -= 1;
            }
        }
    }
    if scene.inside {
        surround_with_ellipses(&mut symbols, measure);
    }
    symbols
}

/// Shows that the symbols are only a part of the term.
fn surround_with_ellipses(symbols: &mut Vec<Symbol>, measure: Measure<'_>) {
    let outside = SceneNode {
        id: 0,
        from: 0,
        copied: false,
        form: Form::Folded,
        name: String::new(),
        role: Role::Context,
        redex: None,
    };
    let mut ellipsis = |part: Part| Sprite::new(&outside, part, ELLIPSIS, None, measure);
    symbols.insert(0, Symbol { sprite: ellipsis(Part::Open), follows_space: false });
    symbols.push(Symbol { sprite: ellipsis(Part::Close), follows_space: true });
    symbols[1].follows_space = true;
}

pub fn spoken(symbols: &[Symbol]) -> String {
    symbols.iter().flat_map(|symbol| [if symbol.follows_space { " " } else { "" }, &symbol.sprite.text]).collect()
}
