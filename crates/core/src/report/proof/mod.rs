//! A derivation as people see it: a bounded part of the tree, with each judgement written out.

mod latex;
mod layout;
mod rules;
mod svg;

pub(crate) use layout::Drawing;
pub use layout::{Placed, ROW};
pub(crate) use {latex::latex, rules::statement, svg::svg};

use super::pen::{Math, Notation, Pen, TURNSTILE};
use super::types::{Legend, Printer};
use crate::derivation::{Calculus, Derivation, Node, Rule};
use crate::limits::DRAWN_JUDGEMENTS;
use std::collections::VecDeque;
use std::fmt;

/// Which part of a derivation to show.
#[derive(Clone)]
pub(crate) struct Selection<'a> {
    /// The node at the bottom, if it is not the conclusion.
    pub(crate) root: Option<u32>,
    pub(crate) structural: bool,
    pub(crate) folded: &'a [u32],
    pub(crate) most: usize,
}

impl Selection<'_> {
    pub(crate) const WHOLE: Self = Self { root: None, structural: true, folded: &[], most: DRAWN_JUDGEMENTS };
}

/// One inference line. With structural rules hidden it stands for a logical rule and the structural ones below it.
pub(crate) struct Line {
    /// The node whose judgement is shown.
    pub(crate) node: u32,
    /// The node whose rule is shown.
    pub(crate) rule_node: u32,
    pub(crate) rule: Rule,
    pub(crate) judgement: Math,
    /// Later lines.
    pub(crate) premises: Vec<usize>,
    /// Premises that are folded away, or for which there was no room.
    pub(crate) hidden: usize,
}

pub(crate) struct Proof {
    /// Line 0 is the conclusion.
    pub(crate) lines: Vec<Line>,
    pub(crate) legend: Vec<(Math, Math)>,
}

impl Proof {
    pub(crate) fn new(derivation: &Derivation, selection: &Selection<'_>, notation: Notation) -> Self {
        const PREMISES_SHOWN: usize = 24;
        let last = derivation.nodes.len() as u32 - 1;
        let mut legend = Legend::beyond(9);
        let mut lines: Vec<Line> = Vec::new();
        let mut queue = VecDeque::from([selection.root.unwrap_or(last).min(last)]);
        // A deep left spine must be walked before its first symbol is written.
        let most = selection.most.min(50_000_000 / derivation.subjects.nodes.len().max(1)).max(1);
        while let Some(node) = queue.pop_front() {
            let mut rule_node = node;
            while let Node { rule, premises, .. } = &derivation.nodes[rule_node as usize]
                && let (false, true, [premise]) = (selection.structural, rule.is_structural(), &premises[..])
            {
                rule_node = *premise;
            }
            let Node { rule, premises, .. } = &derivation.nodes[rule_node as usize];
            let next = lines.len() + 1 + queue.len();
            let wanted = if selection.folded.contains(&node) { 0 } else { premises.len().min(PREMISES_SHOWN) };
            let shown = if next + wanted <= most { wanted } else { 0 };
            queue.extend(&premises[..shown]);
            let judgement = judgement(derivation, &derivation.nodes[node as usize], notation, &mut legend);
            let hidden = premises.len() - shown;
            lines.push(Line {
                node,
                rule_node,
                rule: *rule,
                judgement,
                premises: (next..next + shown).collect(),
                hidden,
            });
        }
        Self { lines, legend: legend.entries(&derivation.types, notation, 200) }
    }
}

/// Γ ⊢ᵇ M : (σ, s)
fn judgement(derivation: &Derivation, node: &Node, notation: Notation, legend: &mut Legend) -> Math {
    let mut printer = Printer::new(&derivation.types, legend);
    let mut pen = Pen::new(notation, 260);
    let counts = node.multi.is_some();
    let punctuation = |pen: &mut Pen, text: &str| pen.plain(if counts { text } else { "" });
    let is_set = derivation.calculus == Calculus::CoppoDezani;
    let brackets = if is_set { [["{", "{", "\\{"], ["}", "}", "\\}"]] } else { [["["; 3], ["]"; 3]] };
    pen.list(&node.env, brackets, |pen, declaration| {
        pen.name(derivation.subjects.names.spelling(declaration.name));
        pen.plain(" : ");
        punctuation(pen, "(");
        printer.sequence(pen, &declaration.types);
        punctuation(pen, ", ");
        printer.sequence(pen, &declaration.multi);
        punctuation(pen, ")");
    });
    pen.symbol(TURNSTILE);
    match node.index {
        Some(index) => pen.superscript(index),
        None if is_set => pen.symbol(["", "", "_{\\mathcal{CD}}"]),
        None => pen.symbol(["₂", "2", "_{2}"]),
    }
    pen.plain(" ");
    pen.allow(56);
    pen.shapes(node.subject.0, |id| derivation.subjects.shape(id), |_| None);
    pen.plain(" : ");
    pen.allow(200);
    punctuation(&mut pen, "(");
    printer.short(&mut pen, node.ty);
    if let Some(multi) = node.multi {
        pen.plain(", ");
        printer.short(&mut pen, multi);
        pen.plain(")");
    }
    pen.finish()
}

/// One judgement a line, the conclusion first and each node's premises indented under it.
/// A derivation of over 2,000 judgements is shown in part.
impl fmt::Display for Derivation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let proof = Proof::new(self, &Selection::WHOLE, Notation::Unicode);
        let mut pending = vec![(0, 0)];
        while let Some((at, depth)) = pending.pop() {
            let line = &proof.lines[at];
            let indent = "  ".repeat(depth.min(60));
            writeln!(f, "{indent}{}   ({})", line.judgement.text, rules::title(line.rule, Notation::Unicode))?;
            if line.hidden > 0 {
                writeln!(f, "{indent}  … {} not shown", super::words::counted(line.hidden as u64, "premise"))?;
            }
            pending.extend(line.premises.iter().rev().map(|&premise| (premise, depth + 1)));
        }
        proof.legend.iter().try_for_each(|(name, ty)| writeln!(f, "where {} = {}", name.text, ty.text))
    }
}
