//! Certificates, and the proof tree of the Derivation view.

use crate::math::legend;
use crate::{Math, Query, Session};
use linrank_core::print::{self, Layout, Line, Proof, Selection};
use linrank_core::{Calculus, Error, ErrorKind, Span};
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
            && verdict.term == *session.facts.program()?.term()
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
    pub(crate) fn selection(&self) -> Selection {
        let mut selection = Selection::default();
        selection.root = self.root.map(|root| root as usize);
        selection.structural = self.structural;
        selection.folded = self.folded.iter().map(|&node| node as usize).collect();
        selection
    }
}

/// The height of one judgement with its inference line, in em.
pub const ROW: f32 = Layout::ROW;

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
        let mut selection = self.selection();
        selection.most = LINES;
        let proof = Proof::new(&checked.derivation, selection);
        let layout = proof.layout();
        let drawn = |(line, placed): (&Line<'_>, &print::Placed)| DrawnLine {
            node: line.node as u32,
            placed: Placed {
                judgement: line.judgement.clone().into(),
                label: line.label(),
                left: placed.left,
                right: placed.right,
                row: placed.row,
                adds_to_b: line.adds_to_b(),
                double: line.double,
                hidden: line.hidden as u32,
            },
            has_premises: line.premises.len() + line.hidden > 0,
            statement: line.statement().into(),
            span: line.subterm.and_then(|subterm| program.span(subterm)).unwrap_or_default(),
            ty: Some(line.ty.formula(1_000)).filter(|ty| !ty.cut).map(|ty| ty.text),
        };
        Ok(Drawn {
            lines: proof.lines().iter().zip(&layout.placed).map(drawn).collect(),
            legend: legend(proof.legend()),
            width: layout.width,
            rows: layout.rows,
            nodes: checked.derivation.size() as u32,
            tight: checked.verdict.tight,
        })
    }
}
