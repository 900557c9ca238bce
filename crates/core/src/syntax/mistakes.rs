//! Recognises text that was never a term, such as a worked reduction or an exercise's label, so that the error or a
//! remark can name it. Nothing here changes how a term is read.

use super::chars::is_sign;
use super::prelude;
use super::problem::{Problem, SyntaxError};
use super::remark::{Remark, Topic};
use super::surface::{Clause, Expr, Meaning, Parsed};
use super::token::{Bracket, Kind, Token, starts_header};
use crate::Span;

pub(super) fn name_them(parsed: &mut Parsed<'_>) {
    let has_judgement = parsed.surface.clauses.iter().any(|clause| clause.claim.is_some());
    let first_word = |clause: &Clause| parsed.tokens.tokens[clause.tokens.start].kind;
    let all_start_alike = parsed.surface.clauses.windows(2).all(|pair| first_word(&pair[0]) == first_word(&pair[1]));
    for at in 0..parsed.surface.clauses.len() {
        let clause = &parsed.surface.clauses[at];
        let statement =
            Statement { parsed, clause, tokens: &parsed.tokens.tokens[clause.tokens.clone()], has_judgement };
        match clause.fault.clone().or_else(|| statement.undefined_sign()) {
            Some(fault) => parsed.surface.clauses[at].fault = Some(statement.better_error(&fault).unwrap_or(fault)),
            None => {
                let prompt = if all_start_alike && at == 0 { statement.prompt() } else { None };
                let prompt = prompt.map(|span| Topic::Prompt(parsed.source[span.range()].into()).at(span));
                let doubt = prompt.or_else(|| statement.doubt());
                parsed.surface.remarks.extend(doubt);
            }
        }
    }
}

struct Statement<'a> {
    parsed: &'a Parsed<'a>,
    clause: &'a Clause,
    tokens: &'a [Token],
    /// Whether the text has one anywhere.
    has_judgement: bool,
}

