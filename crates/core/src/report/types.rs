//! Prints types and typings. A type can have 2ⁿ symbols in n nodes, so long parts get names.

use super::pen::{ARROW, CAP, EMPTY, LOLLI, Math, Notation, Pen, Symbol, Tag, math};
use crate::infer::Judgement;
use crate::limits::PRINTED_BYTES;
use crate::types::{Ty, Type, Types};
use crate::{Span, Typing};
use hashbrown::HashMap;
use std::fmt;

/// Abbreviations T₁, T₂, … for the parts of one table of types, numbered as they are first printed.
#[derive(Default)]
pub(crate) struct Legend {
    /// A part is abbreviated if it would take more symbols than this. `None` abbreviates nothing.
    longest: Option<u32>,
    lengths: Vec<u32>,
    numbers: HashMap<Ty, u32>,
    named: Vec<Ty>,
}

impl Legend {
    pub(crate) fn beyond(symbols: u32) -> Self {
        Self { longest: Some(symbols), ..Self::default() }
    }

    /// Abbreviates only if some type has over `symbols` symbols because it repeats its parts.
    pub(crate) fn if_shared(types: &Types, symbols: u64) -> Self {
        let sizes = types
            .fold(|node, sizes: &[u64]| node.parts().fold(1_u64, |sum, part| sum.saturating_add(sizes[part.index()])));
        let blown_up = sizes.into_iter().max().unwrap_or(0) > symbols.max(4 * types.len() as u64);
        if blown_up { Self::beyond(18) } else { Self::default() }
    }

    fn abbreviation(&mut self, types: &Types, ty: Ty) -> Option<u32> {
        let longest = self.longest?;
        while self.lengths.len() <= ty.index() {
            let shown = |part: Ty| Some(self.lengths[part.index()]).filter(|&length| length <= longest).unwrap_or(1);
            let node = &types[Ty::new(self.lengths.len())];
            // A variable is a letter and a subscript.
            self.lengths.push(node.parts().map(shown).sum::<u32>() + if matches!(node, Type::Var(_)) { 2 } else { 1 });
        }
        (self.lengths[ty.index()] > longest).then(|| {
            *self.numbers.entry(ty).or_insert_with(|| {
                self.named.push(ty);
                self.named.len() as u32
            })
        })
    }

    /// Each abbreviation used so far with its type, then those that these use, up to `most` in all.
    pub(crate) fn entries(&mut self, types: &Types, notation: Notation, most: usize) -> Vec<(Math, Math)> {
        let mut entries = Vec::new();
        while let Some(&ty) = self.named.get(entries.len()).filter(|_| entries.len() < most) {
            let name = math(notation, 20, |pen| pen.numbered(ABBREVIATION, entries.len() as u32 + 1));
            entries.push((name, math(notation, 400, |pen| Printer::new(types, self).ty(pen, ty))));
        }
        entries
    }
}

const ABBREVIATION: Symbol = ["T", "T", "T"];
const VARIABLE: Symbol = ["α", "a", "\\alpha"];

enum Task {
    /// A type inside another, which may be abbreviated. With `true`, an arrow gets parentheses.
    Part(Ty, bool),
    /// The members of an arrow from this one on, and then its arrow and result.
    Members(Ty, usize),
    Close,
    Tag(usize, Tag),
}

pub(crate) struct Printer<'a> {
    types: &'a Types,
    legend: &'a mut Legend,
    /// The occurrence that a member of an intersection stands for.
    pub(crate) occurrence: &'a dyn Fn(Ty) -> Option<Span>,
}

impl<'a> Printer<'a> {
    pub(crate) fn new(types: &'a Types, legend: &'a mut Legend) -> Self {
        Self { types, legend, occurrence: &|_| None }
    }

    /// A type whose outermost arrow is written out, however long it is.
    pub(crate) fn ty(&mut self, pen: &mut Pen, ty: Ty) {
        let arrow = self.types[ty].sides().is_some();
        self.run(pen, if arrow { Task::Members(ty, 0) } else { Task::Part(ty, false) });
    }

    /// A type that may be abbreviated whole.
    pub(crate) fn short(&mut self, pen: &mut Pen, ty: Ty) {
        self.run(pen, Task::Part(ty, false));
    }

    /// τ₁ ∩ … ∩ τₙ. In JSON even a lone arrow has parentheses, as a member of an intersection does.
    pub(crate) fn sequence(&mut self, pen: &mut Pen, members: &[Ty]) {
        for (at, &member) in members.iter().enumerate() {
            if pen.stops() {
                break;
            }
            if at > 0 {
                pen.symbol(CAP);
            }
            let start = pen.position();
            self.run(pen, Task::Part(member, members.len() > 1 || pen.notation == Notation::Ascii));
            if let Some(span) = (self.occurrence)(member) {
                pen.tag(start, Tag::Member(span));
            }
        }
    }

    /// `[x : τ⃗, y : τ⃗]`
    pub(crate) fn env(&mut self, pen: &mut Pen, env: &[(String, Vec<Ty>)]) {
        pen.list(env, [["["; 3], ["]"; 3]], |pen, (name, members)| {
            pen.name(name);
            pen.plain(" : ");
            self.sequence(pen, members);
        });
    }

