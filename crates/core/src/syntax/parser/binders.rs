//! The constructs that introduce names: a λ, a header and a `let`.

use super::{Open, Parser};
use crate::Span;
use crate::syntax::chars::is_sign;
use crate::syntax::lexer::{Bracket, Kind, Token};
use crate::syntax::surface::Expr;
use crate::syntax::{Problem, SyntaxError};
use crate::term::Name;

impl Parser<'_> {
    pub(super) fn binders(&mut self, lambda: Span) -> Result<(), SyntaxError> {
        let mut lambda = Some(lambda);
        loop {
            let token = self.peek();
            match token.kind {
                // A λ that is still being typed must not take the next statement's names.
                _ if token.indent.is_some() && self.at_next_statement() => {
                    let problem = if lambda.is_some() { Problem::MissingBinder } else { Problem::MissingDot };
                    return Err(problem.at(self.tokens[self.at - 1].span));
                }
                Kind::Word(name) => {
                    self.check_binder(name)?;
                    self.open_lambda(name, lambda.take().unwrap_or(token.span).to(token.span), token.span);
                }
                Kind::Fault(fault) => return Err(self.faults[fault as usize].clone()),
                Kind::Open(Bracket::Curly) | Kind::Close(Bracket::Curly) => {}
                Kind::End if lambda.is_some() => {
                    return Err(Problem::MissingBinder.at(self.tokens[self.at - 1].span));
                }
                Kind::Open(Bracket::Round) if self.tokens.get(self.at + 2).is_some_and(|t| t.kind == Kind::Colon) => {
                    return Err(Problem::Annotation.at(self.tokens[self.at + 2].span));
                }
                _ if lambda.is_some() => return Err(self.missing_binder()),
                Kind::Comma => {}
                Kind::Lambda => lambda = Some(token.span),
                Kind::Dot => {
                    self.at += 1;
                    return Ok(());
                }
                Kind::Colon => return Err(Problem::Annotation.at(token.span)),
                _ => return Err(Problem::MissingDot.at(token.span)),
            }
            self.at += 1;
        }
    }

    /// A sign with a name after it is no binder: `λx^A.x` has a type, and `m + n = …` an infix operator.
    fn check_binder(&self, name: Name) -> Result<(), SyntaxError> {
        if !matches!(self.tokens[self.at + 1].kind, Kind::Word(_) | Kind::Open(_)) {
            return Ok(());
        }
        match self.names.spelling(name) {
            "^" => Err(Problem::Annotation.at(self.peek().span)),
            sign if sign.starts_with(is_sign) => Err(Problem::UndefinedSign(sign.into()).at(self.peek().span)),
            _ => Ok(()),
        }
    }

    fn at_next_statement(&self) -> bool {
        self.at < self.line_by_line_until || self.at_header() || self.at_task().is_some()
    }

    /// `λ λ 2 1`, `λ.λ.1` and `λ (λ 0)` have indices in place of binders.
    fn missing_binder(&self) -> SyntaxError {
        const LOOKAHEAD: usize = 200;
        let mut ahead = self.tokens[self.at..].iter().take(LOOKAHEAD);
        match ahead.find(|token| !matches!(token.kind, Kind::Lambda | Kind::Dot | Kind::Open(_))) {
            Some(&Token { kind: Kind::Number(_), span, .. }) => {
                Problem::DeBruijn.at(self.tokens[self.at - 1].span.to(span))
            }
            _ => Problem::MissingBinder.at(self.peek().span),
        }
    }

    /// The name in a header, after any `rec`.
    pub(super) fn defined_name(&mut self, in_let: bool) -> Result<(Name, Span), SyntaxError> {
        if !self.at_header() {
            return Err(Problem::MissingBinding.at(self.peek().span));
        }
        let has_more_words = self.tokens[self.at + 1].kind != Kind::Equals;
        let follows_rec = self.after_rec && self.tokens[self.at - 1].kind != Kind::Let;
        if has_more_words && follows_rec && self.is_word(self.at, "and") {
            return Err(Problem::MutualRecursion.at(self.peek().span));
        } else if has_more_words && self.is_word(self.at, "where") {
            return Err(Problem::Where.at(self.peek().span));
        }
        self.after_rec = in_let && has_more_words && self.is_word(self.at, "rec");
        self.at += usize::from(self.after_rec);
        let Token { kind: Kind::Word(name), span, .. } = self.peek() else {
            return Err(Problem::MissingBinding.at(self.peek().span));
        };
        self.at += 1;
        self.out.defined.push(name);
        Ok((name, span))
    }

    /// The rest of a header: `f x y =` is `f = λx.λy.`, and `rec f =` is `f = Y λf.`
    pub(super) fn parameters(&mut self, defined: Name, span: Span) -> Result<(), SyntaxError> {
        if self.after_rec {
            self.append(Expr::FixedPoint, self.tokens[self.at - 2].span);
            self.open_lambda(defined, span, span);
        }
        while let Token { kind: Kind::Word(name), span, .. } = self.peek() {
            if self.is_word(self.at, "where") {
                return Err(Problem::Where.at(span));
            }
            self.check_binder(name)?;
            self.open_lambda(name, span, span);
            self.at += 1;
        }
        self.at += 1;
        Ok(())
    }

    pub(super) fn let_binding(&mut self, keyword: Option<Span>) -> Result<(), SyntaxError> {
        let (name, span) = self.defined_name(true)?;
        self.waiting.push(true);
        self.enter(Open::LetValue { name, head: keyword.unwrap_or(span).to(span) });
        self.being_defined[name.index()] = Some(Span::new(span.range().start, span.range().start));
        self.parameters(name, span)
    }

    pub(super) fn end_let_value(&mut self, token: Token) -> Result<(), SyntaxError> {
        self.close_bodies()?;
        let (name, head) = match self.open.last() {
            Some(&(Open::LetValue { name, head }, _)) => (name, head),
            Some((Open::Bracket(bracket, span), _)) => return Err(bracket.unclosed(*span)),
            _ => return Err(Problem::Stray.at(token.span)),
        };
        let value = self.finished()?;
        self.leave_waiting();
        self.being_defined[name.index()] = None;
        let hidden = self.bind(name, head);
        self.enter(Open::LetBody { name, head, hidden, value });
        Ok(())
    }
}
