//! A derivation as people see it: a bounded part of the tree, with each judgement written out.

mod breaks;
mod judgement;
mod latex;
mod layout;
mod measure;
mod overlays;
mod rules;
mod selection;
mod split;
mod svg;

pub use layout::{Layout, Piece, Placed};
pub(crate) use rules::title as rule_title;
pub use selection::{Form, Selection};

use super::legend::Legend;
use super::pen::Notation;
use super::{Abbreviation, Formula, counted};
use crate::derivation::{Calculus, Derivation, Rule};
use crate::limits::{DRAWING_WORK, DRAWN_JUDGEMENTS};
use crate::term::NodeId;
use crate::types::TypeRef;
use judgement::{definition, judgement};
use std::collections::VecDeque;
use std::fmt;

/// One inference line. With structural rules hidden it stands for a logical rule and the structural ones below it.
#[derive(Clone, Debug)]
pub struct Line<'a> {
    /// The number of its judgement in the derivation.
    pub node: usize,
    /// The judgement under the line.
    pub judgement: Formula,
    /// `I = λx.x`, if the subject is a name and the rule looks inside it.
    pub definition: Option<Formula>,
    /// The judgement's type.
    pub ty: TypeRef<'a>,
    /// The subterm that it is about, if the derivation was built for a term.
    pub subterm: Option<NodeId>,
    /// Whether it also stands for structural rules.
    pub double: bool,
    /// Its premises, which are later lines.
    pub premises: Vec<usize>,
    /// The number of premises that are folded away, or for which there was no room.
    pub hidden: usize,
    pub(crate) rule: Rule,
    pub(crate) calculus: Calculus,
}

/// The selected part of a derivation, written out.
pub struct Proof<'a> {
    derivation: &'a Derivation,
    selection: Selection,
    lines: Vec<Line<'a>>,
    legend: Vec<Abbreviation>,
}

impl<'a> Proof<'a> {
    /// Writes the judgements that `selection` asks for.
    pub fn new(derivation: &'a Derivation, selection: Selection) -> Self {
        Self::written(derivation, selection, Notation::Unicode)
    }

    /// The lines. The first is the conclusion.
    pub fn lines(&self) -> &[Line<'a>] {
        &self.lines
    }

    /// The abbreviations that their long types use.
    pub fn legend(&self) -> &[Abbreviation] {
        &self.legend
    }

    fn written(derivation: &'a Derivation, selection: Selection, notation: Notation) -> Self {
        const PREMISES_SHOWN: usize = 24;
        let last = derivation.size() - 1;
        let mut legend = Legend::beyond(selection.longest_type);
        let mut lines: Vec<Line<'a>> = Vec::new();
        let mut queue = VecDeque::from([selection.root.unwrap_or(last).min(last)]);
        let affordable = DRAWING_WORK / derivation.subjects.nodes.len().max(1);
        let most = selection.most.min(DRAWN_JUDGEMENTS).min(affordable);
        while let Some(node) = queue.pop_front() {
            let conclusion = &derivation.nodes[node];
            let mut logical = conclusion;
            while !selection.structural
                && logical.rule.is_structural()
                && let [premise] = logical.premises[..]
            {
                logical = &derivation.nodes[premise as usize];
            }
            // A goal has no line on which to show that structural rules follow it, so it is written as they leave it.
            let is_goal = logical.rule.is_goal();
            let next = lines.len() + 1 + queue.len();
            let has_goal = logical.premises.iter().any(|&premise| derivation.nodes[premise as usize].rule.is_goal());
            let room = if has_goal { usize::MAX } else { PREMISES_SHOWN };
            let wanted = if selection.folded.contains(&node) { 0 } else { logical.premises.len().min(room) };
            let shown = if next + wanted <= most { wanted } else { 0 };
            queue.extend(logical.premises[..shown].iter().map(|&premise| premise as usize));
            let keeps_subject = |&premise: &u32| derivation.nodes[premise as usize].subject == conclusion.subject;
            let looks_inside = selection.abbreviated && !is_goal && !logical.premises.iter().any(keeps_subject);
            lines.push(Line {
                node,
                judgement: judgement(derivation, conclusion, &selection, notation, &mut legend),
                definition: looks_inside.then(|| definition(derivation, conclusion, notation)).flatten(),
                ty: derivation.types.at(conclusion.ty),
                subterm: derivation.subterms.get(node).copied(),
                double: !is_goal && !std::ptr::eq(logical, conclusion),
                premises: (next..next + shown).collect(),
                hidden: logical.premises.len() - shown,
                rule: logical.rule,
                calculus: derivation.calculus,
            });
        }
        Self { derivation, selection, lines, legend: legend.entries(&derivation.types, notation, 200) }
    }
}

impl Line<'_> {
    /// The rule's name in the paper.
    pub fn title(&self) -> String {
        rules::title(self.rule, Notation::Unicode)
    }

    /// Its number as a goal, if it has no rule yet in a [`Construction`](crate::Construction).
    pub fn goal(&self) -> Option<usize> {
        if let Rule::Goal(number) = self.rule { Some(number as usize) } else { None }
    }

    /// Whether the rule adds 1 to the index.
    pub fn adds_to_b(&self) -> bool {
        self.calculus.counts() && matches!(self.rule, Rule::Intro(_, false))
    }

    /// The rule's name, with `+1` if it adds to the index.
    pub fn label(&self) -> String {
        self.title() + if self.adds_to_b() { " +1" } else { "" }
    }
}

/// One judgement a line, the conclusion first and each node's premises indented under it, with no term abbreviated.
/// A derivation of over 2,000 judgements is shown in part.
impl fmt::Display for Derivation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let proof = Proof::new(self, Selection { abbreviated: false, ..Selection::default() });
        let mut pending = vec![(0, 0)];
        while let Some((at, depth)) = pending.pop() {
            let line = &proof.lines[at];
            let indent = "  ".repeat(depth.min(60));
            writeln!(f, "{indent}{}   ({})", line.judgement.text, line.title())?;
            if line.hidden > 0 {
                writeln!(f, "{indent}  … {} not shown", counted(line.hidden as u64, "premise"))?;
            }
            pending.extend(line.premises.iter().rev().map(|&premise| (premise, depth + 1)));
        }
        proof.legend.iter().try_for_each(|Abbreviation { name, ty }| writeln!(f, "where {} = {}", name.text, ty.text))
    }
}

impl fmt::Debug for Proof<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Proof")
            .field("selection", &self.selection)
            .field("lines", &self.lines)
            .field("legend", &self.legend)
            .finish_non_exhaustive()
    }
}
