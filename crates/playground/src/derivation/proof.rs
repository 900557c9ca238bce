//! Certificates, and the proof tree of the Derivation view.

use super::by_hand::{ByHand, Instruction};
use super::reduct::Reduct;
use crate::math::{Math, legend};
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use crate::reduction::player::Route;
use linrank_core::print::{self, Form, Layout, Line, Proof, Selection};
use linrank_core::{Calculus, Derivation, Error, ErrorKind, Program, Span, Verdict};
use serde::{Deserialize, Serialize};

/// Whether a tight derivation backs this b.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Certify {
    pub calculus: Calculus,
    pub b: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Certificate {
    /// The paper's tight-correctness theorem applies.
    Certified,
    /// Our tight-correctness theorem for an extension applies.
    Proved,
    /// The kernel accepted it, under rules that neither theorem covers.
    Checked,
}

impl Certificate {
    /// The derivation must be tight.
    fn of(verdict: &Verdict) -> Self {
        match (verdict.certified_steps(), verdict.proved_steps()) {
            (Some(_), _) => Self::Certified,
            (None, Some(_)) => Self::Proved,
            (None, None) => Self::Checked,
        }
    }
}

impl Query for Certify {
    type Answer = Certificate;
    const NAME: &str = "certify";

    fn answer(self, session: &mut Session) -> Result<Certificate, Error> {
        let verdict = &session.facts.derivation(self.calculus)?.verdict;
        if !(verdict.tight
            && verdict.term == *session.facts.program()?.term()
            && verdict.b.map(|b| b.to_string()) == Some(self.b))
        {
            return Err(Error::new(
                ErrorKind::Rejected,
                "The derivation is not a tight derivation of this term with index b.",
            ));
        }
        Ok(Certificate::of(verdict))
    }
}

/// The window that a derivation is drawn in. Lengths are in em at scale 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Room {
    pub width: f32,
    pub height: f32,
    /// The smallest scale at which the type is easy to read.
    pub legible: f32,
}

/// The size of a derivation's type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Scale {
    /// So that the whole is in sight, if that leaves it legible.
    #[default]
    Legible,
    /// So that the whole is in sight, even if it cannot be read.
    Whole,
    Exactly(f32),
}

impl Scale {
    pub const SMALLEST: f32 = 0.25;
    pub const LARGEST: f32 = 3.0;
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Draw {
    pub calculus: Calculus,
    pub structural: bool,
    pub hides_multi_types: bool,
    pub outline: bool,
    pub folded: Vec<u32>,
    /// The node at the bottom, if it is not the conclusion.
    pub root: Option<u32>,
    /// Without one, it is drawn for a landscape page.
    pub room: Option<Room>,
    pub scale: Scale,
    /// A route and a number of steps, if it is the derivation of the term after those steps.
    pub after: Option<(Route, u32)>,
    /// The user's instructions, if it is a derivation that they are building.
    pub by_hand: Option<Vec<String>>,
}

impl Room {
    /// The width and the height for the drawing itself, which has a margin of 1 em.
    fn inside(self, scale: f32) -> (f32, f32) {
        (self.width / scale - 2.0, self.height / scale - 2.0)
    }

    /// The largest scale from `from` down to `to` at which `needs` gives a height, and the layout has room for it.
    fn largest(self, proof: &Proof<'_>, from: f32, to: f32, needs: impl Fn(&Layout) -> Option<f32>) -> Option<f32> {
        let smaller = |&scale: &f32| (scale > to).then_some(to.max(scale - 0.0625));
        std::iter::successors(Some(from.max(to)), smaller).find(|&scale| {
            let (width, height) = self.inside(scale);
            let layout = proof.layout(width);
            layout.width <= width && needs(&layout).is_some_and(|needed| needed <= height)
        })
    }

    fn for_the_whole(self, proof: &Proof<'_>) -> f32 {
        self.largest(proof, 1.25, Scale::SMALLEST, |layout| Some(layout.height)).unwrap_or(Scale::SMALLEST)
    }

