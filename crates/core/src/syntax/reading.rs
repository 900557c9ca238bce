//! Takes a text through every stage before its definitions are expanded.

use super::letters::{self, Reading};
use super::notation::Notation;
use super::surface::Parsed;
use super::{mistakes, parser, survey, unknown_names};
use std::sync::Arc;

/// Reads whole words, and then reads again if some of them turn out to be runs of letters.
pub(super) fn read(source: &str, reading: Reading) -> Parsed<'_> {
    read_as(source, reading, survey::notation(source))
}

pub(super) fn read_as(source: &str, reading: Reading, notation: Notation) -> Parsed<'_> {
    let mut parsed = parser::parse(source, notation, &[]);
    let (split, mut remarks) = letters::decide(&parsed, reading);
    if !split.is_empty() {
        drop(parsed);
        parsed = parser::parse(source, notation, &split);
    }
    remarks.append(&mut parsed.tokens.remarks);
    mistakes::name_them(&mut parsed);
    remarks.append(&mut parsed.surface.remarks);
    remarks.extend(unknown_names::remarks(&parsed));
    remarks.sort_by_key(|remark| remark.span.range().start);
    let clauses = &mut parsed.surface.clauses;
    for remark in remarks {
        let started = clauses.partition_point(|clause| clause.span.range().start <= remark.span.range().start);
        if let Some(clause) = clauses.get_mut(started.saturating_sub(1)) {
            clause.remarks.push(Arc::new(remark));
        }
    }
    parsed
}
