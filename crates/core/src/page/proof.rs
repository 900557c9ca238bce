//! Certificates, and the proof tree of the Derivation view.

use super::{Math, Placed, Query, Session};
use crate::derivation::Calculus;
use crate::report::pen::{Notation, Pen};
use crate::report::proof::{Drawing, Proof, Selection, statement};
use crate::report::types::{Legend, Printer};
use crate::{Error, ErrorKind, Span};
use serde::{Deserialize, Serialize};

/// Whether a tight derivation backs this b.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Certify {
    pub calculus: Calculus,
    pub b: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Certificate {
    /// The paper's tight-correctness theorem applies.
    Certified,
    /// The kernel accepted it, under rules that the theorem does not cover.
    Checked,
}

impl Query for Certify {
    type Answer = Certificate;
    const NAME: &str = "certify";

    fn answer(self, session: &mut Session) -> Result<Certificate, Error> {
        let verdict = &session.facts.derivation(self.calculus)?.verdict;
        if !(verdict.tight
            && verdict.term == session.facts.program()?.term
            && verdict.b.map(|b| b.to_string()) == Some(self.b))
        {
            return Err(Error::new(
                ErrorKind::Rejected,
                "The derivation is not a tight derivation of this term with index b.",
            ));
        }
        Ok(if verdict.certified_steps().is_some() { Certificate::Certified } else { Certificate::Checked })
    }
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Draw {
    pub calculus: Calculus,
    pub structural: bool,
    pub folded: Vec<u32>,
    /// The node at the bottom, if it is not the conclusion.
    pub root: Option<u32>,
}

impl Draw {
    pub(super) fn selection(&self, most: usize) -> Selection<'_> {
        Selection { root: self.root, structural: self.structural, folded: &self.folded, most }
    }
}

#[derive(Serialize, Deserialize)]
pub struct DrawnLine {
    pub node: u32,
    pub placed: Placed,
    pub has_premises: bool,
    pub statement: String,
    pub span: Span,
    /// Its type with no abbreviation, unless that is very long.
    pub ty: Option<String>,
}

#[derive(Serialize, Deserialize)]
pub struct Drawn {
    pub lines: Vec<DrawnLine>,
    pub legend: Vec<(Math, Math)>,
    pub width: f32,
    pub rows: u32,
    /// The size of the whole derivation.
    pub nodes: u32,
    pub tight: bool,
}

impl Query for Draw {
    type Answer = Drawn;
    const NAME: &str = "draw";

    fn answer(self, session: &mut Session) -> Result<Drawn, Error> {
        const LINES: usize = 160;
        let (program, checked) = (session.facts.program()?, session.facts.derivation(self.calculus)?);
        let derivation = &checked.derivation;
        let mut proof = Proof::new(derivation, &self.selection(LINES), Notation::Unicode);
        let legend = std::mem::take(&mut proof.legend);
        let nodes: Vec<_> =
            proof.lines.iter().map(|line| (line.node, line.rule, line.premises.len() + line.hidden)).collect();
        let drawing = Drawing::new(proof, self.calculus.counts());
        let lines = nodes.into_iter().zip(drawing.placed).map(|((node, rule, premises), placed)| {
            let mut pen = Pen::new(Notation::Unicode, 1_000);
            Printer::new(&derivation.types, &mut Legend::default()).ty(&mut pen, derivation.nodes[node as usize].ty);
            DrawnLine {
                node,
                placed,
                has_premises: premises > 0,
                statement: statement(rule, self.calculus).into(),
                span: program.place(checked.sources[node as usize]).whole,
                ty: (!pen.cut).then(|| pen.finish().text),
            }
        });
        let (nodes, tight) = (derivation.nodes.len() as u32, checked.verdict.tight);
        Ok(Drawn { lines: lines.collect(), legend, width: drawing.width, rows: drawing.rows, nodes, tight })
    }
}
