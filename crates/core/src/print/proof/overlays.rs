//! Lets Beamer grow a tree from its conclusion, one rule at a time.

use super::split::Entry;
use super::{Form, Proof};
use crate::print::DocumentClass;

/// A larger derivation is shown at once, since it would fill a talk.
const MOST_RULES: usize = 60;

/// The commands that the overlays are written with.
const COMMANDS: &str = r"\providecommand{\StartOverlays}{\onslide<.(1)->}
\providecommand{\FromOverlay}[2]{\visible<.(#1)->{#2}}
\providecommand{\NoLineUntil}[1]{\only<-.(#1)>{\gdef\theScoreFiller{\hbox to5pt{\rule{0pt}{.4pt}\hss}}}}
\providecommand{\EndOverlays}[1]{\addtocounter{beamerpauses}{#1}}
";

fn grows(proof: &Proof<'_>, class: DocumentClass) -> bool {
    class == DocumentClass::Beamer && proof.selection.form == Form::Tree && proof.lines.len() <= MOST_RULES
}

/// The definitions that must stand before the frames.
pub(super) fn commands(proof: &Proof<'_>, class: DocumentClass) -> &'static str {
    if grows(proof, class) { COMMANDS } else { "" }
}

/// When the things of one part of a proof appear. Overlays count from the one on which the part starts.
pub(super) struct Overlays {
    /// For each line of the proof, the number of rules that are shown before its judgement is.
    stated_after: Vec<usize>,
    /// The same for its rule, which its premises come with.
    ruled_after: Vec<usize>,
    rules: usize,
}

impl Overlays {
    /// If nothing is to grow, everything stands there from the start.
    pub(super) fn new(proof: &Proof<'_>, class: DocumentClass, entries: &[Entry]) -> Self {
        let none = vec![0; proof.lines.len()];
        let mut overlays = Self { stated_after: none.clone(), ruled_after: none, rules: 0 };
        if !grows(proof, class) {
            return overlays;
        }
        for entry in entries.iter().filter(|entry| entry.name.is_none() && proof.lines[entry.line].goal().is_none()) {
            overlays.rules += 1;
            overlays.ruled_after[entry.line] = overlays.rules;
            proof.lines[entry.line]
                .premises
                .iter()
                .for_each(|&premise| overlays.stated_after[premise] = overlays.rules);
        }
        overlays
    }

    /// The judgement of a line, or the name that stands for it.
    pub(super) fn stated(&self, line: usize, latex: String) -> String {
        after(self.stated_after[line], latex)
    }

    /// The name of a line's rule.
    pub(super) fn ruled(&self, line: usize, latex: String) -> String {
        after(self.ruled_after[line], latex)
    }

    /// Leaves an inference line blank until its rule appears. It keeps its height, so that nothing moves.
    pub(super) fn blank_line(&self, line: usize) -> String {
        match self.ruled_after[line] {
            0 => String::new(),
            rules => format!("\\NoLineUntil{{{rules}}}\n"),
        }
    }

    /// Makes whatever follows on the frame wait for the part's last rule.
    pub(super) fn end(&self) -> String {
        match self.rules {
            0 => String::new(),
            rules => format!("\\EndOverlays{{{rules}}}"),
        }
    }

    /// A later part appears when the one before it is whole.
    pub(super) fn start(&self) -> &'static str {
        if self.rules == 0 { "" } else { "\\StartOverlays" }
    }
}

fn after(rules: usize, latex: String) -> String {
    if rules == 0 { latex } else { format!("\\FromOverlay{{{}}}{{{latex}}}", rules + 1) }
}
