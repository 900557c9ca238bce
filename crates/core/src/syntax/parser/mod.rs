//! Tokens to [`Surface`], with a stack of open constructs in place of recursion.

mod binders;
mod clauses;

use super::chars::is_sign;
use super::lexer::{Bracket, Kind, Token, Tokens};
use super::spelling::stem;
use super::statements::TASKS;
use super::surface::{Clause, Expr, ExprId, Mention, Surface};
use super::{OnError, Problem, SyntaxError, Task, Topic};
use crate::Span;
use crate::term::{Name, Names};

/// The level of the binder that a name has in scope.
type Binding = Option<u32>;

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
    faults: &'a [SyntaxError],
    on_error: OnError,
    keeps_mentions: bool,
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
    /// For each name whose `let` is being read, where `rec` would go.
    being_defined: Vec<Option<Span>>,
    after_rec: bool,
    /// The words of the authors' commands that the text has and does not define.
    tasks: Vec<(Name, Task)>,
    /// Up to this token, a statement that is unfinished does not take in the next line.
    line_by_line_until: usize,
}

/// Whether `name parameters… =` comes first, all on one line.
pub(super) fn starts_header(tokens: &[Token]) -> bool {
    let mut rest = tokens.iter();
    matches!(rest.next(), Some(Token { kind: Kind::Word(_), .. }))
        && rest
            .find(|token| !matches!(token.kind, Kind::Word(_)) || token.indent.is_some())
            .is_some_and(|token| token.kind == Kind::Equals)
}

/// Whether a statement or a binding of a `let` could start at this token.
pub(super) fn may_start_clause(tokens: &[Token], at: usize) -> bool {
    at == 0 || tokens[at].indent.is_some() || matches!(tokens[at - 1].kind, Kind::Semicolon | Kind::Comma | Kind::Let)
}

pub(crate) fn parse(lexed: &Tokens, on_error: OnError) -> Surface {
    let tokens = &lexed.tokens;
    let mut tasks: Vec<_> = TASKS.iter().filter_map(|&(word, task)| Some((lexed.word(word)?, task))).collect();
    let mut lone_lets = Vec::new();
    let mut has_let = false;
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Let => {
                has_let = true;
                lone_lets.push(at);
            }
            Kind::In => drop(lone_lets.pop()),
            Kind::Word(name) if !tasks.is_empty() && may_start_clause(tokens, at) && starts_header(&tokens[at..]) => {
                tasks.retain(|task| task.0 != name);
            }
            _ => {}
        }
    }
    let mut parser = Parser {
        tokens,
        names: &lexed.names,
        faults: &lexed.faults,
        on_error,
        keeps_mentions: !lexed.long_words.is_empty(),
        at: 0,
        out: Surface::default(),
        open: Vec::new(),
        waiting: Vec::new(),
        current: None,
        scope: vec![None; lexed.names.len()],
        depth: 0,
        lone_lets,
        being_defined: vec![None; if has_let { lexed.names.len() } else { 0 }],
        after_rec: false,
        tasks,
        line_by_line_until: 0,
    };
    let mut indent = 0;
    loop {
        let token = parser.peek();
        indent = token.indent.unwrap_or(indent);
        match token.kind {
            Kind::End => return parser.out,
            Kind::Semicolon => parser.at += 1,
            _ => parser.clause(indent),
        }
    }
}

