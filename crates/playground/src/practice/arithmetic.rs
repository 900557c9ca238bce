//! Reads a formula as a student writes it, and works out its value.

use super::wording::{is_among, number_word};

/// A longer answer is no formula that anyone found by hand. It also bounds the depth of the brackets.
const LONGEST: usize = 200;

/// An exact quotient, whose denominator is not 0.
#[derive(Clone, Copy)]
pub(super) struct Fraction(i128, i128);

impl Fraction {
    fn plus(self, other: Self) -> Option<Self> {
        let numerator = self.0.checked_mul(other.1)?.checked_add(other.0.checked_mul(self.1)?)?;
        Some(Self(numerator, self.1.checked_mul(other.1)?))
    }

    fn times(self, other: Self) -> Option<Self> {
        Some(Self(self.0.checked_mul(other.0)?, self.1.checked_mul(other.1)?))
    }

    fn inverse(self) -> Option<Self> {
        (self.0 != 0).then_some(Self(self.1, self.0))
    }

    fn to_the(self, exponent: Self) -> Option<Self> {
        let exponent = exponent.whole()?;
        let (base, size) =
            (if exponent < 0 { self.inverse()? } else { self }, exponent.unsigned_abs().try_into().ok()?);
        Some(Self(base.0.checked_pow(size)?, base.1.checked_pow(size)?))
    }

    pub(super) fn whole(self) -> Option<i128> {
        (self.0.checked_rem(self.1)? == 0).then(|| self.0 / self.1)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Number(i128),
    Unknown(usize),
    /// One of `+ - * / ^ ( )`.
    Sign(char),
}

/// A formula, with each operator after its operands.
pub(super) struct Arithmetic(Vec<Token>);

impl Arithmetic {
    /// `None` if it divides by 0, or has a value that is no fraction or is very large.
    pub(super) fn value(&self, at: &[u32]) -> Option<Fraction> {
        let mut stack: Vec<Fraction> = Vec::new();
        for &token in &self.0 {
            let value = match token {
                Token::Number(number) => Fraction(number, 1),
                Token::Unknown(unknown) => Fraction(at[unknown].into(), 1),
                Token::Sign(sign) => {
                    let (right, left) = (stack.pop()?, stack.pop()?);
                    match sign {
                        '+' => left.plus(right)?,
                        '-' => left.plus(right.times(Fraction(-1, 1))?)?,
                        '*' => left.times(right)?,
                        '/' => left.times(right.inverse()?)?,
                        _ => left.to_the(right)?,
                    }
                }
            };
            stack.push(value);
        }
        stack.pop()
    }
}

/// What is left of a sentence such as `it takes f(n) = 2n + 3 steps, for all n.`
fn bare(answer: &str) -> String {
    const AFTER: [&str; 9] =
        ["for all", "for every", "for any", "whatever", "regardless", "no matter", "independent", "because", "since"];
    const FILLERS: &str = "it the term takes is always exactly constant just step steps in total leftmost-outermost \
        formula answer number of";
    let end = AFTER.iter().filter_map(|phrase| answer.find(phrase)).min().unwrap_or(answer.len());
    let claim = answer[..end].trim_end_matches([' ', ',', '.', '(']).rsplit(['=', ':']).next().unwrap_or_default();
    let kept: Vec<&str> = claim.split_whitespace().filter(|word| !is_among(FILLERS, word)).collect();
    let spelt = [("**", "^"), ("\\cdot", "*"), ("\\times", "*"), (" times ", "*"), (" plus ", "+"), (" minus ", "-")];
    let raised = [("²", "^2 "), ("³", "^3 "), ("ⁿ", "^n "), (" squared", "^2 "), ("$", "")];
    spelt.into_iter().chain(raised).fold(kept.join(" "), |text, (from, to)| text.replace(from, to))
}

fn tokens(mut text: &str, unknowns: &[String]) -> Option<Vec<Token>> {
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let digits = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        let names = unknowns.iter().enumerate().filter(|(_, name)| text.starts_with(*name));
        let (token, length) = match (names.max_by_key(|(_, name)| name.len()), first) {
            (Some((unknown, name)), _) => (Some(Token::Unknown(unknown)), name.len()),
            (None, '0'..='9') => (Some(Token::Number(text[..digits].parse().ok()?)), digits),
            (None, ' ') => (None, 1),
            (None, '+' | '-' | '*' | '/' | '^' | '(' | ')') => (Some(Token::Sign(first)), 1),
            (None, '·' | '×' | '⋅') => (Some(Token::Sign('*')), first.len_utf8()),
            (None, '−' | '–') => (Some(Token::Sign('-')), first.len_utf8()),
            (None, '{' | '[') => (Some(Token::Sign('(')), 1),
            (None, '}' | ']') => (Some(Token::Sign(')')), 1),
            (None, _) => return None,
        };
        tokens.extend(token);
        text = &text[length..];
    }
    Some(tokens)
}

struct Reader<'a> {
    rest: &'a [Token],
    read: Vec<Token>,
}

impl Reader<'_> {
    fn take(&mut self, signs: &str) -> Option<Token> {
        let sign = *self.rest.first().filter(|token| matches!(token, Token::Sign(sign) if signs.contains(*sign)))?;
        self.rest = &self.rest[1..];
        Some(sign)
    }

    fn operand(&mut self) -> Option<()> {
        if self.take("(").is_some() {
            self.sum()?;
            return self.take(")").map(drop);
        }
        let (&first, rest) = self.rest.split_first().filter(|(first, _)| !matches!(first, Token::Sign(_)))?;
        self.rest = rest;
        self.read.push(first);
        Some(())
    }

    /// Says whether a factor that stands right beside it would have two readings, as in `2^2n`.
    fn power(&mut self) -> Option<bool> {
        let is_number = matches!(self.rest.first(), Some(Token::Number(_)));
        self.operand()?;
        let Some(sign) = self.take("^") else { return Some(false) };
        self.operand()?;
        self.read.push(sign);
        Some(is_number)
    }

    fn product(&mut self) -> Option<()> {
        let mut is_open = self.power()?;
        loop {
            let sign = match (self.take("*/"), self.rest.first()) {
                (Some(sign), _) => sign,
                (None, Some(Token::Unknown(_) | Token::Sign('('))) if !is_open => Token::Sign('*'),
                _ => return Some(()),
            };
            is_open = self.power()? || sign == Token::Sign('/');
            self.read.push(sign);
        }
    }

    fn sum(&mut self) -> Option<()> {
        self.read.push(Token::Number(0));
        let mut sign = self.take("+-").or(Some(Token::Sign('+')));
        while let Some(before) = sign {
            self.product()?;
            self.read.push(before);
            sign = self.take("+-");
        }
        Some(())
    }
}

pub(super) fn read(answer: &str, unknowns: &[String]) -> Option<Arithmetic> {
    if answer.len() > LONGEST {
        return None;
    }
    let bare = bare(answer);
    let in_words = || number_word(&bare).map(|number| vec![Token::Number(number as i128)]);
    let tokens = tokens(&bare, unknowns).or_else(in_words)?;
    let mut reader = Reader { rest: &tokens, read: Vec::new() };
    reader.sum()?;
    reader.rest.is_empty().then_some(Arithmetic(reader.read))
}
