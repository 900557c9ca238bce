//! The grammar of a statement.

mod judgement;
mod tree;

use super::chars::is_sign;
use super::command::{Command, Detail, Task};
use super::notation::Notation;
use super::problem::{Problem, SyntaxError};
use super::remark::Topic;
use super::spelling::stem;
use super::split::{self, Extent};
use super::surface::{Clause, Expr, Meaning, Mention, Parsed};
use super::token::{Bracket, Dot, Kind, Token, Tokens, starts_header};
use super::{dialects, lexer, prelude};
use crate::Span;
use crate::term::Name;
use hashbrown::{HashMap, HashSet};
use tree::{Tree, Waiting};

struct Parser<'a> {
    source: &'a str,
    lexed: &'a Tokens,
    tasks: Vec<(Kind, Task)>,
    /// What is left of the statement, and the span of the token before that.
    rest: &'a [Token],
    last: Span,
    tree: Tree,
    /// For each name whose `let` is being read, where `rec` would go.
    being_defined: HashMap<Name, Span>,
    /// Whether the last header had a `rec`.
    after_rec: bool,
    expects_judgement: bool,
    /// The names that the statement's Γ declares.
    declared: HashSet<Name>,
}

/// `split` says where each word starts that is read letter by letter.
pub(super) fn parse<'a>(source: &'a str, notation: Notation, split: &[usize]) -> Parsed<'a> {
    let mut tokens = lexer::lex(source, notation, split);
    dialects::rewrite(source, &mut tokens);
    let (lexed, mut tree) = (&tokens, Tree::default());
    (tree.keeps_mentions, tree.levels) = (!lexed.long_words.is_empty(), vec![None; lexed.names.len()]);
    let spellings = (0..lexed.names.len()).map(|name| lexed.names.spelling(Name::new(name)));
    let is_built_in = |word: &str| word.starts_with(char::is_numeric) || prelude::definition(word).is_some();
    tree.out.meanings =
        spellings.map(|word| if is_built_in(word) { Meaning::Defined } else { Meaning::AlwaysBound }).collect();
    let (tasks, rest, last, being_defined) = (split::tasks(lexed), &[], Span::default(), HashMap::new());
    let mut parser = Parser {
        source,
        lexed,
        tasks,
        rest,
        last,
        tree,
        being_defined,
        after_rec: false,
        expects_judgement: notation.expects_judgement,
        declared: HashSet::new(),
    };
    for extent in split::statements(&lexed.tokens, &parser.tasks) {
        let clause = parser.statement(extent);
        parser.tree.out.clauses.push(clause);
    }
    Parsed { source, surface: parser.tree.out, tokens }
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Token {
        let end = Span::new(self.last.range().end, self.last.range().end);
        self.rest.first().copied().unwrap_or(Token { kind: Kind::End, span: end, indent: None })
    }

    fn next(&mut self) -> Token {
        let token = self.peek();
        (self.rest, self.last) = (self.rest.get(1..).unwrap_or_default(), token.span);
        token
    }

    fn spelling(&self, token: Token) -> &'a str {
        token.spelling(&self.lexed.names)
    }

    /// It reads on after a fault, so that the editor can still colour the names.
    fn statement(&mut self, extent: Extent) -> Clause {
        let tokens = &self.lexed.tokens[extent.tokens.clone()];
        let (span, first) = (tokens[0].span.to(tokens[tokens.len() - 1].span), self.tree.out.exprs.len());
        let mut clause = Clause { span, tokens: extent.tokens, ..Clause::default() };
        (self.rest, self.last) = (tokens, tokens[0].span);
        let mut fault = if extent.has_lone_let || starts_header(tokens) {
            self.rest = &tokens[usize::from(extent.has_lone_let)..];
            self.definition(&mut clause, extent.has_lone_let).err()
        } else {
            self.command(&mut clause);
            self.judgement(&mut clause).err()
        };
        while !self.rest.is_empty() && !self.detail(&mut clause) {
            fault = fault.take().or(self.token().err());
        }
        clause.fault = fault.or_else(|| self.close(None).err());
        self.tree.abandon(self.last);
        self.being_defined.clear();
        std::mem::take(&mut self.declared).into_iter().for_each(|_| self.tree.mention(Mention::End(span)));
        clause.exprs = first..self.tree.out.exprs.len();
        clause
    }

    fn definition(&mut self, clause: &mut Clause, in_let: bool) -> Result<(), SyntaxError> {
        let (name, span) = self.defined_name(in_let)?;
        self.tree.out.add_meaning(name, Meaning::Defined);
        (clause.name, clause.name_span) = (Some(name), span);
        self.parameters(name, span)
    }

    fn command(&mut self, clause: &mut Clause) {
        if let Some(&(_, task)) = self.tasks.iter().find(|task| task.0 == self.peek().kind) {
            clause.command = Some(Command { task, detail: None });
            self.next();
        }
    }

    /// Moves past a `count` or `steps` that ends a command.
    fn detail(&mut self, clause: &mut Clause) -> bool {
        let (Some(command), [Token { kind: Kind::Word(name), .. }]) = (&mut clause.command, self.rest) else {
            return false;
        };
        let follows_term = self.tree.current.is_some() && self.tree.waiting().is_none();
        command.detail = match (self.lexed.names.spelling(*name), self.tree.levels[name.index()]) {
            ("count", None) if follows_term => Some(Detail::Count),
            ("steps", None) if follows_term => Some(Detail::Steps),
            _ => None,
        };
        command.detail.is_some()
    }

    fn token(&mut self) -> Result<(), SyntaxError> {
        if self.peek().indent.is_some() && self.tree.current.is_some() && starts_header(self.rest) {
            return self
                .close_let_value(self.peek())
                .and_then(|()| self.let_binding(None))
                .inspect_err(|_| _ = self.next());
        }
        let token = self.next();
        let waiting = self.tree.waiting();
        match token.kind {
            Kind::Word(name) => self.variable(name, token.span)?,
            Kind::Number(name) => self.tree.append(Expr::Unbound(name), token.span),
            Kind::Lambda => self.binders()?,
            Kind::Let => self.let_binding(Some(token.span))?,
            Kind::In => self.close_let_value(token)?,
            Kind::Semicolon if self.peek().kind == Kind::In => {}
            Kind::Semicolon | Kind::Comma if matches!(waiting, Some(Waiting::LetValue(..))) => {
                self.close_let_value(token)?;
                self.let_binding(None)?;
            }
            Kind::Open(bracket) => self.tree.wait(Waiting::Bracket(bracket, token.span)),
            Kind::Close(bracket) if waiting.is_some() => self.close(Some(bracket))?,
            // `f $ g x` is `f (g x)`.
            Kind::Apply if self.tree.current.is_some() => self.tree.open_argument(),
            // The punctuation of the sentence that the text was copied from.
            Kind::Dot(Dot::Point) | Kind::Comma if self.rest.is_empty() && self.tree.current.is_some() => {}
            misplaced => return Err(self.problem_with(misplaced).at(token.span)),
        }
        Ok(())
    }

    fn problem_with(&self, misplaced: Kind) -> Problem {
        match misplaced {
            Kind::Close(_) => Problem::Unopened,
            Kind::Comma if self.tree.waiting().is_some() => Problem::Tuple,
            Kind::Fault(fault) => self.lexed.faults[fault as usize].clone(),
            Kind::Colon => Problem::Annotation,
            Kind::Dot(Dot::Point) => Problem::StrayDot,
            Kind::Dot(_) => Problem::WorkedReduction,
            Kind::Equals => Problem::StrayEquals,
            _ => Problem::Stray,
        }
    }

    /// At a closing bracket, or with `None` at the end of the statement.
    fn close(&mut self, closer: Option<Bracket>) -> Result<(), SyntaxError> {
        match self.tree.waiting() {
            Some(_) if self.tree.lacks_body() => Err(Problem::MissingBody.at(self.last)),
            None => self.tree.close(self.last).map(drop),
            Some(Waiting::LetValue(..)) => Err(Problem::MissingIn.at(closer.map_or(self.peek().span, |_| self.last))),
            Some(Waiting::Bracket(bracket, opener)) if closer != Some(bracket) => Err(bracket.unclosed(opener)),
            Some(Waiting::Bracket(_, opener)) => {
                let inner = self.tree.close(self.last)?;
                self.tree.out.exprs[inner.index()].1 = opener.to(self.last);
                self.tree.apply_to(inner);
                Ok(())
            }
        }
    }

    fn variable(&mut self, name: Name, span: Span) -> Result<(), SyntaxError> {
        let spelling = self.lexed.names.spelling(name);
        if spelling == "_" {
            return Err(Problem::Wildcard.at(span));
        }
        self.tree.mention(Mention::Use(name, span));
        let expr = match self.tree.levels[name.index()] {
            Some(level) => Expr::Bound(self.tree.depth - 1 - level),
            None if self.declared.contains(&name) && !spelling.starts_with(is_sign) => Expr::Declared(name),
            None => self.unbound(name, span)?,
        };
        if self.tree.current.is_some() && !spelling.as_bytes()[0].is_ascii_alphabetic() && spelling.starts_with(is_sign)
        {
            let next = self.peek();
            if next.indent.is_none() && matches!(next.kind, Kind::Word(_) | Kind::Number(_) | Kind::Open(_)) {
                self.tree.out.remarks.push(Topic::Infix(spelling.into()).at(span));
            }
        }
        self.tree.append(expr, span);
        Ok(())
    }

    fn unbound(&mut self, name: Name, span: Span) -> Result<Expr, SyntaxError> {
        let (spelling, out) = (self.lexed.names.spelling(name), &mut self.tree.out);
        if self.tasks.iter().any(|task| task.0 == Kind::Word(name)) {
            return Err(Problem::MisplacedTask(spelling.into()).at(span));
        }
        if let Some(place) = self.being_defined.remove(&name) {
            out.remarks.push(Topic::OwnName(spelling.into()).at(span).or(place, "rec ".into()));
        }
        let is_bound = |stem: Name| self.tree.levels[stem.index()].is_some();
        if stem(spelling) != spelling && self.lexed.names.get(stem(spelling)).is_some_and(is_bound) {
            out.extends_a_binder.insert((name, out.clauses.len()));
        }
        out.add_meaning(name, Meaning::Unknown);
        Ok(Expr::Unbound(name))
    }

    /// What follows a λ, up to and with its dot.
    fn binders(&mut self) -> Result<(), SyntaxError> {
        // The λ that has no binder yet.
        let mut lambda = Some(self.last);
        loop {
            let token = self.peek();
            let place = if token.kind == Kind::End { self.last } else { token.span };
            match token.kind {
                Kind::Word(name) => self.binder(name, lambda.take().unwrap_or(token.span).to(token.span))?,
                Kind::Fault(_) => return Err(self.problem_with(token.kind).at(place)),
                Kind::Open(Bracket::Curly) | Kind::Close(Bracket::Curly) => {}
                Kind::Open(_) if self.rest.get(2).is_some_and(|token| token.kind == Kind::Colon) => {
                    return Err(Problem::Annotation.at(self.rest[2].span));
                }
                _ if lambda.is_some() => return Err(Problem::MissingBinder.at(place)),
                Kind::Comma => {}
                Kind::Lambda => lambda = Some(token.span),
                Kind::Dot(_) => return Ok(_ = self.next()),
                Kind::Colon => return Err(Problem::Annotation.at(place)),
                _ => return Err(Problem::MissingDot.at(place)),
            }
            self.next();
        }
    }

    /// The next token is a binder, unless it is a sign before a name: `λx^A.x` has a type, and `m + n = …` an operator.
    fn binder(&mut self, name: Name, head: Span) -> Result<(), SyntaxError> {
        let (spelling, span) = (self.lexed.names.spelling(name), self.peek().span);
        let is_infix = matches!(self.rest.get(1).map(|next| next.kind), Some(Kind::Word(_) | Kind::Open(_)));
        match spelling {
            "^" if is_infix => Err(Problem::Annotation.at(span)),
            _ if is_infix && spelling.starts_with(is_sign) => Err(Problem::UndefinedSign(spelling.into()).at(span)),
            _ => {
                self.tree.open_lambda(name, head, span, None);
                Ok(())
            }
        }
    }

    /// The name in a header, after any `rec`.
    fn defined_name(&mut self, in_let: bool) -> Result<(Name, Span), SyntaxError> {
        let (first, has_more_words) = (self.peek(), self.rest.get(1).is_some_and(|next| next.kind.is_word()));
        let follows_let = self.source[self.last.range()].starts_with("let") || in_let && self.last != first.span;
        match self.spelling(first) {
            _ if !starts_header(self.rest) => return Err(Problem::MissingBinding.at(first.span)),
            "and" if has_more_words && self.after_rec && !follows_let => {
                return Err(Problem::MutualRecursion.at(first.span));
            }
            "where" if has_more_words => return Err(Problem::Where.at(first.span)),
            word => self.after_rec = in_let && has_more_words && word == "rec",
        }
        if self.after_rec {
            self.next();
        }
        let Token { kind: Kind::Word(name), span, .. } = self.next() else {
            return Err(Problem::MissingBinding.at(self.last));
        };
        self.tree.out.defined.push(name);
        Ok((name, span))
    }

    /// The rest of a header: `f x y =` is `f = λx.λy.`, and `rec f =` is `f = Y λf.`
    fn parameters(&mut self, defined: Name, span: Span) -> Result<(), SyntaxError> {
        if self.after_rec {
            self.tree.append(Expr::FixedPoint, span);
            self.tree.open_lambda(defined, span, span, None);
        }
        while let Token { kind: Kind::Word(name), span, .. } = self.peek() {
            if self.spelling(self.peek()) == "where" {
                return Err(Problem::Where.at(span));
            }
            self.binder(name, span)?;
            self.next();
        }
        self.next();
        Ok(())
    }

    fn let_binding(&mut self, keyword: Option<Span>) -> Result<(), SyntaxError> {
        let (name, span) = self.defined_name(true)?;
        self.tree.wait(Waiting::LetValue(name, keyword.unwrap_or(span).to(span)));
        self.being_defined.insert(name, Span::new(span.range().start, span.range().start));
        self.parameters(name, span)
    }

    fn close_let_value(&mut self, token: Token) -> Result<(), SyntaxError> {
        match self.tree.waiting() {
            Some(Waiting::LetValue(name, head)) => {
                let value = self.tree.close(self.last)?;
                self.being_defined.remove(&name);
                self.tree.open_lambda(name, head, head, Some(value));
                Ok(())
            }
            Some(Waiting::Bracket(bracket, opener)) => Err(bracket.unclosed(opener)),
            None => Err(Problem::Stray.at(token.span)),
        }
    }
}
