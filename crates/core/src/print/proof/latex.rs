//! A proof for LaTeX: trees for bussproofs, or an outline of paragraphs.

use super::split::{Entry, MOST_PREMISES, indent};
use super::{Form, Line, Proof, Selection, rules};
use crate::Derivation;
use crate::print::latex::{latex_document, legend};
use crate::print::pen::Notation;

const INFERENCES: [&str; MOST_PREMISES] = ["UnaryInfC", "BinaryInfC", "TrinaryInfC", "QuaternaryInfC", "QuinaryInfC"];

fn name(number: u32) -> String {
    format!("\\Phi_{{{number}}}")
}

fn label(line: &Line<'_>) -> String {
    let title = format!("({})", rules::title(line.rule, Notation::Latex));
    match &line.definition {
        Some(definition) => format!("\\scriptsize\\shortstack[l]{{{title}\\\\${}$}}", definition.text),
        None => format!("\\scriptsize{title}"),
    }
}

/// bussproofs wants each inference after its premises, so they are written from the last entry to the first.
fn tree(proof: &Proof<'_>, number: u32, entries: &[Entry]) -> String {
    let mut written: Vec<String> = Vec::new();
    for entry in entries.iter().rev() {
        if let Some(number) = entry.name {
            written.push(name(number));
            continue;
        }
        let line = &proof.lines[entry.line];
        let mut premises = written.split_off(written.len() - line.premises.len());
        premises.reverse();
        premises.extend((line.hidden > 0).then(|| "\\vdots".into()));
        if premises.len() > MOST_PREMISES {
            premises = vec![premises.join(" \\quad ")];
        }
        // An inference ends its line. Anything else is a formula that stands for some.
        let above = |text: &String| if text.ends_with('\n') { text.clone() } else { format!("\\AxiomC{{${text}$}}\n") };
        written.push(format!(
            "{}{}\\RightLabel{{{}}}\n\\{}{{${}$}}\n",
            if premises.is_empty() { "\\AxiomC{}\n".into() } else { premises.iter().map(above).collect::<String>() },
            if line.double { "\\doubleLine\n" } else { "" },
            label(line),
            INFERENCES[premises.len().saturating_sub(1)],
            line.judgement.text
        ));
    }
    let title = if number == 0 { String::new() } else { format!("${} =$ ", name(number)) };
    format!(
        "\\begin{{center}}\n\\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{{title}%\n\
         {}\\DisplayProof}}\n\\end{{center}}\n",
        written.concat()
    )
}

fn outline(proof: &Proof<'_>, number: u32, entries: &[Entry]) -> String {
    let mut out = String::from("\\begin{flushleft}\n");
    if number > 0 {
        out += &format!("${} =$\\par\n", name(number));
    }
    for entry in entries {
        let line = &proof.lines[entry.line];
        let text = match entry.name {
            Some(number) => format!("${}$", name(number)),
            None => {
                let hidden = if line.hidden > 0 { " $\\cdots$" } else { "" };
                format!("${}$ \\quad {{{}}}{hidden}", line.judgement.text, label(line))
            }
        };
        let tenths = (entry.depth as f32 * indent(proof.selection.width) * 10.0) as u32;
        out += &format!("\\leftskip={}.{}em {text}\\par\n", tenths / 10, tenths % 10);
    }
    out + "\\end{flushleft}\n"
}

impl Proof<'_> {
    /// The proof to paste into a document. A tree needs bussproofs.
    pub fn to_latex(&self) -> String {
        let proof = Proof::written(self.derivation, self.selection.clone(), Notation::Latex);
        let write = match self.selection.form {
            Form::Tree => tree,
            Form::Outline => outline,
        };
        let mut out = String::from("% Needs the packages amsmath, amssymb, graphicx and bussproofs.\n");
        out.extend((0..).zip(self.selected_parts()).map(|(number, entries)| write(&proof, number, &entries)));
        out + &legend(&proof.legend)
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
