//! Finds where each statement starts and ends, so that a fault in one cannot spread to the next.

use super::command::{TASKS, Task};
use super::token::{Kind, Token, Tokens, may_start_clause, starts_header};
use crate::term::Name;
use std::ops::Range;

/// The tokens of one statement.
pub(super) struct Extent {
    pub(super) tokens: Range<usize>,
    /// Whether it starts with a `let` that has no `in`, as a definition does in OCaml.
    pub(super) has_lone_let: bool,
}

/// The words of the authors' commands that the text has and does not define.
pub(super) fn tasks(lexed: &Tokens) -> Vec<(Kind, Task)> {
    let tokens = &lexed.tokens;
    let is_defined = |name: Name| {
        let mut uses = (0..tokens.len()).filter(|&at| tokens[at].kind == Kind::Word(name));
        uses.any(|at| may_start_clause(tokens, at) && starts_header(&tokens[at..]))
    };
    let present = TASKS.iter().filter_map(|&(word, task)| Some((lexed.names.get(word)?, task)));
    present.filter(|&(name, _)| !is_defined(name)).map(|(name, task)| (Kind::Word(name), task)).collect()
}

/// The position of each `let` that no `in` matches.
fn lone_lets(tokens: &[Token]) -> Vec<usize> {
    let mut lets = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Let => lets.push(at),
            Kind::In => _ = lets.pop(),
            _ => {}
        }
    }
    lets
}

/// A statement's first token, and the column of that token's line.
#[derive(Clone, Copy)]
struct Start {
    at: usize,
    indent: u16,
    is_definition: bool,
}

/// A `;`, a definition or a command always starts a statement. So does any line that is not indented further than the
/// statement before it, unless that statement is unfinished or the line is inside a bracket, a `let` or a list of
/// binders. Those count only once they are closed, which takes back the starts that were found inside them.
pub(super) fn statements(tokens: &[Token], tasks: &[(Kind, Task)]) -> Vec<Extent> {
    let lone_lets = lone_lets(tokens);
    let is_lone_let = |at: usize| tokens[at].kind == Kind::Let && lone_lets.binary_search(&at).is_ok();
    let is_task = |kind: Kind| tasks.iter().any(|task| task.0 == kind);
    let mut starts: Vec<Start> = Vec::new();
    // The open brackets and `let`s, and the λ that waits for its dot, each with the number of starts before it.
    let (mut open, mut lambda): (Vec<(Kind, usize)>, Option<usize>) = (Vec::new(), None);
    // The commands' words that the current statement has inside it. It may have bound them.
    let mut inner_tasks: Vec<Kind> = Vec::new();
    let declares = |at: usize| tokens[at].kind.is_word() && tokens[at + 1].kind == Kind::Colon;
    let (mut indent, mut is_finished, mut in_environment) = (0, false, false);
    for (at, token) in tokens.iter().enumerate() {
        indent = token.indent.unwrap_or(indent);
        // In the Γ of a judgement, `;` and `,` only separate declarations, even at the end of a line.
        if in_environment && matches!(tokens[at - 1].kind, Kind::Semicolon | Kind::Comma) && declares(at) {
            continue;
        }
        let in_let = open.last().is_some_and(|open| open.0 == Kind::Let);
        let in_definition = starts.last().is_some_and(|start| start.is_definition);
        let at_header = || !in_let && starts_header(&tokens[at..]);
        let is_sure_start = match (tokens[at.saturating_sub(1)].kind, token.indent) {
            _ if at == 0 => true,
            (Kind::Let, _) => false,
            (Kind::Semicolon, _) if !in_let => true,
            (_, Some(_)) => {
                at_header() || is_lone_let(at) || (is_task(token.kind) && !inner_tasks.contains(&token.kind))
            }
            // `I = λx.x, K = λx.λy.x`
            (Kind::Comma | Kind::Dot(_), None) => in_definition && is_finished && at_header(),
            _ => false,
        };
        let is_outdented = token.indent.zip(starts.last()).is_some_and(|(column, start)| column <= start.indent);
        if is_sure_start {
            (open, lambda, inner_tasks) = (Vec::new(), None, Vec::new());
        }
        if is_sure_start || (is_finished && token.kind.may_start_statement() && is_outdented) {
            starts.push(Start { at, indent, is_definition: starts_header(&tokens[at..]) || is_lone_let(at) });
        }

        let is_first = starts.last().is_some_and(|start| start.at == at);
        in_environment = match token.kind {
            Kind::Turnstile => false,
            kind if is_first => declares(at + usize::from(matches!(kind, Kind::Open(_)))),
            _ => in_environment,
        };
        is_finished = match token.kind {
            Kind::Dot(_) => lambda.is_none(),
            Kind::Equals => !in_definition,
            Kind::Apply | Kind::In | Kind::Turnstile => false,
            kind => !(is_first && is_task(kind)),
        };
        match token.kind {
            Kind::Lambda => lambda = lambda.or(Some(starts.len())),
            Kind::Dot(_) => starts.truncate(lambda.unwrap_or(usize::MAX)),
            Kind::Open(_) | Kind::Let if !is_lone_let(at) => open.push((token.kind, starts.len())),
            Kind::Close(_) | Kind::In => starts.truncate(open.pop().map_or(usize::MAX, |open| open.1)),
            kind if !is_first && is_task(kind) && !inner_tasks.contains(&kind) => inner_tasks.push(kind),
            _ => {}
        }
        if !token.kind.is_in_binders() {
            lambda = None;
        }
    }
    let ends = starts[1..].iter().map(|next| next.at).chain([tokens.len() - 1]);
    let extent = |(&Start { at, .. }, end): (&Start, usize)| {
        let semicolon = usize::from(end > at && tokens[end - 1].kind == Kind::Semicolon);
        Extent { tokens: at..end - semicolon, has_lone_let: is_lone_let(at) }
    };
    starts.iter().zip(ends).map(extent).filter(|extent| !extent.tokens.is_empty()).collect()
}
