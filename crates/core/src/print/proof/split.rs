//! Cuts a proof into parts that fit a width. As in the paper, a subderivation that is set apart gets a name,
//! Φ₁, Φ₂, …, which stands in its place. The page and SVG show the same parts, and LaTeX has its own measures.

use super::measure::Metrics;
use super::{Line, Proof};
use std::ops::Range;

/// A judgement is not wrapped into rows shorter than this.
const SHORTEST_ROW: f32 = 12.0;
/// What a wrapped judgement leaves of the width.
const SPARE: f32 = 0.4;
/// The share of a judgement's width in which it is likely to take two rows.
const TWO_ROWS: f32 = 0.7;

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
    /// Whether it is an axiom that goes without its name, to save room.
    pub(super) is_bare: bool,
}

impl Subtree {
    /// Names in place of premises.
    fn names(width: f32, rows: usize) -> Self {
        let half = width / 2.0;
        Self { width, rows: rows as u32, centre: half, half_judgement: half, half_line: half, ..Self::default() }
    }

    /// Sets `line` under premises that stand side by side.
    fn new(line: &Line<'_>, wrapped: &[Range<usize>], premises: &[&Self], metrics: &Metrics) -> Self {
        let (mut offsets, mut end, mut rows) = (Vec::new(), 0.0, 0);
        let (mut from, mut to) = (None, 0.0);
        for premise in premises {
            from.get_or_insert(premise.centre - premise.half_judgement);
            to = end + premise.centre + premise.half_judgement;
            offsets.push(end);
            end += premise.width + metrics.gap;
            rows = premise.rows.max(rows);
        }
        let (from, half_judgement) = (from.unwrap_or(0.0), line.judgement_width(wrapped, metrics) / 2.0);
        let shift = (half_judgement - (from + to) / 2.0).max(0.0);
        offsets.iter_mut().for_each(|offset| *offset += shift);
        let (centre, half_line) = ((from + to) / 2.0 + shift, half_judgement.max((to - from) / 2.0));
        let width = (end - metrics.gap + shift).max(centre + half_line + (metrics.label_width)(line));
        Self {
            width,
            rows: rows + wrapped.len() as u32,
            centre,
            half_judgement,
            half_line,
            offsets,
            wrapped: wrapped.to_vec(),
            is_bare: false,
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

/// Scores how much is gained by replacing a premise with a name Φₙ. A judgement whose subject is an abbreviation is a
/// good place to cut, and a single axiom is a poor one.
fn merit(line: &Line<'_>, tree: &Subtree) -> f32 {
    match line.definition {
        _ if line.premises.is_empty() => tree.width / 4.0,
        Some(_) => tree.width * 1.5,
        None => tree.width,
    }
}

/// Sets each judgement of a small derivation in two rows, and its axiom without a name, so that it may stay in its
/// place. Small means an axiom, or one rule under an axiom. Returns the trees that it has replaced.
fn narrow(proof: &Proof<'_>, at: usize, trees: &mut [Subtree], metrics: &Metrics) -> Vec<(usize, Subtree)> {
    let is_leaf = |at: usize| proof.lines[at].premises.is_empty() && proof.lines[at].hidden == 0;
    let lines = match proof.lines[at].premises[..] {
        [] if is_leaf(at) => vec![at],
        [above] if is_leaf(above) && proof.lines[at].hidden == 0 => vec![above, at],
        _ => Vec::new(),
    };
    let mut replaced = Vec::new();
    for at in lines {
        let (line, text) = (&proof.lines[at], &proof.lines[at].judgement.text);
        let halves = (metrics.rows)(text, TWO_ROWS * (metrics.width_of)(text));
        let rows = if halves.len() == 2 { &halves } else { &trees[at].wrapped };
        let mut tree = Subtree::new(line, rows, &Vec::from_iter(line.premises.iter().map(|&it| &trees[it])), metrics);
        if line.premises.is_empty() {
            (tree.width, tree.is_bare) = (2.0 * tree.half_line, true);
        }
        replaced.push((at, std::mem::replace(&mut trees[at], tree)));
    }
    replaced
}

/// One line, whose premises must fit side by side.
struct Inference<'a> {
    proof: &'a Proof<'a>,
    line: &'a Line<'a>,
    wrapped: &'a [Range<usize>],
    /// What stands for a premise that is set apart, and for those that are hidden.
    name: &'a Subtree,
    dots: Option<&'a Subtree>,
    room: f32,
    metrics: &'a Metrics,
}

impl Inference<'_> {
    fn tree(&self, apart: &[bool], trees: &[Subtree]) -> Subtree {
        let shown = self.line.premises.iter().map(|&premise| if apart[premise] { self.name } else { &trees[premise] });
        Subtree::new(self.line, self.wrapped, &Vec::from_iter(shown.chain(self.dots)), self.metrics)
    }

    fn in_place(&self, apart: &[bool]) -> Vec<usize> {
        self.line.premises.iter().copied().filter(|&premise| !apart[premise]).collect()
    }

    /// Narrows the widest premises, as far as is needed. If that is not enough, it leaves them as they were.
    fn makes_room(&self, apart: &[bool], trees: &mut [Subtree]) -> bool {
        let (mut premises, mut replaced) = (self.in_place(apart), Vec::new());
        premises.sort_by(|&a, &b| trees[b].width.total_cmp(&trees[a].width));
        for premise in premises {
            if self.metrics.narrows && self.tree(apart, trees).width > self.room {
                replaced.extend(narrow(self.proof, premise, trees, self.metrics));
            }
        }
        let tree = self.tree(apart, trees);
        let fits = tree.width <= self.room && (replaced.is_empty() || tree.rows <= self.metrics.tallest);
        if !fits {
            replaced.into_iter().for_each(|(line, tree)| trees[line] = tree);
        }
        fits
    }

    /// Sets premises apart until the rest fit. A later one may leave room for an earlier one to come back.
    fn fitted(&self, apart: &mut [bool], trees: &mut [Subtree]) -> Subtree {
        let mut cut = Vec::new();
        while !self.makes_room(apart, trees) {
            let merit = |premise: usize| merit(&self.proof.lines[premise], &trees[premise]);
            let Some(best) = self.in_place(apart).into_iter().max_by(|&a, &b| merit(a).total_cmp(&merit(b))) else {
                break;
            };
            apart[best] = true;
            cut.push(best);
        }
        for premise in cut.into_iter().rev().skip(1) {
            apart[premise] = false;
            apart[premise] = !self.makes_room(apart, trees);
        }
        self.tree(apart, trees)
    }
}

/// Which lines start a tree of their own, and the tree above each line. A tree is wider than `width` only if a
/// single inference is, with its judgement wrapped and names for all its premises.
pub(super) fn trees(proof: &Proof<'_>, width: f32, metrics: &Metrics) -> (Vec<bool>, Vec<Subtree>) {
    let mut apart = vec![false; proof.lines.len()];
    let mut trees = vec![Subtree::default(); proof.lines.len()];
    let name = Subtree::names(metrics.reference, 1);
    for (at, line) in proof.lines.iter().enumerate().rev() {
        let room = if at == 0 { width } else { width - metrics.title };
        let row = SHORTEST_ROW.max(room - (metrics.label_width)(line) - metrics.padding - SPARE);
        let wrapped = (metrics.rows)(&line.judgement.text, row);
        let count = line.premises.len() + usize::from(line.hidden > 0);
        let crowded = count > metrics.most_premises;
        for &premise in &line.premises {
            apart[premise] = crowded || trees[premise].rows + wrapped.len() as u32 > metrics.tallest;
        }
        if crowded && let Some(across) = metrics.names_in_a_row {
            let names = Subtree::names(count.min(across) as f32 * metrics.reference, count.div_ceil(across));
            trees[at] = Subtree::new(line, &wrapped, &[&names], metrics);
            continue;
        }
        let dots = (line.hidden > 0 && metrics.names_in_a_row.is_some()).then_some(&name);
        let names: Vec<&Subtree> = line.premises.iter().map(|_| &name).chain(dots).collect();
        let room = room.max(Subtree::new(line, &wrapped, &names, metrics).width);
        let inference = Inference { proof, line, wrapped: &wrapped, name: &name, dots, room, metrics };
        trees[at] = inference.fitted(&mut apart, &mut trees);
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
