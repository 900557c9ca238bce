//! Reports as text for people. The error and the notes are left to the caller, which has the source.

use super::{Body, Report, link_to};
use crate::infer::Subscripts;
use crate::limits::TRACE_LINES;
use crate::print::expansion::Names;
use crate::print::expansion::listing::{Extent, Listing};
use crate::print::legend::Legend;
use crate::print::pen::{Notation, formula};
use crate::print::trace::{WrittenTrace, line};
use crate::print::unification::Unification;
use crate::print::{self, Abbreviation, counted, grouped};
use crate::{
    Expansion, Form, Limit, NeededRank, Profile, Program, Refusal, Strategy, System, Tally, Term, Trace,
    Transformation, Typing, Verdict,
};
use std::fmt::{self, Formatter};

const UNICODE: Notation = Notation::Unicode;

fn field(f: &mut Formatter<'_>, label: &str, value: impl fmt::Display) -> fmt::Result {
    writeln!(f, "{label:<6} {value}")
}

/// The input, shown so that its author can see how it was read.
fn term(f: &mut Formatter<'_>, term: &Term) -> fmt::Result {
    field(f, "term", formula(UNICODE, 2_000, |pen| pen.term(term)).text)
}

fn legend(f: &mut Formatter<'_>, indent: &str, entries: &[Abbreviation]) -> fmt::Result {
    entries.iter().try_for_each(|Abbreviation { name, ty }| writeln!(f, "{indent}where  {} = {}", name.text, ty.text))
}

fn typing(f: &mut Formatter<'_>, program: &Program, typing: &Typing) -> fmt::Result {
    let written = typing.judgement().written(UNICODE, 1 << 20, &mut Legend::if_shared(&typing.judgement().types, 200));
    for (name, members) in &written.env {
        field(f, "env", format_args!("{name} : {members}"))?;
    }
    field(f, "type", written.ty)?;
    legend(f, "", &written.legend)?;
    if written.cut {
        field(f, "", "(too long to print in full)")?;
    }
    match typing.needed_rank() {
        Some(NeededRank { rank: 0, .. }) => field(f, "rank", "0  (every type in the derivation is linear)")?,
        Some(NeededRank { rank, subterm }) => {
            let subterm = program.term.at(subterm).formula(60).text;
            field(f, "rank", format_args!("{rank}  (decided by the type of {subterm})"))?;
        }
        None => {}
    }
    count(f, typing)
}

fn count(f: &mut Formatter<'_>, typing: &Typing) -> fmt::Result {
    match typing.b.as_ref().zip(typing.system.meaning_of_b()) {
        Some((b, meaning)) => field(f, "b", format_args!("{b}  ({meaning})")),
        None => Ok(()),
    }
}

fn profile(f: &mut Formatter<'_>, profile: &Profile) -> fmt::Result {
    // The first part is the largest.
    let width = profile.parts().next().map_or(0, |(_, steps)| steps.to_string().len().min(40));
    for (at, (name, steps)) in profile.parts().enumerate() {
        let name = if name.is_empty() { "the term itself".into() } else { print::name(name, 60) };
        field(f, if at == 0 { "steps" } else { "" }, format_args!("{:>width$} in {name}", steps.to_string()))?;
    }
    Ok(())
}

fn unification(f: &mut Formatter<'_>, indent: &str, unification: &Unification, counts: bool) -> fmt::Result {
    for problem in &unification.problems {
        let line = problem.line(UNICODE);
        match problem.after {
            None => writeln!(f, "{indent}  {line}")?,
            Some(rule) => {
                let unit = if counts && rule == Transformation::Decompose { ", +1" } else { "" };
                writeln!(f, "{indent}⇒ {line}   ({}{unit})", rule.name())?;
            }
        }
    }
    if let Some(more @ 1..) = (unification.length + 1).checked_sub(unification.problems.len()) {
        writeln!(f, "{indent}⇒ … {} not shown", counted(more as u64, "transformation"))?;
    }
    if let Some(substitution) = unification.substitution_line() {
        writeln!(f, "{indent}S = {substitution}")?;
    }
    if let Some(limit) = unification.limit {
        writeln!(f, "{indent}{limit}")?;
    }
    legend(f, indent, &unification.legend)
}

