//! Reads the environment and the type of a judgement `Γ ⊢ M : σ`.

use super::problem::{Problem, SyntaxError};
use super::token::{Kind, Token};
use super::types::TypeReader;
use crate::Span;
use crate::term::{Name, Names};
use crate::types::{Ty, Types};
use hashbrown::HashSet;

/// The typing that a text claims for its term.
#[derive(Debug)]
pub(crate) struct Claim {
    /// Its variables have their names as labels.
    pub(crate) types: Types,
    pub(crate) env: Vec<(String, Vec<Ty>)>,
    pub(crate) ty: Ty,
}

/// The tokens of a judgement.
pub(super) struct Parts<'a> {
    pub(super) environment: &'a [Token],
    pub(super) turnstile: Span,
    pub(super) term: &'a [Token],
    /// From the colon on. Empty if there is no colon.
    ty: &'a [Token],
}

/// `None` if the statement has no `⊢`. No type has a colon, so the last colon is the one before σ.
pub(super) fn parts(statement: &[Token]) -> Option<Parts<'_>> {
    let (environment, rest) = statement.split_at(statement.iter().position(|token| token.kind == Kind::Turnstile)?);
    let (term, ty) =
        rest[1..].split_at(rest[1..].iter().rposition(|token| token.kind == Kind::Colon).unwrap_or(rest.len() - 1));
    Some(Parts { environment, turnstile: rest[0].span, term, ty })
}

/// Each name that has a colon after it.
pub(super) fn declared(environment: &[Token]) -> impl Iterator<Item = (Name, Span)> {
    environment.windows(2).filter_map(|pair| match (pair[0].kind, pair[1].kind) {
        (Kind::Word(name), Kind::Colon) => Some((name, pair[0].span)),
        _ => None,
    })
}

impl Claim {
    pub(super) fn read(source: &str, parts: &Parts<'_>, names: &Names) -> Result<Self, SyntaxError> {
        let [colon, .., last] = parts.ty else { return Err(Problem::MissingClaimedType.at(parts.turnstile)) };
        let mut rest = match parts.environment {
            [Token { kind: Kind::Open(_), .. }, inner @ .., Token { kind: Kind::Close(_), .. }] => inner,
            [only] if matches!(&source[only.span.range()], "∅" | "·" | "\\emptyset" | "\\varnothing" | "\\cdot") => {
                &[]
            }
            all => all,
        };
        let (mut reader, mut env, mut seen) = (TypeReader::default(), Vec::new(), HashSet::new());
        while let [first, ..] = rest {
            let [Token { kind: Kind::Word(name), .. }, Token { kind: Kind::Colon, span: colon, .. }, after @ ..] = rest
            else {
                return Err(Problem::MissingDeclaration.at(first.span));
            };
            let is_next = |near: &[Token]| near[0].kind == Kind::Comma && near[2].kind == Kind::Colon;
            let length = after.windows(3).position(is_next).unwrap_or(after.len());
            let spelling = names.spelling(*name).to_owned();
            if !seen.insert(name) {
                return Err(Problem::DeclaredTwice(spelling).at(first.span));
            }
            let end = after[..length].last().map_or(*colon, |token| token.span);
            env.push((spelling, reader.claimed(source, *colon, end)?));
            rest = after.get(length + 1..).unwrap_or_default();
        }
        let [ty] = reader.claimed(source, colon.span, last.span)?[..] else {
            return Err(Problem::MisplacedSequence.at(colon.span.to(last.span)));
        };
        Ok(Self { types: reader.into_types(), env, ty })
    }
}
