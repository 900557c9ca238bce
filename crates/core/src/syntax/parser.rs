//! Tokens to [`Surface`], with a stack of open constructs in place of recursion.

use super::lexer::{Bracket, Kind, Token, Tokens};
use super::surface::{Expr, ExprId, Statement, Surface};
use super::{OnError, Problem, SyntaxError};
use crate::Span;
use crate::term::{Name, Names};

/// A name in scope: its binder's level, and the binder's place in [`Surface::binders`].
type Binding = Option<(u32, u32)>;

enum Open {
    /// These three end where the construct around them ends.
    Lam {
        name: Name,
        head: Span,
        hidden: Binding,
    },
    LetBody {
        name: Name,
        head: Span,
        hidden: Binding,
        value: ExprId,
    },
    Apply,
    /// These two wait for a token.
    Bracket(Bracket, Span),
    LetValue {
        name: Name,
        head: Span,
    },
}

struct Parser<'a> {
    tokens: &'a [Token],
    names: &'a Names,
    on_error: OnError,
    at: usize,
    out: Surface,
    /// Each open construct, with the application that it continues.
    open: Vec<(Open, Option<ExprId>)>,
    /// For each open bracket (`false`) or `let` (`true`), innermost last.
    waiting: Vec<bool>,
    /// The application read so far inside the innermost construct.
    current: Option<ExprId>,
    scope: Vec<Binding>,
    depth: u32,
    /// The positions of each `let` that no `in` matches: OCaml's top-level definitions.
    lone_lets: Vec<usize>,
}

pub(crate) fn parse(tokens: &Tokens, on_error: OnError) -> Result<Surface, SyntaxError> {
    let mut lone_lets = Vec::new();
    for (at, token) in tokens.tokens.iter().enumerate() {
        match token.kind {
            Kind::Let => lone_lets.push(at),
            Kind::In => drop(lone_lets.pop()),
            _ => {}
        }
    }
    let mut parser = Parser {
        tokens: &tokens.tokens,
        names: &tokens.names,
        on_error,
        at: 0,
        out: Surface::default(),
        open: Vec::new(),
        waiting: Vec::new(),
        current: None,
        scope: vec![None; tokens.names.len()],
        depth: 0,
        lone_lets,
    };
    let mut indent = 0;
    loop {
        let token = parser.peek();
        indent = token.indent.unwrap_or(indent);
        match token.kind {
            Kind::End => return Ok(parser.out),
            Kind::Semicolon => parser.at += 1,
            _ => {
                on_error.handle(parser.statement(indent))?;
                parser.abandon_open();
            }
        }
    }
}

