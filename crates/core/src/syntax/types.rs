//! Reads types and equations, in the paper's notation, in ASCII or in LaTeX.

use super::chars::{Cursor, starts_name};
use super::latex::{Command, command};
use super::word::Word;
use super::{Problem, SyntaxError, check_source_size};
use crate::limits::{Fuel, Limit, UNIFICATION_WORK};
use crate::term::{Name, Names};
use crate::types::{Ranked, Ty, Type, Types};
use crate::unify::Unifier;
use crate::{Error, Span};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token {
    Var(Name),
    Lolli,
    Arrow,
    Cap,
    Empty,
    Open,
    Close,
    Equals,
    Separator,
    End,
}

fn lex(source: &str, names: &mut Names) -> Result<Vec<(Token, Span)>, SyntaxError> {
    let mut cursor = Cursor::new(source);
    let mut tokens: Vec<(Token, Span)> = Vec::new();
    let mut word = Word::default();
    while let Some(mut c) = cursor.peek() {
        let start = cursor.offset;
        cursor.bump();
        if c == '\\' {
            let name = cursor.eat_while(|c| c.is_ascii_alphabetic());
            c = match command(&name) {
                Command::Char(c) => c,
                Command::Nothing => ' ',
                _ if name.is_empty() && cursor.bump().is_some() => ' ',
                _ => return Err(Problem::Command.at(Span::new(start, cursor.offset))),
            };
        }
        let token = match c {
            '\n' if matches!(tokens.last(), Some((Token::Var(_) | Token::Close, _))) => Token::Separator,
            ' ' | '\t' | '\n' | '~' | '$' | '{' | '}' => continue,
            '⊸' => Token::Lolli,
            '-' if cursor.eat("o") => Token::Lolli,
            '→' => Token::Arrow,
            '-' if cursor.eat(">") => Token::Arrow,
            '∩' | '&' | '∧' => Token::Cap,
            '[' if cursor.eat("]") || cursor.eat(" ]") => Token::Empty,
            '(' => Token::Open,
            ')' => Token::Close,
            '=' | '≐' => Token::Equals,
            ',' | ';' => Token::Separator,
            _ if starts_name(c) => {
                word.begin(c, start, &cursor);
                word.finish(&mut cursor, true);
                Token::Var(names.intern(&word.text))
            }
            _ => return Err(Problem::Character(c).at(Span::new(start, cursor.offset))),
        };
        tokens.push((token, Span::new(start, cursor.offset)));
    }
    let last = tokens.last().map_or(Span::default(), |token| token.1);
    tokens.push((Token::End, last));
    Ok(tokens)
}

/// What has been read inside one pair of parentheses.
#[derive(Default)]
struct Level {
    opener: Span,
    /// The left side and the kind of each arrow, waiting for its result.
    arrows: Vec<(Vec<Ty>, Token)>,
    sequence: Vec<Ty>,
}

struct Parser {
    tokens: Vec<(Token, Span)>,
    at: usize,
    types: Types,
}

impl Parser {
    fn new(source: &str) -> Result<Self, Error> {
        check_source_size(source.len())?;
        let mut names = Names::default();
        let tokens = lex(source, &mut names)?;
        let labels = (0..names.len()).map(|name| names.spelling(Name::new(name)).to_owned()).collect();
        Ok(Self { tokens, at: 0, types: Types::labelled(labels) })
    }

    /// Moves past any separators and tells whether the text ends there.
    fn at_end(&mut self) -> bool {
        while self.tokens[self.at].0 == Token::Separator {
            self.at += 1;
        }
        self.tokens[self.at].0 == Token::End
    }

