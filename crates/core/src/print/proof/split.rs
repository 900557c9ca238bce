//! Cuts a proof into parts that fit a width. As in the paper, a subderivation that is set apart gets a name,
//! Φ₁, Φ₂, …, which stands in its place. The page, SVG and LaTeX all show these same parts.

use super::measure::{PADDING, REFERENCE, TITLE};
use super::{Form, Line, Proof, wrap};
use std::ops::Range;

/// bussproofs takes no more premises than this.
pub(super) const MOST_PREMISES: usize = 5;
/// The most rows of one tree.
const TALLEST: u32 = 10;
/// A judgement is not wrapped into rows shorter than this.
const SHORTEST_ROW: f32 = 12.0;
/// The room between two premises.
const GAP: f32 = 1.2;

/// The tree above one judgement, as far as it is in the same part. It is measured in em from its own left edge.
#[derive(Clone, Default)]
pub(super) struct Subtree {
    pub(super) width: f32,
    pub(super) rows: u32,
    pub(super) centre: f32,
    half_judgement: f32,
    /// Half the width of the inference line.
    pub(super) half_line: f32,
    /// Where the tree or the name of each premise starts.
    pub(super) offsets: Vec<f32>,
    /// The bytes of each row of the judgement.
    pub(super) wrapped: Vec<Range<usize>>,
}

impl Subtree {
    const NAME: Self = Self {
        width: REFERENCE,
        rows: 1,
        centre: REFERENCE / 2.0,
        half_judgement: REFERENCE / 2.0,
        half_line: REFERENCE / 2.0,
        offsets: Vec::new(),
        wrapped: Vec::new(),
    };

    /// Sets `line` under premises that stand side by side.
    fn new<'a>(line: &Line<'_>, wrapped: &[Range<usize>], premises: impl Iterator<Item = &'a Self>) -> Self {
        let (mut offsets, mut end, mut rows) = (Vec::new(), 0.0, 0);
        let (mut from, mut to) = (None, 0.0);
        for premise in premises {
            from.get_or_insert(premise.centre - premise.half_judgement);
            to = end + premise.centre + premise.half_judgement;
            offsets.push(end);
            end += premise.width + GAP;
            rows = premise.rows.max(rows);
        }
        let (from, half_judgement) = (from.unwrap_or(0.0), line.judgement_width(wrapped) / 2.0);
        let shift = (half_judgement - (from + to) / 2.0).max(0.0);
        offsets.iter_mut().for_each(|offset| *offset += shift);
        let (centre, half_line) = ((from + to) / 2.0 + shift, half_judgement.max((to - from) / 2.0));
        let width = (end - GAP + shift).max(centre + half_line + line.label_width());
        Self {
            width,
            rows: rows + wrapped.len() as u32,
            centre,
            half_judgement,
            half_line,
            offsets,
            wrapped: wrapped.to_vec(),
        }
    }
}

/// A judgement, or the name of the subderivation that ends in it.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) line: usize,
    /// How many rules are between it and the conclusion of its part.
    pub(super) depth: u32,
    /// The n of Φₙ, if that stands here.
    pub(super) name: Option<u32>,
}

/// The parts of a proof. The first ends in the conclusion, and the others are Φ₁, Φ₂, … in the order of
/// their mention. Each lists a judgement before its premises.
pub(super) fn parts(proof: &Proof<'_>, apart: &[bool]) -> Vec<Vec<Entry>> {
    let (mut roots, mut parts) = (vec![0], Vec::new());
    while let Some(&root) = roots.get(parts.len()) {
        let (mut entries, mut pending) = (Vec::new(), vec![(root, 0)]);
        while let Some((line, depth)) = pending.pop() {
            let name = (apart[line] && line != root).then_some(roots.len() as u32);
            match name {
                Some(_) => roots.push(line),
                None => pending.extend(proof.lines[line].premises.iter().rev().map(|&premise| (premise, depth + 1))),
            }
            entries.push(Entry { line, depth, name });
        }
        parts.push(entries);
    }
    parts
}

/// How much is gained by naming a premise. A judgement about a name is a natural place, and a lone axiom a poor one.
fn merit(line: &Line<'_>, tree: &Subtree) -> f32 {
    match line.definition {
        _ if line.premises.is_empty() => tree.width / 4.0,
        Some(_) => tree.width * 1.5,
        None => tree.width,
    }
}

/// Which lines start a tree of their own, and the tree above each line. A tree is wider than `width` only if a
/// single inference is, with its judgement wrapped and names for all its premises.
pub(super) fn trees(proof: &Proof<'_>, width: f32) -> (Vec<bool>, Vec<Subtree>) {
    let mut apart = vec![false; proof.lines.len()];
    let mut trees = vec![Subtree::default(); proof.lines.len()];
    let name = Subtree::NAME;
    for (at, line) in proof.lines.iter().enumerate().rev() {
        let crowded = line.premises.len() + usize::from(line.hidden > 0) > MOST_PREMISES;
        for &premise in &line.premises {
            apart[premise] = crowded || trees[premise].rows >= TALLEST;
        }
        let room = if at == 0 { width } else { width - TITLE };
        let wrapped = wrap::rows(&line.judgement.text, SHORTEST_ROW.max(room - line.label_width() - 2.0 * PADDING));
        let room = room.max(Subtree::new(line, &wrapped, line.premises.iter().map(|_| &name)).width);
        trees[at] = loop {
            let shown = |&premise: &usize| if apart[premise] { &name } else { &trees[premise] };
            let tree = Subtree::new(line, &wrapped, line.premises.iter().map(shown));
            let merit = |premise: usize| merit(&proof.lines[premise], &trees[premise]);
            let in_place = line.premises.iter().copied().filter(|&premise| !apart[premise]);
            match in_place.max_by(|&a, &b| merit(a).total_cmp(&merit(b))) {
                Some(best) if tree.width > room => apart[best] = true,
                _ => break tree,
            }
        };
    }
    (apart, trees)
}

/// How far an outline indents a premise.
pub(super) fn indent(width: f32) -> f32 {
    (width / 36.0).clamp(0.6, 1.4)
}

/// Which lines start an outline of their own, so that indenting takes no more than a quarter of `width`.
pub(super) fn outlines(proof: &Proof<'_>, width: f32) -> Vec<bool> {
    let deepest = ((width / 4.0 / indent(width)) as u32).max(2);
    let (mut apart, mut depths) = (vec![false; proof.lines.len()], vec![0; proof.lines.len()]);
    for (at, line) in proof.lines.iter().enumerate() {
        apart[at] = depths[at] >= deepest && !line.premises.is_empty();
        let depth = if apart[at] { 1 } else { depths[at] + 1 };
        line.premises.iter().for_each(|&premise| depths[premise] = depth);
    }
    apart
}

impl Proof<'_> {
    /// The parts in the form and the width that were selected.
    pub(super) fn selected_parts(&self) -> Vec<Vec<Entry>> {
        let apart = match self.selection.form {
            Form::Tree => trees(self, self.selection.width).0,
            Form::Outline => outlines(self, self.selection.width),
        };
        parts(self, &apart)
    }
}
