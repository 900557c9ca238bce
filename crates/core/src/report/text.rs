//! Reports as text for people. The error and the notes are left to the caller, which has the source.

use super::pen::{Math, Notation, math};
use super::rank::Ranked;
use super::trace::Trace;
use super::types::Legend;
use super::unification::Unification;
use super::words::{counted, grouped, short_subterm};
use super::{Body, Report, in_full, link_to};
use crate::{ErrorKind, Program, System, Tally, Term, Typing, Verdict};
use std::fmt::{self, Formatter};

const UNICODE: Notation = Notation::Unicode;

fn field(f: &mut Formatter<'_>, label: &str, value: impl fmt::Display) -> fmt::Result {
    writeln!(f, "{label:<6} {value}")
}

/// The input, shown so that its author can see how it was read.
fn term(f: &mut Formatter<'_>, term: &Term) -> fmt::Result {
    field(f, "term", math(UNICODE, 2_000, |pen| pen.term(term)).text)
}

fn legend(f: &mut Formatter<'_>, indent: &str, entries: &[(Math, Math)]) -> fmt::Result {
    entries.iter().try_for_each(|(name, ty)| writeln!(f, "{indent}where  {} = {}", name.text, ty.text))
}

fn typing(f: &mut Formatter<'_>, program: &Program, typing: &Typing) -> fmt::Result {
    let written = typing.judgement.written(UNICODE, 1 << 20, &mut Legend::if_shared(&typing.judgement.types, 200));
    for (name, members) in &written.env {
        field(f, "env", format_args!("{name} : {members}"))?;
    }
    field(f, "type", written.ty)?;
    legend(f, "", &written.legend)?;
    if written.cut {
        field(f, "", "(too long to print in full)")?;
    }
    match typing.rank {
        Some((0, ..)) => field(f, "rank", "0  (every type in the derivation is linear)")?,
        Some((rank, node, _)) => {
            field(f, "rank", format_args!("{rank}  (decided by the type of {})", short_subterm(program, node)))?
        }
        None => {}
    }
    typing.b().map_or(Ok(()), |b| field(f, "b", format_args!("{b}  ({})", typing.system.meaning_of_b())))
}

fn unification(f: &mut Formatter<'_>, indent: &str, unification: &Unification, counts: bool) -> fmt::Result {
    for problem in &unification.problems {
        let unit = if counts && problem.counts() { ", +1" } else { "" };
        match problem.number {
            0 => writeln!(f, "{indent}  {}", problem.line(UNICODE))?,
            _ => writeln!(f, "{indent}⇒ {}   ({}{unit})", problem.line(UNICODE), problem.rule)?,
        }
    }
    if let Some(more @ 1..) = (unification.length as usize + 1).checked_sub(unification.problems.len()) {
        writeln!(f, "{indent}⇒ … {} not shown", counted(more as u64, "transformation"))?;
    }
    match &unification.error {
        None => writeln!(f, "{indent}S = {}", unification.substitution_line().text)?,
        Some(error) if error.kind() == ErrorKind::Limit => writeln!(f, "{indent}{error}")?,
        Some(_) => {}
    }
    legend(f, indent, &unification.legend)
}

fn trace(f: &mut Formatter<'_>, trace: &Trace, program: &Program) -> fmt::Result {
    const INDENT: &str = "         ";
    let calls = trace.calls(program, UNICODE);
    for call in &calls {
        writeln!(
            f,
            "rule {:<3} {}",
            call.rule.name(),
            trace.line(program, call.node, &call.judgement, UNICODE, 600).text
        )?;
        if let Some(steps) = &call.unification {
            unification(f, INDENT, steps, trace.counts())?;
        }
        if let Some(sum) = &call.sum {
            writeln!(f, "{INDENT}{sum}")?;
        }
    }
    if trace.is_cut(calls.len()) {
        writeln!(f, "… the trace is cut after {}", counted(calls.len() as u64, "call"))?;
    }
    writeln!(f)
}

