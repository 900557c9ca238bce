//! Turns text into tokens.

use super::chars::{Cursor, is_sign, starts_name};
use super::claim::SUPERSCRIPTS;
use super::comments::{self, Comment};
use super::latex::{self, Command};
use super::notation::Notation;
use super::problem::Problem;
use super::remark::Topic;
use super::token::{Bracket, Dot, Kind, Token, Tokens};
use super::word::Word;
use crate::Span;

struct Lexer<'a> {
    source: &'a str,
    notation: Notation,
    cursor: Cursor<'a>,
    /// Where the token that is being read starts.
    start: usize,
    /// Where each word starts that is to be read letter by letter, in order.
    split: &'a [usize],
    out: Tokens,
    word: Word,
    indent: Option<u16>,
    has_respelling: bool,
    /// Whether the line has had a colon, after which `-->` is the arrow of a type and starts no comment.
    follows_colon: bool,
    /// A `$` that is not closed yet, and the number of tokens before it.
    open_dollar: Option<(Span, usize)>,
}

pub(super) fn lex(source: &str, notation: Notation, split: &[usize]) -> Tokens {
    let (cursor, out, word) = (Cursor::new(source), Tokens::default(), Word::default());
    let (start, indent, has_respelling, open_dollar) = (0, Some(0), false, None);
    let mut lexer = Lexer {
        source,
        notation,
        cursor,
        start,
        split,
        out,
        word,
        indent,
        has_respelling,
        follows_colon: false,
        open_dollar,
    };
    while let Some(c) = lexer.cursor.peek() {
        lexer.start = lexer.cursor.offset;
        lexer.cursor.bump();
        if c == '-' && lexer.follows_colon && lexer.indent.is_none() && lexer.cursor.eat("->") {
            lexer.push(Kind::Dot(Dot::Arrow), lexer.span());
            continue;
        }
        match comments::skip(c, &mut lexer.cursor, lexer.indent, notation) {
            Some(comment) => lexer.comment(comment),
            None => lexer.token(c),
        }
    }
    lexer.finish()
}

