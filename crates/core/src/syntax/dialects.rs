//! Rewrites the tokens of other languages' functions and definitions into those of the λ-calculus.
//!
//! | Language | Written | Becomes |
//! |---|---|---|
//! | Python | `lambda f, x: M`, `def f(x): return M`, `f(a, b)` | `λf x.M`, `f x = M`, `f(a)(b)` |
//! | JavaScript | `(f, x) => M`, `function (x) { return M }` | `λf x.M`, `{λx.M}` |
//! | Scheme | `(lambda (f x) M)`, `(define (f x) M)` | `(λf x.M)`, `; f x = (M);` |
//! | Standard ML | `fn x => M`, `fun f x = M`, `let val x = M in N end` | `λx.M`, `f x = M`, `(let x = M in N)` |
//! | Lean | `λ f x, M` | `λf x.M` |
//! | LaTeX | `\lam{x}{M}` | `λx.{M}` |
//! | Several | `def f = M`, `2 = M`, `letrec` | `f = M`, a name `2`, `let rec` |

use super::keywords::{keywords, parameter_list, precedes_header};
use super::remark::{Remark, Topic};
use super::token::{Bracket, Dot, Kind, Token, Tokens, ends_header, may_start_clause, starts_header};
use crate::Span;
use crate::term::{Name, Names};
use hashbrown::HashSet;

const OPEN: Kind = Kind::Open(Bracket::Round);
const CLOSE: Kind = Kind::Close(Bracket::Round);
const BRACE: Kind = Kind::Open(Bracket::Curly);
const DOT: Kind = Kind::Dot(Dot::Point);
const MAPS_TO: Kind = Kind::Dot(Dot::MapsTo);

/// What an open bracket holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Inside {
    Group,
    Arguments,
    /// The body of a JavaScript function.
    Block,
    /// A Scheme definition.
    Define,
    /// Standard ML's `let … end`.
    Let,
}

struct Rewriter<'a> {
    source: &'a str,
    tokens: &'a [Token],
    names: &'a mut Names,
    remarks: &'a mut Vec<Remark>,
    keywords: Vec<Name>,
    /// Whether each `let` is closed by `end`.
    is_standard_ml: bool,
    at: usize,
    out: Vec<Token>,
    brackets: Vec<Inside>,
    /// Where the parameters of these languages start. Their names are never runs of letters.
    parameters: Vec<usize>,
    /// The token after the current chain of λs and their binders.
    binders_end: usize,
}

pub(super) fn rewrite(source: &str, lexed: &mut Tokens) {
    let Tokens { tokens, names, remarks, long_words, .. } = lexed;
    let is_plain = |pair: &[Token]| match (pair[0].kind, pair[1].kind) {
        (Kind::Lambda, next) => next.is_word(),
        (kind, _) => !matches!(kind, Kind::Equals | Kind::Colon | Kind::Comma | MAPS_TO | BRACE),
    };
    // This only saves time, on the long terms that programs write.
    if tokens.windows(2).all(is_plain) && names.get("define").is_none() {
        return;
    }
    let is_ml_let = |run: &[Token]| {
        run[0].kind == Kind::Let && matches!(&source[run[1].span.range()], "val" | "fun") && run[2].kind != Kind::Equals
    };
    let mut rewriter = Rewriter {
        source,
        keywords: keywords(tokens, names),
        is_standard_ml: names.get("end").is_some() && tokens.windows(3).any(is_ml_let),
        at: 0,
        out: Vec::with_capacity(tokens.len()),
        brackets: Vec::new(),
        parameters: Vec::new(),
        binders_end: 0,
        tokens,
        names,
        remarks,
    };
    while rewriter.at < rewriter.tokens.len() {
        rewriter.step();
    }
    long_words.retain(|start| rewriter.parameters.binary_search(start).is_err());
    *tokens = rewriter.out;
    name_defined_numerals(tokens);
}

