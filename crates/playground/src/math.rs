//! Formulas as the page gets them, with places in the source for what their parts stand for.

use linrank_core::print::{self, Abbreviation, Formula};
use linrank_core::{Judgement, Program, Span, Subterm};
use serde::{Deserialize, Serialize};

/// What a part of a formula stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tag {
    /// A subterm, by its position in preorder and in the source.
    Subterm(u32, Span),
    /// A bound variable or its binder, by the position of the λ.
    Bound(u32),
    /// The name of a definition, a name from the prelude, or a numeral.
    Abbreviation,
    /// A type variable, by its number.
    Variable(u32),
    /// A member of an intersection, with the occurrence that it types.
    Member(Span),
    /// An arrow of the typing, or the part of the predicted normal form that it spells, by that part's position.
    Spelt(u32),
    /// An arrow, by the identity of the node of the expansion that made it.
    Made(u32),
    /// `Neutral` or `Abs`
    Constant,
}

/// Some bytes of a formula, and what they stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tagged {
    pub start: u32,
    pub end: u32,
    pub tag: Tag,
}

impl Tagged {
    pub fn range(&self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A formula, with a tag for some ranges of its bytes. Inner ranges come first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Math {
    pub text: String,
    pub tags: Vec<Tagged>,
}

impl Math {
    /// A formula about `program`'s term. Without a program, only types are tagged.
    pub(crate) fn new(formula: Formula, program: Option<&Program>) -> Self {
        let convert = |print::Tagged { mut range, tag }| {
            let tag = match tag {
                print::Tag::Subterm(node) => Tag::Subterm(node.index() as u32, program?.span(node)?),
                print::Tag::Member(node) => Tag::Member(program?.span(node)?),
                print::Tag::Variable(number) => Tag::Variable(number),
                print::Tag::Bound(lambda) => Tag::Bound(lambda.index() as u32),
                print::Tag::Arrow(node) => {
                    // The spaces around the arrow are no part of it.
                    range = range.start + 1..range.end - 1;
                    Tag::Spelt(node.index() as u32)
                }
                print::Tag::Abbreviation => Tag::Abbreviation,
                print::Tag::Constant => Tag::Constant,
                _ => return None,
            };
            Some(Tagged { start: range.start as u32, end: range.end as u32, tag })
        };
        Self { tags: formula.tags.into_iter().filter_map(convert).collect(), text: formula.text }
    }

    /// A formula of a [`Finding`](linrank_core::Finding), whose arrows stand for nodes of the expansion.
    pub(crate) fn with_makers(formula: Formula) -> Self {
        let mut math = Self::from(formula);
        for tagged in &mut math.tags {
            if let Tag::Spelt(identity) = tagged.tag {
                tagged.tag = Tag::Made(identity);
            }
        }
        math
    }

    /// `Γ ⊢ M : σ`, where Γ and σ may each take about `bytes`.
    pub(crate) fn judgement(judgement: &Judgement, subject: Subterm<'_>, program: &Program, bytes: usize) -> Self {
        let printed = judgement.formulas(bytes);
        Self::of_judgement(printed.env, subject.formula(bytes / 4), printed.ty, program)
    }

    pub(crate) fn of_judgement(env: Formula, subject: Formula, ty: Formula, program: &Program) -> Self {
        Self::new(env, Some(program)).then(" ⊢ ").join(subject.into()).then(" : ").join(Self::new(ty, Some(program)))
    }

    pub(crate) fn then(mut self, text: &str) -> Self {
        self.text.push_str(text);
        self
    }

    pub(crate) fn join(mut self, other: Self) -> Self {
        let shift = self.text.len() as u32;
        let moved = |tagged: Tagged| Tagged { start: tagged.start + shift, end: tagged.end + shift, ..tagged };
        self.tags.extend(other.tags.into_iter().map(moved));
        self.then(&other.text)
    }
}

impl From<Formula> for Math {
    fn from(formula: Formula) -> Self {
        Self::new(formula, None)
    }
}

/// Each abbreviation's name and type.
pub(crate) fn legend(entries: &[Abbreviation]) -> Vec<(Math, Math)> {
    entries.iter().map(|entry| (entry.name.clone().into(), entry.ty.clone().into())).collect()
}
