//! Decides which of `def`, `var`, `val` and `const` start definitions in a text. Each can also be an ordinary name.

use super::token::{Bracket, Kind, Token, may_start_clause, starts_header};
use crate::term::{Name, Names};

pub(super) fn keywords(tokens: &[Token], names: &Names) -> Vec<Name> {
    let is_used = |name: Name| {
        let starts_clause = |at: usize| may_start_clause(tokens, at) && precedes_header(&tokens[at..]);
        (0..tokens.len()).any(|at| tokens[at].kind == Kind::Word(name) && !starts_clause(at))
    };
    let mut found: Vec<Name> = ["const", "var"].iter().filter_map(|word| names.get(word)).collect();
    found.retain(|&keyword| !is_being_defined(keyword, tokens, names));
    found.extend(["def", "val"].iter().filter_map(|word| names.get(word)));
    found.retain(|&keyword| !is_used(keyword));
    found
}

/// Whether a header, or Python's `f(x):`, follows the first token on its line.
pub(super) fn precedes_header(tokens: &[Token]) -> bool {
    let [_, first @ Token { indent: None, .. }, rest @ ..] = tokens else { return false };
    match (first.kind, parameter_list(rest)) {
        (Kind::Word(_), Some(length)) => matches!(rest[length].kind, Kind::Colon | Kind::Equals),
        (Kind::Number(_), _) => rest[0].kind == Kind::Equals,
        _ => starts_header(&tokens[1..]),
    }
}

/// The number of tokens in a `(f, x)` or `(f x)` that comes first.
pub(super) fn parameter_list(tokens: &[Token]) -> Option<usize> {
    let [Token { kind: Kind::Open(Bracket::Round), .. }, Token { kind: Kind::Word(_), .. }, ..] = tokens else {
        return None;
    };
    let inner = tokens[1..].iter().take_while(|token| matches!(token.kind, Kind::Word(_) | Kind::Comma)).count();
    (tokens[1 + inner].kind == Kind::Close(Bracket::Round)).then_some(inner + 2)
}

/// `const x y = x` defines `const`, since `x` must be a parameter. So does `const x = λy.x`, unless another line uses
/// `x`. Then it is a definition of `x` that uses itself.
fn is_being_defined(keyword: Name, tokens: &[Token], names: &Names) -> bool {
    let statements = tokens.split(|token| token.kind == Kind::Semicolon);
    let mut lines = statements.flat_map(|statement| statement.chunk_by(|_, next| next.indent.is_none()));
    let first_use = lines.clone().find_map(|line| match line {
        [first, letter, rest @ ..] if first.kind == Kind::Word(keyword) && letter.spelling(names).len() == 1 => {
            uses(rest, letter.kind).then(|| (letter.kind, rest[0].kind.is_word()))
        }
        _ => None,
    });
    first_use.is_some_and(|(letter, has_more_parameters)| has_more_parameters || !lines.any(|line| uses(line, letter)))
}

/// Whether the line has the word, and its first occurrence is neither a binder nor in a header.
fn uses(line: &[Token], word: Kind) -> bool {
    let Some(at) = line.iter().position(|token| token.kind == word) else { return false };
    let is_in_list = |kind: &Kind| matches!(kind, Kind::Word(_) | Kind::Comma | Kind::Close(Bracket::Round));
    let before = line[..at].iter().map(|token| token.kind).rfind(|kind| !matches!(kind, Kind::Word(_) | Kind::Comma));
    let after = line[at..].iter().map(|token| token.kind).find(|kind| !is_in_list(kind));
    before != Some(Kind::Lambda)
        && !matches!(after, Some(Kind::Dot(_) | Kind::Colon | Kind::Equals | Kind::Open(Bracket::Curly)))
}