/// A numeral that the text defines is a name wherever it stands.
fn name_defined_numerals(tokens: &mut [Token]) {
    let is_header = |&at: &usize| may_start_clause(tokens, at) && ends_header(&tokens[at + 1..]);
    let numerals = (0..tokens.len()).filter(|&at| matches!(tokens[at].kind, Kind::Number(_)));
    let defined: HashSet<Kind> = numerals.filter(is_header).map(|at| tokens[at].kind).collect();
    for token in tokens {
        if let Kind::Number(name) = token.kind
            && defined.contains(&token.kind)
        {
            token.kind = Kind::Word(name);
        }
    }
}

impl Rewriter<'_> {
    /// The tokens from `offset` places on. They always have the end.
    fn from(&self, offset: usize) -> &[Token] {
        &self.tokens[(self.at + offset).min(self.tokens.len() - 1)..]
    }

    fn kind(&self, offset: usize) -> Kind {
        self.from(offset)[0].kind
    }

    fn word(&self, offset: usize) -> &str {
        self.from(offset)[0].spelling(self.names)
    }

    /// The number of tokens in a `x` or `(f, x)` that `=>` follows.
    fn arrow_parameters(&self, offset: usize) -> Option<usize> {
        let length = if self.kind(offset).is_word() { 1 } else { parameter_list(self.from(offset))? };
        (self.kind(offset + length) == MAPS_TO).then_some(length)
    }

    fn copy_as(&mut self, kind: Kind) {
        self.out.push(Token { kind, ..self.tokens[self.at] });
        self.at += 1;
    }

    /// Adds a token that was not written, with the span of the one that comes next.
    fn insert(&mut self, kind: Kind) {
        self.out.push(Token { kind, span: self.tokens[self.at].span, indent: None });
    }

    /// Copies the names among the next `length` tokens.
    fn copy_parameters(&mut self, length: usize) {
        for &token in self.tokens[self.at..][..length].iter().filter(|token| token.kind.is_word()) {
            self.parameters.push(token.span.range().start);
            self.out.push(Token { indent: None, ..token });
        }
        self.at += length;
    }

    /// Passes over the `length` tokens of a keyword, so that the name after them starts the statement.
    fn copy_defined_name(&mut self, length: usize) {
        self.out.push(Token { indent: self.tokens[self.at].indent, ..self.tokens[self.at + length] });
        self.at += length + 1;
    }

    fn step(&mut self) {
        let token = self.tokens[self.at];
        let previous = self.out.last().map(|token| token.kind);
        let follows_term = token.indent.is_none() && previous.is_some_and(Kind::ends_term);
        // Standard ML has nothing between two declarations.
        let is_next_declaration = self.is_standard_ml && follows_term && self.at_ml_declaration();
        if is_next_declaration {
            self.insert(Kind::Semicolon);
        }
        let starts_clause = is_next_declaration
            || may_start_clause(self.tokens, self.at) && (previous != Some(Kind::Let) || self.is_standard_ml);
        if self.define() || (starts_clause && self.definition()) || self.function(starts_clause) {
            return;
        }
        if !follows_term && let Some(length) = self.arrow_parameters(0) {
            return self.arrow(length);
        }
        let inside = self.brackets.last().copied();
        match (token.kind, self.word(0)) {
            (Kind::Lambda, _) => self.lambda(),
            (_, "fn") if self.arrow_parameters(1).is_some() => self.lambda(),
            (_, "letrec") if !follows_term && precedes_header(self.from(0)) => {
                let rec = Kind::Word(self.names.intern("rec"));
                self.out.push(Token { kind: Kind::Let, ..token });
                self.insert(rec);
                self.at += 1;
            }
            (Kind::Let, _) if self.is_standard_ml => {
                self.brackets.push(Inside::Let);
                self.out.push(Token { kind: OPEN, ..token });
                self.insert(Kind::Let);
                self.at += 1;
            }
            (_, "end") if self.is_standard_ml => {
                self.brackets.pop_if(|inside| *inside == Inside::Let);
                self.copy_as(CLOSE);
            }
            (Kind::Open(_), _) => {
                let touches = |before: Token| before.span.range().end == token.span.range().start;
                let is_call = token.kind == OPEN && follows_term && touches(self.tokens[self.at - 1]);
                let is_block =
                    token.kind == BRACE && matches!(previous, Some(Kind::Dot(_))) && self.word(1) == "return";
                self.brackets.push(match (is_call, is_block) {
                    (true, _) => Inside::Arguments,
                    (_, true) => Inside::Block,
                    _ => Inside::Group,
                });
                self.copy_as(token.kind);
                self.at += usize::from(is_block);
            }
            (Kind::Close(_), _) => {
                self.copy_as(token.kind);
                if self.brackets.pop() == Some(Inside::Define) && !matches!(self.kind(0), DOT | Kind::Comma) {
                    self.insert(Kind::Semicolon);
                }
            }
            (Kind::Comma, _) if inside == Some(Inside::Arguments) && !starts_header(self.from(1)) => {
                self.insert(CLOSE);
                self.copy_as(OPEN);
            }
            (Kind::Semicolon, _) if inside == Some(Inside::Block) && matches!(self.kind(1), Kind::Close(_)) => {
                self.at += 1
            }
            _ => self.copy_as(token.kind),
        }
    }

    /// `(define f` and `(define (f x)`, outside all brackets or at the very start of a line.
    fn define(&mut self) -> bool {
        let opener = self.tokens[self.at];
        if opener.kind != OPEN || self.word(1) != "define" || !(self.brackets.is_empty() || opener.indent == Some(0)) {
            return false;
        }
        let list = parameter_list(self.from(2));
        let has_name = matches!(self.kind(2), Kind::Word(_) | Kind::Number(_)) && self.kind(3) != CLOSE;
        let follows_form = self.at == 0 || self.tokens[self.at - 1].kind == CLOSE;
        if !(list.is_some() || has_name) || !(follows_form || may_start_clause(self.tokens, self.at)) {
            return false;
        }
        self.insert(Kind::Semicolon);
        self.copy_defined_name(if has_name { 2 } else { 3 });
        self.copy_parameters(list.map_or(0, |length| length - 2));
        self.insert(Kind::Equals);
        self.out.push(Token { indent: None, ..opener });
        self.brackets = vec![Inside::Define];
        true
    }

    fn at_ml_declaration(&self) -> bool {
        matches!(&self.source[self.tokens[self.at].span.range()], "val" | "fun") && starts_header(self.from(1))
    }

    /// `def f x =`, `def f(x):`, `fun f x =` and `val rec f =`
    fn definition(&mut self) -> bool {
        let is_keyword = match self.kind(0) {
            Kind::Word(name) if self.keywords.contains(&name) => precedes_header(self.from(0)),
            kind => (kind == Kind::Lambda || self.is_standard_ml) && self.at_ml_declaration(),
        };
        let is_recursive = is_keyword && self.word(0) == "val" && self.word(1) == "rec" && self.kind(2).is_word();
        if is_recursive && self.brackets.last() != Some(&Inside::Let) {
            self.copy_as(Kind::Let);
        } else if is_keyword {
            self.copy_defined_name(1);
            if let Some(length) = parameter_list(self.from(0)) {
                self.copy_parameters(length);
                self.copy_as(Kind::Equals);
                self.at += usize::from(self.word(0) == "return");
            }
        }
        is_keyword
    }

    /// `function (x) { return` and `function f(x) { return`
    fn function(&mut self, starts_clause: bool) -> bool {
        if self.word(0) != "function" {
            return false;
        }
        let is_named = starts_clause && self.kind(1).is_word();
        let list = 1 + usize::from(is_named);
        let Some(length) = parameter_list(self.from(list)) else { return false };
        let (keyword, brace) = (self.tokens[self.at], self.from(list + length)[0]);
        if brace.kind != BRACE || self.word(list + length + 1) != "return" {
            return false;
        }
        if is_named {
            self.copy_defined_name(1);
            self.insert(Kind::Equals);
            self.out.push(Token { indent: None, ..brace });
        } else {
            self.copy_as(BRACE);
        }
        self.brackets.push(Inside::Block);
        self.out.push(Token { kind: Kind::Lambda, span: keyword.span, indent: None });
        self.copy_parameters(length);
        self.insert(DOT);
        self.at += 2;
        true
    }

    /// `x =>` and `(f, x) =>`, whose parameters are `length` tokens.
    fn arrow(&mut self, length: usize) {
        let first = self.tokens[self.at];
        let bracket = match &self.out[..] {
            [.., bracket] if bracket.kind == Kind::Open(Bracket::Square) => Some(bracket),
            [.., term, brace] if brace.kind == BRACE && term.kind.ends_term() => Some(brace),
            _ => None,
        };
        if let (1, Some(bracket)) = (length, bracket) {
            self.remarks.push(Topic::Substitution.at(bracket.span.to(self.from(length)[0].span)));
        }
        let start = first.span.range().start;
        self.out.push(Token { kind: Kind::Lambda, span: Span::new(start, start), indent: first.indent });
        self.copy_parameters(length);
        self.copy_as(MAPS_TO);
    }

    /// A λ with its binders, up to and with whatever ends them.
    fn lambda(&mut self) {
        let spelling = &self.source[self.tokens[self.at].span.range()];
        self.copy_as(Kind::Lambda);
        if let Some(length) = parameter_list(self.from(0)) {
            self.copy_parameters(length);
            return if matches!(self.kind(0), Kind::Dot(_)) { self.copy_as(self.kind(0)) } else { self.insert(DOT) };
        }
        let rest = &self.tokens[self.at..];
        let length = rest.iter().take_while(|token| matches!(token.kind, Kind::Word(_) | Kind::Comma)).count();
        let is_python = spelling == "lambda" && rest[length].kind == Kind::Colon && !is_annotation(&rest[length + 1..]);
        if length > 0 && (is_python || spelling == "fn") {
            self.copy_parameters(length);
            return self.copy_as(DOT);
        }
        if self.binders_end <= self.at {
            self.binders_end = self.at + rest.iter().take_while(|token| token.kind.is_in_binders()).count();
        }
        // Without a dot, the binders end at Lean's comma, or where a macro's second argument starts.
        let has_dot = is_inner_dot(&self.tokens[self.binders_end..]);
        while self.at < self.binders_end && self.kind(0) != Kind::Lambda {
            if self.kind(0) == Kind::Comma && !has_dot {
                return self.copy_as(DOT);
            }
            self.copy_as(self.kind(0));
            if self.tokens[self.at - 1].kind == Kind::Close(Bracket::Curly) && self.kind(0) == BRACE {
                let more = self.from(0).iter().take_while(|it| it.kind.is_in_binders() && it.kind != Kind::Lambda);
                if !is_inner_dot(self.from(more.take(MOST_BINDERS_AHEAD).count())) {
                    return self.insert(DOT);
                }
            }
        }
    }
}

const MOST_BINDERS_AHEAD: usize = 200;

/// Whether a dot comes first, and is not the text's final full stop.
fn is_inner_dot(tokens: &[Token]) -> bool {
    matches!(tokens[0].kind, Kind::Dot(_)) && tokens[1].kind != Kind::End
}

/// Whether what follows the colon of a `lambda x:` is a type, with a dot and the body after it.
fn is_annotation(tokens: &[Token]) -> bool {
    let is_in_type =
        |it: &&Token| it.indent.is_none() && matches!(it.kind, Kind::Word(_) | Kind::Open(_) | Kind::Close(_));
    is_inner_dot(&tokens[tokens.iter().take_while(is_in_type).count()..])
}
