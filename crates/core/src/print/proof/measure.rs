//! How much room the parts of a proof take. Lengths are in em.

use super::{Line, breaks};
use crate::print::width::width_of;
use std::ops::Range;

/// The size of a rule's name.
pub(super) const LABEL: f32 = 0.72;
/// The height of one judgement with its inference line.
pub(super) const ROW: f32 = 1.75;
/// How much longer a line is than its judgement.
pub(super) const PADDING: f32 = 0.4;
/// The width of `Φ₁₂` as a premise, and of `Φ₁₂ =` before a subderivation.
pub(super) const REFERENCE: f32 = 1.8;
pub(super) const TITLE: f32 = 3.0;

/// The measures by which trees are cut: those of a screen, or those of TeX.
pub(super) struct Metrics {
    pub(super) width_of: fn(&str) -> f32,
    /// Wraps a judgement to a width.
    pub(super) rows: fn(&str, f32) -> Vec<Range<usize>>,
    pub(super) label_width: fn(&Line<'_>) -> f32,
    /// How much longer a line is than its judgement.
    pub(super) padding: f32,
    /// How much wider a judgement of several rows is, for the bars that hold them together.
    pub(super) bars: f32,
    /// The room between two premises.
    pub(super) gap: f32,
    /// The width of Φₙ as a premise, and of `Φₙ =` before a subderivation.
    pub(super) reference: f32,
    pub(super) title: f32,
    /// The most rows of one tree.
    pub(super) tallest: u32,
    /// If a rule has more premises than this, all are named.
    pub(super) most_premises: usize,
    /// How many of those names share a row, if not all. Then `⋮` also takes a premise's room.
    pub(super) names_in_a_row: Option<usize>,
    /// Whether small premises are wrapped before any is set apart. A screen can scroll to a part, but paper cannot.
    pub(super) narrows: bool,
}

pub(super) const SCREEN: Metrics = Metrics {
    width_of,
    rows: breaks::rows,
    label_width: |line| line.label_width(),
    padding: PADDING,
    bars: 0.0,
    gap: 1.2,
    reference: REFERENCE,
    title: TITLE,
    tallest: 10,
    most_premises: 5,
    names_in_a_row: None,
    narrows: false,
};

impl Line<'_> {
    /// The room for the judgement, if it is set in these rows.
    pub(super) fn judgement_width(&self, rows: &[Range<usize>], metrics: &Metrics) -> f32 {
        let widths = rows.iter().map(|row| (metrics.width_of)(&self.judgement.text[row.clone()]));
        let bars = if rows.len() > 1 { metrics.bars } else { 0.0 };
        widths.fold(0.0, f32::max) + bars + metrics.padding
    }

    /// The room to the right of the line, for the rule's name and for the definition under it.
    pub(super) fn label_width(&self) -> f32 {
        let definition = self.definition.as_ref().map_or(0.0, |definition| width_of(&definition.text));
        0.4 + LABEL * width_of(&self.label()).max(definition)
    }
}