    /// The whole should be in sight, or else the conclusion, and no judgement should be wrapped.
    fn for_reading(self, proof: &Proof<'_>) -> f32 {
        let is_unwrapped = |layout: &Layout| layout.placed.iter().all(|placed| placed.rows.len() <= 1);
        let whole = |layout: &Layout| is_unwrapped(layout).then_some(layout.height);
        let conclusion = |layout: &Layout| is_unwrapped(layout).then_some(layout.placed[0].top + Layout::ROW);
        self.largest(proof, 1.25, self.legible, whole)
            .or_else(|| self.largest(proof, 1.0, self.legible, conclusion))
            .unwrap_or(self.legible)
    }
}

/// The derivation that is drawn.
pub(crate) struct Subject<'a> {
    program: &'a Program,
    pub(crate) derivation: &'a Derivation,
    /// One that is being built has none, but may have a goal that the next rule is for.
    verdict: Option<&'a Verdict>,
    goal: Option<usize>,
    /// The later term that it is about, if it follows a reduction.
    reduct: Option<&'a Reduct>,
}

impl Draw {
    /// Builds the derivation that it asks for, and keeps it in the session.
    pub(crate) fn subject<'a>(&self, session: &'a mut Session) -> Result<Subject<'a>, Error> {
        let Session { facts, timelines, reduct, by_hand, .. } = session;
        let program = facts.program()?;
        if let Some(instructions) = &self.by_hand {
            let mut work = ByHand::new(program.term(), self.calculus)?;
            for instruction in instructions.iter().filter_map(|text| Instruction::read(text)) {
                work.follow(instruction)?;
            }
            let derivation = by_hand.insert(work.built().derivation()?);
            return Ok(Subject { program, derivation, verdict: None, goal: work.goal(), reduct: None });
        }
        let reduct = self.after.clone().map(|after| Reduct::after(reduct, facts, timelines, after, self.calculus));
        let reduct = reduct.transpose()?;
        let checked = reduct.map_or_else(|| facts.derivation(self.calculus), |reduct| Ok(&reduct.checked))?;
        Ok(Subject { program, derivation: &checked.derivation, verdict: Some(&checked.verdict), goal: None, reduct })
    }

    /// The width is that on the screen if the scale is exact.
    pub(crate) fn selection(&self) -> Selection {
        let mut selection = Selection::default();
        selection.root = self.root.map(|root| root as usize);
        selection.structural = self.structural;
        selection.multi_types = !self.hides_multi_types;
        selection.form = if self.outline { Form::Outline } else { Form::Tree };
        if self.by_hand.is_some() {
            // Its user has to see the types fill in.
            selection.longest_type = 30;
        }
        selection.folded = self.folded.iter().map(|&node| node as usize).collect();
        if let (Some(room), Scale::Exactly(scale)) = (self.room, self.scale) {
            selection.width = room.inside(scale).0;
        }
        selection
    }

    fn scale_of(&self, proof: &Proof<'_>) -> f32 {
        let room = if self.outline { None } else { self.room };
        match (self.scale, room) {
            (Scale::Exactly(scale), _) => scale,
            (_, None) => 1.0,
            (Scale::Whole, Some(room)) => room.for_the_whole(proof),
            (Scale::Legible, Some(room)) => room.for_reading(proof),
        }
    }
}

/// What is drawn for a line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Piece {
    Judgement,
    /// `Φ₁`, in place of the subderivation that ends in the line.
    Reference(String),
    /// `Φ₁`, before that subderivation.
    Title(String),
}

/// A piece and its place, in em. In an outline only `left` counts, since the page wraps long judgements.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Placed {
    pub piece: Piece,
    /// Its index in [`Drawn::lines`].
    pub line: u32,
    pub left: f32,
    pub right: f32,
    pub top: f32,
    pub height: f32,
}

impl From<&print::Placed> for Placed {
    fn from(placed: &print::Placed) -> Self {
        let name = placed.piece.name().unwrap_or_default();
        let piece = match placed.piece {
            print::Piece::Judgement => Piece::Judgement,
            print::Piece::Reference(_) => Piece::Reference(name),
            print::Piece::Title(_) => Piece::Title(name),
        };
        let height = placed.rows.len().max(1) as f32 * Layout::ROW;
        Self { piece, line: placed.line as u32, left: placed.left, right: placed.right, top: placed.top, height }
    }
}

