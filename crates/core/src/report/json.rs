//! Reports as JSON. See `docs/command-line.md`. Fields may be added, and none may go or change.

use super::{Body, Report, link_to};
use crate::infer::{Counter, Foreseen, Subscripts};
use crate::limits::{PRINTED_BYTES, TRACE_ENTRIES, TRACE_LINES};
use crate::print::expansion::Names;
use crate::print::expansion::listing::{Extent, Listing};
use crate::print::legend::Legend;
use crate::print::pen::{Notation, formula};
use crate::print::trace::{WrittenCall, WrittenTrace};
use crate::print::typing::Written;
use crate::print::unification::{Problem, Unification};
use crate::print::{Abbreviation, Formula};
use crate::reduce::Reducer;
use crate::{
    Budget, Census, Effort, Expansion, Form, Limit, Program, Redex, Refusal, Ruling, Sample, Strategy, System, Term,
    Trace, Transformation, Typing, Verdict,
};
use serde::Serialize;
use serde_json::{Map, Value, json};

const ASCII: Notation = Notation::Ascii;
/// `reduce` takes no system. This one gives the paper's prices wherever the paper has any, and types more terms.
const PRICED_IN: System = System::Erasing;
/// The most that the term of one call in a trace may take, and the same for its typing.
const CALL_BYTES: usize = 2_000;

/// An object under construction, with its fields in the order added.
#[derive(Default)]
struct Object(Map<String, Value>);

impl Object {
    fn add(&mut self, key: &str, value: impl Into<Value>) {
        self.0.insert(key.into(), value.into());
    }

    /// Leaves out a field that would be null, false or empty.
    fn add_any(&mut self, key: &str, value: impl Into<Value>) {
        match value.into() {
            Value::Null | Value::Bool(false) => {}
            Value::Array(items) if items.is_empty() => {}
            Value::Object(fields) if fields.is_empty() => {}
            value => self.add(key, value),
        }
    }

    fn add_formula(&mut self, key: &str, written: Formula) {
        self.add(key, written.text);
        self.add_any("truncated", written.cut);
    }

    fn add_term(&mut self, key: &str, term: &Term) {
        self.add_formula(key, formula(ASCII, PRINTED_BYTES, |pen| pen.term(term)));
    }

    fn add_verdict(&mut self, verdict: &Verdict) {
        self.add("tight", verdict.tight);
        self.add_any("b", verdict.b.map(|b| b.to_string()));
        self.add("certified", verdict.certified_steps().is_some());
        self.add("proves_steps", verdict.proved_steps().is_some());
        self.add("system", verdict.calculus.name());
        self.add_term("term", &verdict.term);
        self.add_any("free", verdict.free_variables());
        self.add_any("renamed", verdict.renamed().iter().cloned().collect::<Value>());
    }

    fn add_typing(&mut self, written: Written) {
        self.add("env", written.env.into_iter().collect::<Value>());
        self.add("type", written.ty);
        self.add_any("where", table(&written.legend));
        self.add_any("truncated", written.cut);
    }

    fn add_principal(&mut self, typing: &Typing) {
        let mut legend = Legend::if_shared(&typing.judgement().types, 1_000_000);
        self.add_typing(typing.judgement().written(ASCII, PRINTED_BYTES, &mut legend));
        self.add_any("b", typing.count().map(ToString::to_string));
    }

    fn add_ruling(&mut self, ruling: &Ruling) {
        self.add("holds", ruling.holds());
        self.add("principal", ruling.is_principal());
        self.add("answer", ruling.to_string());
        if ruling.holds() {
            let entries = ruling.substitution().map(|(n, ty)| (format!("a{n}"), ty.written(ASCII, PRINTED_BYTES).text));
            self.add("substitution", entries.collect::<Value>());
        }
    }

    fn add_unification(&mut self, unification: &Unification) {
        let step = |problem: &Problem| json!({ "rule": problem.after.map(Transformation::name), "equations": problem.equations });
        self.add("equations", unification.problems.first().map(|problem| problem.equations.clone()));
        self.add("transformations", unification.problems.iter().skip(1).map(step).collect::<Value>());
        if let Some(substitution) = &unification.substitution {
            self.add("substitution", substitution.iter().cloned().collect::<Value>());
        }
        self.add_any("where", table(&unification.legend));
        self.add_any("truncated", unification.is_partial());
    }
}

fn value(item: impl Serialize) -> Value {
    serde_json::to_value(item).unwrap_or_default()
}

fn table(entries: &[Abbreviation]) -> Value {
    entries.iter().map(|Abbreviation { name, ty }| (name.text.clone(), ty.text.clone())).collect()
}

