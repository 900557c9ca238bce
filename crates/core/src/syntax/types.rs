//! Reads types and equations: in the paper's notation or with multisets, and in Unicode, ASCII or LaTeX.

use super::chars::{Cursor, starts_name};
use super::decode::check_source_size;
use super::latex::{Command, command};
use super::problem::{Problem, SyntaxError};
use super::remark::{Remark, Topic};
use super::token::Bracket;
use super::word::Word;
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
    /// `ω` or `⊤`
    Empty,
    Open(Bracket),
    Close(Bracket),
    Equals,
    /// `,` or `;`
    Comma,
    /// A line end that could be the end of an equation.
    LineEnd,
    End,
}

/// What has been read inside one pair of brackets.
#[derive(Default)]
struct Level {
    opener: Option<(Bracket, Span)>,
    /// The members of a multiset before its last comma.
    members: Vec<Ty>,
    /// The left side of each arrow, waiting for its result, and whether the arrow is `⊸`.
    arrows: Vec<(Vec<Ty>, bool)>,
    sequence: Vec<Ty>,
    /// Whether `sequence` was written as a multiset. `[τ] → σ` is `τ ⊸ σ`.
    is_multiset: bool,
}

/// Reads one or more types into one graph.
#[derive(Default)]
pub(super) struct TypeReader {
    names: Names,
    types: Types,
    /// The tokens that are still to be read, the next one last.
    tokens: Vec<(Token, Span)>,
    /// Whether only linear types are allowed, so that `τ → σ` can only mean `τ ⊸ σ`.
    is_linear: bool,
    /// Whether a claimed type may stand in a pair `(τ, t)` with its multi-type.
    allows_pairs: bool,
    has_met_a_pair: bool,
    remarks: Vec<Remark>,
}

/// Adds `more` to a sequence. `∩` is associative and commutative, so a much shorter list may join the longer.
fn join(sequence: &mut Vec<Ty>, mut more: Vec<Ty>) {
    if more.len() > 64 * (sequence.len() + 1) {
        std::mem::swap(sequence, &mut more);
    }
    sequence.append(&mut more);
}

impl TypeReader {
    /// For a text that has only types. Unless it stands before a `→`, `ω` is a variable there like any other letter.
    fn new(source: &str) -> Result<Self, Error> {
        check_source_size(source.len())?;
        let mut reader = Self::default();
        reader.lex(source, 0)?;
        let omega = reader.names.get("ω").map(Token::Var);
        if reader.tokens.windows(2).any(|pair| pair[0].0 == Token::Arrow && Some(pair[1].0) == omega) {
            reader.read_omega_as_empty();
        }
        Ok(reader)
    }

    pub(super) fn of_a_claim(allows_pairs: bool) -> Self {
        Self { allows_pairs, ..Self::default() }
    }

    pub(super) fn has_met_a_pair(&self) -> bool {
        self.has_met_a_pair
    }

    /// If all that is left is a pair `(τ, t)`, leaves only τ.
    fn drop_multi_type(&mut self) {
        let [_end, (Token::Close(Bracket::Round), _), inner @ .., (Token::Open(Bracket::Round), _)] = &self.tokens[..]
        else {
            return;
        };
        let (mut depth, mut commas) = (0_usize, Vec::new());
        for (at, (token, _)) in inner.iter().enumerate().rev() {
            match token {
                Token::Open(_) => depth += 1,
                Token::Close(_) if depth == 0 => return,
                Token::Close(_) => depth -= 1,
                Token::Comma if depth == 0 => commas.push(at),
                _ => {}
            }
        }
        if let [comma] = commas[..] {
            self.tokens = [&[(Token::End, inner[comma].1)], &inner[comma + 1..]].concat();
            self.has_met_a_pair = true;
        }
    }

