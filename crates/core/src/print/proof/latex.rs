//! A proof tree for bussproofs. As in the paper, a subtree too large for the page is set apart as Φ₁, Φ₂, ….

use super::layout::width_of;
use super::{Proof, Selection, rules};
use crate::Derivation;
use crate::print::latex::{latex_document, legend};
use crate::print::pen::Notation;

/// In em. A tree of this width is still legible when scaled to a landscape page.
const WIDEST: f32 = 105.0;
const TALLEST: u32 = 14;
const INFERENCES: [&str; 5] = ["UnaryInfC", "BinaryInfC", "TrinaryInfC", "QuaternaryInfC", "QuinaryInfC"];

/// Which lines start a tree of their own. bussproofs also takes five premises at most.
fn set_apart(proof: &Proof<'_>) -> Vec<bool> {
    let mut apart = vec![false; proof.lines.len()];
    let mut sizes = vec![(0.0_f32, 0_u32); proof.lines.len()];
    for (at, line) in proof.lines.iter().enumerate().rev() {
        let mut premises = line.premises.clone();
        premises.sort_by(|&a, &b| sizes[a].0.total_cmp(&sizes[b].0));
        let crowded = premises.len() + usize::from(line.hidden > 0) > INFERENCES.len();
        let (mut width, mut height) = (0.0, 0);
        for premise in premises {
            apart[premise] =
                crowded || sizes[premise].1 >= TALLEST || (width + sizes[premise].0 > WIDEST && sizes[premise].1 > 1);
            let size = if apart[premise] { (2.0, 0) } else { sizes[premise] };
            (width, height) = (width + size.0 + 2.0, height.max(size.1));
        }
        sizes[at] = (f32::max(width, width_of(&line.judgement.text) + 5.0), height + 1);
    }
    apart
}

fn bussproofs(proof: &Proof<'_>, apart: &[bool]) -> String {
    let mut out = String::from("% Needs the packages amsmath, amssymb, graphicx and bussproofs.\n");
    let mut trees = vec![0];
    let mut done = 0;
    while let Some(&root) = trees.get(done) {
        let mut body = String::new();
        let mut pending = vec![(root, false)];
        while let Some((at, premises_done)) = pending.pop() {
            let line = &proof.lines[at];
            let mut name = |premise: usize| {
                trees.push(premise);
                format!("\\Phi_{{{}}}", trees.len() - 1)
            };
            let mut above = line.premises.len() + usize::from(line.hidden > 0);
            if apart[at] && at != root {
                body += &format!("\\AxiomC{{${}$}}\n", name(at));
                continue;
            } else if above > INFERENCES.len() {
                let mut names: Vec<String> = line.premises.iter().map(|&premise| name(premise)).collect();
                names.extend((line.hidden > 0).then(|| "\\cdots".into()));
                body += &format!("\\AxiomC{{${}$}}\n", names.join(" \\quad "));
                above = 1;
            } else if !premises_done {
                pending.push((at, true));
                pending.extend(line.premises.iter().rev().map(|&premise| (premise, false)));
                continue;
            } else if line.hidden > 0 || above == 0 {
                body += if line.hidden > 0 { "\\AxiomC{$\\vdots$}\n" } else { "\\AxiomC{}\n" };
            }
            body += &format!(
                "{}\\RightLabel{{\\scriptsize({})}}\n\\{}{{${}$}}\n",
                if line.double { "\\doubleLine\n" } else { "" },
                rules::title(line.rule, Notation::Latex),
                INFERENCES[above.saturating_sub(1)],
                line.judgement.text
            );
        }
        let title = if done == 0 { String::new() } else { format!("$\\Phi_{{{done}}} =$ ") };
        out += &format!(
            "\\begin{{center}}\n\\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{{title}%\n{body}\\DisplayProof}}\n\\end{{center}}\n"
        );
        done += 1;
    }
    out + &legend(&proof.legend)
}

impl Proof<'_> {
    /// The proof tree for bussproofs, to paste into a document.
    pub fn to_latex(&self) -> String {
        bussproofs(&Proof::written(self.derivation, self.selection.clone(), Notation::Latex), &set_apart(self))
    }
}

impl Derivation {
    /// The proof tree for bussproofs, to paste into a document. A derivation of over 2,000 judgements is shown in part.
    pub fn to_latex(&self) -> String {
        Proof::new(self, Selection::default()).to_latex()
    }

    /// [`Derivation::to_latex`] inside a document that pdflatex compiles.
    pub fn to_latex_document(&self) -> String {
        latex_document(&self.to_latex())
    }
}
