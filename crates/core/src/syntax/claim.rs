//! Reads the environment and the type of a judgement `Γ ⊢ M : σ`.

use super::problem::{Problem, SyntaxError};
use super::token::{Kind, Token};
use super::types::TypeReader;
use crate::term::Names;
use crate::types::{Ty, Types};
use hashbrown::HashSet;

/// The typing that a text claims for its term.
#[derive(Debug)]
pub(crate) struct Claim {
    /// Its variables have their names as labels.
    pub(crate) types: Types,
    pub(crate) env: Vec<(String, Vec<Ty>)>,
    pub(crate) ty: Ty,
    /// The number above its `⊢`, in decimal.
    pub(crate) index: Option<String>,
}

pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The number in the text of a turnstile such as `⊢²` or `\vdash^{2}`.
pub(super) fn index_of(turnstile: &str) -> Option<String> {
    let raised = turnstile.chars().filter_map(|c| SUPERSCRIPTS.chars().zip('0'..='9').find(|pair| pair.0 == c));
    let digits: String = match turnstile.split_once('^') {
        Some((_, after)) => after.trim_start_matches('{').chars().take_while(char::is_ascii_digit).collect(),
        None => raised.map(|(_, digit)| digit).collect(),
    };
    (!digits.is_empty()).then(|| format!("{:0>1}", digits.trim_start_matches('0')))
}

impl Claim {
    /// `sigma` starts with the colon before σ.
    pub(super) fn read(source: &str, names: &Names, gamma: &[Token], sigma: &[Token]) -> Result<Self, SyntaxError> {
        let mut rest = match gamma {
            [Token { kind: Kind::Open(_), .. }, inner @ .., Token { kind: Kind::Close(_), .. }] => inner,
            [only] if matches!(&source[only.span.range()], "∅" | "·" | "\\emptyset" | "\\varnothing" | "\\cdot") => {
                &[]
            }
            all => all,
        };
        let (mut reader, mut env, mut seen) = (TypeReader::default(), Vec::new(), HashSet::new());
        while let [first, ..] = rest {
            let [Token { kind: Kind::Word(name), .. }, Token { kind: Kind::Colon, .. }, after @ ..] = rest else {
                return Err(Problem::MissingDeclaration.at(first.span));
            };
            let is_next =
                |near: &[Token]| matches!(near[0].kind, Kind::Comma | Kind::Semicolon) && near[2].kind == Kind::Colon;
            let length = after.windows(3).position(is_next).unwrap_or(after.len());
            let spelling = names.spelling(*name).to_owned();
            if !seen.insert(name) {
                return Err(Problem::DeclaredTwice(spelling).at(first.span));
            }
            env.push((spelling, reader.claimed(source, rest[1].span, rest[1 + length].span)?));
            rest = after.get(length + 1..).unwrap_or_default();
        }
        let (colon, last) = (sigma[0].span, sigma[sigma.len() - 1].span);
        let [ty] = reader.claimed(source, colon, last)?[..] else {
            return Err(Problem::MisplacedSequence.at(colon.to(last)));
        };
        Ok(Self { types: reader.into_types(), env, ty, index: None })
    }
}
