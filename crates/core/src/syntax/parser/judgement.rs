//! Takes a judgement `Γ ⊢ M : σ` apart.

use super::Parser;
use crate::syntax::claim::{Claim, index_of};
use crate::syntax::problem::{Problem, SyntaxError};
use crate::syntax::remark::Topic;
use crate::syntax::surface::{Clause, Meaning, Mention};
use crate::syntax::token::{Kind, Token};
use std::sync::Arc;

/// The place of the colon before σ. No type has a colon, so it is the last, unless that one follows a binder.
fn colon_before_type(tokens: &[Token]) -> Option<usize> {
    let colon = tokens.iter().rposition(|token| token.kind == Kind::Colon)?;
    let follows_binder = matches!(&tokens[..colon], [.., lambda, _] if lambda.kind == Kind::Lambda);
    (!follows_binder).then_some(colon)
}

impl Parser<'_> {
    /// Leaves only `M` to be read. Γ counts as binders in the choice between words and letters.
    pub(super) fn judgement(&mut self, clause: &mut Clause) -> Result<(), SyntaxError> {
        let (environment, turnstile, rest) = match self.rest.iter().position(|token| token.kind == Kind::Turnstile) {
            Some(at) => (&self.rest[..at], Some(self.rest[at].span), &self.rest[at + 1..]),
            None if self.expects_judgement && colon_before_type(self.rest).is_some() => (&[][..], None, self.rest),
            None => return Ok(()),
        };
        let (term, ty) = rest.split_at(colon_before_type(rest).unwrap_or(rest.len()));
        (self.rest, self.last) = (term, turnstile.unwrap_or(self.last));
        for pair in environment.windows(2) {
            if let (Kind::Word(name), Kind::Colon) = (pair[0].kind, pair[1].kind) {
                self.tree.out.add_meaning(name, Meaning::Declared);
                if self.declared.insert(name) {
                    self.tree.mention(Mention::Binder(name, pair[0].span));
                }
            }
        }
        if let [first @ Token { kind: Kind::Number(_), .. }, _, ..] = term
            && turnstile.is_some_and(|turnstile| turnstile.range().end == first.span.range().start)
        {
            self.tree.out.remarks.push(Topic::TurnstileLabel(self.spelling(*first).into()).at(first.span));
        }
        if let Some(colon) = term.iter().find(|token| token.kind == Kind::Colon) {
            return Err(Problem::AnnotatedBinder.at(colon.span));
        }
        let [_colon, _, ..] = ty else { return Err(Problem::MissingClaimedType.at(self.last)) };
        let index = turnstile.and_then(|turnstile| index_of(&self.source[turnstile.range()]));
        clause.claim = Some(Arc::new(Claim::read(self.source, &self.lexed.names, environment, ty, index)?));
        Ok(())
    }
}