impl Statement<'_> {
    fn spelling(&self, token: Token) -> &str {
        token.spelling(&self.parsed.tokens.names)
    }

    fn undefined_sign(&self) -> Option<SyntaxError> {
        self.parsed.surface.exprs[self.clause.exprs.clone()].iter().find_map(|&(expr, span)| {
            let Expr::Unbound(name) = expr else { return None };
            let spelling = self.parsed.tokens.names.spelling(name);
            let is_undefined = self.parsed.meaning(name) != Meaning::Defined && spelling.starts_with(is_sign);
            is_undefined.then(|| Problem::UndefinedSign(spelling.into()).at(span))
        })
    }

    fn better_error(&self, fault: &SyntaxError) -> Option<SyntaxError> {
        let at = self.tokens.iter().position(|token| token.span.range().end > fault.span.range().start)?;
        let (before, rest) = self.tokens.split_at(at);
        let first = self.spelling(self.tokens[0]);
        let names_before = || before.iter().rev().take_while(|token| token.kind.is_word());
        let word_before = |word: &str| names_before().find(|&&token| self.spelling(token) == word).map(|it| it.span);
        if self.clause.name.is_none() && ["import", "include", "module", "open", "from", "require"].contains(&first) {
            return Some(Problem::Directive(first.into()).at(self.tokens[0].span));
        }
        if let Some(prompt) = self.prompt()
            && (self.clause.name.is_some() || !self.parsed.defines(first))
        {
            return Some(Problem::Prompt(first.into()).at(prompt));
        }
        if self.names_a_type() {
            return Some(Problem::NamedType.at(self.clause.span));
        }
        let is_defining = |label: &Span| {
            starts_header(&self.tokens[self.tokens.partition_point(|token| label.contains(token.span))..])
        };
        if let Some(label) = self.label().filter(|label| label.contains(fault.span) || is_defining(label)) {
            return Some(Problem::Label(self.parsed.source[label.range()].into()).at(label));
        }
        if let Some(opener) = self.substitution(before, rest[0]) {
            return Some(Problem::Substitution.at(opener.to(rest[0].span)));
        }
        match fault.problem {
            Problem::MissingBinder => de_bruijn(before.last().map_or(fault.span, |lambda| lambda.span), rest),
            Problem::Wildcard => Some(Problem::WorkedReduction.at(self.conversion(*before.last()?)?)),
            Problem::StrayEquals if word_before("where").is_some() => Some(Problem::Where.at(word_before("where")?)),
            Problem::StrayEquals if before.iter().any(|&token| self.spelling(token) == "rec") => {
                Some(Problem::MutualRecursion.at(word_before("and")?))
            }
            _ => None,
        }
    }

    /// The `>` or `>>>` that starts the statement, unless that is what it defines with no parameter.
    fn prompt(&self) -> Option<Span> {
        let [first, next, ..] = *self.tokens else { return None };
        (matches!(self.spelling(first), ">" | ">>>") && next.kind != Kind::Equals).then_some(first.span)
    }

    /// Whether it is a definition with no λ and with the arrow of a type. A plain arrow counts only beside a judgement.
    fn names_a_type(&self) -> bool {
        let text = &self.parsed.source[self.clause.span.range()];
        let has = |arrows: &[&str]| arrows.iter().any(|arrow| text.contains(arrow));
        let is_plain = self.clause.name.is_some() && self.tokens.iter().all(|token| token.kind != Kind::Lambda);
        is_plain && (has(&["⊸", " -o "]) || (self.has_judgement && has(&["→", "->"])))
    }

    /// The `[` or `{` of `[N/x]`, `[x := N]`, `[x → N]`, `[x ← N]` or `[x\N]`, if the fault is in one.
    fn substitution(&self, before: &[Token], at_fault: Token) -> Option<Span> {
        let mut depth = 0;
        let opener = before.iter().rposition(|token| {
            depth += i32::from(matches!(token.kind, Kind::Close(_))) - i32::from(matches!(token.kind, Kind::Open(_)));
            depth < 0
        })?;
        let text = |token: &Token| &self.parsed.source[token.span.range()];
        let has_sign = match &before[opener + 1..] {
            [_] => matches!(at_fault.kind, Kind::Equals | Kind::Dot(_) | Kind::Fault(_)) || text(&at_fault) == "<-",
            [_, backslash, ..] => text(backslash) == "\\" && matches!(at_fault.kind, Kind::Close(_)),
            [] => false,
        };
        let is_square = before[opener].kind != Kind::Open(Bracket::Round);
        let has_slash = before[opener..].iter().chain([&at_fault]).any(|token| text(token) == "/");
        (is_square && (has_sign || has_slash)).then_some(before[opener].span)
    }

    /// `4.`, `2a)`, `b)`, `(ii)`, `[2]` or `Exercise 3` at the start, with more text after it.
    fn label(&self) -> Option<Span> {
        const TITLES: [&str; 7] = ["Exercise", "Example", "Problem", "Question", "Task", "Ex.", "Q"];
        let text = &self.parsed.source[self.clause.span.range()];
        let title = TITLES.into_iter().find(|title| text.starts_with(title)).unwrap_or_default();
        let numbered = text[title.len()..].trim_start();
        // One in brackets is also a term, so it needs a space after it and a mark that is an unlikely name.
        let is_term = numbered.starts_with(['(', '[']);
        let (label, rest) =
            numbered.split_at(numbered.find(|c: char| c.is_whitespace() || !is_term && "(λ\\".contains(c))?);
        let mark = label[usize::from(is_term)..].trim_end_matches([')', ']', '.', ':']);
        let is_marked = label.ends_with([')', ']', '.', ':']);
        let after_number = mark.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.').as_bytes();
        let is_label = match mark.as_bytes() {
            [b'0'..=b'9', ..] if matches!(after_number, [] | [b'a'..=b'z']) => {
                is_marked || mark.contains('.') || title.len() > 1
            }
            [b'a'..=b'z' | b'A'..=b'Z'] if !is_term && label.ends_with(')') => true,
            [b'a'..=b'i' | b'A'..=b'H'] => is_marked && !label.ends_with(':') && rest.starts_with(char::is_whitespace),
            _ => is_marked && ["ii", "iii", "iv", "vi", "vii", "viii", "ix"].contains(&mark),
        };
        let start = self.clause.span.range().start;
        is_label.then(|| Span::new(start, start + text.len() - rest.len()))
    }

    /// `=β` or `=_\beta`
    fn conversion(&self, equals: Token) -> Option<Span> {
        let after = self.parsed.source[equals.span.range().end..].trim_start_matches(['_', '{', '\\']);
        let is_marked = ["β", "η", "beta", "eta"].iter().any(|rule| after.starts_with(rule));
        (equals.kind == Kind::Equals && is_marked).then_some(equals.span)
    }

    /// A statement that can be read may still have been meant as something else.
    fn doubt(&self) -> Option<Remark> {
        let Some(name) = self.clause.name else {
            let label = self.label()?;
            let (Kind::Open(_) | Kind::Word(_), None) = (self.tokens[0].kind, &self.clause.claim) else { return None };
            let term = self.tokens.iter().find(|token| !label.contains(token.span))?.span;
            let remark = Topic::Label(self.parsed.source[label.range()].into()).at(label);
            return Some(remark.or(Span::new(label.range().start, term.range().start), String::new()));
        };
        let equals = self.tokens.iter().position(|token| token.kind == Kind::Equals)?;
        let is_built_in = prelude::definition(self.parsed.tokens.names.spelling(name)).is_some();
        let mut parameters = self.tokens[..equals].iter().skip_while(|token| token.kind != Kind::Word(name)).skip(1);
        let is_pattern = |&&token: &&Token| {
            let word = self.spelling(token);
            self.parsed.defines(word)
                && (word.chars().count() > 1 || is_built_in && prelude::definition(word).is_some())
        };
        let pattern = parameters.find(is_pattern).map(|&it| Topic::Pattern(self.spelling(it).into()).at(it.span));
        self.conversion(self.tokens[equals]).map(|span| Topic::Conversion.at(span)).or(pattern)
    }
}

/// `λ λ 2 1`, `λ.λ.1` and `λ (λ 0)` have indices in place of binders.
fn de_bruijn(lambda: Span, rest: &[Token]) -> Option<SyntaxError> {
    let next = rest.iter().find(|token| !matches!(token.kind, Kind::Lambda | Kind::Dot(_) | Kind::Open(_)))?;
    matches!(next.kind, Kind::Number(_)).then(|| Problem::DeBruijn.at(lambda.to(next.span)))
}
