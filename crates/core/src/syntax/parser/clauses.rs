//! Where a statement starts and ends, and what is left of one that has a fault.

use super::{Open, Parser};
use crate::syntax::lexer::{Kind, Token};
use crate::syntax::surface::{Clause, Mention};
use crate::syntax::{Command, Detail, OnError, Problem, SyntaxError};

/// A line that starts with one of these and is no term is refused by that name.
const DIRECTIVES: [&str; 6] = ["import", "include", "module", "open", "from", "require"];

impl Parser<'_> {
    /// Reads a statement. One that was left open is read again, so that it does not take the lines after it along.
    pub(super) fn clause(&mut self, indent: u16) {
        let (start, exprs, mentions) = (self.at, self.out.exprs.len(), self.out.mentions.len());
        let (headers, remarks) = (self.out.headers.len(), self.out.remarks.len());
        let (defined, after_rec) = (self.out.defined.len(), self.after_rec);
        let mut clause = self.statement(indent);
        let problem = clause.fault.as_ref().map(|fault| &fault.problem);
        if matches!(problem, Some(Problem::Unclosed(_) | Problem::MissingDot | Problem::MissingBinder))
            && self.on_error == OnError::Skip
            && self.line_by_line_until <= start
        {
            self.line_by_line_until = std::mem::replace(&mut self.at, start);
            self.out.exprs.truncate(exprs);
            self.out.mentions.truncate(mentions);
            self.out.headers.truncate(headers);
            self.out.remarks.truncate(remarks);
            self.out.defined.truncate(defined);
            self.after_rec = after_rec;
            clause = self.statement(indent);
        }
        self.out.clauses.push(clause);
    }

    fn statement(&mut self, indent: u16) -> Clause {
        let (start, first) = (self.at, self.out.exprs.len());
        let mut clause = Clause::default();
        clause.fault = self.heading(&mut clause).err();
        while self.at == start || !self.at_statement_end(indent, &clause) {
            let next = self.at + 1;
            if let Err(fault) = self.detail(indent, &mut clause).map_or_else(|| self.token(&clause), Ok) {
                clause.fault.get_or_insert(fault);
            }
            self.at = self.at.max(next);
        }
        if clause.fault.is_none() {
            clause.fault = self.close_statement().err();
        }
        let is_directive = |word: &&&str| clause.name.is_none() && self.is_word(start, word);
        if let Some(&word) = clause.fault.as_ref().and_then(|_| DIRECTIVES.iter().find(is_directive)) {
            clause.fault = Some(Problem::Directive(word.into()).at(self.tokens[start].span));
        }
        self.abandon_open();
        clause.span = self.tokens[start].span.to(self.tokens[self.at - 1].span);
        clause.exprs = first..self.out.exprs.len();
        clause
    }

    /// The header of a definition, or the command before a term.
    fn heading(&mut self, clause: &mut Clause) -> Result<(), SyntaxError> {
        let lone_let = self.at_lone_let();
        self.at += usize::from(lone_let);
        if lone_let || self.at_header() {
            let (name, span) = self.defined_name(lone_let)?;
            self.out.headers.push((name, span));
            clause.name = Some(name);
            return self.parameters(name, span);
        }
        clause.command = self.at_task().map(|task| Command { task, detail: None });
        self.at += usize::from(clause.command.is_some());
        Ok(())
    }

    /// Moves past a `count` or `steps` that ends a command.
    #[inline]
    fn detail(&mut self, indent: u16, clause: &mut Clause) -> Option<()> {
        let task = clause.command?.task;
        let (Kind::Word(name), Some(_), []) = (self.peek().kind, self.current, &self.waiting[..]) else { return None };
        let detail = match (self.names.spelling(name), self.scope[name.index()]) {
            ("count", None) => Detail::Count,
            ("steps", None) => Detail::Steps,
            _ => return None,
        };
        self.at += 1;
        if self.at_statement_end(indent, clause) {
            clause.command = Some(Command { task, detail: Some(detail) });
            return Some(());
        }
        self.at -= 1;
        None
    }

    fn close_statement(&mut self) -> Result<(), SyntaxError> {
        self.close_bodies()?;
        match self.open.last() {
            Some((Open::Bracket(bracket, span), _)) => Err(bracket.unclosed(*span)),
            Some(_) => Err(Problem::MissingIn.at(self.peek().span)),
            None => self.finished().map(drop),
        }
    }

    /// Forgets whatever a faulty statement has left open.
    fn abandon_open(&mut self) {
        while let Some((open, _)) = self.open.pop() {
            match open {
                Open::Lam { name, head, hidden } | Open::LetBody { name, head, hidden, .. } => {
                    self.scope[name.index()] = hidden;
                    self.mention(Mention::End(head.to(self.tokens[self.at - 1].span)));
                }
                Open::LetValue { name, .. } => self.being_defined[name.index()] = None,
                _ => {}
            }
        }
        self.waiting.clear();
        self.current = None;
        self.depth = 0;
    }

    /// A line starts a new statement unless it is indented further or the one above is unfinished.
    #[inline]
    fn at_statement_end(&self, indent: u16, clause: &Clause) -> bool {
        let token = self.peek();
        let in_let = self.waiting.last() == Some(&true);
        match (token.kind, token.indent) {
            (Kind::End, _) => true,
            (Kind::Semicolon, _) => !in_let,
            (Kind::Word(_), None) if clause.name.is_some() && self.current.is_some() && !in_let => {
                matches!(self.tokens[self.at - 1].kind, Kind::Comma | Kind::Dot) && self.at_header()
            }
            (_, None) => false,
            _ if self.at_header() || self.at_lone_let() => !in_let || self.at_lone_let(),
            _ if self.at_task().is_some() => true,
            (
                Kind::Word(_) | Kind::Number(_) | Kind::Lambda | Kind::Open(_) | Kind::Let | Kind::Fault(_),
                Some(column),
            ) => {
                let is_finished = self.waiting.is_empty() && (self.current.is_some() || clause.fault.is_some());
                column <= indent && (is_finished || self.at < self.line_by_line_until)
            }
            _ => false,
        }
    }

    /// Whether the comma or full stop just passed belongs to the sentence that the text was copied from.
    pub(super) fn after_punctuation(&self, mark: Token, clause: &Clause) -> bool {
        let next = self.peek();
        let ends_definition = match next.indent {
            Some(_) => clause.name.is_some() || self.at_header(),
            None => clause.name.is_some() && self.at_header(),
        };
        self.current.is_some()
            && mark.span.range().len() == 1
            && (next.kind == Kind::End || (ends_definition && self.waiting.is_empty()))
    }
}