    /// Takes the tokens of `source` from the byte `start` on.
    fn lex(&mut self, source: &str, start: usize) -> Result<(), SyntaxError> {
        let (mut cursor, mut word, mut tokens) = (Cursor::new(source), Word::default(), Vec::new());
        cursor.offset = start;
        // In LaTeX a plain brace is never seen, and a set's are `\{` and `\}`.
        let braces_show = !source[start..].contains(['\\', '$']);
        while let Some(mut c) = cursor.peek() {
            let start = cursor.offset;
            cursor.bump();
            // linrank's exports write `Abs` and `Neutral` as macros.
            if c == '\\' && matches!({ cursor }.command_name(), "lrAbs" | "lrNeutral") && cursor.eat("lr") {
                continue;
            }
            // The editor shows a typed backslash as λ.
            let is_typed = c == 'λ' && matches!(command({ cursor }.command_name()), Command::Char(_));
            if is_typed || (c == '\\' && !matches!(cursor.peek(), Some('{' | '}'))) {
                let name = cursor.command_name();
                c = match command(name) {
                    Command::Char(c) => c,
                    Command::Nothing => ' ',
                    // A font changes no meaning.
                    Command::Font if !name.ends_with("line") => ' ',
                    _ if name.is_empty() && cursor.bump().is_some() => ' ',
                    _ => return Err(Problem::Command(format!("\\{name}")).at(Span::new(start, cursor.offset))),
                };
            }
            let token = match c {
                '\n' if matches!(tokens.last(), Some((Token::Var(_) | Token::Close(Bracket::Round), _))) => {
                    Token::LineEnd
                }
                '{' if braces_show => Token::Open(Bracket::Curly),
                '}' if braces_show => Token::Close(Bracket::Curly),
                ' ' | '\t' | '\n' | '~' | '$' | '{' | '}' => continue,
                '\'' if cursor.peek().is_some_and(starts_name) => continue,
                '⊸' => Token::Lolli,
                '-' if cursor.eat("o") => Token::Lolli,
                '→' => Token::Arrow,
                '-' if cursor.eat(">") || cursor.eat("->") => Token::Arrow,
                '∩' | '&' | '∧' => Token::Cap,
                '/' if cursor.eat("\\") => Token::Cap,
                '⊤' => Token::Empty,
                '(' => Token::Open(Bracket::Round),
                ')' => Token::Close(Bracket::Round),
                '[' => Token::Open(Bracket::Square),
                ']' => Token::Close(Bracket::Square),
                '\\' if cursor.eat("{") => Token::Open(Bracket::Curly),
                '\\' if cursor.eat("}") => Token::Close(Bracket::Curly),
                '=' | '≐' => Token::Equals,
                ',' | ';' => Token::Comma,
                _ if starts_name(c) => {
                    word.begin(c, start, &cursor);
                    word.finish(&mut cursor, true);
                    Token::Var(self.names.intern(&word.text))
                }
                _ => return Err(Problem::Character(c).at(Span::new(start, cursor.offset))),
            };
            tokens.push((token, Span::new(start, cursor.offset)));
        }
        tokens.push((Token::End, tokens.last().map_or(Span::new(start, start), |token| token.1)));
        self.tokens = tokens.into_iter().rev().collect();
        Ok(())
    }

    /// From now on `ω` is the empty intersection, and no variable.
    fn read_omega_as_empty(&mut self) {
        let omega = self.names.get("ω").map(Token::Var);
        self.tokens.iter_mut().filter(|token| Some(token.0) == omega).for_each(|token| token.0 = Token::Empty);
    }

    fn peek(&self) -> (Token, Span) {
        self.tokens.last().copied().unwrap_or((Token::End, Span::default()))
    }

    /// Moves past any separators and tells whether the text ends there.
    fn at_end(&mut self) -> bool {
        while matches!(self.peek().0, Token::Comma | Token::LineEnd) {
            self.tokens.pop();
        }
        self.peek().0 == Token::End
    }

    /// Reads a type, or a sequence of types, up to `=`, a separator or the end.
    fn sequence(&mut self) -> Result<Vec<Ty>, SyntaxError> {
        let (mut outer, mut level, mut after_type) = (Vec::new(), Level::default(), false);
        loop {
            let (token, span) = self.peek();
            let in_list = matches!(level.opener, Some((Bracket::Square | Bracket::Curly, _)));
            let is_blank = level.members.is_empty() && level.arrows.is_empty() && level.sequence.is_empty();
            match (token, after_type) {
                (Token::LineEnd, _) if level.opener.is_some() => {}
                (Token::Var(name), false) => level.sequence.push(self.types.intern(Type::Var(name.0))),
                (Token::Empty, false) => {}
                (Token::Open(bracket), false) => {
                    outer.push(std::mem::take(&mut level));
                    level.opener = Some((bracket, span));
                }
                (Token::Close(bracket), _) if after_type || (in_list && is_blank) => {
                    let (opened, opener) = level.opener.ok_or(Problem::Unopened.at(span))?;
                    if opened != bracket {
                        return Err(opened.unclosed(opener));
                    }
                    let is_multiset = bracket == Bracket::Square || (level.is_multiset && level.arrows.is_empty());
                    self.close(&mut level, span)?;
                    let inner = std::mem::replace(&mut level, outer.pop().unwrap_or_default());
                    join(&mut level.sequence, inner.members);
                    level.is_multiset = is_multiset;
                }
                (_, false) => return Err(Problem::MissingType.at(span)),
                (Token::Cap, true) if self.is_linear => return Err(Problem::NotLinear.at(span)),
                (Token::Cap, true) => {}
                (Token::Lolli | Token::Arrow, true) => self.arrow(&mut level, token, span)?,
                (Token::Comma, true) if in_list => self.close(&mut level, span)?,
                (Token::Comma, true) if level.opener.is_some() && self.closes_a_tuple() => {
                    return Err(Problem::ProductType.at(span));
                }
                (Token::Equals | Token::Comma | Token::LineEnd | Token::End, true) => {
                    if let Some((bracket, opener)) = level.opener {
                        return Err(bracket.unclosed(opener));
                    }
                    return self.close(&mut level, span).map(|()| level.members);
                }
                (_, true) => return Err(Problem::MissingArrow.at(span)),
            }
            if token != Token::LineEnd {
                after_type = matches!(token, Token::Var(_) | Token::Empty | Token::Close(_));
            }
            self.tokens.pop();
        }
    }