    fn run(&mut self, pen: &mut Pen, first: Task) {
        let mut tasks = vec![first];
        while let Some(task) = tasks.pop() {
            match task {
                Task::Tag(start, tag) => pen.tag(start, tag),
                _ if pen.stops() => {}
                Task::Close => pen.plain(")"),
                Task::Part(ty, parenthesised) => {
                    if self.atom(pen, ty) {
                        continue;
                    }
                    if parenthesised {
                        pen.plain("(");
                        tasks.push(Task::Close);
                    }
                    tasks.push(Task::Members(ty, 0));
                }
                Task::Members(ty, at) => {
                    let Some((members, result)) = self.types[ty].sides() else { continue };
                    let Some(&member) = members.get(at) else {
                        if members.is_empty() {
                            pen.symbol(EMPTY);
                        }
                        pen.symbol(if matches!(self.types[ty], Type::Lolli(..)) { LOLLI } else { ARROW });
                        tasks.push(Task::Part(result, false));
                        continue;
                    };
                    if at > 0 {
                        pen.symbol(CAP);
                    }
                    tasks.push(Task::Members(ty, at + 1));
                    let occurrence = if members.len() > 1 { (self.occurrence)(member) } else { None };
                    tasks.extend(occurrence.map(|span| Task::Tag(pen.position(), Tag::Member(span))));
                    tasks.push(Task::Part(member, true));
                }
            }
        }
    }

    /// Writes a variable, a constant or an abbreviation, if `ty` is one.
    fn atom(&mut self, pen: &mut Pen, ty: Ty) -> bool {
        let start = pen.position();
        let (constant, number) = match self.types[ty] {
            Type::Var(number) => (None, number),
            Type::Neutral => (Some(["Neutral", "Neutral", "\\mathsf{Neutral}"]), 0),
            Type::Abs => (Some(["Abs", "Abs", "\\mathsf{Abs}"]), 0),
            _ => {
                return self
                    .legend
                    .abbreviation(self.types, ty)
                    .map(|number| pen.numbered(ABBREVIATION, number))
                    .is_some();
            }
        };
        match (constant, self.types.labels.get(number as usize)) {
            (Some(constant), _) => pen.symbol(constant),
            (None, Some(label)) => pen.name(label),
            (None, None) => pen.numbered(VARIABLE, number),
        }
        pen.tag(start, constant.map_or(Tag::Variable(number), |_| Tag::Constant));
        true
    }
}

impl Pen {
    /// `[a, b, c]`, as far as there is room.
    pub(crate) fn list<T>(&mut self, items: &[T], [open, close]: [Symbol; 2], mut write: impl FnMut(&mut Self, &T)) {
        self.symbol(open);
        if items.is_empty() {
            self.symbol([" ", "", "\\,"]);
        }
        for (at, item) in items.iter().enumerate() {
            self.plain(if at > 0 { ", " } else { "" });
            if self.stops() {
                break;
            }
            write(self, item);
        }
        self.symbol(close);
    }
}

/// A typing as separate strings.
pub(crate) struct Written {
    pub(crate) env: Vec<(String, String)>,
    pub(crate) ty: String,
    pub(crate) legend: Vec<(Math, Math)>,
    pub(crate) cut: bool,
}

impl Judgement {
    /// Γ and σ may each take about `bytes`.
    pub(crate) fn written(&self, notation: Notation, bytes: usize, legend: &mut Legend) -> Written {
        let mut printer = Printer::new(&self.types, legend);
        let mut written = Written { env: Vec::new(), ty: String::new(), legend: Vec::new(), cut: false };
        let mut room = bytes;
        for (name, members) in &self.env {
            if room == 0 {
                written.cut = true;
                break;
            }
            let mut pen = Pen::new(notation, room);
            printer.sequence(&mut pen, members);
            written.cut |= pen.cut;
            room = room.saturating_sub(pen.position() + name.len());
            written.env.push((math(notation, bytes, |pen| pen.name(name)).text, pen.finish().text));
        }
        let mut pen = Pen::new(notation, bytes);
        printer.ty(&mut pen, self.ty);
        written.cut |= pen.cut;
        written.ty = pen.finish().text;
        written.legend = legend.entries(&self.types, notation, bytes / 100);
        written.cut |= written.legend.len() < legend.named.len();
        written
    }
}

impl Typing {
    fn in_full(&self) -> Written {
        self.judgement.written(Notation::Unicode, PRINTED_BYTES, &mut Legend::default())
    }

    /// The type σ, as in `(α₁ ⊸ α₂) ∩ α₁ → α₂`. Beyond 64 MiB, the text ends in `…`.
    pub fn ty(&self) -> String {
        self.in_full().ty
    }

    /// The environment Γ: each free variable with its intersection of types.
    pub fn env(&self) -> Vec<(String, String)> {
        self.in_full().env
    }
}

/// `Γ ⊢ σ`
impl fmt::Display for Typing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let written = self.in_full();
        let env: Vec<String> = written.env.iter().map(|(name, ty)| format!("{name} : {ty}")).collect();
        write!(f, "[{}] ⊢ {}", env.join(", "), written.ty)
    }
}
