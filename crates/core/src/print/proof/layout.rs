//! Places a proof tree in the plane, for the page and for SVG. Lengths are in em.

use super::Proof;

/// The size of a rule's name.
pub(super) const LABEL: f32 = 0.72;
const GAP: f32 = 1.4;

/// Where an inference line is drawn. The judgement is centred under it and the label stands to its right.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Placed {
    /// Its left end.
    pub left: f32,
    /// Its right end.
    pub right: f32,
    /// Rows from the top.
    pub row: u32,
}

/// A [`Proof`] as a tree in the plane. Lengths are in em.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Layout {
    /// One for each line of the proof.
    pub placed: Vec<Placed>,
    /// The width of the whole.
    pub width: f32,
    /// Its height, in rows.
    pub rows: u32,
}

/// One line's subtree, measured from its own left edge.
#[derive(Clone, Copy, Default)]
struct Subtree {
    width: f32,
    centre: f32,
    /// Half the width of the judgement, and of the line above it.
    half_judgement: f32,
    half_line: f32,
    /// Where it starts within its parent's subtree.
    offset: f32,
    depth: u32,
}

/// A little more than the width of `text` in STIX Two, or in a Times that stands in for it.
pub(super) fn width_of(text: &str) -> f32 {
    let width = |c: char| match c {
        ' ' | ',' | '.' | ':' | '\'' | 'i' | 'j' | 'l' => 0.26,
        '(' | ')' | '[' | ']' | '{' | '}' | 't' | 'f' | 'r' | '₀'..='₉' | '⁰'..='⁹' | '¹' | '²' | '³' | 'ₜ' => {
            0.37
        }
        'm' | 'w' | '∩' | '⊢' | 'A'..='Z' => 0.72,
        '⊸' | '→' | '…' | '\u{2e80}'.. => 1.0,
        _ => 0.53,
    };
    text.chars().map(width).sum()
}

impl Layout {
    /// The height of one judgement with its inference line.
    pub const ROW: f32 = 1.75;
}

impl Proof<'_> {
    /// Places each judgement under its premises.
    pub fn layout(&self) -> Layout {
        let mut trees = vec![Subtree::default(); self.lines.len()];
        for (at, line) in self.lines.iter().enumerate().rev() {
            let mut end = 0.0;
            for &premise in &line.premises {
                trees[premise].offset = end;
                end += trees[premise].width + GAP;
            }
            let from = line.premises.first().map_or(0.0, |&first| trees[first].centre - trees[first].half_judgement);
            let to = line
                .premises
                .last()
                .map_or(0.0, |&last| trees[last].offset + trees[last].centre + trees[last].half_judgement);
            let half_judgement = width_of(&line.judgement.text) / 2.0 + 0.2;
            let shift = (half_judgement - (from + to) / 2.0).max(0.0);
            line.premises.iter().for_each(|&premise| trees[premise].offset += shift);
            let (centre, half_line) = ((from + to) / 2.0 + shift, half_judgement.max((to - from) / 2.0));
            let width = (end - GAP + shift).max(centre + half_line + 0.5 + LABEL * 1.1 * width_of(&line.label()));
            trees[at] = Subtree { width, centre, half_judgement, half_line, offset: 0.0, depth: 0 };
        }
        for (at, line) in self.lines.iter().enumerate() {
            for &premise in &line.premises {
                trees[premise].offset += trees[at].offset;
                trees[premise].depth = trees[at].depth + 1;
            }
        }
        let rows = trees.iter().map(|tree| tree.depth + 1).max().unwrap_or(1);
        let place = |tree: &Subtree| Placed {
            left: tree.offset + (tree.centre - tree.half_line),
            right: tree.offset + (tree.centre + tree.half_line),
            row: rows - 1 - tree.depth,
        };
        Layout { placed: trees.iter().map(place).collect(), width: trees[0].width, rows }
    }
}
