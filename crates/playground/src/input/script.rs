//! The terms of a text that has several, each with a short answer.

use super::choice::SystemChoice;
use crate::math::Math;
use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use linrank_core::print::{self, abridged, counted};
use linrank_core::{
    Budget, Effort, Error, ErrorKind, Program, Refusal, Span, Statement, Strategy, System, Task, TypeStyle,
};
use serde::{Deserialize, Serialize};

/// Some rows of the list.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Script {
    pub from: u32,
    pub count: u32,
}

#[derive(Serialize, Deserialize)]
pub struct ScriptRows {
    /// The length of the whole list.
    pub total: u32,
    pub rows: Vec<ScriptRow>,
}

#[derive(Serialize, Deserialize)]
pub struct ScriptRow {
    pub position: u32,
    pub span: Span,
    /// The start of the statement, as it was written.
    pub text: String,
    /// What choosing it sets.
    pub system: SystemChoice,
    pub strategy: Option<Strategy>,
    /// The type or the normal form.
    pub result: Math,
    /// b, the steps taken, or why there is no result.
    pub summary: String,
    pub is_refused: bool,
}

/// A row's limits are tighter than the panes', since a screenful of rows is answered at each keystroke.
const LARGEST_TERM: usize = 20_000;
const MOST_STEPS: u64 = 100_000;
const BYTES_SHOWN: usize = 120;
const NEEDS_THE_PANES: &str = "too large for the list";

type Answer = Result<(Math, String), String>;

/// `= 6`, if the normal form has a name.
fn value_of(program: &Program) -> Option<Math> {
    let reduction =
        program.term().reduce(Strategy::Leftmost, Budget::default().max_steps(MOST_STEPS).max_size(LARGEST_TERM));
    let names = program.names_of(reduction.normal_form().ok()?);
    let names: Vec<String> = names.iter().take(2).map(|name| print::name(name, 40)).collect();
    (!names.is_empty()).then(|| Math::default().then(&format!("= {}", names.join(" = "))))
}

/// An extension's answer names its system.
fn inferred_by_auto(program: &Program) -> Answer {
    let why = |error: Error| if error.kind() == ErrorKind::Loop { "loops" } else { NEEDS_THE_PANES };
    let chosen = program.infer_auto(Effort::Quick).map_err(why)?;
    let b = abridged(&chosen.typing.b().unwrap_or_default());
    let extension = if chosen.outside.is_some() { format!(" ({})", chosen.system) } else { String::new() };
    // Such a term is a program, whose value says more than its type.
    let value = if chosen.outside.is_some() { value_of(program) } else { None };
    Ok((
        value.unwrap_or_else(|| chosen.typing.judgement().formulas(BYTES_SHOWN).ty.into()),
        format!("b = {b}{extension}"),
    ))
}

fn inferred(program: &Program, system: System) -> Answer {
    let typing = program.term().infer_with(system, Effort::Quick).map_err(|refusal| match refusal {
        Refusal::Limit(_) => NEEDS_THE_PANES,
        _ => "no type",
    })?;
    let ty = typing.judgement().formulas(BYTES_SHOWN).ty.into();
    if !program.is_judgement() {
        return Ok((ty, typing.count().map_or(String::new(), |b| format!("b = {}", abridged(b)))));
    }
    match program.judge_by(system, Ok(&typing)) {
        Ok(ruling) if ruling.is_principal() => Ok((ty, "principal".into())),
        Ok(ruling) if ruling.holds() => Ok((ty, "holds".into())),
        Ok(_) => Err("does not hold".into()),
        Err(_) => Err("not decided".into()),
    }
}

fn reduced(program: &Program, strategy: Strategy) -> Answer {
    let budget = Budget::default().max_steps(MOST_STEPS).max_size(LARGEST_TERM);
    let reduction = program.term().reduce(strategy, budget);
    let steps = counted(reduction.steps(), "step");
    let normal_form = reduction.normal_form().map_err(|_| format!("stopped after {steps}"))?;
    Ok((normal_form.root().formula(BYTES_SHOWN).into(), steps))
}

fn answer(statement: Statement<'_>, task: Task, is_auto: bool, types: TypeStyle) -> Answer {
    let why = |error: Error| if error.kind() == ErrorKind::Limit { "is over a limit" } else { "cannot be read" };
    let program = statement.program().map_err(why)?.with_type_style(types);
    match task {
        _ if program.term().size() > LARGEST_TERM => Err(NEEDS_THE_PANES.into()),
        Task::Infer(_) if is_auto && !program.is_judgement() => inferred_by_auto(&program),
        Task::Infer(system) => inferred(&program, system),
        Task::Reduce(strategy) => reduced(&program, strategy),
    }
}

fn start_of(text: &str) -> String {
    let mut letters = text.chars();
    let start: String = letters.by_ref().take(BYTES_SHOWN).collect();
    if letters.next().is_some() { start + "…" } else { start }
}

impl Query for Script {
    type Answer = ScriptRows;
    const NAME: &str = "script";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<ScriptRows, Error> {
        let (all, input) = (session.facts.statements()?, &session.facts.input);
        // Choosing a command sets the page's system, and that must not change the answers beside it.
        let has_commands = all.iter().any(|statement| statement.command().is_some());
        let usual_system = if has_commands { SystemChoice::default() } else { input.choice() };
        let row = |(position, statement): (u32, Statement<'_>)| {
            let task = statement.command().map_or(Task::Infer(usual_system.first()), |command| command.task);
            let (system, strategy) = match task {
                Task::Infer(system) if has_commands => (system.into(), None),
                Task::Infer(_) => (usual_system, None),
                Task::Reduce(strategy) => (usual_system, Some(strategy)),
            };
            let answer = answer(statement, task, system == SystemChoice::Auto, input.types);
            let is_refused = answer.is_err();
            let (result, summary) = answer.unwrap_or_else(|reason| (Math::default(), reason));
            let (span, text) = (statement.span(), start_of(&input.source[statement.span().range()]));
            ScriptRow { position, span, text, system, strategy, result, summary, is_refused }
        };
        // A single term has the panes to itself.
        let count = if all.len() > 1 { self.count } else { 0 };
        let rows = (0..).zip(all.iter()).skip(self.from as usize).take(count as usize).map(row).collect();
        Ok(ScriptRows { total: all.len() as u32, rows })
    }
}
