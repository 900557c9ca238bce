//! A proof for LaTeX: trees for bussproofs, or an outline of paragraphs. Lengths are in em.

use super::measure::Metrics;
use super::overlays::{self, Overlays};
use super::split::{self, Entry, Subtree};
use super::{Form, Line, Proof, Selection, rules};
use crate::Derivation;
use crate::print::DocumentClass;
use crate::print::latex::glossary::Glossary;
use crate::print::latex::sheet::{Block, Sheet};
use crate::print::latex::{breaks, measure};
use crate::print::pen::Notation;

const INFERENCES: [&str; 4] = ["UnaryInfC", "BinaryInfC", "TrinaryInfC", "QuaternaryInfC"];
/// The most that a judgement with its inference line, or one row of it, adds to a tree's height.
const ROW: f32 = 1.62;
/// What a second line adds, and the space above a tree with its topmost label.
const DOUBLE_LINE: f32 = 0.23;
const ABOVE: f32 = 1.3;
/// The most rows of one judgement. Only names of hundreds of letters make more, and then the middle is left out.
const MOST_ROWS: usize = 10;
/// If a rule has more premises than bussproofs allows, each is replaced by a name Φₙ. This many names share a row.
const NAMES_IN_A_ROW: usize = 6;

/// The measures of bussproofs.
fn metrics(class: DocumentClass, lines: usize) -> Metrics {
    let name = measure::width_of(&name(lines as u32));
    Metrics {
        width_of: measure::width_of,
        rows: breaks::rows,
        label_width: |line| 0.35 + measure::width_of_text(&label(line)),
        padding: 0.9,
        bars: 0.4,
        gap: 1.65,
        reference: name + 1.0,
        title: name + 1.5,
        tallest: if class == DocumentClass::Beamer { 10 } else { 16 },
        most_premises: INFERENCES.len(),
        names_in_a_row: Some(NAMES_IN_A_ROW),
        narrows: true,
    }
}

fn name(number: u32) -> String {
    format!("\\Phi_{{{number}}}")
}

fn label(line: &Line<'_>) -> String {
    if line.goal().is_some() { String::new() } else { format!("({})", rules::title(line.rule, Notation::Latex)) }
}

/// Formulas, centred one below the other.
fn stack(rows: Vec<&str>) -> String {
    aligned('c', rows)
}

/// A judgement. If it has several rows, a bar on each side holds them together. A whole frame would look like a
/// double inference line.
fn judgement(rows: Vec<&str>) -> String {
    match rows.len() {
        1 => stack(rows),
        _ => format!("\\vrule\\kern1.4pt{}\\kern1.4pt\\vrule", aligned('l', rows)),
    }
}

fn aligned(side: char, mut rows: Vec<&str>) -> String {
    if rows.len() > MOST_ROWS {
        rows.splice(MOST_ROWS / 2..=rows.len() - MOST_ROWS / 2, ["\\cdots"]);
    }
    match rows[..] {
        [only] => breaks::inline(only),
        _ => {
            format!("\\shortstack[{side}]{{{}}}", Vec::from_iter(rows.into_iter().map(breaks::inline)).join("\\\\\n  "))
        }
    }
}

