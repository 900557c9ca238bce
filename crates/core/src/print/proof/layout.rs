//! Places the parts of a proof in the plane, for the page and for SVG. Lengths are in em.

use super::measure::{REFERENCE, ROW, TITLE};
use super::split::{self, Entry, Subtree};
use super::{Form, Proof};
use crate::print::pen::{Notation, Symbol, formula};

/// The room between two trees, side by side and one below the other.
const BESIDE: f32 = 3.0;
const BELOW: f32 = 1.3;

/// What is drawn for a line of the proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece {
    /// The judgement. In a tree it is centred under its inference line, and the label stands to the right of that.
    Judgement,
    /// Φₙ, in place of the subderivation that ends in the line.
    Reference(u32),
    /// `Φₙ =`, before that subderivation.
    Title(u32),
}

impl Piece {
    /// `Φ₁`, unless it is a judgement.
    pub fn name(self) -> Option<String> {
        let (Self::Reference(number) | Self::Title(number)) = self else { return None };
        Some(formula(Notation::Unicode, 20, |pen| pen.numbered(Symbol::same("Φ"), number)).text)
    }
}

/// A piece and its place. It is one row high.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Placed {
    /// What it is.
    pub piece: Piece,
    /// Its index in [`Proof::lines`].
    pub line: usize,
    /// Its left end.
    pub left: f32,
    /// Its right end.
    pub right: f32,
    /// Its upper edge.
    pub top: f32,
}

/// A [`Proof`] in the plane, with its conclusion's part first and its named subderivations after that.
/// Lengths are in em.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Layout {
    /// Part by part, with the title first and each judgement before its premises.
    pub placed: Vec<Placed>,
    /// The width of the whole.
    pub width: f32,
    /// Its height.
    pub height: f32,
}

impl Layout {
    /// The height of one judgement with its inference line.
    pub const ROW: f32 = ROW;

    /// Adds `other` with its upper left corner at this point.
    fn insert(&mut self, other: Self, x: f32, y: f32) {
        let moved = |old: Placed| Placed { left: old.left + x, right: old.right + x, top: old.top + y, ..old };
        self.placed.extend(other.placed.into_iter().map(moved));
        (self.width, self.height) = (self.width.max(x + other.width), self.height.max(y + other.height));
    }
}

/// The part Φₙ as a tree. `starts` is room to note where the tree above each line starts.
fn tree(proof: &Proof<'_>, number: u32, entries: &[Entry], trees: &[Subtree], starts: &mut [f32]) -> Layout {
    let root = entries[0].line;
    let (whole, mut placed) = (&trees[root], Vec::new());
    let top = |depth: u32| (whole.rows - 1 - depth) as f32 * ROW;
    starts[root] = 0.0;
    if number > 0 {
        let right = TITLE.max(whole.centre - whole.half_line);
        starts[root] = right - (whole.centre - whole.half_line);
        placed.push(Placed { piece: Piece::Title(number), line: root, left: right - TITLE, right, top: top(0) });
    }
    for &Entry { line, depth, name } in entries {
        let (start, tree, top) = (starts[line], &trees[line], top(depth));
        if let Some(name) = name {
            placed.push(Placed { piece: Piece::Reference(name), line, left: start, right: start + REFERENCE, top });
            continue;
        }
        for (&premise, offset) in proof.lines[line].premises.iter().zip(&tree.offsets) {
            starts[premise] = start + offset;
        }
        let (left, right) = (start + (tree.centre - tree.half_line), start + tree.centre + tree.half_line);
        placed.push(Placed { piece: Piece::Judgement, line, left, right, top });
    }
    Layout { placed, width: starts[root] + whole.width, height: whole.rows as f32 * ROW }
}

/// Sets trees like the words of a centred paragraph. The conclusion's tree has a line to itself.
fn stacked(trees: impl Iterator<Item = Layout>, width: f32) -> Layout {
    let mut shelves: Vec<Layout> = Vec::new();
    for tree in trees {
        match shelves.get_mut(1..).and_then(<[Layout]>::last_mut) {
            Some(shelf) if shelf.width + BESIDE + tree.width <= width => {
                let (before, height) = (std::mem::take(shelf), tree.height);
                let (x, rise) = (before.width + BESIDE, height - before.height);
                shelf.insert(before, 0.0, rise.max(0.0));
                shelf.insert(tree, x, (-rise).max(0.0));
            }
            _ => shelves.push(tree),
        }
    }
    // What fits is centred in `width`, so that one wide judgement does not push the rest out of sight.
    let widest = shelves.iter().map(|shelf| shelf.width).fold(0.0, f32::max).min(width);
    let mut whole = Layout::default();
    for shelf in shelves {
        let x = (widest - shelf.width).max(0.0) / 2.0;
        whole.insert(shelf, x, if whole.placed.is_empty() { 0.0 } else { whole.height + BELOW });
    }
    whole
}

fn outline(proof: &Proof<'_>, width: f32) -> Layout {
    let mut whole = Layout::default();
    let mut add = |piece: Piece, line: usize, depth: u32| {
        let left = depth as f32 * split::indent(width);
        let (length, label) = match piece {
            Piece::Judgement => (proof.lines[line].judgement_width(), proof.lines[line].label_width() + 1.0),
            Piece::Reference(_) => (REFERENCE, 0.0),
            Piece::Title(_) => (TITLE, 0.0),
        };
        whole.placed.push(Placed { piece, line, left, right: left + length, top: whole.height });
        (whole.width, whole.height) = (whole.width.max(left + length + label), whole.height + ROW);
    };
    for (number, entries) in (0..).zip(split::parts(proof, &split::outlines(proof, width))) {
        if number > 0 {
            add(Piece::Title(number), entries[0].line, 0);
        }
        for Entry { line, depth, name } in entries {
            add(name.map_or(Piece::Judgement, Piece::Reference), line, depth);
        }
    }
    whole
}

impl Proof<'_> {
    /// Places every line, naming subderivations so as to keep within `width` em. It is wider only where a single
    /// inference is.
    pub fn layout(&self, width: f32) -> Layout {
        if self.selection.form == Form::Outline {
            return outline(self, width);
        }
        let (apart, trees) = split::trees(self, width);
        let mut starts = vec![0.0; self.lines.len()];
        let parts = (0..).zip(split::parts(self, &apart));
        stacked(parts.map(|(number, entries)| tree(self, number, &entries, &trees, &mut starts)), width)
    }
}
