//! Reports as JSON. See `docs/command-line.md`. Fields may be added, and none may go or change.

use super::pen::{Math, Notation, Pen, math};
use super::rank::Ranked;
use super::trace::Trace;
use super::types::{Legend, Written};
use super::unification::{Problem, Unification};
use super::{Body, Report, in_full, link_to};
use crate::limits::PRINTED_BYTES;
use crate::{Program, Sample, Span, Term};
use serde::Serialize;
use serde_json::{Map, Value, json};

const ASCII: Notation = Notation::Ascii;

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

    fn add_term(&mut self, key: &str, term: &Term) {
        let mut pen = Pen::new(ASCII, PRINTED_BYTES);
        pen.term(term);
        let cut = pen.cut;
        self.add(key, pen.finish().text);
        self.add_any("truncated", cut);
    }

    fn add_typing(&mut self, written: Written) {
        self.add("env", written.env.into_iter().collect::<Value>());
        self.add("type", written.ty);
        self.add_any("where", table(&written.legend));
        self.add_any("truncated", written.cut);
    }

    fn add_unification(&mut self, unification: &Unification) {
        let equations =
            |problem: &Problem| problem.equations.iter().map(|equation| equation.text.as_str()).collect::<Value>();
        let step = |problem: &Problem| json!({ "rule": problem.rule, "equations": equations(problem) });
        self.add("equations", unification.problems.first().map(equations));
        self.add("transformations", unification.problems.iter().skip(1).map(step).collect::<Value>());
        if unification.error.is_none() {
            self.add("substitution", table(&unification.substitution));
        }
        self.add_any("where", table(&unification.legend));
        self.add_any("truncated", unification.is_partial());
    }
}

fn value(item: impl Serialize) -> Value {
    serde_json::to_value(item).unwrap_or_default()
}

fn table(entries: &[(Math, Math)]) -> Value {
    entries.iter().map(|(name, ty)| (name.text.clone(), ty.text.clone())).collect()
}

fn redex((lambda, application): (Span, Span)) -> Value {
    json!({ "lambda": lambda, "application": application })
}

fn add_trace(object: &mut Object, trace: &Trace, program: &Program) {
    let calls = trace.calls(program, ASCII);
    object.add_any("truncated", trace.is_cut(calls.len()));
    let entries = calls.into_iter().map(|call| {
        let mut entry = Object::default();
        entry.add("rule", call.rule.name());
        entry.add("term", math(ASCII, 2_000, |pen| pen.subterm(&program.term, &trace.naming, call.node)).text);
        entry.add("span", value(program.place(call.node).whole));
        entry.add_typing(call.judgement.written(ASCII, 2_000, &mut Legend::default()));
        entry.add_any("b", call.b);
        if let Some(unification) = &call.unification {
            entry.add_unification(unification);
        }
        entry.add_any("units", call.units.into_iter().map(redex).collect::<Value>());
        entry.0
    });
    object.add("trace", entries.collect::<Value>());
}

impl Report {
    /// One JSON object on one line. Spans count UTF-8 bytes.
    pub fn to_json(&self) -> String {
        let mut object = Object::default();
        object.add("ok", self.error.is_none());
        if let Some(program) = self.program() {
            object.add_term("term", &program.term);
        }
        self.add_body(&mut object);
        object.add_any("notes", self.program().map(Program::notes));
        object.add_any("error", value(&self.error));
        serde_json::to_string(&object.0).unwrap_or_default()
    }

    fn add_body(&self, object: &mut Object) {
        match &self.body {
            Body::Nothing => {}
            Body::Inference { program, typing, ways_on } => {
                if let Some(typing) = typing {
                    let mut legend = Legend::if_shared(&typing.judgement.types, 1_000_000);
                    object.add_typing(typing.judgement.written(ASCII, PRINTED_BYTES, &mut legend));
                    object.add_any("b", typing.b());
                    object.add_any("rank", typing.rank().map(|(rank, _)| rank));
                    object.add_any("rank_span", value(typing.rank().map(|(_, span)| span)));
                }
                object.add_any("typable_in", ways_on.iter().map(|(system, _)| system.name()).collect::<Value>());
                if let Some(trace) = self.trace(program) {
                    add_trace(object, &trace, program);
                }
            }
            Body::Reduction { program, reduction } => {
                object.add("steps", reduction.steps.to_string());
                if let Ok(normal_form) = &reduction.end {
                    object.add_term("normal_form", normal_form);
                }
                if self.options.trace {
                    let terms = self.sequence(program, reduction, ASCII);
                    object.add_any("truncated", terms.len() as u64 <= reduction.steps);
                    let steps = terms.into_iter().filter_map(|step| {
                        let pair = step.redex?;
                        Some(json!({ "redex": redex(program.redex_place(pair.lambda, pair.application)), "term": step.term }))
                    });
                    object.add("trace", steps.collect::<Value>());
                }
            }
            Body::Unification(solver) => {
                let unification = in_full(solver, ASCII);
                object.add_unification(&unification);
                object.add_any("b", unification.error.is_none().then(|| unification.b.to_string()));
            }
            Body::Rank(source) => {
                if let Ok(ranked) = Ranked::new(source, ASCII) {
                    object.add("type", ranked.ty.text);
                    object.add("rank", ranked.rank);
                    object.add("linear_rank", ranked.linear_rank);
                }
            }
            Body::Check(verdict) => {
                object.add("tight", verdict.tight);
                object.add_any("b", verdict.b.map(|b| b.to_string()));
                object.add("certified", verdict.certified_steps().is_some());
                object.add("system", verdict.calculus.name());
                object.add_term("term", &verdict.term);
            }
            Body::Census(system, tally) => {
                object.add("closed", tally.closed);
                object.add("typable", tally.typable);
                object.add_any("undecided", Some(tally.undecided).filter(|&count| count > 0));
                let counterexample = |sample: &Sample| {
                    let term = math(ASCII, PRINTED_BYTES, |pen| pen.term(&sample.term)).text;
                    json!({ "term": term, "b": sample.b.to_string(), "steps": sample.steps.to_string(), "link": link_to(sample, *system) })
                };
                object.add("counterexamples", tally.counterexamples.iter().map(counterexample).collect::<Value>());
            }
        }
    }
}