fn trace(f: &mut Formatter<'_>, trace: &Trace) -> fmt::Result {
    const INDENT: &str = "         ";
    let written = WrittenTrace::new(trace, UNICODE);
    if trace.is_expansion() {
        writeln!(f, "{}", Trace::EXPANSION)?;
    }
    if let Some(Refusal::Limit(limit @ Limit::Expansion)) = trace.refusal() {
        writeln!(f, "{limit}")?;
    }
    for entry in &written.calls {
        writeln!(f, "rule {:<3} {}", entry.call.case().name(), line(entry.call, &entry.judgement, UNICODE, 600))?;
        if trace.first_beyond_rank_2().is_some_and(|first| first.index() == entry.call.index()) {
            writeln!(f, "{INDENT}{}", Trace::BEYOND_RANK_2)?;
        }
        if let Some(steps) = &entry.unification {
            unification(f, INDENT, steps, trace.counts())?;
        }
        if let Some(sum) = entry.call.sum() {
            writeln!(f, "{INDENT}{sum}")?;
        }
    }
    if written.cut {
        writeln!(f, "… the trace is cut after {}", counted(written.calls.len() as u64, "call"))?;
    }
    writeln!(f)
}

/// Each strategy that b is not about gets its count, or the reason that there is none. Then comes the normal form.
fn predictions(f: &mut Formatter<'_>, program: &Program, typing: &Typing) -> fmt::Result {
    let system = typing.system;
    for &strategy in Strategy::ALL.iter().filter(|&&strategy| system.strategy() != Some(strategy)) {
        let label = match strategy {
            Strategy::Leftmost => "left",
            Strategy::Applicative => "applic",
            Strategy::Maximal => "max",
            Strategy::Head => "head",
            Strategy::CallByName => "weak",
            Strategy::CallByValue => "value",
        };
        if let Some((steps, meaning)) = typing.steps(strategy).zip(system.meaning_of_count(strategy)) {
            field(f, label, format_args!("{steps}  ({meaning})"))?;
        } else if let Some(reason) = system.why_no_prediction(strategy) {
            field(f, label, format_args!("No prediction for {}. {reason}", strategy.adjective()))?;
        }
    }
    let Some(prediction) = typing.prediction() else { return Ok(()) };
    normal_form(f, program, prediction.normal_form(), Form::Normal)?;
    writeln!(f, "The normal form is read off the typing. It is proved that a typing spells it.")
}

fn normal_form(f: &mut Formatter<'_>, program: &Program, normal_form: &Term, form: Form) -> fmt::Result {
    if form == Form::Normal {
        field(f, "normal", normal_form)?;
    } else {
        field(f, "result", normal_form)?;
        field(f, "form", form.title())?;
    }
    let names: Vec<String> = program.names_of(normal_form).iter().map(|name| print::name(name, 60)).collect();
    if names.is_empty() { Ok(()) } else { field(f, "names", names.join(", ")) }
}

/// Names stay, since writing them out in every copy would hide the copies.
fn expansion(f: &mut Formatter<'_>, expansion: &Expansion, trace: bool) -> fmt::Result {
    let (nodes, steps) = if trace { (10_000, TRACE_LINES) } else { (600, 0) };
    let listing = Listing::new(expansion, Extent { notation: UNICODE, names: Names::Kept, bytes: 2_000, nodes, steps });
    field(f, "term", expansion.term.root().formula(2_000).text)?;
    let start = listing.expansion.as_ref().map_or("(too large to write)", |start| &start.text);
    field(f, "copies", start)?;
    writeln!(f, "{}", expansion.explanation())?;
    if trace
        && !listing.is_folded
        && let Some(lambdas) = expansion.lambdas().to_u64()
    {
        writeln!(f, "\n λs  in the order of inference\n{lambdas:>3}  {start}")?;
        for (left, found) in (0..lambdas).rev().zip(&listing.inference) {
            writeln!(f, "{left:>3}  {}   ({}, step {})", found.term.text, found.by, found.step)?;
        }
        writeln!(f, "\n λs  in leftmost-outermost order\n{lambdas:>3}  {start}")?;
        for (left, term) in (0..lambdas).rev().zip(&listing.reduction) {
            writeln!(f, "{left:>3}  {}   (step {})", term.text, lambdas - left)?;
        }
    }
    if trace && listing.has_more { writeln!(f, "… the expansion is too large to list all its steps") } else { Ok(()) }
}

/// The first items, apart by commas.
fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    const SHOWN: usize = 40;
    let more =
        items.len().checked_sub(SHOWN).filter(|&more| more > 0).map(|more| format!("and {} more", grouped(&more)));
    items.take(SHOWN).chain(more).collect::<Vec<_>>().join(", ")
}

