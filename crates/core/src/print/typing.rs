//! Prints an environment with a type.

use super::legend::Legend;
use super::pen::{Notation, Pen, TURNSTILE, formula};
use super::types::Printer;
use super::{Abbreviation, Formula};
use crate::Term;
use crate::infer::{Judgement, Typing};
use crate::limits::PRINTED_BYTES;
use std::fmt;

const LINE_BYTES: usize = 1 << 20;

/// A [`Judgement`] for a screen.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PrintedJudgement {
    /// `[x : τ⃗, y : τ⃗]`
    pub env: Formula,
    /// σ
    pub ty: Formula,
    /// The first abbreviations of a type that repeats long parts.
    pub legend: Vec<Abbreviation>,
}

/// A judgement with each declaration on its own.
pub(crate) struct Written {
    pub(crate) env: Vec<(String, String)>,
    pub(crate) ty: String,
    pub(crate) legend: Vec<Abbreviation>,
    pub(crate) cut: bool,
}

impl Judgement {
    /// Γ and σ, in about `bytes` each.
    pub fn formulas(&self, bytes: usize) -> PrintedJudgement {
        self.printed(Notation::Unicode, bytes, &mut Legend::if_shared(&self.types, 120))
    }

    pub(crate) fn printed(&self, notation: Notation, bytes: usize, legend: &mut Legend) -> PrintedJudgement {
        let mut printer = Printer::new(&self.types, legend).explaining(self);
        let env = formula(notation, bytes, |pen| printer.env(pen, &self.env));
        let ty = formula(notation, bytes, |pen| printer.ty(pen, self.ty));
        PrintedJudgement { env, ty, legend: legend.entries(&self.types, notation, 12) }
    }

    /// Γ and σ may each take about `bytes`.
    pub(crate) fn written(&self, notation: Notation, bytes: usize, legend: &mut Legend) -> Written {
        let mut printer = Printer::new(&self.types, legend);
        let (mut env, mut room, mut cut) = (Vec::new(), bytes, false);
        for (name, members) in &self.env {
            if room == 0 {
                cut = true;
                break;
            }
            let members = formula(notation, room, |pen| printer.sequence(pen, members));
            cut |= members.cut;
            room = room.saturating_sub(members.text.len() + name.len());
            env.push((formula(notation, bytes, |pen: &mut Pen| pen.name(name)).text, members.text));
        }
        let ty = formula(notation, bytes, |pen| printer.ty(pen, self.ty));
        let entries = legend.entries(&self.types, notation, bytes / 100);
        cut |= ty.cut || entries.len() < legend.len();
        Written { env, ty: ty.text, legend: entries, cut }
    }

    fn in_full(&self) -> Written {
        self.written(Notation::Unicode, PRINTED_BYTES, &mut Legend::default())
    }
}

impl Typing {
    /// `Γ ⊢ M : σ` as one line of LaTeX's mathematics, which needs only amssymb. `term` is the M that has this typing.
    /// If a type repeats long parts, they get names, which the line goes on to define. It is `None` beyond 1 MiB.
    pub fn to_latex_line(&self, term: &Term) -> Option<String> {
        let mut legend = Legend::if_shared(&self.judgement().types, 120);
        let written = self.judgement().written(Notation::Latex, LINE_BYTES, &mut legend);
        let subject = formula(Notation::Latex, LINE_BYTES, |pen| pen.subterm(term.root()));
        let env: Vec<String> = written.env.iter().map(|(name, members)| format!("{name} : {members}")).collect();
        let env = if env.is_empty() { "\\,".into() } else { env.join(", ") };
        let mut line = format!("[{env}]{} {} : {}", TURNSTILE.in_(Notation::Latex), subject.text, written.ty);
        for Abbreviation { name, ty } in &written.legend {
            line += &format!(",\\quad {} = {}", name.text, ty.text);
        }
        let is_cut = written.cut || subject.cut || written.legend.iter().any(|entry| entry.ty.cut);
        (!is_cut && line.len() <= LINE_BYTES).then_some(line)
    }

    /// The type σ, as in `(α₁ ⊸ α₂) ∩ α₁ → α₂`. Beyond 64 MiB, the text ends in `…`.
    #[deprecated(note = "use `typing.judgement().ty()`, which has `Display`")]
    pub fn ty(&self) -> String {
        self.judgement().in_full().ty
    }

    /// The environment Γ: each free variable with its intersection of types.
    #[deprecated(note = "use `typing.judgement().env()`, whose sequences have `Display`")]
    pub fn env(&self) -> Vec<(String, String)> {
        self.judgement().in_full().env
    }
}

/// `Γ ⊢ σ`
impl fmt::Display for Judgement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let written = self.in_full();
        let env: Vec<String> = written.env.iter().map(|(name, ty)| format!("{name} : {ty}")).collect();
        write!(f, "[{}] ⊢ {}", env.join(", "), written.ty)
    }
}

/// `Γ ⊢ σ`
impl fmt::Display for Typing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.judgement().fmt(f)
    }
}
