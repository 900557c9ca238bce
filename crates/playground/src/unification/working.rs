//! One moment of UNIFY_Q: the equations, and what a transformation makes of each.

use super::marked::{Mark, Marked};
use super::writer::Writer;
use linrank_core::{Applied, Equation, Transformation, TypeShape, Unifier};
use serde::{Deserialize, Serialize};

pub(crate) const LINES_SHOWN: usize = 8;

/// An equation's part in a transformation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Involved {
    /// It is the one that the rule acts on.
    Used,
    Changed,
    Not,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    /// The number of equations left out above this one.
    pub skipped: u32,
    pub equation: Marked,
    pub involved: Involved,
    /// What a transformation makes of it.
    pub becomes: Vec<Marked>,
    /// Words that stand beside it.
    pub note: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Working {
    pub lines: Vec<Line>,
    /// The number of equations left out below the last.
    pub more: u32,
    pub change: Option<Change>,
    /// The decompositions so far, this one included.
    pub decomposed: u32,
}

/// The transformation that is being made.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub rule: String,
    pub sentence: String,
    /// Whether UNIFY_Q counts it.
    pub counts: bool,
}

fn sides(left: Marked, right: Marked) -> Marked {
    left.then(" = ", right)
}

fn whole(writer: &Writer, equation: Equation<'_>, mark: Option<Mark>) -> Marked {
    sides(writer.whole(equation.left, mark), writer.whole(equation.right, mark))
}

impl Line {
    pub(crate) fn new(equation: Marked) -> Self {
        Self { skipped: 0, equation, involved: Involved::Not, becomes: Vec::new(), note: String::new() }
    }
}

impl Working {
    /// The first equations as they stand, each drawn by `line` from its place.
    pub(crate) fn listing(unifier: &Unifier, line: impl Fn(usize, Equation<'_>) -> Line) -> Self {
        let lines = unifier.equations().take(LINES_SHOWN).enumerate().map(|(at, equation)| line(at, equation));
        let more = unifier.equations().skip(LINES_SHOWN).count() as u32;
        Self { lines: lines.collect(), more, change: None, decomposed: unifier.b() as u32 }
    }

    pub(crate) fn plain(writer: &Writer, unifier: &Unifier) -> Self {
        Self::listing(unifier, |_, equation| Line::new(whole(writer, equation, None)))
    }

    /// The step that `unifier` takes next, if it takes one.
    pub(crate) fn next_step(writer: &Writer, unifier: &Unifier) -> Option<Self> {
        let mut after = unifier.clone();
        let applied = after.next()?.ok()?;
        let step = Step { writer, applied, before: unifier.equations().collect(), after: after.equations().collect() };
        let (mut lines, mut next) = (Vec::new(), 0);
        for at in step.places_shown() {
            lines.push(Line { skipped: (at - next) as u32, ..step.line(at) });
            next = at + 1;
        }
        let change = Change {
            rule: applied.transformation.name().into(),
            sentence: step.sentence(),
            counts: applied.transformation == Transformation::Decompose,
        };
        Some(Self {
            lines,
            more: (step.before.len() - next) as u32,
            change: Some(change),
            decomposed: after.b() as u32,
        })
    }
}

/// A transformation, with all the equations before and after it.
struct Step<'a> {
    writer: &'a Writer,
    applied: Applied,
    before: Vec<Equation<'a>>,
    after: Vec<Equation<'a>>,
}

impl Step<'_> {
    fn involved(&self, at: usize) -> Involved {
        let ids = |equation: Equation<'_>| (equation.left.id(), equation.right.id());
        match self.applied.transformation {
            _ if at == self.applied.at => Involved::Used,
            Transformation::Eliminate if ids(self.before[at]) != ids(self.after[at]) => Involved::Changed,
            _ => Involved::Not,
        }
    }

    /// The equation used, those that it changes, and then its neighbours, as far as there is room.
    fn places_shown(&self) -> Vec<usize> {
        let mut places: Vec<usize> = (0..self.before.len()).collect();
        places.sort_by_key(|&at| (self.involved(at) == Involved::Not, at.abs_diff(self.applied.at)));
        places.truncate(LINES_SHOWN);
        places.sort_unstable();
        places
    }

    fn line(&self, at: usize) -> Line {
        let (old, used, involved) = (self.before[at], self.before[self.applied.at], self.involved(at));
        let writer = self.writer;
        let with_variable = || sides(writer.before(old.left, used.left), writer.before(old.right, used.left));
        let new =
            |count: usize| self.after[at..at + count].iter().map(|&new| whole(writer, new, Some(Mark::New))).collect();
        let (equation, becomes, note) = match (involved, self.applied.transformation) {
            (Involved::Not, _) => (whole(writer, old, None), vec![whole(writer, old, None)], ""),
            (Involved::Changed, _) => {
                let new = self.after[at];
                let after = sides(writer.after(old.left, new.left, used), writer.after(old.right, new.right, used));
                (with_variable(), vec![after], "")
            }
            (Involved::Used, Transformation::Decompose) => {
                let made = self.after.len() + 1 - self.before.len();
                let note = if made > LINES_SHOWN { "and more" } else { "" };
                (sides(writer.arrow(old.left), writer.arrow(old.right)), new(made.min(LINES_SHOWN)), note)
            }
            (Involved::Used, Transformation::Swap) => (whole(writer, old, None), new(1), ""),
            (Involved::Used, Transformation::Eliminate) => (with_variable(), vec![whole(writer, old, None)], ""),
            (Involved::Used, Transformation::Delete) => (whole(writer, old, None), Vec::new(), "gone"),
            (Involved::Used, Transformation::Fail) => (with_variable(), Vec::new(), "FAIL"),
        };
        Line { involved, becomes, note: note.into(), ..Line::new(equation) }
    }

    fn sentence(&self) -> String {
        let used = self.before[self.applied.at];
        let (variable, ty) = (self.writer.ty(used.left).text, used.right.formula(40));
        match self.applied.transformation {
            Transformation::Decompose if matches!(used.left.shape(), TypeShape::Arrow(..)) => {
                "Two arrows are equal if their left sides are, member by member, and their right sides.".into()
            }
            Transformation::Decompose => "Two arrows are equal if their left sides are, and their right sides.".into(),
            Transformation::Swap => "The variable goes to the left.".into(),
            Transformation::Eliminate if ty.cut => {
                format!("The right side takes the place of `{variable}` in the other equations.")
            }
            Transformation::Eliminate => {
                format!("`{variable}` is `{}`, which takes its place in the other equations.", ty.text)
            }
            Transformation::Delete => "Both sides are the same, so the equation says nothing.".into(),
            Transformation::Fail => format!("`{variable}` cannot equal a larger type that has `{variable}` in it."),
        }
    }
}
