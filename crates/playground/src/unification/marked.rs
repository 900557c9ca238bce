//! Types and equations with the parts marked that the eye should go to.

use super::writer::Writer;
use crate::math::{Math, Tag, Tagged};
use linrank_core::{Equation, TypeRef, TypeShape};
use serde::{Deserialize, Serialize};
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    /// A type that the argument has.
    Given,
    /// A type that the function asks for.
    Wanted,
    /// One of the two arrows that a decomposition uses up.
    Arrow,
    /// A variable that is about to be replaced.
    Replaced,
    /// What the transformation put here.
    New,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stretch {
    pub math: Math,
    pub mark: Option<Mark>,
}

/// A formula in stretches.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Marked(pub Vec<Stretch>);

fn slice(math: &Math, bytes: Range<usize>) -> Math {
    let shift = bytes.start as u32;
    let inside =
        math.tags.iter().filter(|tagged| bytes.start <= tagged.range().start && tagged.range().end <= bytes.end);
    let tags =
        inside.map(|&tagged| Tagged { start: tagged.start - shift, end: tagged.end - shift, ..tagged }).collect();
    Math { text: math.text[bytes].into(), tags }
}

/// The bytes of each of `symbols` that stands in no parentheses or brackets.
fn outermost<'a>(text: &'a str, symbols: &'a [char]) -> impl Iterator<Item = Range<usize>> + 'a {
    let mut depth = 0;
    text.char_indices().filter_map(move |(at, c)| {
        depth += i32::from(matches!(c, '(' | '[')) - i32::from(matches!(c, ')' | ']'));
        (depth == 0 && symbols.contains(&c)).then(|| at..at + c.len_utf8())
    })
}

fn occurrences(math: &Math, variable: TypeRef<'_>) -> Vec<Range<usize>> {
    let TypeShape::Var(number) = variable.shape() else { return Vec::new() };
    math.tags.iter().filter(|tagged| tagged.tag == Tag::Variable(number)).map(Tagged::range).collect()
}

impl Marked {
    /// `ranges` are in order and do not overlap.
    fn new(math: &Math, ranges: impl IntoIterator<Item = Range<usize>>, mark: Mark) -> Self {
        let (mut stretches, mut done) = (Vec::new(), 0);
        for range in ranges {
            stretches.push(Stretch { math: slice(math, done..range.start), mark: None });
            done = range.end;
            stretches.push(Stretch { math: slice(math, range), mark: Some(mark) });
        }
        stretches.push(Stretch { math: slice(math, done..math.text.len()), mark: None });
        stretches.retain(|stretch| !stretch.math.text.is_empty());
        Self(stretches)
    }

    pub(crate) fn then(mut self, text: &str, other: Self) -> Self {
        self.0.push(Stretch { math: Math::default().then(text), mark: None });
        self.0.extend(other.0);
        self
    }
}

impl Writer {
    pub(crate) fn whole(&self, ty: TypeRef<'_>, mark: Option<Mark>) -> Marked {
        Marked(vec![Stretch { math: self.ty(ty), mark }])
    }

    /// An arrow with its outermost `⊸` or `→` marked.
    pub(crate) fn arrow(&self, ty: TypeRef<'_>) -> Marked {
        let math = self.ty(ty);
        Marked::new(&math, outermost(&math.text, &['⊸', '→']).take(1), Mark::Arrow)
    }

    /// A function's type with each type that it asks for marked. A variable is marked whole.
    pub(crate) fn function(&self, ty: TypeRef<'_>) -> Marked {
        let math = self.ty(ty);
        let end = outermost(&math.text, &['⊸', '→']).next().map_or(math.text.len(), |arrow| arrow.start - 1);
        // The brackets of a multiset are no part of its members.
        let is_multiset = end > 2 && math.text.starts_with('[') && math.text[..end].ends_with(']');
        let (first, end) = if is_multiset { (1, end - 1) } else { (0, end) };
        let (mut members, mut start) = (Vec::new(), first);
        for separator in outermost(&math.text[first..end], &['∩', ',']) {
            members.push(start..math.text[..first + separator.start].trim_end().len());
            start = end.min(first + separator.end + 1);
        }
        members.push(start..end);
        Marked::new(&math, members, Mark::Wanted)
    }

    /// `ty` with each occurrence of `variable` marked.
    pub(crate) fn before(&self, ty: TypeRef<'_>, variable: TypeRef<'_>) -> Marked {
        let math = self.ty(ty);
        Marked::new(&math, occurrences(&math, variable), Mark::Replaced)
    }

    /// `new`, which is `old` after `used` was applied to it, with what took the variable's place marked.
    pub(crate) fn after(&self, old: TypeRef<'_>, new: TypeRef<'_>, used: Equation<'_>) -> Marked {
        // A name may hide the variable, and is another name afterwards.
        if self.shortens(old) || self.shortens(new) {
            return self.whole(new, (old.id() != new.id()).then_some(Mark::New));
        }
        let (old, new, tau) = (self.ty(old), self.ty(new), Self::plain().ty(used.right).text);
        let parenthesised = format!("({tau})");
        let (mut ranges, mut old_done, mut new_done) = (Vec::new(), 0, 0);
        for occurrence in occurrences(&old, used.left) {
            let start = new_done + (occurrence.start - old_done);
            let rest = new.text.get(start..).unwrap_or("");
            match [&parenthesised, &tau].into_iter().find(|text| rest.starts_with(text.as_str())) {
                Some(text) => (old_done, new_done) = (occurrence.end, start + text.len()),
                // The formula is cut short here.
                None => new_done = new.text.len(),
            }
            ranges.extend((!rest.is_empty()).then_some(start..new_done));
            if new_done == new.text.len() {
                break;
            }
        }
        Marked::new(&new, ranges, Mark::New)
    }
}
