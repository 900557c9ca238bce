//! Builds the nodes of a term, with a stack of open constructs in place of recursion.

use crate::Span;
use crate::syntax::problem::{Problem, SyntaxError};
use crate::syntax::surface::{Expr, ExprId, Mention, Surface};
use crate::syntax::token::Bracket;
use crate::term::Name;

/// A construct that waits for a token to close it.
#[derive(Clone, Copy)]
pub(super) enum Waiting {
    Bracket(Bracket, Span),
    /// The name that a `let` binds, and where that stands.
    LetValue(Name, Span),
}

/// A construct that extends as far to the right as it can.
enum Body {
    /// With a value, the body of a `let`. `hidden` is the level that the name had outside.
    Lam { name: Name, head: Span, hidden: Option<u32>, value: Option<ExprId> },
    /// What follows Haskell's `$`.
    Argument,
}

#[derive(Default)]
pub(super) struct Tree {
    pub(super) out: Surface,
    pub(super) keeps_mentions: bool,
    /// The application read so far inside the innermost construct.
    pub(super) current: Option<ExprId>,
    /// For each name, the level of its binder, if one is in scope.
    pub(super) levels: Vec<Option<u32>>,
    pub(super) depth: u32,
    /// Each with the application that it continues.
    bodies: Vec<(Body, Option<ExprId>)>,
    /// Each with the application that it continues, and the number of bodies around it.
    waiting: Vec<(Waiting, Option<ExprId>, usize)>,
}

impl Tree {
    pub(super) fn mention(&mut self, mention: Mention) {
        if self.keeps_mentions {
            self.out.mentions.push(mention);
        }
    }

    pub(super) fn waiting(&self) -> Option<Waiting> {
        self.waiting.last().map(|open| open.0)
    }

    /// Whether the innermost construct is a body, and has nothing in it yet.
    pub(super) fn lacks_body(&self) -> bool {
        self.current.is_none() && self.bodies.len() > self.waiting.last().map_or(0, |open| open.2)
    }

    pub(super) fn append(&mut self, expr: Expr, span: Span) {
        let id = self.out.push(expr, span);
        self.apply_to(id);
    }

    pub(super) fn apply_to(&mut self, argument: ExprId) {
        self.current = Some(self.applied(self.current, argument));
    }

    fn applied(&mut self, function: Option<ExprId>, argument: ExprId) -> ExprId {
        let Some(function) = function else { return argument };
        self.out.push(Expr::App(function, argument), self.out.span(function).to(self.out.span(argument)))
    }

    /// `head` is the λ with its binder, and `word` the binder alone.
    pub(super) fn open_lambda(&mut self, name: Name, head: Span, word: Span, value: Option<ExprId>) {
        self.mention(Mention::Binder(name, word));
        let hidden = self.levels[name.index()].replace(self.depth);
        self.depth += 1;
        self.bodies.push((Body::Lam { name, head, hidden, value }, self.current.take()));
    }

    pub(super) fn open_argument(&mut self) {
        self.bodies.push((Body::Argument, self.current.take()));
    }

    pub(super) fn wait(&mut self, waiting: Waiting) {
        self.waiting.push((waiting, self.current.take(), self.bodies.len()));
    }

    /// Closes the innermost waiting construct, or else the statement, and gives the term inside it. If that is missing,
    /// the error points at `last`.
    pub(super) fn close(&mut self, last: Span) -> Result<ExprId, SyntaxError> {
        let in_lambda = self.lacks_body() && matches!(self.bodies.last(), Some((Body::Lam { .. }, _)));
        let missing = if in_lambda { Problem::MissingBody } else { Problem::MissingTerm };
        let mut term = self.current.ok_or(missing.at(last))?;
        let (outer, bodies_outside) = self.waiting.pop().map_or((None, 0), |open| (open.1, open.2));
        while self.bodies.len() > bodies_outside
            && let Some((body, function)) = self.bodies.pop()
        {
            if let Body::Lam { name, head, hidden, value } = body {
                let span = head.to(self.out.span(term));
                self.levels[name.index()] = hidden;
                self.depth -= 1;
                self.mention(Mention::End(span));
                term = self.out.push(Expr::Lam { name, head, body: term }, span);
                term = value.map_or(term, |value| self.out.push(Expr::App(term, value), span));
            }
            term = self.applied(function, term);
        }
        self.current = outer;
        Ok(term)
    }

    /// Closes whatever a faulty statement, which ends at `last`, has left open. Its nodes are never expanded.
    pub(super) fn abandon(&mut self, last: Span) {
        self.waiting.clear();
        self.current = (!self.bodies.is_empty()).then(|| self.out.push(Expr::Bound(0), last));
        _ = self.close(last);
    }
}
