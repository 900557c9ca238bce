//! A text as a list of terms, each of which is answered by itself.

use super::command::Command;
use super::decode::check_source_size;
use super::expand::{Definitions, Expansion, Scope};
use super::letters::Reading;
use super::notation::Notation;
use super::problem::Problem;
use super::program::Program;
use super::reading::{read, read_as};
use super::remark::{self, Topic};
use super::surface::Parsed;
use super::token::Kind;
use super::{lexer, survey};
use crate::{Error, Span};
use std::sync::Arc;

/// Reads the last term of a text, with any definitions and comments around it.
///
/// ```
/// let program = linrank_core::parse("twice = λfx.f(fx); twice I")?;
/// assert_eq!(program.term().to_string(), "(λf.λx.f (f x)) (λx.x)");
/// # Ok::<(), linrank_core::Error>(())
/// ```
pub fn parse(source: &str) -> Result<Program, Error> {
    parse_with(source, Reading::Auto)
}

/// [`parse`], with the choice between whole words and single letters made by the caller.
pub fn parse_with(source: &str, reading: Reading) -> Result<Program, Error> {
    last_term(&statements(source, reading)?)
}

/// [`parse_with`], for a text that should be a judgement. It may leave out `⊢`.
pub(crate) fn parse_judgement(source: &str, reading: Reading) -> Result<Program, Error> {
    check_source_size(source.len())?;
    let notation = Notation { expects_judgement: true, ..survey::notation(source) };
    last_term(&listed(read_as(source, reading, notation)))
}

fn last_term(all: &Statements) -> Result<Program, Error> {
    let mut program = all.last_program()?;
    let above = all.iter().nth_back(1);
    program.remarks.extend(above.map(|above| Arc::new(Topic::EarlierTerms(all.len() - 1).at(above.span()))));
    Ok(program)
}

/// Whether the text has nothing but white space and comments.
pub fn is_blank(source: &str) -> bool {
    let has_no_token = || lexer::lex(source, survey::notation(source), &[]).tokens[0].kind == Kind::End;
    check_source_size(source.len()).is_ok() && has_no_token()
}

/// The terms of a text, and its statements that cannot be read, in order.
#[derive(Clone, Debug)]
pub struct Statements {
    definitions: Arc<Definitions>,
    /// Positions among the clauses.
    listed: Vec<usize>,
}

/// One of [`Statements`].
#[derive(Clone, Copy, Debug)]
pub struct Statement<'a> {
    all: &'a Statements,
    clause: usize,
}

/// Reads every term of a text. Of a text that has only definitions, the last is listed. Only a text
/// that is too long is refused as a whole.
///
/// ```
/// use linrank_core::{Reading, statements};
///
/// let all = statements("d = λx.x x\nd (\nreduceNorm (d y) count", Reading::Auto)?;
/// let terms: Vec<_> = all.iter().map(|each| each.program().ok().map(|read| read.term().to_string())).collect();
/// assert_eq!(terms, [None, Some("(λx.x x) y".into())]);
/// # Ok::<(), linrank_core::Error>(())
/// ```
pub fn statements(source: &str, reading: Reading) -> Result<Statements, Error> {
    check_source_size(source.len())?;
    Ok(listed(read(source, reading)))
}

fn listed(parsed: Parsed<'_>) -> Statements {
    let definitions = Definitions::new(parsed);
    let clauses = definitions.clauses();
    let has_term = clauses.iter().any(|clause| clause.name.is_none());
    let is_listed = |&at: &usize| {
        clauses[at].name.is_none() || clauses[at].fault.is_some() || (!has_term && at + 1 == clauses.len())
    };
    let listed = (0..clauses.len()).filter(is_listed).collect();
    Statements { definitions: Arc::new(definitions), listed }
}

impl Statements {
    /// How many there are.
    pub fn len(&self) -> usize {
        self.listed.len()
    }

    /// Whether the text has nothing but white space and comments.
    pub fn is_empty(&self) -> bool {
        self.listed.is_empty()
    }

    /// The one that has `position` others before it.
    pub fn get(&self, position: usize) -> Option<Statement<'_>> {
        self.listed.get(position).map(|&clause| Statement { all: self, clause })
    }

    /// Each of them, in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Statement<'_>> + ExactSizeIterator {
        self.listed.iter().map(|&clause| Statement { all: self, clause })
    }

    /// The term at a position, whatever is wrong with the others. If there is none, it is the last.
    #[doc(hidden)]
    pub fn chosen(&self, position: Option<usize>) -> Result<Program, Error> {
        position.and_then(|at| self.get(at)).map_or_else(|| self.last_program(), Statement::program)
    }

    /// The last term, provided that every statement can be read.
    #[doc(hidden)]
    pub fn last_program(&self) -> Result<Program, Error> {
        let mut faults = self.definitions.clauses().iter().filter_map(|clause| clause.fault.as_ref());
        // The use of a faulty definition says less than that definition's own fault.
        if let Some(fault) = faults.find(|fault| !matches!(fault.problem, Problem::Unreadable(_))) {
            return Err(fault.clone().into());
        }
        self.iter().next_back().ok_or(Problem::Empty.at(Span::default()))?.program()
    }
}

impl Statement<'_> {
    /// Where it was written, with its command.
    pub fn span(self) -> Span {
        self.all.definitions.clauses()[self.clause].span
    }

    /// `None` for a bare term.
    pub fn command(self) -> Option<Command> {
        self.all.definitions.clauses()[self.clause].command
    }

    /// Its term, with the definitions as they stand here, and the notes on it and on the definitions that it uses.
    pub fn program(self) -> Result<Program, Error> {
        let (all, clause) = (&self.all.definitions, self.clause);
        let definitions = Scope { all: Arc::clone(all), clause };
        let Expansion { term, places, owners, numerals, used } = definitions.expand()?;
        let concerned = std::iter::once(clause).chain(used);
        let mut remarks = remark::select(concerned.flat_map(|clause| &all.clauses()[clause].remarks));
        if let Some(name) = all.clauses()[clause].name {
            remarks.insert(0, Arc::new(Topic::LastDefinition(all.names.spelling(name).into()).at(self.span())));
        }
        let claim = all.clauses()[clause].claim.clone();
        Ok(Program { term, places, owners, numerals, remarks, definitions, claim })
    }
}