/// bussproofs wants each inference after its premises, so they are written from the last entry to the first.
fn tree(proof: &Proof<'_>, class: DocumentClass, number: u32, entries: &[Entry], trees: &[Subtree]) -> Block {
    let overlays = Overlays::new(proof, class, entries);
    let mut written: Vec<String> = Vec::new();
    for entry in entries.iter().rev() {
        if let Some(number) = entry.name {
            written.push(overlays.stated(entry.line, name(number)));
            continue;
        }
        let line = &proof.lines[entry.line];
        let rows = trees[entry.line].wrapped.iter().map(|row| &line.judgement.text[row.clone()]).collect();
        let conclusion = overlays.stated(entry.line, judgement(rows));
        if line.goal().is_some() {
            written.push(format!("\\AxiomC{{{conclusion}}}\n"));
            continue;
        }
        let mut premises = written.split_off(written.len() - line.premises.len());
        premises.reverse();
        premises.extend((line.hidden > 0).then(|| "\\vdots".into()));
        if premises.len() > INFERENCES.len() {
            let rows: Vec<String> = premises.chunks(NAMES_IN_A_ROW).map(|names| names.join("\\quad ")).collect();
            premises = vec![format!("\\AxiomC{{{}}}\n", stack(rows.iter().map(String::as_str).collect()))];
        }
        // An inference ends its line. Anything else is a formula that stands for some.
        let above = |text: &String| if text.ends_with('\n') { text.clone() } else { format!("\\AxiomC{{${text}$}}\n") };
        let is_named = number > 0 && entry.depth == 0;
        written.push(format!(
            "{}{}{}{}\\RightLabel{{{}}}\n\\{}{{{conclusion}}}\n",
            if premises.is_empty() { "\\AxiomC{}\n".into() } else { premises.iter().map(above).collect::<String>() },
            if line.double { "\\doubleLine\n" } else { "" },
            overlays.blank_line(entry.line),
            if is_named { format!("\\LeftLabel{{${} =$}}\n", name(number)) } else { String::new() },
            overlays.ruled(entry.line, if trees[entry.line].is_bare { String::new() } else { label(line) }),
            INFERENCES[premises.len().saturating_sub(1)],
        ));
    }
    let doubled = entries.iter().filter(|entry| proof.lines[entry.line].double).map(|entry| entry.depth + 1).max();
    let height = ABOVE + trees[entries[0].line].rows as f32 * ROW + doubled.unwrap_or(0) as f32 * DOUBLE_LINE;
    let (start, tree, end) = (overlays.start(), written.concat(), overlays.end());
    Block::figure(format!("{start}\\medskip{{\\centering\n{tree}\\DisplayProof\\par}}{end}"), height)
}

fn outline(proof: &Proof<'_>, class: DocumentClass, number: u32, entries: &[Entry]) -> Block {
    let title = (number > 0).then(|| Block::formula(class, "", 0.0, &format!("{} =", name(number)), ""));
    entries.iter().fold(title.unwrap_or_default(), |rows, entry| {
        let (line, indent) = (&proof.lines[entry.line], entry.depth as f32 * split::indent(class.width()));
        let hidden = if line.hidden > 0 { "\\quad\\cdots" } else { "" };
        rows.above(match entry.name {
            Some(number) => Block::formula(class, "", indent, &name(number), ""),
            None => Block::formula(class, "", indent, &format!("{}{hidden}", line.judgement.text), &label(line)),
        })
    })
}

/// The definitions that one part of the proof needs: those of the term abbreviations that its rules look inside, and
/// those of the type abbreviations that it uses.
fn definitions(proof: &Proof<'_>, entries: &[Entry], glossary: &mut Glossary<'_>) -> Vec<String> {
    let (mut definitions, mut judgements) = (Vec::new(), String::new());
    for line in entries.iter().filter(|entry| entry.name.is_none()).map(|entry| &proof.lines[entry.line]) {
        let definition = line.definition.as_ref().map(|definition| definition.text.clone());
        definitions.extend(definition.filter(|definition| !definitions.contains(definition)));
        judgements += &line.judgement.text;
    }
    definitions.extend(glossary.explain(&judgements));
    definitions
}

impl Proof<'_> {
    /// The proof to paste into a document, in parts that fit the pages or the frames of `class`.
    pub fn to_latex(&self, class: DocumentClass) -> String {
        let proof = Proof::written(self.derivation, self.selection.clone(), Notation::Latex);
        let (apart, trees) = match self.selection.form {
            Form::Tree => split::trees(&proof, class.width(), &metrics(class, proof.lines.len())),
            Form::Outline => (split::outlines(&proof, class.width()), Vec::new()),
        };
        let mut sheet = Sheet::new(class, "Derivation", "the packages amsmath and bussproofs");
        sheet.define(overlays::commands(&proof, class));
        let mut glossary = Glossary::new(&proof.legend);
        for (number, entries) in (0..).zip(split::parts(&proof, &apart)) {
            let part = match self.selection.form {
                Form::Tree => tree(&proof, class, number, &entries, &trees),
                Form::Outline => outline(&proof, class, number, &entries),
            };
            sheet.add_explained(&part, definitions(&proof, &entries, &mut glossary));
        }
        sheet.finish()
    }
}

impl Derivation {
    /// The proof tree for bussproofs, to paste into an article. A derivation of over 2,000 judgements is shown in part.
    pub fn to_latex(&self) -> String {
        Proof::new(self, Selection::default()).to_latex(DocumentClass::Article)
    }

    /// [`Derivation::to_latex`] inside a document that pdflatex compiles.
    #[deprecated(note = "use `DocumentClass::Article.document(&derivation.to_latex())`")]
    pub fn to_latex_document(&self) -> String {
        DocumentClass::Article.document(&self.to_latex())
    }
}
