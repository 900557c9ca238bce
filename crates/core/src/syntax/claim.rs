//! Reads the environment and the type of a judgement `Γ ⊢ M : σ`.

use super::problem::{Problem, SyntaxError};
use super::token::{Bracket, Kind, Token};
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
    /// Whether a multi-type stood beside a type, and was passed over.
    pub(crate) has_multi_types: bool,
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

/// The tokens of σ, without the name of a rule that ends the line in a printed derivation, such as `(⊸ Elim)`.
fn without_rule<'a>(source: &str, sigma: &'a [Token]) -> &'a [Token] {
    const RULES: [&str; 6] = ["Axiom", "Exchange", "Contraction", "Weakening", "Intro", "Elim"];
    let Some(open) = sigma.iter().rposition(|token| token.kind == Kind::Open(Bracket::Round)) else { return sigma };
    let label = &source[sigma[open].span.range().end..sigma[sigma.len() - 1].span.range().end];
    let name = label.strip_suffix(')').map(|name| name.trim_start_matches(['⊸', '→', '[', ']', ' ']));
    if open > 1 && name.is_some_and(|name| RULES.contains(&name.trim_end_matches('ₜ'))) {
        &sigma[..open]
    } else {
        sigma
    }
}

impl Claim {
    /// `sigma` starts with the colon before σ. With an index, it may be a line of a quantitative derivation.
    pub(super) fn read(
        source: &str,
        names: &Names,
        gamma: &[Token],
        sigma: &[Token],
        index: Option<String>,
    ) -> Result<Self, SyntaxError> {
        let mut rest = match gamma {
            [Token { kind: Kind::Open(_), .. }, inner @ .., Token { kind: Kind::Close(_), .. }] => inner,
            [only] if matches!(&source[only.span.range()], "∅" | "·" | "\\emptyset" | "\\varnothing" | "\\cdot") => {
                &[]
            }
            all => all,
        };
        let (mut reader, mut env, mut seen) = (TypeReader::of_a_claim(index.is_some()), Vec::new(), HashSet::new());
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
        let sigma = without_rule(source, sigma);
        let (colon, last) = (sigma[0].span, sigma[sigma.len() - 1].span);
        let [ty] = reader.claimed(source, colon, last)?[..] else {
            return Err(Problem::MisplacedSequence.at(colon.to(last)));
        };
        Ok(Self { has_multi_types: reader.has_met_a_pair(), types: reader.into_types(), env, ty, index })
    }
}
