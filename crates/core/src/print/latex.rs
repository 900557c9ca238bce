//! Unification steps and reduction sequences as LaTeX. Each line is a paragraph, so that a long
//! formula wraps and a long list breaks across pages.

use super::Abbreviation;
use super::pen::Notation;
use super::steps::Listing;
use super::trace::WrittenTrace;
use super::unification::Unification;
use crate::infer::Trace;
use crate::term::Term;
use crate::unify::{Transformation, Unifier};

const PACKAGES: &str = "% Needs the packages amsmath and amssymb.\n";

/// A document that pdflatex compiles, around any LaTeX from this crate.
pub fn latex_document(fragment: &str) -> String {
    format!(
        "\\documentclass{{article}}\n\\usepackage[a4paper,landscape,margin=15mm]{{geometry}}\n\
         \\usepackage{{amsmath,amssymb,graphicx,bussproofs}}\n\\pagestyle{{empty}}\n\
         \\begin{{document}}\n{fragment}\\end{{document}}\n"
    )
}

fn paragraphs(lines: &[String]) -> String {
    format!("\\begin{{flushleft}}\n{}\n\\end{{flushleft}}\n", lines.join("\\par\n"))
}

fn formula(text: &str) -> String {
    format!("${}$", text.replace("\\,", "\\,\\allowbreak ").replace(",\\ ", ",\\ \\allowbreak "))
}

pub(crate) fn legend(entries: &[Abbreviation]) -> String {
    let lines: Vec<String> =
        entries.iter().map(|Abbreviation { name, ty }| formula(&format!("{} = {}", name.text, ty.text))).collect();
    if lines.is_empty() { String::new() } else { paragraphs(&lines) }
}

fn unification_lines(unification: &Unification, counts: bool) -> String {
    let mut lines = Vec::new();
    for problem in &unification.problems {
        let set = problem.line(Notation::Latex);
        lines.push(match problem.after {
            None => format!("\\quad {}", formula(&set)),
            Some(rule) => {
                let unit = if counts && rule == Transformation::Decompose { ", $+1$" } else { "" };
                format!("\\quad {} \\quad {{\\small({}{unit})}}", formula(&format!("\\Rightarrow {set}")), rule.name())
            }
        });
    }
    if unification.has_more_problems() {
        lines.push("\\quad $\\Rightarrow \\cdots$".into());
    }
    if let Some(substitution) = unification.substitution_line() {
        lines.push(format!("\\quad {}", formula(&format!("\\mathbb{{S}} = {substitution}"))));
    }
    paragraphs(&lines) + &legend(&unification.legend)
}

impl Unifier {
    /// The transformations from here to the end, to paste into a LaTeX document.
    pub fn to_latex(&self) -> String {
        format!("{PACKAGES}{}", unification_lines(&Unification::in_full(self, Notation::Latex), true))
    }
}

impl Trace {
    /// The calls with their transformations, to paste into a LaTeX document.
    pub fn to_latex(&self) -> String {
        let mut out = String::from(PACKAGES);
        let written = WrittenTrace::new(self, Notation::Latex);
        for entry in &written.calls {
            let b = entry.call.count().map_or(String::new(), |b| format!(",\\ b = {b}"));
            let judgement = formula(&(entry.line(Notation::Latex, 400) + &b));
            out += &paragraphs(&[format!("Rule {}: {judgement}", entry.call.case().name())]);
            out.extend(entry.unification.as_ref().map(|unification| unification_lines(unification, self.counts())));
        }
        if written.calls.is_empty() || written.cut {
            out += &paragraphs(&["$\\vdots$".into()]);
        }
        out
    }
}

/// The terms of a reduction, the starting term first, to paste into a LaTeX document. A long one is given in part.
pub fn reduction_to_latex(mut terms: impl Iterator<Item = Term>) -> String {
    let listing = Listing::new(&mut terms, Notation::Latex);
    let arrow = |at: usize| if at == 0 { "\\phantom{\\longrightarrow}\\ " } else { "\\longrightarrow " };
    let mut lines: Vec<String> =
        listing.terms.iter().enumerate().map(|(at, term)| formula(&format!("{}{term}", arrow(at)))).collect();
    if listing.cut {
        lines.push("$\\longrightarrow \\cdots$".into());
    }
    format!("{PACKAGES}{}", paragraphs(&lines))
}
