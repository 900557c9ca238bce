//! Unification steps and reduction sequences as LaTeX. Each line is a paragraph, so that a long
//! formula wraps and a long list breaks across pages.

use super::pen::{Math, Notation};
use super::steps::Step;
use super::trace::Trace;
use super::unification::Unification;
use crate::Program;

const PACKAGES: &str = "% Needs the packages amsmath and amssymb.\n";

pub(crate) fn document(fragment: &str) -> String {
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

pub(crate) fn legend(entries: &[(Math, Math)]) -> String {
    let lines: Vec<String> =
        entries.iter().map(|(name, ty)| formula(&format!("{} = {}", name.text, ty.text))).collect();
    if lines.is_empty() { String::new() } else { paragraphs(&lines) }
}

fn unification_lines(unification: &Unification, counts: bool) -> String {
    let mut lines = Vec::new();
    for problem in &unification.problems {
        let set = problem.line(Notation::Latex);
        lines.push(match problem.number {
            0 => format!("\\quad {}", formula(&set)),
            _ => {
                let unit = if counts && problem.counts() { ", $+1$" } else { "" };
                format!("\\quad {} \\quad {{\\small({}{unit})}}", formula(&format!("\\Rightarrow {set}")), problem.rule)
            }
        });
    }
    if unification.has_more_problems() {
        lines.push("\\quad $\\Rightarrow \\cdots$".into());
    }
    if unification.error.is_none() {
        lines.push(format!("\\quad {}", formula(&format!("\\mathbb{{S}} = {}", unification.substitution_line().text))));
    }
    paragraphs(&lines) + &legend(&unification.legend)
}

pub(crate) fn unification(unification: &Unification) -> String {
    format!("{PACKAGES}{}", unification_lines(unification, true))
}

pub(crate) fn trace(trace: &Trace, program: &Program) -> String {
    let mut out = String::from(PACKAGES);
    let calls = trace.calls(program, Notation::Latex);
    for call in &calls {
        let judgement = trace.line(program, call.node, &call.judgement, Notation::Latex, 400).text;
        let b = call.b.as_ref().map_or(String::new(), |b| format!(",\\ b = {b}"));
        out += &paragraphs(&[format!("Rule {}: {}", call.rule.name(), formula(&(judgement + &b)))]);
        out.extend(call.unification.as_ref().map(|unification| unification_lines(unification, trace.counts())));
    }
    if calls.is_empty() || trace.is_cut(calls.len()) {
        out += &paragraphs(&["$\\vdots$".into()]);
    }
    out
}

/// `steps` is the length of the whole sequence, of which `terms` may be only the start.
pub(crate) fn reduction(terms: &[Step], steps: u64) -> String {
    let arrow = |at: usize| if at == 0 { "\\phantom{\\longrightarrow}\\ " } else { "\\longrightarrow " };
    let mut lines: Vec<String> =
        terms.iter().enumerate().map(|(at, step)| formula(&format!("{}{}", arrow(at), step.term))).collect();
    if terms.len() as u64 <= steps {
        lines.push("$\\longrightarrow \\cdots$".into());
    }
    format!("{PACKAGES}{}", paragraphs(&lines))
}
