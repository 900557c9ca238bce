//! Remarks on names that nothing binds or defines, where they may be slips.

use super::remark::{Remark, Topic};
use super::spelling;
use super::surface::{Expr, Meaning, NAMES_CHECKED, Parsed};
use crate::Span;
use crate::term::Name;

/// Looks at the first use, in each clause, of each name that nothing binds or defines.
pub(super) fn remarks(parsed: &Parsed<'_>) -> Vec<Remark> {
    let (names, mut remarks) = (&parsed.tokens.names, Vec::new());
    let is_unknown = |name: Name| parsed.meaning(name) == Meaning::Unknown;
    let has_then = names.get("then").is_some_and(is_unknown);
    let mut last_clause = vec![usize::MAX; names.len()];
    let mut nearest: Vec<(Name, Option<&str>)> = Vec::new();
    for (at, clause) in parsed.surface.clauses.iter().enumerate() {
        for &(expr, outer) in &parsed.surface.exprs[clause.exprs.clone()] {
            let Expr::Unbound(name) = expr else { continue };
            if !is_unknown(name) || std::mem::replace(&mut last_clause[name.index()], at) == at {
                continue;
            }
            let typed = names.spelling(name);
            // The span of a name takes in any brackets around it.
            let inner = parsed.source[outer.range()].find(typed).map(|offset| outer.range().start + offset);
            let span = inner.map_or(outer, |start| Span::new(start, start + typed.len()));
            if typed.len() > 2 && nearest.len() < NAMES_CHECKED && nearest.iter().all(|seen| seen.0 != name) {
                nearest.push((name, parsed.near_miss(typed)));
            }
            let stem = spelling::stem(typed);
            let follows_known_name = stem.len() < typed.len()
                && (parsed.surface.extends_a_binder.contains(&(name, at)) || parsed.defines(stem));
            let word = typed.to_owned();
            if typed == "else" && has_then {
                remarks.push(Topic::IfThenElse.at(span));
            } else if follows_known_name && typed.contains(['-', '?', '!']) {
                remarks.push(Topic::Marked(word).at(span));
            } else if follows_known_name {
                remarks.push(Topic::Numbered(word).at(span).or(span, format!("{stem} {}", &typed[stem.len()..])));
            } else if let Some(&(_, Some(known))) = nearest.iter().find(|seen| seen.0 == name) {
                remarks.push(Topic::NearMiss(word, known.into()).at(span).or(span, known.into()));
            }
        }
    }
    remarks
}
