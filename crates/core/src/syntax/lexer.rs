//! Text to tokens. Every spelling of a symbol ends here.

use super::chars::{Cursor, starts_name};
use super::latex::{self, Command};
use super::remarks::{Remark, Topic};
use super::word::Word;
use super::{Problem, SyntaxError};
use crate::Span;
use crate::term::{Name, Names};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Lambda,
    /// `.`, `->`, `→` or `=>`
    Dot,
    Open(Bracket),
    Close(Bracket),
    /// Haskell's `$`
    Apply,
    Equals,
    Semicolon,
    Comma,
    Colon,
    Let,
    In,
    Word(Name),
    /// Saturates: a numeral that large is over the limit either way.
    Number(u32),
    /// Text that is no token, by its position in [`Tokens::faults`].
    Fault(u32),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
}

impl Bracket {
    /// The error for this bracket, opened at `span`.
    pub(crate) fn unclosed(self, span: Span) -> SyntaxError {
        Problem::Unclosed([")", "]", "}"][self as usize]).at(span)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
    /// The column, if this token is the first on its line.
    pub(crate) indent: Option<u16>,
}

/// The tokens of a text, ending in [`Kind::End`].
#[derive(Default)]
pub(crate) struct Tokens {
    pub(crate) tokens: Vec<Token>,
    pub(crate) names: Names,
    pub(crate) comments: Vec<Span>,
    /// Where each word starts that reading letter by letter would split.
    pub(crate) long_words: Vec<usize>,
    pub(crate) faults: Vec<SyntaxError>,
    pub(crate) remarks: Vec<Remark>,
}

struct Lexer<'a> {
    cursor: Cursor<'a>,
    /// Where each word starts that is to be read letter by letter, in order.
    split: &'a [usize],
    out: Tokens,
    word: Word,
    indent: Option<u16>,
    seen_latex: bool,
    seen_respelling: bool,
    /// A `$` that is not closed yet, and the number of tokens before it.
    open_dollar: Option<(Span, usize)>,
}

pub(crate) fn lex(source: &str, split: &[usize]) -> Tokens {
    lex_start(source, split, usize::MAX)
}

/// Reads no further than the first token.
pub(crate) fn has_no_token(source: &str) -> bool {
    lex_start(source, &[], 1).tokens[0].kind == Kind::End
}

/// Stops once it has `enough` tokens.
fn lex_start(source: &str, split: &[usize], enough: usize) -> Tokens {
    let mut lexer = Lexer {
        cursor: Cursor::new(source),
        split,
        out: Tokens::default(),
        word: Word::default(),
        indent: Some(0),
        seen_latex: false,
        seen_respelling: false,
        open_dollar: None,
    };
    while let Some(c) = lexer.cursor.peek().filter(|_| lexer.out.tokens.len() < enough) {
        let start = lexer.cursor.offset;
        lexer.cursor.bump();
        if let Err(fault) = lexer.token(c, start) {
            let span = fault.span;
            let kind = lexer.fault(fault);
            lexer.push(kind, span);
        }
    }
    if let Some((span, at)) = lexer.open_dollar {
        let kind = lexer.fault(Problem::Unclosed("$").at(span));
        let indent = lexer.out.tokens.get_mut(at).and_then(|next| next.indent.take());
        lexer.out.tokens.insert(at, Token { kind, span, indent });
    }
    let end = lexer.out.tokens.last().map_or(0, |token| token.span.range().end);
    lexer.out.tokens.push(Token { kind: Kind::End, span: Span::new(end, end), indent: None });
    lexer.out
}

