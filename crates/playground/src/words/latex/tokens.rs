//! A formula as TeX's tokens, and the ways to take an argument from them.

use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    /// Its name has no backslash.
    Command(Rc<str>),
    /// A command that keeps its built-in meaning even if a macro has its name. Only `\let` makes one.
    BuiltIn(Rc<str>),
    Open,
    Close,
    Space,
    Char(char),
}

impl Token {
    pub(super) fn command(&self) -> Option<&str> {
        if let Self::Command(name) = self { Some(name) } else { None }
    }

    pub(super) fn is(&self, name: &str) -> bool {
        self.command() == Some(name)
    }
}

/// Comments are left out, and an empty line is `\par`.
pub(super) fn read(latex: &str) -> Vec<Token> {
    let (mut tokens, mut rest) = (Vec::new(), latex);
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let token;
        (token, rest) = match first {
            '\\' => {
                let letters = after.len() - after.trim_start_matches(|c: char| c.is_ascii_alphabetic()).len();
                let (name, rest) = after.split_at(letters.max(after.chars().next().map_or(0, char::len_utf8)));
                let rest = if letters > 0 && !is_paragraph_end(rest) { rest.trim_start() } else { rest };
                (Token::Command(if name.trim().is_empty() { " " } else { name }.into()), rest)
            }
            '%' => {
                rest = after.split_once('\n').map_or("", |(_, next_line)| next_line.trim_start_matches([' ', '\t']));
                continue;
            }
            '{' => (Token::Open, after),
            '}' => (Token::Close, after),
            _ if is_paragraph_end(rest) => (Token::Command("par".into()), after.trim_start()),
            _ if first.is_whitespace() => (Token::Space, after.trim_start()),
            _ => (Token::Char(first), after),
        };
        tokens.push(token);
    }
    tokens
}

fn is_paragraph_end(rest: &str) -> bool {
    rest.chars().take_while(|c| c.is_whitespace()).filter(|&c| c == '\n').nth(1).is_some()
}

/// The tokens as LaTeX again.
pub(super) fn written(tokens: &[Token]) -> String {
    let write = |token: &Token| match token {
        Token::Command(name) | Token::BuiltIn(name) if name.starts_with(char::is_alphabetic) => format!("\\{name} "),
        Token::Command(name) | Token::BuiltIn(name) => format!("\\{name}"),
        Token::Open => "{".into(),
        Token::Close => "}".into(),
        Token::Space => " ".into(),
        Token::Char(c) => c.to_string(),
    };
    tokens.iter().map(write).collect()
}

pub(super) fn is_blank(tokens: &[Token]) -> bool {
    tokens.iter().all(|token| *token == Token::Space || token.is("par"))
}

/// The places of the tokens that lie in no group and no environment. A token that closes one is among them.
pub(super) fn outermost(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let (mut groups, mut environments) = (0, 0);
    (0..tokens.len()).filter(move |&at| {
        let is_outside = groups <= 0 && environments <= 0;
        match &tokens[at] {
            Token::Open => groups += 1,
            Token::Close => groups -= 1,
            token if groups == 0 => environments += i32::from(token.is("begin")) - i32::from(token.is("end")),
            _ => {}
        }
        is_outside
    })
}

/// The parts between the outermost separators.
pub(super) fn split(tokens: &[Token], is_separator: impl Fn(&Token) -> bool) -> Vec<&[Token]> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for at in outermost(tokens).filter(|&at| is_separator(&tokens[at])) {
        parts.push(&tokens[start..at]);
        start = at + 1;
    }
    parts.push(&tokens[start..]);
    parts
}

/// The tokens that are still to be read.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a>(pub(super) &'a [Token]);

impl<'a> Cursor<'a> {
    pub(super) fn next(&mut self) -> Option<&'a Token> {
        self.0.split_off_first()
    }

    pub(super) fn skip_spaces(&mut self) {
        while self.0.first() == Some(&Token::Space) {
            self.next();
        }
    }

    /// Passes over `sign` if that comes next, and says whether it did.
    pub(super) fn takes(&mut self, sign: char) -> bool {
        let mut ahead = *self;
        ahead.skip_spaces();
        let is_next = ahead.next() == Some(&Token::Char(sign));
        if is_next {
            *self = ahead;
        }
        is_next
    }

    /// Takes all up to the first `end` that is in no group, and passes over that.
    pub(super) fn until(&mut self, end: &[Token]) -> Option<&'a [Token]> {
        let mut depth = 0;
        let at = (0..self.0.len()).find(|&at| {
            let is_end = depth == 0 && self.0[at..].starts_with(end);
            depth += i32::from(self.0[at] == Token::Open) - i32::from(self.0[at] == Token::Close);
            is_end
        })?;
        let before = &self.0[..at];
        self.0 = &self.0[at + end.len()..];
        Some(before)
    }

    /// A group without its braces, or else one token. `command` is the one that wants it.
    pub(super) fn argument(&mut self, command: &str) -> Result<&'a [Token], String> {
        self.skip_spaces();
        let all = self.0;
        match self.next() {
            Some(Token::Open) => self.until(&[Token::Close]).ok_or_else(|| "A { is never closed.".into()),
            None | Some(Token::Close) => Err(format!("\\{command} lacks an argument.")),
            Some(_) => Ok(&all[..1]),
        }
    }

    /// An argument that is a name or a number.
    pub(super) fn word(&mut self, command: &str) -> Result<String, String> {
        Ok(written(self.argument(command)?).trim().into())
    }

    /// An argument in square brackets, if one follows.
    pub(super) fn optional(&mut self) -> Result<Option<&'a [Token]>, String> {
        if !self.takes('[') {
            return Ok(None);
        }
        self.until(&[Token::Char(']')]).map(Some).ok_or_else(|| "A [ is never closed.".into())
    }

    /// After `\begin{name}`: all up to its `\end{name}`.
    pub(super) fn environment(&mut self, name: &str) -> Result<&'a [Token], String> {
        let unclosed = || format!("\\begin{{{name}}} has no \\end{{{name}}}.");
        let end = outermost(self.0).find(|&at| self.0[at].is("end")).ok_or_else(unclosed)?;
        let body = &self.0[..end];
        self.0 = &self.0[end + 1..];
        if self.word("end")? == name { Ok(body) } else { Err(unclosed()) }
    }

    /// A length such as `-1.5pt`, in em of a type of 10 points.
    pub(super) fn length(&mut self) -> Result<f32, String> {
        const UNITS: [(&str, f32); 7] =
            [("em", 1.0), ("ex", 0.43), ("pt", 0.1), ("mu", 0.056), ("mm", 0.285), ("cm", 2.85), ("in", 7.23)];
        let is_number = |token: &&Token| matches!(token, Token::Space | Token::Char('0'..='9' | '.' | '-' | '+'));
        let digits = self.0.iter().take_while(is_number).count();
        let number: Option<f32> = written(&self.0[..digits]).replace(' ', "").parse().ok();
        let unit = self.0.get(digits..digits + 2).map(written);
        let unit = UNITS.iter().find(|(name, _)| Some(*name) == unit.as_deref());
        let (number, (_, em)) = number.zip(unit).ok_or("A length must be a number with a unit, such as 2pt.")?;
        self.0 = &self.0[digits + 2..];
        self.skip_spaces();
        Ok((number * em).clamp(-50.0, 50.0))
    }
}