impl Lexer<'_> {
    fn span(&self) -> Span {
        Span::new(self.start, self.cursor.offset)
    }

    fn push(&mut self, kind: Kind, span: Span) {
        // An indented line goes on with the one above it.
        self.follows_colon = kind == Kind::Colon || (self.follows_colon && self.indent != Some(0));
        self.out.tokens.push(Token { kind, span, indent: self.indent.take() });
    }

    fn fault(&mut self, problem: Problem, span: Span) {
        self.push(Kind::Fault(self.out.faults.len() as u32), span);
        self.out.faults.push(problem);
    }

    /// The token before this one on its line.
    fn previous(&self) -> Option<Kind> {
        if self.indent.is_some() { None } else { self.out.tokens.last().map(|token| token.kind) }
    }

    fn finish(mut self) -> Tokens {
        if let Some((span, at)) = self.open_dollar {
            self.indent = self.out.tokens.get_mut(at).and_then(|next| next.indent.take());
            self.fault(Problem::Unclosed("$"), span);
            self.out.tokens[at..].rotate_right(1);
        }
        let heading = self.out.remarks.iter().find(|remark| matches!(remark.topic, Topic::Heading(_)));
        if let (Some(heading), []) = (heading, &self.out.tokens[..]) {
            self.fault(Problem::Heading, heading.span);
        }
        let end = self.out.tokens.last().map_or(0, |token| token.span.range().end);
        self.out.tokens.push(Token { kind: Kind::End, span: Span::new(end, end), indent: None });
        self.out
    }

    fn comment(&mut self, comment: Comment) {
        self.out.comments.push(self.span());
        self.out.remarks.extend(comments::doubt(comment, self.source, self.span(), self.indent.is_none()));
        let text = &self.source[self.span().range()];
        match comment {
            Comment::Block if Cursor::new(text).rest().any(|c| c == '\n') => self.indent = Some(0),
            Comment::Unclosed(closer) => {
                let opener: usize = text.chars().take(2).map(char::len_utf8).sum();
                self.fault(Problem::Unclosed(closer), Span::new(self.start, self.start + opener));
            }
            _ => {}
        }
    }

    fn token(&mut self, c: char) {
        let is_latex = self.notation.is_latex;
        let kind = match c {
            '\n' => return self.indent = Some(0),
            ' ' | '\t' => return self.space(c),
            '~' if self.cursor.eat(">") => return self.fault(Problem::WorkedReduction, self.span()),
            '~' if is_latex || self.previous().is_some_and(|kind| !matches!(kind, Kind::Open(_))) => return,
            '&' if is_latex => return,
            '{' if !self.at_lone_braces() && self.cursor.eat("}") => return,
            ':' | '@' if self.indent == Some(0) && self.cursor.peek().is_some_and(|c| c.is_ascii_alphabetic()) => {
                return self.directive();
            }
            '\\' => return self.backslash(),
            '$' => return self.dollar(),
            '/' if self.cursor.eat("\\ ") => return self.fault(Problem::Character('∧'), self.span()),
            '↠' | '⇝' | '↝' | '▷' | '⊳' => return self.fault(Problem::WorkedReduction, self.span()),
            '⊢' => self.turnstile(),
            '|' if !self.notation.defines_turnstile && self.cursor.eat("-") => self.turnstile(),
            'λ' => Kind::Lambda,
            '.' => Kind::Dot(Dot::Point),
            '→' if matches!(&self.source[self.span().range()], "↦" | "\\mapsto") => Kind::Dot(Dot::MapsTo),
            '→' => Kind::Dot(Dot::Arrow),
            '-' if self.cursor.eat(">") => Kind::Dot(Dot::Arrow),
            '=' if self.cursor.eat(">") => Kind::Dot(Dot::MapsTo),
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
                return self.push_number(digits.parse().unwrap_or(u32::MAX));
            }
            // Most names are one letter.
            'a'..='z' if matches!(self.source.as_bytes().get(self.cursor.offset), Some(b' ' | b'.' | b'(' | b')')) => {
                Kind::Word(self.out.names.intern(c.encode_utf8(&mut [0; 4])))
            }
            _ if starts_name(c) => {
                self.word.begin(c, self.start, &self.cursor);
                self.word.finish_name(&mut self.cursor);
                return self.push_word(self.word.can_split());
            }
            _ if is_sign(c) => return self.sign(c),
            _ => return self.fault(Problem::Character(c), self.span()),
        };
        self.push(kind, self.span());
    }

    /// Markdown's backticks are spaces that do not indent, but Haskell writes ``a `plus` b``.
    fn space(&mut self, c: char) {
        let (before, here) = self.source.split_at(self.start);
        let Some(after) = here.strip_prefix('`') else {
            self.indent = self.indent.map(|column| column.saturating_add(if c == ' ' { 1 } else { 4 }));
            return;
        };
        if self.indent.is_some() && comments::starts_with_a_fence(here) {
            self.cursor.eat_while(|c| c != '\n');
            return self.comment(Comment::Line);
        }
        let (name, rest) = after.split_at(after.find(|c: char| !c.is_alphanumeric()).unwrap_or(after.len()));
        let is_infix = before.ends_with(' ') && !before.ends_with("` ") && !name.is_empty() && rest.starts_with("` ");
        if is_infix && self.previous().is_some_and(Kind::ends_term) {
            self.out.remarks.push(Topic::Infix(name.into()).at(Span::new(self.start, self.start + name.len() + 2)));
        }
    }

    /// A name such as `+` or `<=`.
    fn sign(&mut self, first: char) {
        let mut spelling = format!("{first}{}", self.cursor.eat_while(is_sign));
        if matches!(&*spelling, "<" | ">" | "!" | "/") && self.cursor.eat("=") {
            spelling.push('=');
        }
        self.push_name(&spelling, self.span());
    }

    /// The subscript of `⊢₂`, `\vdash_\cap` or `\vdash_{\mathcal{M}}` only names a system.
    /// A number above it is an index.
    fn turnstile(&mut self) -> Kind {
        self.pass_index();
        if self.cursor.eat("_") {
            self.cursor.eat("\\");
            self.cursor.eat_while(|c| c.is_ascii_alphanumeric());
            if self.cursor.eat("{") {
                self.cursor.eat_while(|c| c != '}' && c != '\n');
                self.cursor.eat_while(|c| c == '}');
            }
        }
        self.cursor.eat_while(|c| matches!(c, '₀'..='₉' | '∩'));
        self.pass_index();
        Kind::Turnstile
    }

    fn pass_index(&mut self) {
        self.cursor.eat_while(|c| SUPERSCRIPTS.contains(c));
        let mut ahead = self.cursor;
        let (is_raised, has_brace) = (ahead.eat("^"), ahead.eat("{"));
        if is_raised && !ahead.eat_while(|c| c.is_ascii_digit()).is_empty() && (!has_brace || ahead.eat("}")) {
            self.cursor = ahead;
        }
    }

    /// LaTeX's `{}` is nothing, but one that stands apart in other text is a term that is missing.
    fn at_lone_braces(&self) -> bool {
        let (before, here) = self.source.split_at(self.start);
        !self.notation.is_latex && before.ends_with(' ') && here.starts_with("{} ")
    }

    /// `:import std`
    fn directive(&mut self) {
        self.cursor.eat_while(char::is_alphanumeric);
        self.fault(Problem::Directive(self.source[self.span().range()].into()), self.span());
        self.cursor.eat_while(|c| c != '\n');
    }

    /// `$` opens or closes a formula, unless it stands after a term as Haskell's application does.
    fn dollar(&mut self) {
        let is_double = self.cursor.eat("$");
        if self.open_dollar.take().is_some() {
            return;
        }
        let touches_next =
            self.source[..self.start].ends_with(' ') && self.cursor.peek().is_some_and(|c| !c.is_whitespace());
        if self.previous().is_some_and(Kind::ends_term) && !is_double && !(self.notation.is_latex && touches_next) {
            self.push(Kind::Apply, self.span());
        } else {
            self.open_dollar = Some((self.span(), self.out.tokens.len()));
        }
    }

    fn backslash(&mut self) {
        if self.notation.doubles_backslashes || !self.notation.is_latex {
            self.cursor.eat("\\");
        }
        if !self.notation.is_latex {
            return self.push(Kind::Lambda, self.span());
        }
        let starts_a_term = matches!(self.previous(), None | Some(Kind::Open(_) | Kind::Equals));
        let command = latex::after_backslash(&mut self.cursor, starts_a_term);
        let name = self.span();
        match command {
            Command::Nothing => {}
            Command::RowEnd => {
                self.cursor.skip_spaces();
                if self.notation.has_rows && self.cursor.peek() != Some('&') {
                    self.indent = Some(0);
                }
            }
            Command::Char(c) if starts_name(c) => {
                self.word.begin(c, self.start, &self.cursor);
                self.word.finish(&mut self.cursor, false);
                self.push_word(false);
            }
            Command::Char(c) => self.token(c),
            Command::Font if self.word.read_typeset(self.start, &mut self.cursor) => match self.word.text.parse() {
                Ok(number) if !self.word.text.starts_with('+') => self.push_number(number),
                _ => self.push_word(false),
            },
            Command::Font | Command::Unknown => self.fault(Problem::Command(self.source[name.range()].into()), name),
        }
    }

    fn push_number(&mut self, number: u32) {
        let name = self.out.names.intern(&number.to_string());
        self.push(Kind::Number(name), self.span());
    }

    fn push_word(&mut self, may_split: bool) {
        let word = std::mem::take(&mut self.word);
        let span = Span::new(self.start, word.end);
        let touches_lambda = |last: &Token| last.kind == Kind::Lambda && last.span.range().end == self.start;
        match word.text.as_str() {
            // The editor shows a typed `\lambda` as `λlambda`.
            "lambda" if self.out.tokens.last().is_some_and(touches_lambda) => {}
            "lambda" | "fun" => self.push(Kind::Lambda, span),
            "let" => self.push(Kind::Let, span),
            "in" => self.push(Kind::In, span),
            text if may_split && self.split.binary_search(&self.start).is_ok() => {
                let ends = word.letters[1..].iter().copied().chain([(text.len(), word.end)]);
                for (&(from, source_from), (to, source_to)) in word.letters.iter().zip(ends) {
                    self.push_name(&text[from..to], Span::new(source_from, source_to));
                }
            }
            text => {
                self.push_name(text, span);
                if may_split {
                    self.out.long_words.push(self.start);
                }
            }
        }
        self.word = word;
    }

    fn push_name(&mut self, spelling: &str, span: Span) {
        let name = self.out.names.intern(spelling);
        let first = self.out.names.spelling(name);
        if !self.has_respelling && first != spelling {
            self.has_respelling = true;
            self.out.remarks.push(Topic::SameName(first.into(), spelling.into()).at(span));
        }
        self.push(Kind::Word(name), span);
    }
}