impl Parser<'_> {
    fn peek(&self) -> Token {
        self.tokens[self.at]
    }

    /// Whether `name parameters… =` starts here, all on one line.
    fn at_header(&self) -> bool {
        let mut rest = self.tokens[self.at..].iter();
        matches!(rest.next(), Some(Token { kind: Kind::Word(_), .. }))
            && rest
                .find(|token| !matches!(token.kind, Kind::Word(_)) || token.indent.is_some())
                .is_some_and(|token| token.kind == Kind::Equals)
    }

    fn at_lone_let(&self) -> bool {
        self.peek().kind == Kind::Let && self.lone_lets.binary_search(&self.at).is_ok()
    }

    fn statement(&mut self, indent: u16) -> Result<(), SyntaxError> {
        let first = self.out.exprs.len();
        let lone_let = self.at_lone_let();
        self.at += usize::from(lone_let);
        let mut name = None;
        if lone_let || self.at_header() {
            let header = self.defined_name()?;
            self.out.headers.push(header);
            name = Some(header.0);
            self.parameters();
        }
        while !self.at_statement_end(indent) {
            let next = self.at + 1;
            self.on_error.handle(self.token())?;
            self.at = self.at.max(next);
        }
        self.close_bodies()?;
        match self.open.last() {
            Some((Open::Bracket(bracket, span), _)) => return Err(bracket.unclosed(*span)),
            Some(_) => return Err(Problem::MissingIn.at(self.peek().span)),
            None => self.finished()?,
        };
        self.out.statements.push(Statement { name, exprs: first..self.out.exprs.len() });
        Ok(())
    }

    /// Forgets whatever a faulty statement has left open.
    fn abandon_open(&mut self) {
        while let Some((open, _)) = self.open.pop() {
            if let Open::Lam { name, hidden, .. } | Open::LetBody { name, hidden, .. } = open {
                self.scope[name.index()] = hidden;
            }
        }
        self.waiting.clear();
        self.current = None;
        self.depth = 0;
    }

    /// A line starts a new statement unless it is indented further or the one above is unfinished.
    fn at_statement_end(&self, indent: u16) -> bool {
        let token = self.peek();
        let in_let = self.waiting.last() == Some(&true);
        match (token.kind, token.indent) {
            (Kind::End, _) => true,
            (Kind::Semicolon, _) => !in_let,
            (_, None) => false,
            _ if self.at_header() || self.at_lone_let() => !in_let || self.at_lone_let(),
            (Kind::Word(_) | Kind::Number(_) | Kind::Lambda | Kind::Open(_) | Kind::Let, Some(column)) => {
                self.waiting.is_empty() && self.current.is_some() && column <= indent
            }
            _ => false,
        }
    }

    fn token(&mut self) -> Result<(), SyntaxError> {
        let token = self.peek();
        if token.indent.is_some() && self.current.is_some() && self.at_header() {
            self.end_let_value(token)?;
            return self.let_binding(None);
        }
        self.at += 1;
        match token.kind {
            Kind::Word(name) => self.variable(name, token.span)?,
            Kind::Number(n) => self.append(Expr::Numeral(n), token.span),
            Kind::Lambda => self.binders(token.span)?,
            Kind::Let => self.let_binding(Some(token.span))?,
            Kind::In => self.end_let_value(token)?,
            Kind::Semicolon => {
                self.end_let_value(token)?;
                match self.peek().kind {
                    Kind::In => self.at += 1,
                    _ => self.let_binding(None)?,
                }
            }
            Kind::Open(bracket) => {
                self.waiting.push(false);
                self.enter(Open::Bracket(bracket, token.span));
            }
            Kind::Close(bracket) => self.close_bracket(bracket, token.span)?,
            Kind::Apply => {
                // `f $ g x` is `f (g x)`.
                self.current.ok_or(Problem::Stray.at(token.span))?;
                self.enter(Open::Apply);
            }
            // The full stop of the sentence that the term was copied from.
            Kind::Dot | Kind::Comma
                if self.peek().kind == Kind::End && self.current.is_some() && token.span.range().len() == 1 => {}
            Kind::Colon => return Err(Problem::Annotation.at(token.span)),
            Kind::Dot => return Err(Problem::StrayDot.at(token.span)),
            Kind::Equals => return Err(Problem::StrayEquals.at(token.span)),
            Kind::Comma | Kind::End => return Err(Problem::Stray.at(token.span)),
        }
        Ok(())
    }

    fn enter(&mut self, open: Open) {
        self.open.push((open, self.current.take()));
    }

    fn append(&mut self, expr: Expr, span: Span) {
        let id = self.out.push(expr, span);
        self.apply_to(id);
    }

    fn apply_to(&mut self, argument: ExprId) {
        self.current = Some(match self.current {
            None => argument,
            Some(function) => {
                let span = self.out.span(function).to(self.out.span(argument));
                self.out.push(Expr::App(function, argument), span)
            }
        });
    }

    /// Takes the term that must have been read by now.
    fn finished(&mut self) -> Result<ExprId, SyntaxError> {
        let problem = match self.open.last() {
            Some((Open::Lam { .. } | Open::LetBody { .. }, _)) => Problem::MissingBody,
            _ => Problem::MissingTerm,
        };
        self.current.take().ok_or(problem.at(self.tokens[self.at.saturating_sub(1)].span))
    }

    fn variable(&mut self, name: Name, span: Span) -> Result<(), SyntaxError> {
        if self.names.spelling(name) == "_" {
            return Err(Problem::Wildcard.at(span));
        }
        let expr = match self.scope[name.index()] {
            Some((level, binder)) => {
                self.out.binders[binder as usize].1 = true;
                Expr::Bound(self.depth - 1 - level)
            }
            None => Expr::Unbound(name),
        };
        self.append(expr, span);
        Ok(())
    }

    /// Brings `name` into scope and returns the binding that it hides.
    fn bind(&mut self, name: Name, head: Span) -> Binding {
        self.out.binders.push((head, false));
        self.depth += 1;
        self.scope[name.index()].replace((self.depth - 1, self.out.binders.len() as u32 - 1))
    }

    fn open_lambda(&mut self, name: Name, head: Span) {
        let hidden = self.bind(name, head);
        self.enter(Open::Lam { name, head, hidden });
    }

    fn binders(&mut self, lambda: Span) -> Result<(), SyntaxError> {
        let mut lambda = Some(lambda);
        loop {
            let token = self.peek();
            match token.kind {
                // A λ that is still being typed must not take the next definition's name.
                Kind::Word(_) if self.on_error == OnError::Skip && token.indent.is_some() && self.at_header() => {
                    return Err(Problem::MissingDot.at(token.span));
                }
                Kind::Word(name) => self.open_lambda(name, lambda.take().unwrap_or(token.span).to(token.span)),
                Kind::Open(Bracket::Curly) | Kind::Close(Bracket::Curly) => {}
                Kind::End if lambda.is_some() => {
                    return Err(Problem::MissingBinder.at(self.tokens[self.at - 1].span));
                }
                Kind::Open(Bracket::Round) if self.tokens.get(self.at + 2).is_some_and(|t| t.kind == Kind::Colon) => {
                    return Err(Problem::Annotation.at(self.tokens[self.at + 2].span));
                }
                _ if lambda.is_some() => return Err(Problem::MissingBinder.at(token.span)),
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

    fn defined_name(&mut self) -> Result<(Name, Span), SyntaxError> {
        let token = self.peek();
        let (Kind::Word(name), true) = (token.kind, self.at_header()) else {
            return Err(Problem::MissingBinding.at(token.span));
        };
        self.at += 1;
        if self.names.spelling(name) == "rec" && self.peek().kind != Kind::Equals {
            return Err(Problem::LetRec.at(token.span));
        }
        self.out.defined.push(name);
        Ok((name, token.span))
    }

    /// The rest of a header: `f x y =` is `f = λx.λy.`
    fn parameters(&mut self) {
        while let Token { kind: Kind::Word(name), span, .. } = self.peek() {
            self.open_lambda(name, span);
            self.at += 1;
        }
        self.at += 1;
    }

    fn let_binding(&mut self, keyword: Option<Span>) -> Result<(), SyntaxError> {
        let (name, span) = self.defined_name()?;
        self.waiting.push(true);
        self.enter(Open::LetValue { name, head: keyword.unwrap_or(span).to(span) });
        self.parameters();
        Ok(())
    }

    fn end_let_value(&mut self, token: Token) -> Result<(), SyntaxError> {
        self.close_bodies()?;
        let (name, head) = match self.open.last() {
            Some(&(Open::LetValue { name, head }, _)) => (name, head),
            Some((Open::Bracket(bracket, span), _)) => return Err(bracket.unclosed(*span)),
            _ => return Err(Problem::Stray.at(token.span)),
        };
        let value = self.finished()?;
        self.leave_waiting();
        let hidden = self.bind(name, head);
        self.enter(Open::LetBody { name, head, hidden, value });
        Ok(())
    }

    fn close_bracket(&mut self, bracket: Bracket, span: Span) -> Result<(), SyntaxError> {
        self.close_bodies()?;
        let opener = match self.open.last() {
            Some(&(Open::Bracket(kind, opener), _)) if kind == bracket => opener,
            Some((Open::Bracket(other, opener), _)) => return Err(other.unclosed(*opener)),
            Some(_) => return Err(Problem::MissingIn.at(span)),
            None => return Err(Problem::Unopened.at(span)),
        };
        let inner = self.finished()?;
        self.out.exprs[inner.index()].1 = opener.to(span);
        self.leave_waiting();
        self.apply_to(inner);
        Ok(())
    }

    fn leave_waiting(&mut self) {
        self.waiting.pop();
        self.current = self.open.pop().and_then(|(_, outer)| outer);
    }

    /// Ends every body that extends as far right as it can.
    fn close_bodies(&mut self) -> Result<(), SyntaxError> {
        while let Some((Open::Lam { .. } | Open::LetBody { .. } | Open::Apply, _)) = self.open.last() {
            let mut term = self.finished()?;
            let Some((open, outer)) = self.open.pop() else { break };
            if let Open::Lam { name, head, hidden } | Open::LetBody { name, head, hidden, .. } = open {
                self.scope[name.index()] = hidden;
                self.depth -= 1;
                let span = head.to(self.out.span(term));
                term = self.out.push(Expr::Lam { name, head, body: term }, span);
                if let Open::LetBody { value, .. } = open {
                    term = self.out.push(Expr::App(term, value), span);
                }
            }
            self.current = outer;
            self.apply_to(term);
        }
        Ok(())
    }
}
