//! What each word of a text is, for an editor to colour it by.

use super::decode::check_source_size;
use super::letters::Reading;
use super::reading;
use super::surface::{Expr, Meaning};
use super::token::Kind;
use crate::Span;
use serde::{Deserialize, Serialize};

/// What a part of a source text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[doc(hidden)]
pub enum Role {
    /// A comment, with its delimiters.
    Comment,
    /// The name that a definition introduces.
    Definition,
    /// A use of a definition, a name from the prelude, or a numeral.
    Name,
    /// A binder, or a variable that one binds.
    Variable,
    /// A name that nothing binds or defines, and which is therefore a free variable.
    Unknown,
}

/// The words and comments of a text, in order, as [`parse_with`](crate::parse_with) reads them.
/// Faults are passed over, so the text need not be a term yet.
///
/// ```
/// use linrank_core::{Reading, Role, roles};
///
/// let found: Vec<Role> = roles("(λx.x I y # open", Reading::Auto).into_iter().map(|(_, role)| role).collect();
/// assert_eq!(found, [Role::Variable, Role::Variable, Role::Name, Role::Unknown, Role::Comment]);
/// ```
#[doc(hidden)]
pub fn roles(source: &str, reading: Reading) -> Vec<(Span, Role)> {
    if check_source_size(source.len()).is_err() {
        return Vec::new();
    }
    let read = reading::read(source, reading);
    let words = read.tokens.tokens.iter().filter_map(|token| match token.kind {
        Kind::Word(_) => Some((token.span, Role::Variable)),
        Kind::Number(_) => Some((token.span, Role::Name)),
        _ => None,
    });
    let mut words: Vec<(Span, Role)> = words.collect();

    let uses = read.surface.exprs.iter().filter_map(|&(expr, span)| match expr {
        Expr::Unbound(name) if read.meaning(name) == Meaning::Unknown => Some((span, Role::Unknown)),
        Expr::Unbound(name) if read.meaning(name) == Meaning::Defined => Some((span, Role::Name)),
        _ => None,
    });
    let headers = read.surface.clauses.iter().filter_map(|it| it.name.and(Some((it.name_span, Role::Definition))));
    for (span, role) in uses.chain(headers) {
        // The span of a name takes in any brackets around it.
        let at = words.partition_point(|(word, _)| word.range().start < span.range().start);
        if let Some(word) = words.get_mut(at) {
            word.1 = role;
        }
    }

    words.extend(read.tokens.comments.iter().map(|&span| (span, Role::Comment)));
    words.sort_by_key(|(span, _)| span.range().start);
    words
}