impl Lexer<'_> {
    fn span_from(&self, start: usize) -> Span {
        Span::new(start, self.cursor.offset)
    }

    fn push(&mut self, kind: Kind, span: Span) {
        self.out.tokens.push(Token { kind, span, indent: self.indent.take() });
    }

    fn fault(&mut self, fault: SyntaxError) -> Kind {
        self.out.faults.push(fault);
        Kind::Fault(self.out.faults.len() as u32 - 1)
    }

    fn token(&mut self, c: char, start: usize) -> Result<(), SyntaxError> {
        let kind = match c {
            '\n' => {
                self.indent = Some(0);
                return Ok(());
            }
            ' ' | '\t' => {
                self.indent = self.indent.map(|column| column.saturating_add(if c == ' ' { 1 } else { 4 }));
                return Ok(());
            }
            '~' => return Ok(()),
            '&' if self.seen_latex => return Ok(()),
            '%' if self.seen_latex || self.indent.is_some() => return self.line_comment(start),
            '#' => return self.line_comment(start),
            '-' if self.cursor.eat("-") => return self.line_comment(start),
            '-' if self.indent == Some(0) && self.cursor.peek() != Some('>') => return self.line_comment(start),
            '/' if self.cursor.eat("/") => return self.line_comment(start),
            '(' if self.cursor.eat("*") => return self.block_comment("*)", start),
            '{' if self.cursor.eat("-") => return self.block_comment("-}", start),
            '{' if self.cursor.eat("}") => return Ok(()),
            '\\' => return self.backslash(start),
            '$' => return self.dollar(start),
            'λ' => Kind::Lambda,
            '.' | '→' => Kind::Dot,
            '-' | '=' if self.cursor.eat(">") => Kind::Dot,
            ':' if self.cursor.eat("=") => Kind::Equals,
            '=' => Kind::Equals,
            ':' => Kind::Colon,
            ';' => Kind::Semicolon,
            ',' => Kind::Comma,
            '(' => Kind::Open(Bracket::Round),
            ')' => Kind::Close(Bracket::Round),
            '[' => Kind::Open(Bracket::Square),
            ']' => Kind::Close(Bracket::Square),
            '{' => Kind::Open(Bracket::Curly),
            '}' => Kind::Close(Bracket::Curly),
            '0'..='9' => {
                let digits = format!("{c}{}", self.cursor.eat_while(|c| c.is_ascii_digit()));
                Kind::Number(digits.parse().unwrap_or(u32::MAX))
            }
            _ if starts_name(c) => {
                self.word.begin(c, start, &self.cursor);
                self.word.finish(&mut self.cursor, true);
                self.push_word(start, true);
                return Ok(());
            }
            _ => return Err(Problem::Character(c).at(self.span_from(start))),
        };
        self.push(kind, self.span_from(start));
        Ok(())
    }

    fn line_comment(&mut self, start: usize) -> Result<(), SyntaxError> {
        while self.cursor.peek().is_some_and(|c| c != '\n') {
            self.cursor.bump();
        }
        self.out.comments.push(self.span_from(start));
        Ok(())
    }

    fn block_comment(&mut self, closer: &'static str, start: usize) -> Result<(), SyntaxError> {
        let opener = self.span_from(start);
        let outcome = loop {
            if self.cursor.eat(closer) {
                break Ok(());
            }
            match self.cursor.bump() {
                Some('\n') => self.indent = Some(0),
                Some(_) => {}
                None => break Err(Problem::Unclosed(closer).at(opener)),
            }
        };
        self.out.comments.push(self.span_from(start));
        outcome
    }

    /// After a term on the same line `$` is Haskell's application. Anywhere else it is LaTeX's.
    fn dollar(&mut self, start: usize) -> Result<(), SyntaxError> {
        let double = self.cursor.eat("$");
        let after_term = self.indent.is_none()
            && self
                .out
                .tokens
                .last()
                .is_some_and(|token| matches!(token.kind, Kind::Word(_) | Kind::Number(_) | Kind::Close(_)));
        if self.open_dollar.take().is_none() {
            if after_term && !double {
                self.push(Kind::Apply, self.span_from(start));
            } else {
                self.seen_latex = true;
                self.open_dollar = Some((self.span_from(start), self.out.tokens.len()));
            }
        }
        Ok(())
    }

    fn backslash(&mut self, start: usize) -> Result<(), SyntaxError> {
        if !self.seen_latex {
            // A term copied out of a string literal has its backslashes doubled.
            self.cursor.eat("\\");
        }
        let Some(command) = latex::after_backslash(&mut self.cursor, self.seen_latex) else {
            self.push(Kind::Lambda, self.span_from(start));
            return Ok(());
        };
        self.seen_latex = true;
        let unknown = Problem::Command.at(self.span_from(start));
        match command {
            Command::Nothing => {}
            Command::Char(c) if starts_name(c) => {
                self.word.begin(c, start, &self.cursor);
                self.word.finish(&mut self.cursor, false);
                self.push_word(start, false);
            }
            Command::Char(c) => self.token(c, start)?,
            Command::Font => self.font_argument(start).ok_or(unknown)?,
            Command::Unknown => return Err(unknown),
        }
        Ok(())
    }

    /// The `{succ}` of `\mathsf{succ}`, or the `{2}` of `\overline{2}`.
    fn font_argument(&mut self, start: usize) -> Option<()> {
        self.cursor.eat_while(|c| c == ' ');
        let braced = self.cursor.eat("{");
        self.cursor.eat_while(|c| c == ' ');
        let first = self.cursor.bump().filter(|&c| starts_name(c) || c.is_ascii_digit())?;
        self.word.begin(first, start, &self.cursor);
        if braced {
            self.word.finish(&mut self.cursor, true);
            self.cursor.eat_while(|c| c == ' ');
            self.cursor.eat("}").then_some(())?;
            self.word.end = self.cursor.offset;
        }
        if first.is_ascii_digit() {
            self.push(Kind::Number(self.word.text.parse().ok()?), self.span_from(start));
        } else {
            self.word.finish(&mut self.cursor, false);
            self.push_word(start, false);
        }
        Some(())
    }

    fn push_word(&mut self, start: usize, may_split: bool) {
        let word = std::mem::take(&mut self.word);
        let span = Span::new(start, word.end);
        let last = self.out.tokens.last();
        match word.text.as_str() {
            // The editor shows a typed `\lambda` as `λlambda`.
            "lambda" if last.is_some_and(|last| last.kind == Kind::Lambda && last.span.range().end == start) => {}
            "lambda" | "fun" => self.push(Kind::Lambda, span),
            "let" => self.push(Kind::Let, span),
            "in" => self.push(Kind::In, span),
            text if may_split && word.can_split() && self.split.binary_search(&start).is_ok() => {
                let ends = word.letters[1..].iter().copied().chain([(text.len(), word.end)]);
                for (&(from, source_from), (to, source_to)) in word.letters.iter().zip(ends) {
                    self.push_name(&text[from..to], Span::new(source_from, source_to));
                }
            }
            text => {
                self.push_name(text, span);
                if may_split && word.can_split() {
                    self.out.long_words.push(start);
                }
            }
        }
        self.word = word;
    }

    fn push_name(&mut self, spelling: &str, span: Span) {
        let name = self.out.names.intern(spelling);
        if spelling.len() > 1 && !self.seen_respelling && self.out.names.spelling(name) != spelling {
            self.seen_respelling = true;
            let first = self.out.names.spelling(name).into();
            self.out.remarks.push(Topic::SameName { first, second: spelling.into() }.at(span));
        }
        self.push(Kind::Word(name), span);
    }
}