fn redex(program: &Program, redex: Redex) -> Value {
    json!({ "lambda": program.place(redex.lambda).head, "application": program.place(redex.application).whole })
}

fn add_trace(object: &mut Object, trace: &Trace, program: &Program) {
    let written = WrittenTrace::new(trace, ASCII);
    object.add_any("truncated", written.cut || matches!(trace.refusal(), Some(Refusal::Limit(Limit::Expansion))));
    let beyond_rank_2 = trace.first_beyond_rank_2().map(|first| first.index());
    let entries = written.calls.into_iter().map(|WrittenCall { call, judgement, unification }| {
        let mut entry = Object::default();
        entry.add("rule", call.case().name());
        entry.add_formula("term", formula(ASCII, CALL_BYTES, |pen| pen.subterm(call.subterm())));
        entry.add("span", value(program.span(call.subterm().id())));
        entry.add_typing(judgement.written(ASCII, CALL_BYTES, &mut Legend::default()));
        entry.add_any("b", call.count().map(|b| b.to_string()));
        if let Some(unification) = &unification {
            entry.add_unification(unification);
        }
        entry.add_any("units", call.units().take(TRACE_LINES).map(|unit| redex(program, unit)).collect::<Value>());
        entry.add_any("first_beyond_rank_2", beyond_rank_2 == Some(call.index()));
        entry.0
    });
    let entries: Vec<_> = entries.collect();
    object.add_any("truncated", entries.iter().any(|entry| entry.contains_key("truncated")));
    object.add("trace", entries);
}

fn add_expansion(object: &mut Object, expansion: &Expansion, trace: bool) {
    let (bytes, steps) = if trace { (PRINTED_BYTES / (2 * TRACE_LINES), TRACE_LINES) } else { (PRINTED_BYTES, 0) };
    let extent = Extent { notation: ASCII, names: Names::WrittenOut, bytes, nodes: TRACE_ENTRIES, steps };
    let listing = Listing::new(expansion, extent);
    let start = listing.expansion.as_ref().map(|start| start.text.as_str());
    object.add_any("expansion", start);
    object.add_any("folded", listing.is_folded && start.is_some());
    object.add("lambdas", expansion.lambdas().to_string());
    object.add("lambdas_left", expansion.lambdas_left().to_string());
    object.add("b", expansion.b().to_string());
    object.add_any("truncated", start.is_none() || listing.is_cut() || (trace && listing.has_more));
    if trace {
        let inference = listing.inference.iter().map(|found| found.term.text.as_str());
        object.add("inference", start.into_iter().chain(inference).collect::<Value>());
        let reduction = listing.reduction.iter().map(|term| term.text.as_str());
        object.add("reduction", start.into_iter().chain(reduction).collect::<Value>());
        object.add("ties", listing.inference.iter().map(|found| found.step.to_string()).collect::<Value>());
    }
}

impl Census {
    /// One line of JSON for each term of a part that the system types: its typing, its b, and the steps that each
    /// strategy takes. A strategy that needs more than 100,000 steps, or a large term, is left out.
    pub fn list_part(&self, part: u64) -> String {
        let budget = Budget::default().max_steps(100_000).max_size(100_000).max_work(1_000_000);
        let (mut counter, mut lines) = (Counter::new(self.system), String::new());
        self.each_term(part, self.system.refuses_unused_binders(), |term| {
            let Foreseen::Typable(_) = counter.count(term) else { return };
            let Ok(typing) = term.infer(self.system) else { return };
            let mut object = Object::default();
            object.add_term("term", term);
            object.add_principal(&typing);
            let ended = |&strategy: &Strategy| {
                let (steps, outcome) = Reducer::default().count(term, strategy, budget);
                outcome.ok().map(|()| (strategy.name(), steps.to_string()))
            };
            object.add("steps", Strategy::ALL.iter().filter_map(ended).collect::<Value>());
            lines += &(serde_json::to_string(&object.0).unwrap_or_default() + "\n");
        });
        lines
    }
}

impl Report {
    /// One JSON object on one line. Spans count UTF-8 bytes.
    pub fn to_json(&self) -> String {
        let mut object = Object::default();
        object.add("ok", self.error.is_none());
        let term = match &self.body {
            Body::Growth(growth) => growth.schema(),
            _ => self.program().map(Program::term),
        };
        term.iter().for_each(|term| object.add_term("term", term));
        object.add_any("system", self.chosen_system().map(System::name));
        self.add_body(&mut object);
        if let Some(profile) = &self.profile {
            object.add("profile", profile.parts().map(|(name, steps)| (name, steps.to_string())).collect::<Value>());
        }
        object.add_any("notes", self.notes_on_reading());
        object.add_any("error", value(&self.error));
        serde_json::to_string(&object.0).unwrap_or_default()
    }