fn verdict(f: &mut Formatter<'_>, verdict: &Verdict) -> fmt::Result {
    term(f, &verdict.term)?;
    field(f, "rules", verdict.calculus)?;
    if let Some(b) = verdict.b {
        field(f, "index", format_args!("{b}  ({})", if verdict.tight { "tight" } else { "not tight" }))?;
    }
    match verdict.certified_steps() {
        Some(steps) => writeln!(
            f,
            "Certified: by the paper's tight-correctness theorem, the term takes {}.",
            counted(steps, "leftmost-outermost step")
        ),
        None if verdict.tight => {
            writeln!(f, "Accepted. The paper's theorem does not cover these rules, so the count is not certified.")
        }
        None => writeln!(f, "Accepted. Only a tight derivation certifies a count."),
    }
}

fn census(f: &mut Formatter<'_>, system: System, tally: &Tally) -> fmt::Result {
    writeln!(f, "{}, of which `{system}` types {}.", counted(tally.closed, "closed term"), grouped(&tally.typable))?;
    if tally.undecided > 0 {
        writeln!(f, "A budget ran out on {}.", counted(tally.undecided, "term"))?;
    }
    for sample in &tally.counterexamples {
        writeln!(
            f,
            "Counterexample: {} has b = {} but takes {}.",
            sample.term,
            sample.b,
            counted(sample.steps, "step")
        )?;
        writeln!(f, "  {}", link_to(sample, system))?;
    }
    match system.strategy() {
        None => writeln!(f, "This system gives no count to compare."),
        Some(strategy) if tally.counterexamples.is_empty() => {
            writeln!(
                f,
                "No counterexample: each b equals the {} steps taken. That is evidence, not a proof.",
                strategy.adjective()
            )
        }
        Some(_) => Ok(()),
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.body {
            Body::Nothing => Ok(()),
            Body::Inference { program, typing: result, .. } => {
                match self.trace(program) {
                    Some(calls) => trace(f, &calls, program)?,
                    None if self.options.trace => {
                        writeln!(f, "any-rank evaluates the term, so its trace is the reduction.\n")?
                    }
                    None => {}
                }
                term(f, &program.term)?;
                result.as_ref().map_or(Ok(()), |result| typing(f, program, result))
            }
            Body::Reduction { program, reduction } => {
                term(f, &program.term)?;
                if self.options.trace {
                    let terms = self.sequence(program, reduction, UNICODE);
                    for (at, step) in terms.iter().enumerate().skip(1) {
                        writeln!(f, "{at:>4} → {}", step.term)?;
                    }
                    if terms.len() as u64 <= reduction.steps {
                        field(f, "", "… the trace is cut here")?;
                    }
                }
                let so_far = if reduction.end.is_ok() { "" } else { ", so far" };
                field(
                    f,
                    "steps",
                    format_args!("{}  ({}{so_far})", reduction.steps, self.options.strategy.adjective()),
                )?;
                reduction.end.as_ref().map_or(Ok(()), |normal_form| field(f, "normal", normal_form))
            }
            Body::Unification(solver) => {
                let steps = in_full(solver, UNICODE);
                unification(f, "", &steps, true)?;
                if steps.error.is_none() { writeln!(f, "b = {}", steps.b) } else { Ok(()) }
            }
            Body::Rank(source) => Ranked::new(source, UNICODE).map_or(Ok(()), |ranked| {
                let linear_rank = ranked.linear_rank.map_or("none".into(), |rank| rank.to_string());
                writeln!(
                    f,
                    "{}\nrank {}, linear rank {linear_rank}. {}",
                    ranked.ty.text, ranked.rank, ranked.explanation
                )
            }),
            Body::Check(accepted) => verdict(f, accepted),
            Body::Census(system, tally) => census(f, *system, tally),
        }
    }
}
