//! Places a proof tree in the plane, for the page and for SVG. Lengths are in em.

use super::{Proof, rules};
use crate::derivation::Rule;
use crate::report::pen::{Math, Notation};
use serde::{Deserialize, Serialize};

/// The height of one judgement with its inference line.
pub const ROW: f32 = 1.75;
/// The size of a rule's name.
pub(super) const LABEL: f32 = 0.72;
const GAP: f32 = 1.4;

/// A judgement and the line above it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Placed {
    pub judgement: Math,
    /// The rule's name, with `+1` if it adds to the index.
    pub label: String,
    /// The ends of the line. The judgement is centred under it and the label stands to its right.
    pub left: f32,
    pub right: f32,
    /// Rows from the top.
    pub row: u32,
    pub adds_to_b: bool,
    /// The line also stands for structural rules.
    pub double: bool,
    /// The number of premises not shown.
    pub hidden: u32,
}

pub(crate) struct Drawing {
    /// One for each line of the proof.
    pub(crate) placed: Vec<Placed>,
    pub(crate) width: f32,
    pub(crate) rows: u32,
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

impl Drawing {
    pub(crate) fn new(proof: Proof, counts: bool) -> Self {
        let count = proof.lines.len();
        // For each line: the width of its subtree, the ends of its judgement and of its line within
        // that, and where the subtree starts within its parent's.
        let (mut widths, mut texts, mut bars, mut offsets) =
            (vec![0.0_f32; count], vec![(0.0, 0.0); count], vec![(0.0, 0.0); count], vec![0.0; count]);
        let adds = |rule: Rule| counts && matches!(rule, Rule::Intro(_, false));
        let label = |rule: Rule| rules::title(rule, Notation::Unicode) + if adds(rule) { " +1" } else { "" };
        for (at, line) in proof.lines.iter().enumerate().rev() {
            let mut end = 0.0;
            for &premise in &line.premises {
                offsets[premise] = end;
                end += widths[premise] + GAP;
            }
            let above = line.premises.first().zip(line.premises.last());
            let (from, to): (f32, f32) =
                above.map_or((0.0, 0.0), |(&first, &last)| (texts[first].0, offsets[last] + texts[last].1));
            let half = width_of(&line.judgement.text) / 2.0 + 0.2;
            let shift = (half - (from + to) / 2.0).max(0.0);
            line.premises.iter().for_each(|&premise| offsets[premise] += shift);
            let (centre, reach) = ((from + to) / 2.0 + shift, half.max((to - from) / 2.0));
            texts[at] = (centre - half, centre + half);
            bars[at] = (centre - reach, centre + reach);
            widths[at] = (end - GAP + shift).max(bars[at].1 + 0.5 + LABEL * 1.1 * width_of(&label(line.rule)));
        }
        let mut depths = vec![0; count];
        for (at, line) in proof.lines.iter().enumerate() {
            for &premise in &line.premises {
                offsets[premise] += offsets[at];
                depths[premise] = depths[at] + 1;
            }
        }
        let rows = depths.iter().max().map_or(1, |deepest| deepest + 1);
        let place = |(at, line): (usize, super::Line)| Placed {
            judgement: line.judgement,
            label: label(line.rule),
            left: offsets[at] + bars[at].0,
            right: offsets[at] + bars[at].1,
            row: rows - 1 - depths[at],
            adds_to_b: adds(line.rule),
            double: line.node != line.rule_node,
            hidden: line.hidden as u32,
        };
        Self { placed: proof.lines.into_iter().enumerate().map(place).collect(), width: widths[0], rows }
    }
}
