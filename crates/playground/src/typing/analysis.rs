//! The typing and b, which the page asks for before anything else.

use super::folding::folded;
use super::prediction::{Predicted, steps_by_strategy};
use crate::math::{Math, legend};
use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use linrank_core::{Effort, Error, NodeId, Note, Program, Ruling, Span, Strategy, System, Typing};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Analyse;

#[derive(Clone, Serialize, Deserialize)]
pub struct Analysis {
    /// The term as it was read.
    pub term: Math,
    /// Where it stands in the source.
    pub span: Option<Span>,
    pub notes: Vec<Note>,
    /// Whether whole words and single letters would read the text differently.
    pub had_choice: bool,
    /// Whether any part of the term is shown by a name.
    pub has_names: bool,
    /// Whether the Growth view has a numeral to vary.
    pub has_input: bool,
    /// The input's system, or the one that `auto` chose.
    pub system: System,
    /// Why `auto` had to go beyond the paper's system, if it did.
    pub boundary: Option<Boundary>,
    pub typing: Result<Typed, Refused>,
    /// The answer to the text's judgement, if it has one. It is an error if that could not be decided.
    pub ruling: Option<Result<Ruled, Error>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Boundary {
    /// One line, in which text between backticks is mathematics.
    pub summary: String,
    /// The paper's own refusal.
    pub refusal: Error,
}

/// In its sentences, text between backticks is mathematics.
#[derive(Clone, Serialize, Deserialize)]
pub struct Ruled {
    pub holds: bool,
    pub is_principal: bool,
    pub headline: String,
    /// The rest of the answer, from its punctuation on.
    pub reason: String,
    pub notes: Vec<String>,
}

impl From<Ruling> for Ruled {
    fn from(ruling: Ruling) -> Self {
        let (holds, is_principal) = (ruling.holds(), ruling.is_principal());
        Self { holds, is_principal, headline: ruling.headline().into(), reason: ruling.reason(), notes: ruling.notes() }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Typed {
    pub env: Math,
    pub ty: Math,
    pub legend: Vec<(Math, Math)>,
    /// Whether any part is abbreviated or left out.
    pub partial: bool,
    /// The type, read out.
    pub sentence: String,
    pub b: Option<String>,
    /// The strategies that the typing has a count for, each with its number of steps.
    pub steps: Vec<(Strategy, String)>,
    pub rank: Option<NeededRank>,
    pub predicted: Option<Predicted>,
}

/// The linear rank that a term needs, and the subterm that decides it.
#[derive(Clone, Serialize, Deserialize)]
pub struct NeededRank {
    pub rank: u32,
    pub subterm: Math,
    /// The subterm's type, unless it is very long.
    pub ty: Option<String>,
    pub span: Span,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Refused {
    pub error: Error,
    pub ways_on: Vec<(System, String)>,
    /// Whether the system is the paper's, and `auto` would type the term.
    pub offers_auto: bool,
}

impl Typed {
    fn new(program: &Program, typing: &Typing, bytes: usize) -> Self {
        let printed = typing.judgement().formulas(bytes);
        let rank = typing.needed_rank().and_then(|needed| {
            let subterm = program.term().subterm(needed.subterm)?.formula(60).into();
            let ty = typing.deciding_type().map(|ty| ty.formula(bytes)).filter(|ty| !ty.cut).map(|ty| ty.text);
            Some(NeededRank { rank: needed.rank, subterm, ty, span: program.span(needed.subterm)? })
        });
        Self {
            partial: printed.env.cut || printed.ty.cut || !printed.legend.is_empty(),
            env: Math::new(printed.env, Some(program)),
            ty: Math::new(printed.ty, Some(program)),
            legend: legend(&printed.legend),
            sentence: typing.in_words(),
            b: typing.b(),
            steps: steps_by_strategy(typing),
            rank,
            predicted: typing.prediction().map(|prediction| Predicted::new(program, prediction)),
        }
    }
}

/// A long term loses its deepest parts, or else its end.
fn term_as_read(program: &Program) -> Math {
    const SHOWN: usize = 150;
    const FOLDED_FROM: usize = 4_000;
    let root = program.term().root();
    let whole = Some(root.formula(FOLDED_FROM)).filter(|formula| !formula.cut);
    whole
        .and_then(|whole| folded(Math::new(whole, Some(program)), SHOWN))
        .unwrap_or_else(|| Math::new(root.formula(SHOWN), Some(program)))
}

impl Query for Analyse {
    type Answer = Analysis;
    const NAME: &str = "analyse";
    const MODULE: Module = Module::Engine;
    const IS_URGENT: bool = true;

    fn answer(self, session: &mut Session) -> Result<Analysis, Error> {
        let (program, input) = (session.facts.program()?, &session.facts.input);
        let (mut system, mut boundary) = (input.system, None);
        let mut inferred = linrank_core::predict(program, system);
        // A judgement is a claim about one system, and that stays the paper's.
        if input.auto && !program.is_judgement() && inferred.as_ref().is_err_and(|error| error.limit().is_none()) {
            inferred = program.infer_auto(Effort::Thorough).and_then(|chosen| {
                system = chosen.system;
                boundary = chosen.outside.map(|it| Boundary { summary: it.summary, refusal: it.refusal });
                if system.has_other_counts() { linrank_core::predict(program, system) } else { Ok(chosen.typing) }
            });
        }
        let ruling = program.is_judgement().then(|| program.judge_by(input.system, inferred.as_ref()).map(Ruled::from));
        let typing = match inferred {
            Ok(typing) => Ok(Typed::new(program, &typing, 1_200)),
            Err(error) => {
                let alternatives = program.alternatives(input.system, &error, Effort::Quick);
                let is_of_paper = input.choice() == System::Paper.into() && !program.is_judgement();
                let offers_auto = is_of_paper && alternatives.iter().any(|other| System::AUTO.contains(&other.system));
                let ways_on =
                    alternatives.into_iter().filter_map(|other| Some((other.system, other.reason?))).collect();
                Err(Refused { error, ways_on, offers_auto })
            }
        };
        Ok(Analysis {
            term: term_as_read(program),
            span: program.span(program.term().root().id()),
            notes: program.detailed_notes(),
            has_input: program.has_input(),
            had_choice: program.has_other_reading(),
            has_names: program.term().subterms().any(|subterm| subterm.abbreviation().is_some()),
            system,
            boundary,
            typing,
            ruling,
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
        Ok(Typed::new(program, &linrank_core::infer(program, self.0)?, 400))
    }
}

/// The first typing of the subterm at a position, if it has one that was kept.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Subterm(pub u32);

impl Query for Subterm {
    type Answer = Option<Math>;
    const NAME: &str = "subterm";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<Option<Math>, Error> {
        let (facts, node) = (&session.facts, NodeId::new(self.0 as usize));
        let program = facts.program()?;
        let call = facts.trace()?.calls().find(|call| call.subterm().id() == node);
        Ok(call.map(|call| Math::judgement(&call.judgement(), call.subterm(), program, 300)))
    }
}