impl Parser<'_> {
    fn peek(&self) -> Token {
        self.tokens[self.at]
    }

    fn at_header(&self) -> bool {
        starts_header(&self.tokens[self.at..])
    }

    fn is_word(&self, at: usize, spelling: &str) -> bool {
        matches!(self.tokens[at].kind, Kind::Word(name) if self.names.spelling(name) == spelling)
    }

    fn at_task(&self) -> Option<Task> {
        let here =
            |&&(name, _): &&(Name, Task)| self.peek().kind == Kind::Word(name) && self.scope[name.index()].is_none();
        self.tasks.iter().find(here).map(|&(_, task)| task)
    }

    fn mention(&mut self, mention: Mention) {
        if self.keeps_mentions {
            self.out.mentions.push(mention);
        }
    }

    fn at_lone_let(&self) -> bool {
        self.peek().kind == Kind::Let && self.lone_lets.binary_search(&self.at).is_ok()
    }

    fn token(&mut self, clause: &Clause) -> Result<(), SyntaxError> {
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
            Kind::Comma if self.waiting.last() == Some(&true) && self.at_header() => {
                self.end_let_value(token)?;
                self.let_binding(None)?;
            }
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
            Kind::Dot | Kind::Comma if self.after_punctuation(token, clause) => {}
            Kind::Comma if self.waiting.last() == Some(&false) => return Err(Problem::Tuple.at(token.span)),
            Kind::Fault(fault) => return Err(self.faults[fault as usize].clone()),
            Kind::Colon => return Err(Problem::Annotation.at(token.span)),
            Kind::Dot => return Err(Problem::StrayDot.at(token.span)),
            Kind::Equals => return Err(self.stray_equals(token)),
            Kind::Comma | Kind::End => return Err(Problem::Stray.at(token.span)),
        }
        Ok(())
    }

    /// Names the construct, if the words before the `=` tell which it is.
    fn stray_equals(&self, equals: Token) -> SyntaxError {
        for at in (0..self.at - 1).rev().take_while(|&at| matches!(self.tokens[at].kind, Kind::Word(_))) {
            if self.is_word(at, "where") {
                return Problem::Where.at(self.tokens[at].span);
            } else if self.after_rec && self.is_word(at, "and") {
                return Problem::MutualRecursion.at(self.tokens[at].span);
            }
        }
        Problem::StrayEquals.at(equals.span)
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
        let spelling = self.names.spelling(name);
        if spelling == "_" {
            return Err(Problem::Wildcard.at(span));
        }
        self.mention(Mention::Use(name, span));
        let expr = match self.scope[name.index()] {
            Some(level) => Expr::Bound(self.depth - 1 - level),
            None => self.unbound(name, span)?,
        };
        if self.current.is_some() && !spelling.as_bytes()[0].is_ascii_alphabetic() && spelling.starts_with(is_sign) {
            let next = self.peek();
            if next.indent.is_none() && matches!(next.kind, Kind::Word(_) | Kind::Number(_) | Kind::Open(_)) {
                self.out.remarks.push(Topic::Infix { sign: spelling.into() }.at(span));
            }
        }
        self.append(expr, span);
        Ok(())
    }

    fn unbound(&mut self, name: Name, span: Span) -> Result<Expr, SyntaxError> {
        let spelling = self.names.spelling(name);
        if self.tasks.iter().any(|task| task.0 == name) {
            return Err(Problem::MisplacedTask(spelling.into()).at(span));
        }
        if let Some(place) = self.being_defined.get_mut(name.index()).and_then(Option::take) {
            self.out.remarks.push(Topic::OwnName { name: spelling.into() }.at(span).or(place, "rec ".into()));
        }
        let stem = stem(spelling);
        if stem.len() < spelling.len() && self.names.get(stem).is_some_and(|stem| self.scope[stem.index()].is_some()) {
            self.out.extends_a_binder.insert((name, self.out.clauses.len()));
        }
        Ok(Expr::Unbound(name))
    }

    /// Brings `name` into scope and returns the binding that it hides.
    fn bind(&mut self, name: Name, word: Span) -> Binding {
        self.mention(Mention::Binder(name, word));
        self.depth += 1;
        self.scope[name.index()].replace(self.depth - 1)
    }

    fn open_lambda(&mut self, name: Name, head: Span, word: Span) {
        let hidden = self.bind(name, word);
        self.enter(Open::Lam { name, head, hidden });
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
                self.mention(Mention::End(span));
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