    /// Whether the bracket that is open is closed before any `=`.
    fn closes_a_tuple(&self) -> bool {
        let mut depth = 0;
        self.tokens.iter().rev().take_while(|token| token.0 != Token::Equals).any(|token| {
            depth += i32::from(matches!(token.0, Token::Open(_))) - i32::from(matches!(token.0, Token::Close(_)));
            depth < 0
        })
    }

    fn arrow(&mut self, level: &mut Level, arrow: Token, span: Span) -> Result<(), SyntaxError> {
        let (members, is_multiset) = (std::mem::take(&mut level.sequence), std::mem::take(&mut level.is_multiset));
        let is_lolli = match (arrow, members.len()) {
            (Token::Lolli, 1) => true,
            (Token::Lolli, _) => return Err(Problem::MisplacedSequence.at(span)),
            (_, 1) => is_multiset || self.is_linear,
            _ if self.is_linear => return Err(Problem::NotLinear.at(span)),
            _ => false,
        };
        if is_lolli && arrow == Token::Arrow && !is_multiset && self.remarks.is_empty() {
            self.remarks.push(Topic::PlainArrow.at(span));
        }
        level.arrows.push((members, is_lolli));
        Ok(())
    }

    /// Finishes the type or the sequence that is being read, and adds it to the level's members.
    fn close(&mut self, level: &mut Level, span: Span) -> Result<(), SyntaxError> {
        for (members, is_lolli) in level.arrows.drain(..).rev() {
            let [result] = level.sequence[..] else { return Err(Problem::MisplacedSequence.at(span)) };
            let arrow = if is_lolli { Type::function(&members, result) } else { Type::Arrow(members.into(), result) };
            level.sequence[0] = self.types.intern(arrow);
        }
        join(&mut level.members, std::mem::take(&mut level.sequence));
        level.is_multiset = false;
        Ok(())
    }

    fn whole_sequence(&mut self) -> Result<Vec<Ty>, SyntaxError> {
        let members = self.sequence()?;
        if self.at_end() { Ok(members) } else { Err(Problem::Stray.at(self.peek().1)) }
    }

    /// The sequence in a judgement that follows `colon` and ends with `last`, or with the full stop that is `last`.
    pub(super) fn claimed(&mut self, source: &str, colon: Span, last: Span) -> Result<Vec<Ty>, SyntaxError> {
        let text = &source[..last.range().end];
        self.lex(text.strip_suffix('.').unwrap_or(text), colon.range().end)?;
        self.tokens.retain(|token| token.0 != Token::LineEnd);
        self.read_omega_as_empty();
        if self.allows_pairs {
            self.drop_multi_type();
        }
        self.whole_sequence()
    }

    fn linear_type(&mut self) -> Result<Ty, SyntaxError> {
        let start = self.peek().1;
        let [ty] = self.sequence()?[..] else { return Err(Problem::NotLinear.at(start)) };
        Ok(ty)
    }

    pub(super) fn into_types(mut self) -> Types {
        self.types.labels = (0..self.names.len()).map(|name| self.names.spelling(Name::new(name)).to_owned()).collect();
        self.types
    }
}

impl Ranked {
    /// Reads a type such as `(a & b -> c) -o d` or `[[a, b] -> c] -> d`, or a sequence τ₁ ∩ … ∩ τₙ.
    pub fn parse(source: &str) -> Result<Self, Error> {
        let mut reader = TypeReader::new(source)?;
        let start = reader.peek().1;
        match reader.whole_sequence()? {
            members if members.is_empty() => Err(Problem::MisplacedSequence.at(start).into()),
            members => Ok(Self::new(reader.into_types(), members)),
        }
    }
}

/// Equations between linear types, apart by commas, semicolons or line ends, and the remarks on how they were read.
pub(crate) fn equations(source: &str) -> Result<(Unifier, Vec<Remark>), Error> {
    const BASE_TYPES: [&str; 9] = ["nat", "int", "bool", "boolean", "unit", "string", "char", "real", "ℕ"];
    let mut reader = TypeReader { is_linear: true, ..TypeReader::new(source)? };
    // Braces only enclose the set of equations.
    reader.tokens.retain(|token| !matches!(token.0, Token::Open(Bracket::Curly) | Token::Close(Bracket::Curly)));
    let base_type = reader.tokens.iter().rev().find_map(|&(token, span)| {
        let text = &source[span.range()];
        let is_base = matches!(token, Token::Var(_)) && BASE_TYPES.iter().any(|name| name.eq_ignore_ascii_case(text));
        is_base.then(|| Topic::BaseType(text.into()).at(span))
    });
    let mut equations = Vec::new();
    while !reader.at_end() || equations.is_empty() {
        let left = reader.linear_type()?;
        if reader.peek().0 != Token::Equals {
            return Err(Problem::MissingEquals.at(reader.peek().1).into());
        }
        reader.tokens.pop();
        equations.push((left, reader.linear_type()?));
    }
    let remarks = reader.remarks.drain(..).chain(base_type).collect();
    Ok((Unifier::new(reader.into_types(), equations, Fuel::new(UNIFICATION_WORK, Limit::Unification)), remarks))
}