/// A judgement and the rule that gives it.
#[derive(Serialize, Deserialize)]
pub struct DrawnLine {
    pub node: u32,
    /// If the tree wraps it, each row ends in a line break in place of a space.
    pub judgement: Math,
    /// The rule's name, with `+1` if it adds to the index.
    pub label: String,
    /// `I = λx.x`, if the subject is a name and the rule looks inside it.
    pub definition: Option<Math>,
    pub adds_to_b: bool,
    /// Whether the next step of the reduction removes it.
    pub goes_next: bool,
    /// The line also stands for structural rules.
    pub double: bool,
    pub has_premises: bool,
    /// The line that it is a premise of.
    pub parent: Option<u32>,
    /// Its number as a goal, if it has no rule yet.
    pub goal: Option<u32>,
    /// The number of premises not shown.
    pub hidden: u32,
    pub statement: String,
    pub span: Span,
    /// Its type with no abbreviation, unless that is very long.
    pub ty: Option<String>,
}

#[derive(Serialize, Deserialize)]
pub struct Drawn {
    /// The conclusion is first.
    pub lines: Vec<DrawnLine>,
    /// Part by part, with the title first and each judgement before its premises.
    pub placed: Vec<Placed>,
    pub legend: Vec<(Math, Math)>,
    pub outline: bool,
    pub scale: f32,
    /// In em at that scale.
    pub width: f32,
    pub height: f32,
    /// The size of the whole derivation.
    pub nodes: u32,
    /// What it proves, if it is tight.
    pub certificate: Option<Certificate>,
    /// The index of its conclusion, in decimal.
    pub index: Option<String>,
    /// If it follows a reduction: the steps that have been taken.
    pub step: Option<u32>,
    /// If it is being built: the goal that the next rule is for.
    pub goal: Option<u32>,
}

impl Drawn {
    /// One of the placed pieces, and the line that it is about.
    pub fn piece(&self, at: usize) -> (&DrawnLine, &Piece) {
        (&self.lines[self.placed[at].line as usize], &self.placed[at].piece)
    }
}

impl Query for Draw {
    type Answer = Drawn;
    const NAME: &str = "draw";

    fn answer(self, session: &mut Session) -> Result<Drawn, Error> {
        const LINES: usize = 160;
        const LINES_BY_HAND: usize = 600;
        let Subject { program, derivation, verdict, goal, reduct } = self.subject(session)?;
        let span = |subterm| program.span(reduct.map_or(Some(subterm), |reduct| reduct.origin(subterm))?);
        let mut selection = self.selection();
        selection.most = if self.by_hand.is_some() { LINES_BY_HAND } else { LINES };
        let proof = Proof::new(derivation, selection);
        let (scale, outline) = (self.scale_of(&proof), self.outline);
        let layout = proof.layout(Self { scale: Scale::Exactly(scale), ..self }.selection().width);
        let drawn = |line: &Line<'_>| DrawnLine {
            node: line.node as u32,
            judgement: line.judgement.clone().into(),
            label: line.label(),
            definition: line.definition.clone().map(Math::from),
            adds_to_b: line.adds_to_b(),
            goes_next: reduct.zip(line.subterm).is_some_and(|(reduct, subterm)| reduct.loses(subterm)),
            double: line.double,
            has_premises: line.premises.len() + line.hidden > 0,
            parent: None,
            goal: line.goal().map(|goal| goal as u32),
            hidden: line.hidden as u32,
            statement: line.statement().into(),
            span: line.subterm.and_then(span).unwrap_or_default(),
            ty: Some(line.ty.formula(1_000)).filter(|ty| !ty.cut).map(|ty| ty.text),
        };
        let mut lines: Vec<DrawnLine> = proof.lines().iter().map(drawn).collect();
        for (at, line) in (0..).zip(proof.lines()) {
            line.premises.iter().for_each(|&premise| lines[premise].parent = Some(at));
        }
        for placed in &layout.placed {
            for row in placed.rows.iter().skip(1) {
                lines[placed.line].judgement.text.replace_range(row.start - 1..row.start, "\n");
            }
        }
        Ok(Drawn {
            lines,
            placed: layout.placed.iter().map(Placed::from).collect(),
            legend: legend(proof.legend()),
            outline,
            scale,
            width: layout.width,
            height: layout.height,
            nodes: derivation.size() as u32,
            certificate: verdict.filter(|verdict| verdict.tight).map(Certificate::of),
            index: verdict.and_then(|verdict| verdict.b).map(|b| b.to_string()),
            goal: goal.map(|goal| goal as u32),
            step: reduct.map(|reduct| reduct.step),
        })
    }
}
