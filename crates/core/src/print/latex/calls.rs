//! The calls of T in LaTeX. As on the page, all the calls inside an abbreviation are shown as one, unless the user has
//! opened that abbreviation.

use super::DocumentClass;
use super::sequences::{PACKAGES, unification};
use super::sheet::{Block, Sheet};
use crate::infer::{Call, Refusal, Trace};
use crate::print::numbers::{abridged_in, counted};
use crate::print::pen::{Notation, formula};
use crate::print::trace::{WrittenCall, WrittenTrace, line};
use crate::term::{NodeId, Term};
use crate::types::OwnedType;
use crate::{Error, ErrorKind, Limit};

/// The room for a call's number, or for a word such as "argument".
const NUMBER: f32 = 3.0;
const WORD: f32 = 5.0;
const ARGUMENTS_SHOWN: usize = 8;
const TERM_BYTES: usize = 100;
const TYPE_BYTES: usize = 400;

/// The calls in order, without those inside an abbreviation that is shown as one call.
fn listed<'a>(trace: &'a Trace, is_closed: impl Fn(Call<'_>) -> bool) -> Vec<Call<'a>> {
    let (mut listed, mut calls) = (Vec::new(), trace.calls().rev().peekable());
    while let Some(call) = calls.next() {
        while is_closed(call) && calls.next_if(|inner| call.inner_calls().contains(&inner.index())).is_some() {}
        listed.push(call);
    }
    listed.reverse();
    listed
}

/// `Γ ⊢ M : σ, b = n`
fn typing(call: Call<'_>) -> String {
    let b = call.count().map_or(String::new(), |b| format!(",\\quad b = {}", abridged_in(Notation::Latex, &b)));
    line(call, &call.judgement(), Notation::Latex, TYPE_BYTES) + &b
}

/// The first line of a call: its number and what it is about.
fn heading(class: DocumentClass, number: usize, name: &str, formula: &str) -> Block {
    Block::formula(class, &format!("{number}."), NUMBER, &format!("\\textbf{{{name}:}}\\ {formula}"), "")
}

/// A sentence, with a space between words at which a row may end.
fn remark(class: DocumentClass, indent: f32, sentence: &str) -> Block {
    let words: Vec<String> = sentence.split(' ').map(|word| format!("\\text{{{word}}}")).collect();
    Block::formula(class, "", indent, &words.join("\\ "), "")
}

fn mark_rank(sheet: &mut Sheet, call: Call<'_>) {
    if call.trace.first_beyond_rank_2().is_some_and(|first| first.index() == call.index()) {
        sheet.add(&remark(sheet.class, WORD, Trace::BEYOND_RANK_2));
    }
}

/// An application with the typings that it starts from, its equations, and what it returns.
fn application(
    sheet: &mut Sheet,
    number: usize,
    WrittenCall { call, judgement, unification: steps }: &WrittenCall<'_>,
) {
    let class = sheet.class;
    let subject = formula(Notation::Latex, TERM_BYTES, |pen| pen.subterm(call.subterm())).text;
    sheet.end_section();
    sheet.add(&heading(class, number, &format!("Rule {}", call.case().name()), &subject));
    let copies = if call.copies() > 1 { format!("(typed {} times)", call.copies()) } else { String::new() };
    let roles = std::iter::once(("function", "")).chain(std::iter::repeat_n(("argument", &*copies), ARGUMENTS_SHOWN));
    let premises = call.premises();
    for ((role, note), &premise) in roles.zip(&premises) {
        sheet.add(&Block::formula(class, role, WORD, &typing(premise), note));
    }
    if premises.len() > 1 + ARGUMENTS_SHOWN {
        sheet.add(&Block::formula(class, "", WORD, "\\cdots", ""));
    }
    mark_rank(sheet, *call);
    let last_step = steps.as_ref().and_then(|steps| unification(sheet, steps, call.trace.counts(), WORD));
    let result = line(*call, judgement, Notation::Latex, TYPE_BYTES);
    let b =
        call.sum_in(Notation::Latex).or_else(|| Some(format!("b = {}", abridged_in(Notation::Latex, &call.count()?))));
    let result = Block::formula(class, "result", WORD, &result, "");
    let sum = b.map(|b| Block::formula(class, "", WORD, &b, ""));
    sheet.reveal(last_step.as_ref(), &result.above(sum.unwrap_or_default()), Vec::new());
    sheet.end_section();
}

fn refusal(class: DocumentClass, number: usize, whole: &Term, refusal: &Refusal) -> Block {
    let term = |id: NodeId| formula(Notation::Latex, TERM_BYTES, |pen| pen.subterm(whole.at(id))).text;
    let ty = |ty: &OwnedType| ty.get().written(Notation::Latex, TYPE_BYTES).text;
    let (name, why) = match refusal {
        Refusal::UnusedBinder { lambda } => {
            let lambda = formula(Notation::Latex, TERM_BYTES, |pen| pen.opened(whole.at(*lambda))).text;
            ("Rule 2a fails", format!("{lambda}\\ \\text{{never uses its binder.}}"))
        }
        Refusal::ArgumentNotLinear { argument, ty: its_type, .. } => {
            let mut quoted = term(*argument);
            if whole.at(*argument).abbreviation().is_some() {
                quoted += " = ";
                quoted += &formula(Notation::Latex, TERM_BYTES, |pen| pen.opened(whole.at(*argument))).text;
            }
            let typed = format!("{quoted}\\ \\text{{has the type}}\\ {}", ty(its_type));
            ("Rule 3d fails", format!("\\text{{the argument}}\\ {typed},\\ \\text{{which is not linear.}}"))
        }
        Refusal::NotUnifiable { application, variable, ty: other, .. } => (
            "The occurs check fails",
            format!("{}\\ \\text{{needs}}\\ {} = {}.", term(*application), ty(variable), ty(other)),
        ),
        Refusal::Limit(Limit::Expansion) => ("No trace", "\\text{the expansion is too large.}".into()),
        Refusal::Limit(_) | Refusal::NoExpansion { .. } => ("No typing", "\\text{a limit was reached.}".into()),
    };
    heading(class, number, name, &why)
}

impl Trace {
    /// The calls with their transformations, to paste into a LaTeX document. They are numbered from 1, and a
    /// refusal gets the last number. A name counts as one call, unless its [`Call::index`] is among `opened`.
    ///
    /// `only` picks one of them by its number, and is an error if there is none with that number.
    pub fn to_latex(&self, class: DocumentClass, opened: &[u32], only: Option<usize>) -> Result<String, Error> {
        let is_closed =
            |call: Call<'_>| call.subterm().abbreviation().is_some() && !opened.contains(&(call.index() as u32));
        let calls = listed(self, is_closed);
        let refused = if self.is_cut() { None } else { self.refusal() };
        let count = calls.len() + usize::from(refused.is_some());
        let chosen = match only {
            None => 0..count,
            Some(number) if (1..=count).contains(&number) => number - 1..number,
            Some(number) => {
                let message =
                    format!("There is no call {number}: the inference has {}.", counted(count as u64, "call"));
                return Err(Error::new(ErrorKind::Malformed, message));
            }
        };
        let wanted = &calls[chosen.start..chosen.end.min(calls.len())];
        let written = WrittenTrace::of(self, wanted, &|call| !is_closed(call), Notation::Latex);
        let mut sheet = Sheet::new(class, "Inference", PACKAGES);
        if self.is_expansion() {
            sheet.add(&remark(class, 0.0, Trace::EXPANSION));
        }
        for (number, entry) in (chosen.start + 1..).zip(&written.calls) {
            let call = entry.call;
            if is_closed(call) {
                sheet.add(&heading(class, number, "Name", &typing(call)));
                let first = self.first_beyond_rank_2().map(Call::index);
                if first.is_some_and(|first| (call.inner_calls().start..=call.index()).contains(&first)) {
                    sheet.add(&remark(class, NUMBER, Trace::BEYOND_RANK_2));
                }
            } else if call.subterm().children().count() == 2 {
                application(&mut sheet, number, entry);
            } else {
                sheet.add(&heading(class, number, &format!("Rule {}", call.case().name()), &typing(call)));
            }
        }
        if written.calls.len() < wanted.len() || (only.is_none() && self.is_cut()) {
            sheet.add(&Block::formula(class, "", NUMBER, "\\cdots", ""));
        }
        if chosen.end == count
            && let Some(refused) = refused
        {
            sheet.add(&refusal(class, count, &self.term, refused));
        }
        Ok(sheet.finish())
    }
}
