//! The typing and b, which the page asks for before anything else.

use super::{Math, Query, Session, Tag};
use crate::derivation::Calculus;
use crate::report::pen::{Notation, Pen, math};
use crate::report::proof::{Proof, Selection};
use crate::report::types::{Legend, Printer};
use crate::report::words::{short_subterm, ways_on};
use crate::syntax::Remark;
use crate::term::{Naming, NodeId, Shadowing};
use crate::types::Ty;
use crate::{Error, Program, Span, System, Typing};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Analyse;

#[derive(Serialize, Deserialize)]
pub struct Analysis {
    /// The term as it was read.
    pub term: Math,
    pub notes: Vec<String>,
    /// Whether whole words and single letters would read the text differently.
    pub had_choice: bool,
    pub typing: Result<Typed, Refused>,
}

#[derive(Serialize, Deserialize)]
pub struct Typed {
    pub env: Math,
    pub ty: Math,
    pub legend: Vec<(Math, Math)>,
    /// Whether any part is abbreviated or left out.
    pub partial: bool,
    pub b: Option<String>,
    /// The linear rank, and the subterm that decides it.
    pub rank: Option<(u32, Span, String)>,
}

#[derive(Serialize, Deserialize)]
pub struct Refused {
    pub error: Error,
    pub ways_on: Vec<(System, String)>,
}

impl Typed {
    fn new(program: &Program, typing: &Typing, bytes: usize) -> Self {
        let judgement = &typing.judgement;
        let occurrence = |ty: Ty| judgement.stands_for.get(&ty).map(|&node| program.place(node).whole);
        let mut legend = Legend::if_shared(&judgement.types, 120);
        let mut printer = Printer::new(&judgement.types, &mut legend);
        printer.occurrence = &occurrence;
        let [mut env, mut ty] = [(); 2].map(|()| Pen::new(Notation::Unicode, bytes));
        printer.env(&mut env, &judgement.env);
        printer.ty(&mut ty, judgement.ty);
        let legend = legend.entries(&judgement.types, Notation::Unicode, 12);
        Self {
            partial: env.cut || ty.cut || !legend.is_empty(),
            env: env.finish(),
            ty: ty.finish(),
            legend,
            b: typing.b(),
            rank: typing.rank.map(|(rank, node, span)| (rank, span, short_subterm(program, node))),
        }
    }
}

impl Query for Analyse {
    type Answer = Analysis;
    const NAME: &str = "analyse";

    fn answer(self, session: &mut Session) -> Result<Analysis, Error> {
        let (program, input) = (session.facts.program()?, &session.facts.input);
        let naming = Naming::new(&program.term, Shadowing::Allowed);
        let typing = match crate::infer(program, input.system) {
            Ok(typing) => Ok(Typed::new(program, &typing, 1_200)),
            Err(error) => Err(Refused { ways_on: ways_on(program, &input.source, input.system, &error), error }),
        };
        let tag = |id: u32| Some(Tag::Subterm(id, program.place(NodeId(id)).whole));
        Ok(Analysis {
            term: math(Notation::Unicode, 150, |pen| pen.shapes(0, |id| naming.shape(&program.term, id), tag)),
            notes: program.notes(),
            had_choice: program
                .remarks
                .iter()
                .any(|(remark, _)| matches!(remark, Remark::Split(_) | Remark::KeptWhole(_))),
            typing,
        })
    }
}

/// The typing in another system than the input's.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Under(pub System);

impl Query for Under {
    type Answer = Typed;
    const NAME: &str = "under";

    fn answer(self, session: &mut Session) -> Result<Typed, Error> {
        let program = session.facts.program()?;
        Ok(Typed::new(program, &crate::infer(program, self.0)?, 400))
    }
}

/// The typing of the subterm at a position, if it has one that was kept.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Subterm(pub u32);

impl Query for Subterm {
    type Answer = Option<Math>;
    const NAME: &str = "subterm";

    fn answer(self, session: &mut Session) -> Result<Option<Math>, Error> {
        let (facts, node) = (&session.facts, NodeId(self.0));
        let Some(trace) = facts.trace()? else {
            let checked = facts.derivation(Calculus::AnyRank)?;
            let root = checked.sources.iter().rposition(|&source| source == node);
            return Ok(root.map(|root| {
                let selection = Selection { root: Some(root as u32), most: 1, ..Selection::WHOLE };
                Proof::new(&checked.derivation, &selection, Notation::Unicode).lines.remove(0).judgement
            }));
        };
        let program = facts.program()?;
        let entry = trace.run.record().entries.iter().position(|entry| entry.node == node);
        Ok(entry
            .map(|entry| trace.line(program, node, &trace.run.judgement(entry, &trace.naming), Notation::Unicode, 300)))
    }
}