fn verdict(f: &mut Formatter<'_>, verdict: &Verdict) -> fmt::Result {
    term(f, &verdict.term)?;
    let free = verdict.free_variables();
    if !free.is_empty() {
        field(f, "free", listed(free.iter().map(|name| print::name(name, 60))))?;
    }
    if !verdict.renamed().is_empty() {
        let change = |(new, old): &(String, String)| {
            format!("{} is {:?}", print::name(new, 60), old.chars().take(60).collect::<String>())
        };
        field(f, "names", format_args!("{} in the derivation", listed(verdict.renamed().iter().map(change))))?;
    }
    field(f, "rules", verdict.calculus)?;
    if let Some(b) = verdict.b {
        field(f, "index", format_args!("{b}  ({})", if verdict.tight { "tight" } else { "not tight" }))?;
    }
    match verdict.proved_steps().map(|steps| counted(steps, "leftmost-outermost step")) {
        Some(steps) if verdict.certified_steps().is_some() => {
            writeln!(f, "Certified: by the paper's tight-correctness theorem, the term takes {steps}.")
        }
        Some(steps) => {
            writeln!(f, "Proved: by our tight-correctness theorem for `{}`, the term takes {steps}.", verdict.calculus)
        }
        None if verdict.tight => {
            writeln!(f, "Accepted. These are not the paper's rules, so the count is not certified.")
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
        writeln!(f, "  {}", link_to(&sample.term, system))?;
    }
    for term in &tally.mispredicted {
        writeln!(f, "Wrong prediction: {term}\n  {}", link_to(term, system))?;
    }
    if tally.predicted > 0
        && tally.mispredicted.is_empty()
        && let Some(right) = system.no_misprediction()
    {
        writeln!(f, "{right} for {}.", counted(tally.predicted, "term"))?;
    }
    if let Some(largest) = tally.largest() {
        writeln!(f, "The largest b found is {}, for {}", grouped(&largest.b), largest.term)?;
        writeln!(f, "  {}", link_to(&largest.term, system))?;
    }
    match system.strategy() {
        None => writeln!(f, "This system gives no count to compare."),
        Some(_) if tally.counterexamples.is_empty() => {
            writeln!(f, "{}", system.no_counterexample())
        }
        Some(_) => Ok(()),
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match &self.body {
            Body::Nothing => Ok(()),
            Body::Inference { program, typing: result, .. } => {
                if let Some(calls) = self.trace(program, Subscripts::OutcomeFirst) {
                    trace(f, &calls)?;
                }
                term(f, &program.term)?;
                self.chosen_system().iter().try_for_each(|system| field(f, "system", system))?;
                match result {
                    Some(result) if self.count_only && result.b.is_some() => count(f, result),
                    Some(result) => {
                        typing(f, program, result)?;
                        self.profile.iter().try_for_each(|parts| profile(f, parts))?;
                        if self.options.predict { predictions(f, program, result) } else { Ok(()) }
                    }
                    None => Ok(()),
                }
            }
            Body::Judgement { program, typing: principal, ruling } => {
                term(f, &program.term)?;
                principal.iter().try_for_each(|principal| typing(f, program, principal))?;
                ruling.iter().filter(|ruling| ruling.holds()).try_for_each(|ruling| writeln!(f, "{ruling}"))
            }
            Body::Reduction { program, reduction } => {
                term(f, &program.term)?;
                if self.options.trace {
                    let (listing, _) = self.listing(program, reduction, UNICODE);
                    for (at, term) in listing.terms.iter().enumerate().skip(1) {
                        writeln!(f, "{at:>4} → {term}")?;
                    }
                    if listing.cut {
                        field(f, "", "… the trace is cut here")?;
                    }
                }
                let so_far = if reduction.end.is_ok() { "" } else { ", so far" };
                field(
                    f,
                    "steps",
                    format_args!("{}  ({}{so_far})", reduction.steps, self.options.strategy.adjective()),
                )?;
                match &reduction.end {
                    Ok(end) if !self.count_only => normal_form(f, program, end, self.options.strategy.form()),
                    _ => Ok(()),
                }
            }
            Body::Derivation { derivation, verdict: accepted, .. } => {
                writeln!(f, "{derivation}")?;
                verdict(f, accepted)
            }
            Body::Expansion { expansion: expanded, .. } => expansion(f, expanded, self.options.trace),
            Body::Growth(growth) => super::growth::text(f, growth),
            Body::Unification(unifier, _) => {
                let steps = Unification::in_full(unifier, UNICODE);
                unification(f, "", &steps, true)?;
                if steps.substitution.is_some() { writeln!(f, "b = {}", steps.unifier.b()) } else { Ok(()) }
            }
            Body::Rank(ranked) => {
                let linear_rank = ranked.linear_rank().map_or("none".into(), |rank| rank.to_string());
                writeln!(f, "{}", ranked.sequence().formula(2_000).text)?;
                writeln!(f, "rank {}, linear rank {linear_rank}. {}", ranked.rank(), ranked.explanation())
            }
            Body::Check(accepted) => verdict(f, accepted),
            Body::Census(system, tally) => census(f, *system, tally),
        }
    }
}