    /// Reads a type, or a sequence of types joined by `∩`, up to `=`, a separator or the end.
    fn sequence(&mut self) -> Result<Vec<Ty>, SyntaxError> {
        let mut outer: Vec<Level> = Vec::new();
        let mut level = Level::default();
        let mut after_type = false;
        loop {
            let (token, span) = self.tokens[self.at];
            match (token, after_type) {
                (Token::Separator, _) if !outer.is_empty() => {}
                (Token::Var(name), false) => {
                    level.sequence.push(self.types.intern(Type::Var(name.0)));
                    after_type = true;
                }
                (Token::Empty, false) if level.sequence.is_empty() && self.tokens[self.at + 1].0 == Token::Arrow => {
                    after_type = true;
                }
                (Token::Open, false) => {
                    outer.push(std::mem::replace(&mut level, Level { opener: span, ..Level::default() }));
                }
                (Token::Empty, false) => return Err(Problem::MisplacedSequence.at(span)),
                (_, false) => return Err(Problem::MissingType.at(span)),
                (Token::Cap, true) => after_type = false,
                (Token::Lolli, true) if level.sequence.len() != 1 => {
                    return Err(Problem::MisplacedSequence.at(span));
                }
                (Token::Lolli | Token::Arrow, true) => {
                    level.arrows.push((std::mem::take(&mut level.sequence), token));
                    after_type = false;
                }
                (Token::Close, true) => {
                    let inner = self.close(level, span)?;
                    level = outer.pop().ok_or(Problem::Unopened.at(span))?;
                    // `∩` is associative and commutative, so the shorter list may join the longer.
                    let (mut first, mut second) = (std::mem::take(&mut level.sequence), inner);
                    if second.len() > 64 * (first.len() + 1) {
                        std::mem::swap(&mut first, &mut second);
                    }
                    first.append(&mut second);
                    level.sequence = first;
                }
                (Token::Equals | Token::Separator | Token::End, true) if outer.is_empty() => {
                    return self.close(level, span);
                }
                (Token::Equals | Token::Separator | Token::End, true) => {
                    return Err(Problem::Unclosed(")").at(level.opener));
                }
                (Token::Var(_) | Token::Open | Token::Empty, true) => {
                    return Err(Problem::MissingArrow.at(span));
                }
            }
            self.at += 1;
        }
    }

    fn close(&mut self, level: Level, span: Span) -> Result<Vec<Ty>, SyntaxError> {
        if level.arrows.is_empty() {
            return Ok(level.sequence);
        }
        let [mut result] = level.sequence[..] else {
            return Err(Problem::MisplacedSequence.at(span));
        };
        for (members, arrow) in level.arrows.into_iter().rev() {
            result = self.types.intern(match arrow {
                Token::Lolli => Type::function(&members, result),
                _ => Type::Arrow(members.into(), result),
            });
        }
        Ok(vec![result])
    }

    fn linear_type(&mut self) -> Result<Ty, SyntaxError> {
        let start = self.at;
        let sequence = self.sequence()?;
        let other = self.tokens[start..self.at].iter().find(|(token, _)| matches!(token, Token::Arrow | Token::Cap));
        other.map_or(Ok(sequence[0]), |(_, span)| Err(Problem::NotLinear.at(*span)))
    }
}

impl Ranked {
    /// Reads a type such as `(a & b -> c) -o d`, or a sequence τ₁ ∩ … ∩ τₙ.
    pub fn parse(source: &str) -> Result<Self, Error> {
        let mut parser = Parser::new(source)?;
        let members = parser.sequence()?;
        if !parser.at_end() {
            return Err(Problem::Stray.at(parser.tokens[parser.at].1).into());
        }
        Ok(Self::new(parser.types, members))
    }
}

impl Unifier {
    /// Reads equations between linear types, such as `a -o a = b -o c`, apart by commas, semicolons or line ends.
    pub fn parse(source: &str) -> Result<Self, Error> {
        let mut parser = Parser::new(source)?;
        let mut equations = Vec::new();
        while !parser.at_end() || equations.is_empty() {
            let left = parser.linear_type()?;
            let (token, span) = parser.tokens[parser.at];
            if token != Token::Equals {
                return Err(Problem::MissingEquals.at(span).into());
            }
            parser.at += 1;
            equations.push((left, parser.linear_type()?));
        }
        Ok(Self::new(parser.types, equations, Fuel::new(UNIFICATION_WORK, Limit::Unification)))
    }
}
