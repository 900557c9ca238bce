//! Prints types.

use super::legend::{LETTER, Legend};
use super::pen::{ARROW, BRACKETS, CAP, EMPTY, LOLLI, Notation, Pen, Symbol, formula};
use super::{Abbreviation, Formula, Tag};
use crate::infer::Judgement;
use crate::limits::{DEBUG_BYTES, PRINTED_BYTES};
use crate::term::NodeId;
use crate::types::{OwnedType, Sequence, Ty, Type, TypeRef, TypeStyle, Types};
use std::fmt;

const VARIABLE: Symbol = Symbol::new("α", "a", "\\alpha");
const COMMA: Symbol = Symbol::same(", ");
const NEUTRAL: Symbol = Symbol::new("Neutral", "Neutral", "\\mathsf{Neutral}");
const ABS: Symbol = Symbol::new("Abs", "Abs", "\\mathsf{Abs}");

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
    /// It says what the members and the arrows of `types` stand for.
    judgement: Option<&'a Judgement>,
}

impl<'a> Printer<'a> {
    pub(crate) fn new(types: &'a Types, legend: &'a mut Legend) -> Self {
        Self { types, legend, judgement: None }
    }

    /// Tags each member and each arrow with the part of a term that it stands for.
    pub(crate) fn explaining(self, judgement: &'a Judgement) -> Self {
        Self { judgement: Some(judgement), ..self }
    }

    fn occurrence(&self, member: Ty) -> Option<NodeId> {
        self.judgement?.stands_for.get(&member).copied()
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
        let is_multiset = self.types.style == TypeStyle::Multisets;
        let is_parenthesised = !is_multiset && (members.len() > 1 || pen.notation == Notation::Ascii);
        pen.plain(if is_multiset { "[" } else { "" });
        for (at, &member) in members.iter().enumerate() {
            if pen.stops() {
                break;
            }
            if at > 0 {
                pen.symbol(if is_multiset { COMMA } else { CAP });
            }
            let start = pen.position();
            self.run(pen, Task::Part(member, is_parenthesised));
            if let Some(node) = self.occurrence(member) {
                pen.tag(start, Tag::Member(node));
            }
        }
        pen.plain(if is_multiset { "]" } else { "" });
    }

    /// `[x : τ⃗, y : τ⃗]`
    pub(crate) fn env(&mut self, pen: &mut Pen, env: &[(String, Vec<Ty>)]) {
        pen.list(env, BRACKETS, |pen, (name, members)| {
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
                    let is_multiset = self.types.style == TypeStyle::Multisets;
                    let Some(&member) = members.get(at) else {
                        if members.is_empty() {
                            pen.symbol(EMPTY);
                        } else if is_multiset {
                            pen.plain("]");
                        }
                        let start = pen.position();
                        pen.symbol(self.arrow(ty, pen.notation));
                        if let Some(&node) = self.judgement.and_then(|judgement| judgement.spells.get(&ty)) {
                            pen.tag(start, Tag::Arrow(node));
                        }
                        tasks.push(Task::Part(result, false));
                        continue;
                    };
                    match (at, is_multiset) {
                        (0, true) => pen.plain("["),
                        (0, false) => {}
                        (_, true) => pen.symbol(COMMA),
                        (_, false) => pen.symbol(CAP),
                    }
                    tasks.push(Task::Members(ty, at + 1));
                    let occurrence = if members.len() > 1 { self.occurrence(member) } else { None };
                    tasks.extend(occurrence.map(|node| Task::Tag(pen.position(), Tag::Member(node))));
                    tasks.push(Task::Part(member, !is_multiset));
                }
            }
        }
    }

    /// The sign of a type's outermost arrow. JSON has `-o` in the equations of every system, as `unify` reads them.
    fn arrow(&self, ty: Ty, notation: Notation) -> Symbol {
        let is_plain = self.types.has_only_plain_arrows && notation != Notation::Ascii;
        match (&self.types[ty], self.types.style) {
            (Type::Lolli(..), TypeStyle::Intersections) if !is_plain => LOLLI,
            _ => ARROW,
        }
    }

    /// Writes a variable, a constant or an abbreviation, if `ty` is one.
    fn atom(&mut self, pen: &mut Pen, ty: Ty) -> bool {
        let start = pen.position();
        match self.types[ty] {
            Type::Var(number) => {
                match self.types.labels.get(number as usize) {
                    Some(label) => pen.name(label),
                    None => pen.numbered(VARIABLE, number),
                }
                pen.tag(start, Tag::Variable(number));
            }
            Type::Neutral | Type::Abs => {
                pen.symbol(if self.types[ty] == Type::Abs { ABS } else { NEUTRAL });
                pen.tag(start, Tag::Constant);
            }
            Type::Lolli(..) | Type::Arrow(..) => match self.legend.abbreviation(self.types, ty) {
                Some(number) => pen.numbered(LETTER, number),
                None => return false,
            },
        }
        true
    }
}

impl Legend {
    /// Each abbreviation used so far with its type, then those that these use, up to `most` in all.
    pub(crate) fn entries(&mut self, types: &Types, notation: Notation, most: usize) -> Vec<Abbreviation> {
        let mut entries = Vec::new();
        while entries.len() < most
            && let Some(ty) = self.named(entries.len())
        {
            let name = formula(notation, 20, |pen| pen.numbered(LETTER, entries.len() as u32 + 1));
            let ty = formula(notation, 400, |pen| Printer::new(types, self).ty(pen, ty));
            entries.push(Abbreviation { name, ty });
        }
        entries
    }
}

impl TypeRef<'_> {
    /// The type in about `bytes`.
    pub fn formula(self, bytes: usize) -> Formula {
        self.written(Notation::Unicode, bytes)
    }

    pub(crate) fn written(self, notation: Notation, bytes: usize) -> Formula {
        formula(notation, bytes, |pen| Printer::new(self.types, &mut Legend::default()).ty(pen, self.ty))
    }
}

impl Sequence<'_> {
    /// The sequence in about `bytes`.
    pub fn formula(self, bytes: usize) -> Formula {
        self.written(Notation::Unicode, bytes)
    }

    pub(crate) fn written(self, notation: Notation, bytes: usize) -> Formula {
        match *self.members {
            [] => formula(notation, bytes, |pen| pen.symbol(EMPTY)),
            [only] => self.types.at(only).written(notation, bytes),
            _ => formula(notation, bytes, |pen| {
                Printer::new(self.types, &mut Legend::default()).sequence(pen, self.members)
            }),
        }
    }
}

/// Beyond 64 MiB, the text ends in `…`.
impl fmt::Display for TypeRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.formula(PRINTED_BYTES).text)
    }
}

/// Beyond 64 MiB, the text ends in `…`.
impl fmt::Display for Sequence<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.formula(PRINTED_BYTES).text)
    }
}

impl fmt::Debug for TypeRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "TypeRef({})", self.formula(DEBUG_BYTES).text)
    }
}

impl fmt::Debug for Sequence<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Sequence({})", self.formula(DEBUG_BYTES).text)
    }
}

impl fmt::Debug for OwnedType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "OwnedType({})", self.get().formula(DEBUG_BYTES).text)
    }
}
