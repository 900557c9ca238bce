//! Says what the abbreviations T₁, T₂, … stand for, next to the formulas that use them.

use crate::print::Abbreviation;

pub(crate) struct Glossary<'a> {
    entries: &'a [Abbreviation],
    given: Vec<bool>,
}

/// The place in the legend of each Tₙ in a formula.
fn mentions(latex: &str) -> impl Iterator<Item = usize> {
    latex.split("T_{").skip(1).filter_map(|rest| rest.split_once('}')?.0.parse::<usize>().ok()?.checked_sub(1))
}

impl<'a> Glossary<'a> {
    pub(crate) fn new(entries: &'a [Abbreviation]) -> Self {
        Self { entries, given: vec![false; entries.len()] }
    }

    /// `Tₙ = τ` for each abbreviation in `latex`, and for those in a τ that has not been given before.
    pub(crate) fn explain(&mut self, latex: &str) -> Vec<String> {
        let (mut wanted, mut pending) = (vec![false; self.entries.len()], Vec::from_iter(mentions(latex)));
        while let Some(at) = pending.pop() {
            let Some(entry) = self.entries.get(at) else { continue };
            wanted[at] = true;
            if !std::mem::replace(&mut self.given[at], true) {
                pending.extend(mentions(&entry.ty.text));
            }
        }
        let wanted = self.entries.iter().zip(wanted).filter(|(_, wanted)| *wanted);
        wanted.map(|(Abbreviation { name, ty }, _)| format!("{} = {}", name.text, ty.text)).collect()
    }
}