    fn add_body(&self, object: &mut Object) {
        match &self.body {
            Body::Nothing => {}
            Body::Inference { program, typing, alternatives } => {
                if let Some(typing) = typing {
                    object.add_principal(typing);
                    let needed = typing.needed_rank();
                    object.add_any("rank", needed.map(|needed| needed.rank));
                    object.add_any("rank_span", value(needed.and_then(|needed| program.span(needed.subterm))));
                    if let Some(prediction) = typing.prediction() {
                        object.add_term("normal_form", prediction.normal_form());
                        object.add_any("names", program.names_of(prediction.normal_form()));
                        object.add("head_steps", prediction.head_steps().to_string());
                        object.add("weak_head_steps", prediction.weak_head_steps().to_string());
                    }
                    let steps = |strategy| typing.steps(strategy).map(ToString::to_string);
                    object.add_any("call_by_value_steps", steps(Strategy::CallByValue));
                    object.add_any("applicative_steps", steps(Strategy::Applicative));
                }
                object.add_any("typable_in", alternatives.iter().map(|other| other.system.name()).collect::<Value>());
                if let Some(trace) = self.trace(program, Subscripts::InOrderMade) {
                    add_trace(object, &trace, program);
                }
            }
            Body::Judgement { typing, ruling, .. } => {
                ruling.iter().for_each(|ruling| object.add_ruling(ruling));
                typing.iter().for_each(|typing| object.add_principal(typing));
            }
            Body::Reduction { program, reduction } => {
                object.add("steps", reduction.steps.to_string());
                if let Ok(normal_form) = &reduction.end {
                    object.add_term("normal_form", normal_form);
                    let form = self.options.strategy.form();
                    object.add_any("form", (form != Form::Normal).then(|| form.name()));
                    object.add_any("names", program.names_of(normal_form));
                }
                if self.options.trace {
                    let (listing, redexes) = self.listing(program, reduction, ASCII);
                    object.add_any("truncated", listing.cut);
                    let prices = program.term.expanded().prices(PRICED_IN, Effort::Thorough);
                    let mut prices =
                        prices.into_iter().flat_map(|prices| prices.along(self.options.strategy, self.options.budget));
                    let step = |(term, pair): (&String, Redex)| {
                        let mut step = Object::default();
                        step.add("redex", redex(program, pair));
                        step.add("term", term.as_str());
                        step.add_any("spends", prices.next().map(|price| price.to_string()));
                        step.0
                    };
                    object.add("trace", listing.terms.iter().skip(1).zip(redexes).map(step).collect::<Value>());
                }
            }
            Body::Expansion { expansion, .. } => add_expansion(object, expansion, self.options.trace),
            Body::Growth(growth) => object.0.extend(super::growth::fields(growth)),
            Body::Unification(unifier, _) => {
                let unification = Unification::in_full(unifier, ASCII);
                object.add_unification(&unification);
                object.add_any("b", unification.substitution.is_some().then(|| unification.unifier.b().to_string()));
            }
            Body::Rank(ranked) => {
                object.add_formula("type", ranked.sequence().written(ASCII, PRINTED_BYTES));
                object.add("rank", ranked.rank());
                object.add("linear_rank", ranked.linear_rank());
            }
            Body::Derivation { verdict, .. } | Body::Check(verdict) => object.add_verdict(verdict),
            Body::Census(system, tally) => {
                object.add("closed", tally.closed);
                object.add("typable", tally.typable);
                object.add_any("undecided", Some(tally.undecided).filter(|&count| count > 0));
                let written = |term: &Term| formula(ASCII, PRINTED_BYTES, |pen| pen.term(term)).text;
                let counterexample = |sample: &Sample| {
                    let term = written(&sample.term);
                    json!({ "term": term, "b": sample.b.to_string(), "steps": sample.steps.to_string(), "link": link_to(&sample.term, *system) })
                };
                object.add("counterexamples", tally.counterexamples.iter().map(counterexample).collect::<Value>());
                let mispredicted = |term: &Term| json!({ "term": written(term), "link": link_to(term, *system) });
                object.add_any("mispredicted", tally.mispredicted.iter().map(mispredicted).collect::<Value>());
                let largest = |Sample { term, b, .. }| {
                    let link = link_to(&term, *system);
                    json!({ "term": written(&term), "b": b.to_string(), "link": link })
                };
                object.add_any("largest", tally.largest().map(largest));
            }
        }
    }
}
